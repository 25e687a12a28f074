import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compare, renderHtml, renderMarkdown } from '../../../dist/library/index.js'
import { OriginalFinder } from '../../../src/compare/backport/originals.js'
import { GitHub } from '../../support/github/github.js'
import { cli } from '../../support/product.js'
import { adds, netChange, openPull, reportOf } from '../../support/pull.js'
import { commit, lines, Repo } from '../../support/repo.js'
import { seeded } from '../../support/seeded.js'

describe('finding the originals', () => {
  const id = (letter) => letter.repeat(40)
  const described = (letter, text) => ({ id: id(letter), message: text.split('\n') })
  const finder = new OriginalFinder([
    described('a', 'Mend the gate (#11)'),
    described('b', 'Merge pull request #12 from ann/lock'),
    described('c', 'Update the docs'),
    described('d', 'Update the docs'),
    described('e', 'Oil the hinge'),
  ])
  test.each([
    { message: `Anything\n\n(cherry picked from commit ${id('a')})`, originals: 'a' },
    { message: `Anything\n\ncommit ${id('e')} upstream.`, originals: 'e' },
    { message: 'Anything\n\n[ Upstream commit eeeeeeeeeeee ]', originals: 'e' },
    { message: `Both\n\ncommit ${id('e')} upstream\ncommit ${id('a')} upstream`, originals: 'ae' },
    { message: `Backport #12\n\ncommit ${id('a')} upstream`, originals: 'a' },
    { message: `Backport #12\n\ncommit ${id('f')} upstream`, originals: 'b' },
    { message: 'Backport #12 and #11 (#99)', originals: 'ab' },
    { message: 'Backport #1', originals: '' },
    { message: 'Anything\n\nSee #11', originals: '' },
    { message: '[1.x] Oil the hinge', originals: 'e' },
    { message: 'Update the docs', originals: '' },
    { message: '[1.x] oil the hinge. (#77)', originals: 'e' },
    { message: 'Oil the hinge (#11)', originals: 'e' },
    { message: `Anything\n\nBackport of ${id('a')} from main.`, originals: 'a' },
    { message: `Anything\n\nRebased-From: ${id('e')}`, originals: 'e' },
    { message: `Anything\n\nSee ${id('e')}`, originals: '' },
    { message: 'Revert #11', originals: '' },
  ])('$message has the originals $originals', ({ message, originals }) => {
    expect(
      finder
        .originalsOf(described('0', message))
        .map((each) => each.id[0])
        .join(''),
    ).toBe(originals)
  })
})

/** `release` left `main` before these commits. `topic` is at `release`, and is checked out. */
function withRelease(commits, files) {
  const repo = Repo.create(files)
  for (const branch of ['release', 'topic']) repo.branch(branch, 'main', [])
  repo.branch('main', 'main', commits)
  repo.checkout('topic')
  return repo
}
const pick = (repo, ...revisions) => repo.git('cherry-pick', '-x', ...revisions)
const check = (repo) => compare({ cwd: repo.dir, backportOf: 'main', after: 'release..topic' })
const firstLine = async (repo) => renderMarkdown(await check(repo)).split('\n')[0]

const ALTERATIONS = {
  none: (text) => text,
  word: (text, at) => text.with(at, `${text[at]} more`),
  space: (text, at) => text.with(at, ` ${text[at]}`),
  lost: (text, at) => text.toSpliced(at, 1),
  repeated: (text, at) => text.toSpliced(at, 0, text[at]),
  swapped: (text, at) => text.toSpliced(at, 2, ...text.slice(at, at + 2).reverse()),
}

test('a backport is the same exactly if git cherry-pick gives its tree', async () => {
  const answers = new Set()
  const step = fc.record({ line: fc.integer({ min: 1, max: 14 }), picked: fc.boolean() })
  const steps = fc.uniqueArray(step, { minLength: 2, maxLength: 6, selector: ({ line }) => line })
  await fc.assert(
    fc.asyncProperty(
      steps,
      fc.constantFrom('none', ...Object.keys(ALTERATIONS)),
      fc.nat(40),
      async (history, alteration, at) => {
        const upTo = (count) =>
          lines('f', 45, Object.fromEntries(history.slice(0, count).map(({ line }) => [3 * line, `new ${line}\n}`])))
        const repo = withRelease(
          history.map((_, index) => commit(`Step ${index}`, { f: upTo(index + 1) })),
          { f: upTo(0) },
        )
        const picked = history.flatMap((each, index) =>
          each.picked || !index ? `main~${history.length - 1 - index}` : [],
        )
        pick(repo, ...picked)
        const byGit = repo.git('rev-parse', 'HEAD^{tree}')
        repo.write({ f: `${ALTERATIONS[alteration](repo.git('show', 'HEAD:f').split('\n'), at).join('\n')}\n` })
        repo.git('commit', '--quiet', '--all', '--amend', '--no-edit', '--allow-empty')
        const isSame = (await check(repo)).verdict !== 'changed'
        expect(isSame).toBe(repo.git('rev-parse', 'HEAD^{tree}') === byGit)
        answers.add(isSame)
      },
    ),
    seeded(30),
  )
  expect(answers.size).toBe(2)
})

