import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compare } from '../../dist/library/index.js'
import { cli, outline, report } from '../support/product.js'
import { BASE, commitsOf, filesOf, PLANTS, rewrittenSeries } from '../support/random-series.js'
import { commit, lines, Repo, twoVersions } from '../support/repo.js'
import { seeded } from '../support/seeded.js'
import { scratch } from '../support/temporary.js'

const adds = (word) => [commit('Add', { f: lines('f', 9, { 5: word }) })]
const refusal = (place, ...args) => cli(place, args).stderr

/** The name and content of every file of the repository's own. */
const snapshot = ({ dir }) =>
  readdirSync(join(dir, '.git'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), 'base64')])

test('a series gives the same entries as a range, a mailbox and a bundle', async () => {
  await fc.assert(
    fc.asyncProperty(
      rewrittenSeries,
      fc.constantFrom({}, ...Object.values(PLANTS)),
      async ({ before, after, upstream }, plant) => {
        const planted = after.with(-1, { ...after.at(-1), edits: [...after.at(-1).edits, plant] })
        const repo = twoVersions({
          base: BASE,
          old: commitsOf(BASE, before),
          upstream: [commit('Upstream', filesOf({ ...BASE, ...upstream }))],
          new: commitsOf({ ...BASE, ...upstream }, planted),
        })
        const file = (...args) => ({ name: args[0], data: repo.run(args) })
        const forms = [
          (range) => range,
          (range, base) => file('format-patch', '--stdout', '--full-index', `--base=${base}`, range),
          (range) => file('bundle', 'create', '-', range),
        ]
        const results = []
        for (const form of forms) {
          const { verdict, entries } = await compare({
            cwd: repo.dir,
            before: form('main..old', 'main~'),
            after: form('main..new', 'main'),
          })
          results.push({ verdict, entries })
        }
        expect(results[1]).toEqual(results[0])
        expect(results[2]).toEqual(results[0])
      },
    ),
    seeded(20),
  )
})

describe('bundles', () => {
  const origin = twoVersions({ old: adds('old'), new: adds('new') })
  const repo = new Repo(scratch())
  repo.git('clone', '--quiet', '--no-local', '--single-branch', '--branch=main', origin.dir, '.')
  const bundle = (...args) => origin.run(['bundle', 'create', ...args])
  const both = bundle('--version=3', '-', 'main..old', 'main..new')
  repo.write({ 'both.bundle': both, 'cut.bundle': both.subarray(0, -30) })

  test('are read by head, or from standard input, and leave nothing behind', () => {
    const before = snapshot(repo)
    const result = report(repo, ['both.bundle#old', '-'], { input: bundle('-', 'main..new') })
    expect([outline(result), result.after.base]).toEqual([['modified 1>1'], repo.id('main')])
    expect(snapshot(repo)).toEqual(before)
  })

  test('list their heads when none is chosen', () => {
    expect(refusal(repo, 'both.bundle', 'main..main')).toMatch(/several heads.*refs\/heads\/old, refs\/heads\/new/)
  })

  test('name the prerequisites that are missing', () => {
    const path = join(repo.dir, 'both.bundle')
    expect(refusal(Repo.create({ other: '' }), `${path}#old`, `${path}#new`)).toContain(repo.id('main'))
  })

  test('are verified', () => {
    expect(refusal(repo, 'cut.bundle#old', 'main..main')).toContain('cut.bundle is a damaged bundle')
  })
})

describe('stash entries', () => {
  const repo = Repo.create({ staged: 'base\n', unstaged: 'base\n' })
  repo.checkout('main')
  for (const word of ['first', 'second', 'third']) {
    repo.write({ staged: `${word}\n`, unstaged: `${word}\n`, untracked: `${word}\n` })
    repo.git('add', 'staged')
    repo.git('stash', 'push', '--include-untracked', '--message', `${word} try`)
  }

  test('hold staged, unstaged and untracked changes, and stay as they are', () => {
    const before = snapshot(repo)
    const { netDiff } = report(repo, ['stash^{/first}', 'stash@{1}'])
    expect(netDiff.map(({ path, hunks }) => [path, ...hunks[0].lines])).toEqual(
      ['staged', 'unstaged', 'untracked'].map((path) => [path, '-first\n', '+second\n']),
    )
    expect(snapshot(repo)).toEqual(before)
  })

  test('must exist', () => expect(refusal(repo, 'stash^{/fourth}', 'stash@{0}')).toContain('no stash entry matches'))
})

describe('before a push', () => {
  const origin = twoVersions({ old: adds('old'), upstream: [commit('Upstream', { other: 'x\n' })], new: adds('old') })
  const repo = new Repo(scratch())
  repo.git('clone', '--quiet', '--origin=upstream', origin.dir, '.')
  repo.checkout('old')
  repo.git('reset', '--hard', 'upstream/new')

  test('no arguments compare the last push with HEAD', () => {
    expect(report(repo, [])).toMatchObject({
      verdict: 'unchanged',
      before: { head: origin.id('old') },
      after: { base: origin.id('main') },
    })
  })

  test('--base names another base', () => {
    expect(outline(report(repo, ['--base=upstream/main~']))).toEqual(['added >1', 'unchanged 1>2'])
  })

  test('--worktree adds what is not committed', () => {
    repo.write({ f: lines('f', 9), fresh: 'new\n' })
    const before = snapshot(repo)
    const result = report(repo, ['--worktree'])
    expect([result.verdict, result.netDiff.map(({ path }) => path)]).toEqual(['changed', ['f', 'fresh']])
    expect(snapshot(repo)).toEqual(before)
  })
})

test('a name that is both a file and a revision is not guessed at', () => {
  const repo = twoVersions({ old: adds('old'), new: adds('new') })
  repo.write({ old: repo.run(['format-patch', '--stdout', 'main..old']) })
  expect(refusal(repo, 'old', 'main..new')).toContain("'old' is ambiguous")
  expect(outline(report(repo, ['./old', 'main..new']))).toEqual(['modified 1>1'])
})
