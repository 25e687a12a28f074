// What someone types, or passes to the library, before they have read the manual.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { compare, renderMarkdown, UserError } from '../../dist/library/index.js'
import { folderOf } from '../support/mail-samples.js'
import { cli, outline, output, projectPath, report, SIDES } from '../support/product.js'
import { cleanEnv, commit, lines, twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

function amended(count = 20) {
  const version = (word) => [commit('Add a file', { file: lines(word, count) })]
  const repo = twoVersions({
    old: version('old'),
    upstream: [commit('Move on', { other: 'x\n' })],
    new: version('new'),
  })
  repo.checkout('new')
  return repo
}

describe('the command', () => {
  const repo = amended()

  test('compares one side with HEAD', () => {
    expect(output(repo, ['old'])).toBe(output(repo, ['old', 'new']))
  })

  test('takes A...B as one of two ranges, as git does', () => {
    const ranges = ['main...old', 'main...new']
    expect(output(repo, ['--classic', ...ranges])).toBe(repo.run(['range-diff', ...ranges]).toString())
  })

  test.each([
    { args: ['--no-pagr'], status: 2, says: '--no-pager' },
    { args: ['--pr=0'], status: 2, says: '1 or more' },
    { args: ['mian', 'old', 'new'], status: 2, says: "'main'" },
    { args: ['--color-moved', ...SIDES], status: 2, says: 'an option of git' },
    { args: [...SIDES, '--', 'flie'], status: 0, says: "'flie' matches no file" },
  ])('answers $args with $says', ({ args, status, says }) => {
    expect(cli(repo, args)).toMatchObject({ status, stderr: expect.stringContaining(says) })
  })

  test('refuses two empty files', () => {
    const own = amended()
    own.write({ 'v1.patch': '', 'v2.patch': '' })
    expect(cli(own, ['v1.patch', 'v2.patch'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('both empty'),
    })
  })

  test('falls back on the reflog of a branch that was never pushed', () => {
    const own = amended()
    own.git('commit', '--quiet', '--amend', '--message=Other words')
    expect(cli(own, []).stderr).toContain('new@{1}')
    expect(outline(report(own, []))).toEqual(['reworded 1>1'])
  })

  test('names a rebase that is in progress', () => {
    const own = amended()
    expect(() => own.git('rebase', 'old')).toThrow()
    expect(cli(own, []).stderr).toContain('a rebase is in progress')
  })
})

describe('the library', () => {
  const sides = { cwd: amended().dir, base: 'main', before: 'old', after: 'new' }

  test("takes the command's names for options", async () => {
    expect(await compare({ ...sides, unified: 0, diffMerges: 'off' })).toEqual(
      await compare({ ...sides, context: 0, merges: 'off' }),
    )
  })

  test('refuses a stored report with a verdict that it does not know', async () => {
    const stored = { ...(await compare(sides)), verdict: 'rewritten' }
    expect(() => renderMarkdown(stored)).toThrow("unknown verdict 'rewritten'")
  })

  test.each([{ merges: 'all' }, { classic: 'yes' }, { paths: 'file' }])('refuses %j', (option) =>
    expect(compare({ ...sides, ...option })).rejects.toThrow(UserError),
  )

  test('warns of a name that it does not know', async () => {
    const warnings = []
    await compare({ ...sides, creationFacter: 90, onWarning: (message) => warnings.push(message) })
    expect(warnings).toEqual([expect.stringContaining('creationFactor')])
  })
})

test('one long commit is shown as its net diff, and the JSON report still has both diffs', () => {
  const repo = amended(6000)
  expect(output(repo)).toMatch(/Net diff.*-old 6000\n.*\+new 6000\n/s)
  expect(report(repo).entries[0].hunks).not.toEqual([])
})

test('Ctrl-C ends a run on a large input, and leaves no temporary folder', async () => {
  const repo = amended()
  const patch = `--- /dev/null\n+++ b/f\n@@ -0,0 +1,200000 @@\n${lines('+line', 200_000)}`
  const [temporary, { dir }] = [scratch(), folderOf({ patch })]
  const child = spawn(process.execPath, [projectPath('dist/cli.js'), 'main..old', `${dir}/patch`], {
    cwd: repo.dir,
    env: { ...cleanEnv, TMPDIR: temporary },
  })
  // The report is far longer than a pipe holds, so the run cannot end while nobody reads the rest.
  await once(child.stdout, 'readable')
  child.kill('SIGINT')
  const [status, signal] = await once(child, 'exit')
  expect(signal ?? status).toBeOneOf(['SIGINT', 130])
  expect(readdirSync(temporary)).toEqual([])
})