describe('no message earns "the same" for', () => {
  const trailer = (repo, revision) => `Copy\n\n(cherry picked from commit ${repo.id(revision)})`

  test('a commit that the branch does not have', async () => {
    const repo = withRelease([adds('a')])
    repo.branch('unreviewed', 'main', [adds('gate')])
    pick(repo, 'unreviewed')
    expect(await firstLine(repo)).toContain('no original found')
  })

  test.each(['topic', 'release'])('a commit that was picked before, on %s', async (branch) => {
    const log = (count) => ({ log: `start\n${'again\n'.repeat(count)}` })
    const repo = withRelease([commit('Once', log(1))], log(0))
    repo.branch(branch, 'release', [commit(trailer(repo, 'main'), log(1))])
    repo.branch('topic', branch, [commit(trailer(repo, 'main'), log(2))])
    expect((await check(repo)).entries.at(-1).flaw).toBe('picked twice')
  })

  test('a commit that its own pull request took back', async () => {
    const repo = withRelease([adds('a')])
    repo.branch('side', 'main', [adds('gate', 'open'), adds('gate', 'shut')])
    repo.branch('main', 'main', [commit('Merge', adds('gate', 'shut').files, { merge: ['side'] })])
    pick(repo, 'side~')
    expect(await check(repo)).toMatchObject({ verdict: 'changed', entries: [{ flaw: 'taken back' }] })
  })

  test('a commit that was reverted, unless the revert follows it', async () => {
    const repo = withRelease([adds('a')])
    repo.branch('main', 'main', [commit(`Take it out\n\nThis reverts commit ${repo.id('main')}.`, { a: null })])
    pick(repo, 'main~')
    expect(await firstLine(repo)).toContain('copies a commit that was reverted')
    expect(renderHtml(await check(repo))).toMatch(/⚠️.*has since reverted.*commit needs-look/s)
    pick(repo, 'main')
    expect(await firstLine(repo)).toContain('same as the originals')
  })
})

