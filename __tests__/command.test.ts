import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cli, output, projectPath, report, SIDES } from './support/product.js'
import { cleanEnv, commit, lines, twoVersions } from './support/repo.js'
import { scratch } from './support/temporary.js'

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

1:  abc1234 = 1:  abc1234 Keep
2:  abc1234 ! 2:  abc1234 Edit
    @@ f:3 f 1
      f 3
      f 4
     -f 5
    -+old
    ++new
      f 6
      f 7
      f 8
`)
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
  expect(output(nowhere, ['--help'])).toMatch(/^usage: range-diff/)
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
  ['old new', "'old' is one commit, not a range"],
  ['main..old', 'only one side'],
  ['- -', 'only one side can be standard input'],
  ['--left-only --right-only main old new', 'cannot be used together'],
  ['--max-commits=1 main old new', 'has 2 commits, over the limit of 1. Narrow the range or raise max-commits'],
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
  test('a missing pager is passed over', () => expect(onTerminal({ PAGER: 'no-such-pager' })).toContain('Code changed'))
})
