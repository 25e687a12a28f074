// Patch files as other tools write them, and as people edit them.
import { describe, expect, test } from 'vitest'
import {
  commitsOf,
  compareFiles,
  folderOf,
  gitDiff,
  hunk,
  mail,
  plainDiff,
  verdictOf,
} from '../../support/mail-samples.js'
import { cli, outline } from '../../support/product.js'
import { commit, lines, Repo } from '../../support/repo.js'

test.each([
  { first: ' int main(int count, char **words)', second: '', verdict: 'unchanged' },
  { first: ' int main(int count, char **words)', second: ' int main(int cou', verdict: 'unchanged' },
  { first: ' int main(void)', second: ' int other(void)', verdict: 'changed' },
])('the headings "$first" and "$second" give $verdict', async ({ first, second, verdict }) => {
  const [v1, v2] = [first, second].map((heading) => plainDiff('f').replace(' @@\n', ` @@${heading}\n`))
  expect(await verdictOf({ v1, v2 })).toBe(verdict)
})

test('two patches without a subject are paired by their content', async () => {
  const patch = (word) => `--- /dev/null\n+++ b/f\n@@ -0,0 +1,30 @@\n${lines('+a', 30, { 9: `+${word}` })}`
  expect(outline(await compareFiles({ v1: patch('one'), v2: patch('two') }))).toEqual(['modified 1>1'])
})

test('a patch with wrong line numbers is the same as itself', async () => {
  const header = 'diff --git a/f b/f\nindex 1111111..2222222 100644\n--- a/f\n+++ b/f\n'
  const patch = `${header}@@ -1,1 +1,3 @@\n a\n+b\n+c\n@@ -30,2 +30,2 @@\n x\n-y\n+z\n`
  expect(await verdictOf({ v1: patch, v2: patch })).toBe('unchanged')
})

describe('a patch with less than its diffstat lists', () => {
  const listing = (...paths) =>
    mail(
      '[PATCH] Edit',
      `Because.\n---\n${paths.map((path) => ` ${path} | 2 +-\n`).join('')} ${paths.length} files changed, ${paths.length} insertions(+), ${paths.length} deletions(-)\n\n${gitDiff('f')}`,
    )

  test('is read, with a warning', () => {
    const { status, stderr } = cli(folderOf({ v1: listing('f', 'g') }), ['--exit-code', 'v1', 'v1'])
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('diffstat') })
  })

  test.each([[['f']], [['f', 'h']]])('is not the same as one that lists %j', async (paths) => {
    const comparison = await compareFiles({ v1: listing('f', 'g'), v2: listing(...paths) }, 'v1', 'v2', {
      onWarning() {},
    })
    expect(comparison).toMatchObject({ verdict: 'changed', doubt: expect.stringContaining('cut off') })
  })
})

describe('a log of several commits is refused', () => {
  const repo = Repo.create()
  repo.branch('topic', 'main', [commit('First', { b: 'one\n' }), commit('Second', { a: 'two\n' })])

  test.each(['--pretty=medium', '--pretty=fuller', '--pretty=raw', '--oneline', '--format=%s', '--graph'])(
    'git log -p %s',
    (format) => expect(commitsOf(repo.run(['log', '-p', format, 'main..topic']))).rejects.toThrow('git format-patch'),
  )

  test('hg log -p', async () => {
    const changeset = (number, path) =>
      `changeset:   ${number}:${'c'.repeat(12)}\nsummary:     Edit\n\ndiff -r ${'0'.repeat(12)} -r ${'c'.repeat(12)} ${path}\n${plainDiff(path)}\n`
    await expect(commitsOf(changeset(2, 'a') + changeset(1, 'b'))).rejects.toThrow('hg export')
  })

  test('svn log --diff', async () => {
    const revision = (number, path) =>
      `${'-'.repeat(72)}\nr${number} | ann | 2026-01-05 | 1 line\n\nEdit\n\nIndex: ${path}\n${'='.repeat(67)}\n${plainDiff(path)}\n`
    await expect(commitsOf(revision(2, 'a') + revision(1, 'b'))).rejects.toThrow('svn diff -c')
  })
})

test("svnlook's Deleted: is a deletion", async () => {
  const removal = '@@ -1 +0,0 @@\n-x\n'
  const v1 = `diff --git a/o b/o\ndeleted file mode 100644\n--- a/o\n+++ /dev/null\n${removal}`
  const v2 = `Deleted: o\n${'='.repeat(67)}\n--- o\t2026-01-05 10:00:00 UTC (rev 1)\n+++ o\t2026-01-05 10:00:01 UTC (rev 2)\n${removal}`
  expect(await verdictOf({ v1, v2 })).toBe('unchanged')
})

test.each([
  { cause: 'word', body: '@@ -1,3 +1,3 @@\nfirst\n[-old-]{+new+}\nlast\n' },
  { cause: 'non-breaking', body: hunk().replaceAll('\n ', '\n\u00a0') },
  { cause: 'wrapped', body: hunk('a long\nline') },
])('a damaged hunk is refused with its cause: $cause', async ({ cause, body }) => {
  await expect(commitsOf(`--- a/f\n+++ b/f\n${body}`)).rejects.toThrow(cause)
})

test('the limit on lines holds for a patch file', () => {
  const side = `--- /dev/null\n+++ b/f\n@@ -0,0 +1,30000 @@\n${lines('+a', 30_000)}`
  expect(cli(folderOf({ side }), ['--max-patch-mib=1', 'side', 'side'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('20000 lines'),
  })
})
