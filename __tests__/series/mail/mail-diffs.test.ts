import { describe, expect, test } from 'vitest'
import { commitsOf, folderOf, gitDiff, hunk, mail, plainDiff, verdictOf } from '../../support/mail-samples.js'

const svn = (path) => `Index: ${path}\n${'='.repeat(67)}\n`
const hg = (title, diff) =>
  `# HG changeset patch\n# User Ann <ann@example.invalid>\n# Date 1 0\n# Node ID ${'a'.repeat(40)}\n${title}\n\n${diff}`
const hgDiff = (path) => `diff -r ${'0'.repeat(12)} -r ${'a'.repeat(12)} ${path}\n`
const [ADD, REMOVE] = ['@@ -0,0 +1 @@\n+x\n', '@@ -1 +0,0 @@\n-x\n']
const [NOW, EPOCH] = ['2026-01-05 10:00:00.000000000 +0000', '1969-12-31 16:00:00.000000000 -0800']

describe('a diff is the same as that of git', () => {
  const v1 = [
    gitDiff('d/f'),
    `diff --git a/n b/n\nnew file mode 100644\n--- /dev/null\n+++ b/n\n${ADD}`,
    `diff --git a/o b/o\ndeleted file mode 100644\n--- a/o\n+++ /dev/null\n${REMOVE}`,
  ].join('')
  const three = (names) => names.map((name, at) => `${name}\n${[hunk(), ADD, REMOVE][at]}`).join('')
  const ruN = (path, before, after, gap = '\t') =>
    `diff -ruN t-1.orig/${path} t-1/${path}\n--- t-1.orig/${path}${gap}${before}\n+++ t-1/${path}${gap}${after}`
  const svnFile = (path, before, after) => `${svn(path)}--- ${path}\t(${before})\n+++ ${path}\t(${after})`

  test.each([
    ['diff -ruN', three([ruN('d/f', NOW, NOW), ruN('n', EPOCH, NOW), ruN('o', NOW, EPOCH)])],
    ['a terminal', three([ruN('d/f', NOW, NOW, '   '), ruN('n', EPOCH, NOW, ' '), ruN('o', NOW, EPOCH, ' ')])],
    ['quilt', three(['--- t.orig/d/f\n+++ t/d/f', '--- /dev/null\n+++ t/n', '--- t.orig/o\n+++ /dev/null'])],
    [
      'a release',
      three(['--- t-1.2/d/f.orig\n+++ t-1.2//d/f', '--- /dev/null\n+++ t-1.2/n', '--- t-1.2/o\n+++ /dev/null']),
    ],
    ['backups', three(['--- ./d/f\n+++ ./d/f.new', '--- /dev/null\n+++ n', '--- o\n+++ /dev/null'])],
    [
      'Subversion',
      three([
        svnFile('d/f', 'revision 7', 'working copy'),
        svnFile('n', 'revision 0', 'revision 0'),
        svnFile('o', 'revision 7', 'nonexistent'),
      ]),
    ],
    [
      'CVS',
      three([
        `${svn('d/f')}RCS file: /cvs/d/f,v\nretrieving revision 1.1\ndiff -u -r1.1 f\n--- d/f\n+++ d/f`,
        `${svn('n')}RCS file: n\ndiff -N n\n--- /dev/null\n+++ n`,
        `${svn('o')}RCS file: o\ndiff -N o\n--- o\n+++ /dev/null`,
      ]),
    ],
    ['an editor that drops the last newline', v1.trimEnd()],
    ['a list that adds a footer', `${v1}${'_'.repeat(47)}\nThe list: list@example.invalid\n`],
  ])('when it comes from %s', async (_, v2) => {
    expect(await verdictOf({ v1, v2 })).toBe('unchanged')
  })
})

test.each([
  ['quilt', `Index: t/d/f\n===========\n--- t.orig/d/f\n+++ t/d/f\n${hunk()}--- /dev/null\n+++ t/n\n${ADD}`],
  ['Mercurial', hg('Edit', `${hgDiff('f')}${plainDiff('f')}${hgDiff('g')}${plainDiff('g')}`)],
  ['a tool without options', `diff a/f b/f\n${plainDiff('f')}diff a/g b/g\n${plainDiff('g')}`],
  ['a note', `Fix a bug: it was slow\n${plainDiff('f')}Thanks,\nAnn\n`],
  ['a hand', `One:\n\n${plainDiff('f')}\nAnd two:\n---\n${plainDiff('g')}`],
])('a diff from %s has the files that git apply finds', async (_, side) => {
  const paths = folderOf({ side }).git('apply', '--numstat', 'side').replace(/.*\t/g, '').split('\n')
  expect((await commitsOf(side))[0].split(': ').at(-1)).toBe(paths.join())
})