describe('the code decides', () => {
  const after = (line, text) => ({ f: lines('f', 30, { [line]: `f ${line}\n${text}` }) })
  const start = { f: lines('f', 30) }
  function merged(...steps) {
    const repo = withRelease([adds('a')], start)
    repo.branch(
      'side',
      'main',
      steps.map((files, at) => commit(`Step ${at}`, files)),
    )
    repo.branch('main', 'main', [
      commit('Merge pull request #20 from ann/side', Object.assign({}, ...steps), { merge: ['side'] }),
    ])
    return repo
  }

  test.each(['revert: "Go faster (#30)" (#31)', 'Make the tests pass'])(
    'that a change was taken out by "%s"',
    async (message) => {
      const repo = withRelease([commit('Go faster (#30)', after(5, 'risky()')), commit(message, start)], start)
      pick(repo, 'main~')
      expect(await check(repo)).toMatchObject({ verdict: 'changed', netDiff: [], entries: [{ flaw: 'taken out' }] })
      repo.branch('main', 'main', [commit('Once more', after(5, 'risky()'))])
      expect(await check(repo)).toMatchObject({ verdict: 'unchanged' })
    },
  )

  test('that picks in the wrong order differ', async () => {
    const repo = withRelease([commit('Off', after(5, 'skip()')), commit('On', start)], start)
    pick(repo, '--keep-redundant-commits', 'main', 'main~')
    expect(await check(repo)).toMatchObject({ verdict: 'changed', netDiff: [{ path: 'f', added: 1 }] })
  })

  test('that a pull request whose second commit mends the first is the same only as a whole', async () => {
    const repo = merged(after(5, 'fxi()'), after(5, 'fix()'))
    pick(repo, 'side~')
    expect(await check(repo)).toMatchObject({ verdict: 'changed', backport: { lacks: [{ subject: 'Step 1' }] } })
    pick(repo, 'side')
    expect(await firstLine(repo)).toContain('same as the originals')
  })

  test('that a line which was taken back is not excused by naming its merge', async () => {
    const repo = merged({ good: 'good\n', ...after(5, 'evil()') }, start)
    pick(repo, 'side~')
    repo.branch('topic', 'topic', [commit('Backport #20')])
    expect(await check(repo)).toMatchObject({ verdict: 'changed' })
  })

  test('that an original which an empty commit names is missing beside an unnamed copy', async () => {
    const repo = withRelease([adds('a'), commit('Mend (#30)', { b: 'b\n' })])
    repo.branch('topic', 'release', [commit('For the release', adds('a').files), commit('Backport #30')])
    expect(await check(repo)).toMatchObject({ verdict: 'changed', netDiff: [{ path: 'b' }] })
  })

  test('that a merge has brought back a file which the release deleted', async () => {
    const repo = withRelease([commit('Mend', after(5, 'fix()'))], start)
    pick(repo, 'main')
    repo.branch('release', 'release', [commit('Drop', { f: null })])
    repo.branch('topic', 'topic', [commit('Merge', after(5, 'fix()'), { merge: ['release'] })])
    expect(renderMarkdown(await check(repo))).toContain('the target branch does not have this file')
  })

  test('and no path that is named does', async () => {
    const repo = withRelease([adds('a')], start)
    pick(repo, 'main')
    expect(cli(repo, ['--backport-of=main', 'release..topic', '--', 'f']).stdout).toContain('same as the original')
  })

  test('that half a pull request is the same, and lacks the rest', async () => {
    const repo = merged({ one: '1\n' }, { two: '2\n' })
    pick(repo, 'side~')
    expect(await firstLine(repo)).toMatch(/same as the original.*lacks 1 commit of the same merge/)
  })

  test('that a branch which was started from main is no backport', async () => {
    const repo = withRelease([adds('a'), adds('b')])
    repo.branch('topic', 'main', [])
    expect(await firstLine(repo)).toContain('probably started from the wrong branch')
  })

  test('which commit is the original of commits that name none, in the Action as in the command', async () => {
    const repo = withRelease([adds('a'), commit('A valve (#30)', { valve: lines('valve', 13) }), adds('b')])
    repo.branch('topic', 'release', [
      commit('Placeholder'),
      commit('One', { valve: lines('valve', 12) }),
      commit('Two', { valve: lines('valve', 13) }),
    ])
    const { entries, verdict } = await check(repo)
    expect([verdict, entries.length, entries[0].before[0].subject]).toEqual(['unchanged', 1, 'A valve (#30)'])
    expect(reportOf(await runOn(repo)).entries).toMatchObject([
      { before: [{ id: entries[0].before[0].id }], status: 'unchanged' },
    ])
  })

  test('that a file which the original removes is kept, and not new', async () => {
    const repo = withRelease([commit('Tidy', { old: null, a: 'a\n' })], { old: 'old\n' })
    repo.branch('topic', 'release', [commit('Tidy', { a: 'a\n' })])
    expect(renderMarkdown(await check(repo))).toContain('the original removes it, and the backport keeps it')
  })
})

async function runOn(repo, more) {
  const hub = Object.assign(new GitHub(repo, 'release'), more)
  for (const branch of ['main', 'release']) hub.push(branch, branch)
  const opened = { ...hub.push('topic', 'topic'), action: 'opened', before: undefined, after: undefined }
  return Object.assign(await hub.run('pull_request', opened, { 'backport-of': 'main' }), { hub })
}

test("the pull request's title names the original of an adapted copy", async () => {
  const repo = withRelease([commit('Mend (#30)', { a: 'a\n' })])
  repo.branch('topic', 'release', [commit('For the release', { a: 'b\n' })])
  expect(reportOf(await runOn(repo, { title: '[1.x] Backport #30' })).entries).toMatchObject([
    { before: [{ subject: 'Mend (#30)' }] },
  ])
})

