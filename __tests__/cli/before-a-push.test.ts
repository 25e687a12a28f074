// An author looks at their own branch before pushing it: by hand, in a stack, and from the hook in the recipes.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fakePrograms } from '../support/fake-programs.js'
import { cli, projectPath, report } from '../support/product.js'
import { adds } from '../support/pull.js'
import { cleanEnv, Repo } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

/** `child` is on `parent`, which is on `main`. All three are pushed, and `child` is checked out. */
function pushedStack() {
  const [repo, remote] = [Repo.create(), scratch()]
  repo.git('init', '--quiet', '--bare', remote)
  repo.git('remote', 'add', 'origin', remote)
  repo.branch('parent', 'main', [adds('parent', 'first')])
  repo.branch('child', 'parent', [adds('child')])
  repo.git('push', '--quiet', 'origin', 'main', 'parent', 'child')
  repo.checkout('child')
  return repo
}
const changedPaths = (repo, args) => report(repo, args).netDiff.map(({ path }) => path)

describe('after the parent was amended and the child restacked', () => {
  const repo = pushedStack()
  repo.branch('parent', 'main', [adds('parent', 'second')])
  repo.branch('child', 'parent', [adds('child')])

  test("--base leaves the parent's change out", () => {
    expect(report(repo, ['--base=parent'])).toMatchObject({ verdict: 'unchanged', entries: [{ status: 'unchanged' }] })
  })

  test('without it, that change counts, and a hint names the parent', () => {
    expect(changedPaths(repo, [])).toEqual(['parent'])
    expect(cli(repo, []).stderr).toContain('add --base=parent')
  })
})

test("a parent that only lags behind its remote has not been rewritten, so the child's loss of its commit shows", () => {
  const repo = pushedStack()
  repo.branch('parent', 'main', [])
  repo.branch('child', 'main', [adds('child')])
  expect(changedPaths(repo, ['--base=parent'])).toEqual(['parent'])
})

test('with nothing to push, the command says how to see the last push', () => {
  const repo = pushedStack()
  repo.branch('child', 'parent', [adds('child', 'again')])
  repo.git('push', '--quiet', '--force', 'origin', 'child')
  const [, hint] = /nothing to push.* range-diff (\S+)/.exec(cli(repo, []).stderr)
  expect(changedPaths(repo, [hint])).toEqual(['child'])
})

test.runIf(process.platform !== 'win32')('the pre-push hook reports a force-push, and no other push', () => {
  const repo = pushedStack()
  const [, hook] = /^```sh\n(#!.*?)^```/ms.exec(readFileSync(projectPath('docs/recipes.md'), 'utf8'))
  mkdirSync(join(repo.dir, '.git/hooks'))
  writeFileSync(join(repo.dir, '.git/hooks/pre-push'), hook, { mode: 0o755 })
  const { PATH } = fakePrograms({ 'range-diff': `exec '${process.execPath}' '${projectPath('dist/cli.js')}' "$@"` })
  const push = (...args) => {
    const options = { cwd: repo.dir, env: { ...cleanEnv, PATH } }
    const { status, stdout, stderr } = spawnSync('git', ['push', '--quiet', 'origin', ...args], options)
    return [status, `${stdout}${stderr}`]
  }

  repo.branch('topic', 'main', [adds('f', 'one')])
  expect(push('topic')).toEqual([0, ''])
  repo.branch('topic', 'topic', [adds('g')])
  expect(push('topic')).toEqual([0, ''])
  repo.branch('topic', 'main', [adds('f', 'two'), adds('g')])
  expect(push('--force', 'topic')).toEqual([0, expect.stringMatching(/^Code changed in 1 file.*two/s)])
  expect(push('--delete', 'topic')).toEqual([0, ''])
})