test('hg export gives one commit for each changeset', async () => {
  const added = 'diff --git a/empty b/empty\nnew file mode 100644\n'
  const side = hg('One\n\nWhy.', hgDiff('f') + plainDiff('f')) + hg('Two', added + gitDiff('g'))
  expect(await commitsOf(side)).toEqual(['One: f', 'Two: empty,g'])
  expect(await commitsOf(side.replace(/^#.*/gm, '$&  '))).toEqual(['One: f', 'Two: empty,g'])
  const mailed = mail('[PATCH 1 of 1] One', hg('One', gitDiff('f')), { From: 'list@example.invalid' })
  expect(await verdictOf({ v1: hg('One', gitDiff('f')), v2: mailed })).toBe('unchanged')
})

test.each([
  [
    'in real folders named a and b',
    ...['a', 'b'].map((top) => `${svn(`${top}/f`)}--- ${top}/f\t(revision 1)\n+++ ${top}/f\t(working copy)\n${hunk()}`),
  ],
  ['that moves to another folder', ...['src', 'lib'].map((top) => `--- /dev/null\n+++ ${top}/n\n${ADD}`)],
  ['above a line of dashes', ...['x', 'y'].map((word) => `${plainDiff('f', word)}---\n${plainDiff('g')}`)],
  ['to a binary file without ids', ...[1, 2].map(() => 'diff --git a/f b/f\nBinary file f has changed\n')],
  ['to the names above the hunks', gitDiff('f'), `diff --git a/f b/f\n${plainDiff('g')}`],
])('a change %s is seen', async (_, v1, v2) => {
  expect(await verdictOf({ v1, v2 })).toBe('changed')
})

const UNTOLD = 'names a change without showing it'
describe.each([
  ['a Subversion binary', `${svn('logo')}Kann nicht anzeigen: Dateityp ist als binär angegeben.\n`, UNTOLD],
  ['an empty file in Subversion', svn('empty'), UNTOLD],
  [
    'a property',
    `\nEigenschaftsänderungen: f\n${'_'.repeat(67)}\nAdded: svn:executable\n## -0,0 +1 ##\n+*\n`,
    'properties',
  ],
  ['a Mercurial binary', `${hgDiff('logo')}Binärdatei logo wurde geändert\n`, UNTOLD],
  ['a rename in Bazaar', "=== renamed file 'x' => 'y'\n", UNTOLD],
  ['diff -q', 'Files x and y differ\n', UNTOLD],
  ['a file that became a folder', 'File a/x is a regular file while file b/x is a directory\n', UNTOLD],
  ['a French binary', 'Les fichiers binaires a/logo et b/logo sont différents\n', UNTOLD],
  ['a German binary beside its backup', 'Binärdateien logo.orig und logo sind verschieden.\n', UNTOLD],
  ['a German file on one side', 'Nur in b/sub: neu.\n', UNTOLD],
  ['a Japanese file on one side', 'bのみに存在: x\n', UNTOLD],
  ['a new file without its content', 'diff --git a/n b/n\nnew file mode 100644\nindex 0000000..1234567\n', UNTOLD],
  ['a context diff', '*** a/x\n--- b/x\n***************\n*** 1 ****\n! a\n--- 1 ----\n! b\n', 'diff -u'],
  ['a normal diff', '2c2\n< a\n---\n> b\n', 'diff -u'],
  ['an ed script', '2c\nb\n.\n', 'diff -u'],
])('%s is refused', (_, part, message) => {
  const [first, second] = ['f', 'g'].map((path) => svn(path) + plainDiff(path))
  test.each([
    ['before', part + first],
    ['between', first + part + second],
    ['after', first + part],
    ['in a mail, before', mail('[PATCH] Edit', `Why.\n---\n${part}${first}`)],
  ])('%s other files', async (_, side) => {
    await expect(commitsOf(side)).rejects.toThrow(message)
  })
})