test('a long backport shows first what needs a look, and its requests do not grow', async () => {
  const withCopies = (count) => {
    const steps = Array.from({ length: count }, (_, at) => commit(`Step ${at}`, { [`s${at}`]: `${at}\n` }))
    const repo = withRelease(steps)
    repo.branch('topic', 'release', [
      adds('version'),
      ...steps.with(-1, commit(`Step ${count - 1}`, { [`s${count - 1}`]: 'other\n' })),
    ])
    return runOn(repo)
  }
  const [{ hub: short }, { hub: long }] = [await withCopies(12), await withCopies(36)]
  expect(long.requests.length).toBe(short.requests.length)
  expect(long.comments[0].body).toMatch(
    /\| 35 commits copied exactly.*\n.*adapted.*Step 35.*\n.*original.*Add version.*\n\n<details>/,
  )
  expect(long.comments[0].body).toMatch(/\*\*37\.\*\* `Step 35` · adapted\n\n.*\n\n```diff/)
})

test('a later fix is pointed out, and leaves the verdict alone', async () => {
  const repo = withRelease([adds('a')])
  repo.branch('main', 'main', [
    commit(`Mend a\n\nFixes: ${repo.id('main').slice(0, 12)} ("Add a")`, adds('a', 'mended').files),
  ])
  pick(repo, 'main~')
  expect(renderMarkdown(await check(repo))).toMatch(
    /^\*\*Backport: same as the original.*lacks 1 later fix\n.*`Mend a`/s,
  )
})

test('a branch alone is refused with the way out', () => {
  expect(cli(withRelease([adds('a')]), ['--backport-of=main', 'topic'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Write RELEASE..topic'),
  })
})

test('the Action keeps one comment, and fetches no file of a commit that is no original', async () => {
  const noise = Array.from({ length: 60 }, (_, at) =>
    commit(`Noise ${at}`, { [`noise${at}`]: lines(`noise ${at}`, 3000) }),
  )
  const repo = withRelease([commit('Mend the gate (#11)', adds('gate').files), ...noise])
  pick(repo, 'main~60')
  const hub = new GitHub(repo, 'release')
  for (const branch of ['main', 'release']) hub.push(branch, branch)
  const opened = { ...hub.push('topic', 'topic'), action: 'opened', before: undefined, after: undefined }
  expect((await hub.run('pull_request', opened, { 'backport-of': 'main' })).outputs['code-changed']).toBe('false')
  expect(hub.gitBytes).toBeLessThan(40_000)
  await expect(
    `${hub.comments[0].body.replace(/http:\/\/127\.0\.0\.1:\d+/g, 'https://github.com')}\n`,
  ).toMatchFileSnapshot('../../stories/backport.md')
  repo.branch('topic', 'topic', [adds('extra')])
  const { outputs } = await hub.run('pull_request', hub.push('topic', 'topic'), { 'backport-of': 'main' })
  expect([outputs['code-changed'], hub.comments.length]).toEqual(['true', 1])
})

test('the Action judges a backport to a branch that shares no history with the originals', async () => {
  const repo = withRelease([adds('a')])
  repo.branch('orphan', null, [commit('Import', { other: 'x\n' })])
  repo.git('checkout', '--quiet', '-B', 'topic', 'orphan')
  pick(repo, 'main')
  const hub = new GitHub(repo, 'orphan')
  for (const branch of ['main', 'orphan']) hub.push(branch, branch)
  const opened = { ...hub.push('topic', 'topic'), action: 'opened', before: undefined, after: undefined }
  await hub.run('pull_request', opened, { 'backport-of': 'main' })
  expect(hub.comments[0].body).toMatch(/^\*\*Backport: same as the original/)
})

test.each(['^!', '^-'])('the Action takes C%s as a side, and #7 for a pull request', async (suffix) => {
  const { hub, amend } = openPull()
  const { before } = amend('two')
  expect(netChange(await hub.run('workflow_dispatch', {}, { before: before + suffix, after: '#7' }))).toEqual([
    '-one',
    '+two',
  ])
})

test('with several fork points, a backport is not proved to be the same', async () => {
  const tool = (version) => ({ tool: `\0${version}` })
  const repo = withRelease([commit('Fix', { code: 'fixed\n' })], { ...tool(0), code: 'bug\n' })
  repo.branch('x', 'release', [commit('X', tool(1))])
  repo.branch('y', 'release', [commit('Y', tool(2))])
  repo.branch('release', 'x', [commit('Merge y', tool(0), { merge: ['y'] })])
  // Whichever of the two versions the backport keeps, merging it changes the tool.
  for (const version of [1, 2]) {
    repo.branch('topic', 'y', [commit('Merge x', tool(version), { merge: ['x'] }), commit('Fix', { code: 'fixed\n' })])
    expect(await check(repo)).toMatchObject({ verdict: 'changed', resolvedOnly: false })
  }
})
