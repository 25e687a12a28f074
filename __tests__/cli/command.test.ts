import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { renderText } from '../../dist/library/index.js'
import { cli, outline, output, projectPath, report, SIDES } from '../support/product.js'
import { cleanEnv, commit, lines, Repo, twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

const version = (word, subject = 'Edit') => [
  commit('Keep', { kept: lines('kept', 5) }),
  commit(subject, { f: lines('f', 9, { 5: word }) }),
]
const repo = twoVersions({ base: { f: lines('f', 9) }, old: version('old'), new: version('new') })
const posix = process.platform !== 'win32'

test('prints the verdict, then the commits as git lays them out', () => {
  expect(
    output(repo).replace(/\b[0-9a-f]{7}\b/g, 'abc1234'),
  ).toBe(`Code changed in 1 file (+1 −1) · 1 commit modified, 1 unchanged

 f · +1 −1

1:  abc1234 = 1:  abc1234 Keep
2:  abc1234 ! 2:  abc1234 Edit
    @@ f:3 f 2
      f 3
      f 4
     -f 5
    -+old
    ++new
      f 6
      f 7
      f 8

Key: 1st sign: only in the old (-) or new (+) patch. 2nd: it adds (+) or removes (-).
`)
})

test('in colour, the words that changed within a line stand out', () => {
  const line = (word) => [commit('Add', { f: lines('f', 9, { 5: `the ${word} value` }) })]
  const text = output(twoVersions({ old: line('old'), new: line('new') }), ['--color', ...SIDES])
  expect(text).toContain('+the \x1b[7mnew\x1b[27m value')
})

test('the first line is wrapped between words to the width of the terminal', () => {
  const [first] = renderText(report(repo), { width: 30 }).split('\n\n')
  expect(first.split('\n')).toEqual(['Code changed in 1 file (+1 −1)', '· 1 commit modified, 1', 'unchanged'])
})

test('the JSON report has the documented fields', () => {
  const ends = (head) => ({ base: repo.id('main'), head: repo.id(head) })
  const modified = {
    status: 'modified',
    before: [{ id: repo.id('old'), subject: 'Edit' }],
    after: [{ id: repo.id('new') }],
  }
  expect(report(repo)).toMatchObject({
    version: 1,
    verdict: 'changed',
    basis: 'replay',
    before: ends('old'),
    after: ends('new'),
    entries: [{ status: 'unchanged', hunks: [] }, modified],
    netDiff: [{ path: 'f', conflicted: false, hunks: [{ beforeStart: 2 }] }],
  })
})

test('colours each line twice over, when asked', () => {
  const coloured = output(repo, ['--color', ...SIDES], { env: { NO_COLOR: '1' } })
  expect(coloured).toContain('\x1b[7m\x1b[31m-\x1b[m\x1b[2;32m+old')
  expect(coloured).toContain('\x1b[7m\x1b[32m+\x1b[m\x1b[1;32m+new')
})

test('--help and --version need no repository', () => {
  const nowhere = { dir: scratch() }
  expect(output(nowhere, ['--help'])).toMatch(/^Examples\n.*^usage: range-diff/ms)
  expect(output(nowhere, ['--version'])).toBe(
    `range-diff ${JSON.parse(readFileSync(projectPath('package.json'), 'utf8')).version}\n`,
  )
})

test.each([
  ['--frobnicate', "unknown option '--frobnicate'"],
  ['--format=pdf main old new', '--format must be one of text, markdown, html, json, patch'],
  ['--creation-factor=-3 main old new', '--creation-factor must be a whole number'],
  ['main old nwe', "cannot find the commit 'nwe'"],
  ['main..--output=x main..new', "cannot find the commit '--output=x'"],
  ['main new', "'main' has no commits that main lacks"],
  ['--pr=7', '--pr needs a clone with a remote named upstream or origin'],
  ['https://example.invalid/a/b/issues/7', 'is not the address of a pull request'],
  ['main..old', "'HEAD' has no commits that main lacks"],
  ['- -', 'only one side can be standard input'],
  ['--left-only --right-only main old new', 'cannot be used together'],
  [
    '--max-commits=1 main old new',
    'main..old has 2 commits, over the limit of 1. Narrow the range or raise max-commits',
  ],
  ['--max-patch-mib=0 main old new', 'over the limit of 0 MiB of patches'],
])('%s is refused in one line', (args, message) => {
  const TMPDIR = scratch()
  const { status, stdout, stderr } = cli(repo, args.split(' '), { env: { TMPDIR } })
  expect({ status, stdout, left: readdirSync(TMPDIR) }).toEqual({ status: 2, stdout: '', left: [] })
  expect(stderr).toContain(message)
  expect(stderr).toMatch(/^range-diff: .*\n$/)
})

test('text from commits cannot drive a terminal', () => {
  const hostile = twoVersions({ old: [], new: version('\x1b]0;title\x07 \u202egnp', 'Clear \x1b[2J') })
  const text = output(hostile)
  expect(text).toContain('Clear <U+001B>[2J')
  expect(text).toContain('<U+001B>]0;title<U+0007> <U+202E>gnp')
})

test('a closed pipe is no failure', async () => {
  const long = twoVersions({ old: [], new: [commit('Long', { f: lines('line', 50_000) })] })
  const child = spawn(process.execPath, [projectPath('dist/cli.js'), ...SIDES], { cwd: long.dir, env: cleanEnv })
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  expect({ status, stderr }).toEqual({ status: 0, stderr: [] })
})

test('the number of git processes does not grow with the commits', () => {
  const processes = (count) => {
    const side = (top, word) =>
      Array.from({ length: count }, (_, i) => commit(`Step ${i}`, { f: top + lines('f', 9) + lines(word, i + 1) }))
    const rebased = twoVersions({
      base: { f: lines('f', 9) },
      old: side('', 'a'),
      upstream: [commit('Top', { f: `top\n${lines('f', 9)}` })],
      new: side('top\n', 'b'),
    })
    const GIT_TRACE = join(scratch(), 'trace')
    report(rebased, SIDES, { env: { GIT_TRACE } })
    return readFileSync(GIT_TRACE, 'utf8').match(/built-in: git/g).length
  }
  expect(processes(150)).toBe(processes(2))
})

test.runIf(posix)('an old git is named as the cause', () => {
  const bin = scratch()
  writeFileSync(
    join(bin, 'git'),
    `#!/bin/sh\n[ "$1" = version ] && exec echo git version 2.37.1\n[ "$1" = log ] && exit 129\nPATH=\${PATH#*:} exec git "$@"\n`,
    { mode: 0o755 },
  )
  expect(cli(repo, SIDES, { env: { PATH: bin + delimiter + cleanEnv.PATH } }).stderr).toMatch(
    /git 2\.38 or later is needed.* 2\.37\.1/,
  )
})

describe.runIf(/util-linux/.test(spawnSync('script', ['--version']).stdout))('on a terminal', () => {
  const onTerminal = (env, flags = '') => {
    const command = `'${process.execPath}' '${projectPath('dist/cli.js')}' ${flags} main old new`
    return spawnSync('script', ['-qec', command, '/dev/null'], {
      cwd: repo.dir,
      env: { ...cleanEnv, ...env },
    }).stdout.toString()
  }
  const PAGER = 'sed s/^/paged:/'

  test('output is coloured and paged', () => expect(onTerminal({ PAGER })).toContain('paged:\x1b[1mCode changed'))
  test('NO_COLOR takes the colour away', () =>
    expect(onTerminal({ PAGER, NO_COLOR: '1' })).toContain('paged:Code changed'))
  test('--no-pager takes the pager away', () =>
    expect(onTerminal({ PAGER }, '--no-pager --no-color')).toMatch(/^Code changed/))
  test.each(['no-such-pager', 'no-such-pager -R', 'false'])('the report is printed if the pager %s fails', (PAGER) =>
    expect(onTerminal({ PAGER })).toContain('Code changed'),
  )
})

describe('as people type it', () => {
  const work = commit('Work', { 'dir/f': lines('f', 9) })
  const moves = (name) => [1, 2, 3].map((at) => commit(`${name} ${at}`, { [name]: `${at}\n` }))
  const rebased = () => twoVersions({ old: [work], upstream: moves('main'), new: [work] })
  function cloneOf(source, ...flags) {
    const clone = new Repo(join(scratch(), 'clone'))
    source.git('clone', '--quiet', ...flags, pathToFileURL(source.dir).href, clone.dir)
    return clone
  }

  test.each([[['old', 'new']], [['--base=main', 'old', 'new']], [['main~3..old', 'new']]])(
    '%j starts at the fork points',
    (args) => {
      expect(outline(report(rebased(), args))).toEqual(['unchanged 1>1'])
    },
  )

  test('three dots point to the form that was meant, but only after a rebase', () => {
    expect(cli(rebased(), ['old...new']).stderr).toMatch(/3 commits of main.*range-diff old new\n$/)
    expect(cli(repo, ['old...new']).stderr).toBe('')
  })

  test('a fork whose default branch lags behind upstream is no trap', () => {
    const upstream = Repo.create()
    const clone = cloneOf(cloneOf(upstream, '--bare'))
    clone.git('remote', 'add', 'upstream', upstream.dir)
    clone.branch('topic', 'main', [work])
    clone.checkout('topic')
    clone.git('push', '--quiet', '--set-upstream', 'origin', 'topic')
    upstream.branch('main', 'main', moves('main'))
    clone.git('fetch', '--quiet', 'upstream')
    clone.git('rebase', '--quiet', 'upstream/main')
    expect(outline(report(clone, []))).toEqual(['unchanged 1>1'])
  })

  test('a shallow boundary is not taken for a fork point', () => {
    const clone = cloneOf(rebased())
    clone.git('fetch', '--quiet', '--depth=1', 'origin', 'main')
    expect(cli(clone, ['origin/old', 'origin/new']).stderr).toMatch(/shallow clone cannot tell where .*old starts/)
  })

  test.each([[[]], [['--classic']]])('%j takes absolute paths, in a folder of a partial clone', (flags) => {
    const side = (word) => [commit('Work', { 'dir/f': lines('f', 20, { 5: word }), g: word })]
    const origin = twoVersions({ base: { 'dir/kept': 'kept\n' }, old: side('old'), new: side('new') })
    origin.git('config', 'uploadpack.allowFilter', 'true')
    const clone = cloneOf(origin, '--filter=blob:none')
    clone.git('remote', 'set-url', 'origin', relative(clone.dir, origin.dir))
    const sides = SIDES.map((name) => `origin/${name}`)
    const text = output({ dir: join(clone.dir, 'dir') }, [...flags, ...sides, '--', join(clone.dir, 'dir/f')])
    expect([text.includes('++new\n'), /\bg\b/.test(text)]).toEqual([true, false])
  })

  test('a glob of patch files is not taken for two sides', () => {
    const folder = new Repo(scratch())
    const names = ['a.patch', 'b.patch', 'c.patch']
    folder.write(Object.fromEntries(names.map((name) => [name, ''])))
    expect(cli(folder, names).stderr).toContain('Name the two folders')
  })

  const spaced = (changes) => [commit('Add', { a: lines('a', 60, changes) })]
  const respaced = twoVersions({ old: spaced(), new: spaced({ 9: 'a  9', 20: 'a20', 40: 'other' }) })
  test.each([
    '-p',
    '-b',
    '-s -p',
    '--stat -p',
    '--stat -U1',
    '-M',
    '--no-ext-diff',
    '--submodule',
    '--patience',
    '--histogram',
  ])('--classic %s prints what git does', (flags) => {
    const args = [...flags.split(' '), ...SIDES]
    expect(output(respaced, ['--classic', ...args])).toBe(respaced.run(['range-diff', ...args]).toString())
  })

  test.each([
    ['-b', ['a20', 'other']],
    ['-w', ['other']],
  ])('%s shortens the diffs, and leaves the verdict', (flag, added) => {
    const { verdict, netDiff, entries } = report(respaced, [flag, ...SIDES])
    const gained = ({ hunks }, sign) =>
      hunks.flatMap((hunk) => hunk.lines).flatMap((line) => (line.startsWith(sign) ? line.slice(sign.length, -1) : []))
    expect([verdict, gained(netDiff[0], '+'), gained(entries[0], '++')]).toEqual(['changed', added, added])
  })
})
