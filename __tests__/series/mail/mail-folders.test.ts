import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import {
  commitsOf,
  compareFiles,
  folderOf,
  gitDiff,
  hunk,
  mail,
  patchMail,
  plainDiff,
  verdictOf,
} from '../../support/mail-samples.js'
import { outline, report } from '../../support/product.js'
import { commit, Repo } from '../../support/repo.js'

const under = (top, files) => Object.fromEntries(Object.entries(files).map(([name, data]) => [`${top}/${name}`, data]))
const [one, two] = [patchMail('One', 'f'), patchMail('Two', 'g')]

test.each([
  [
    'a series file',
    { series: '# Ours\r\n\r\nz # first\r\n#off\r\nsub/a.diff -p1\r\n', z: one, off: one, 'sub/a.diff': two },
  ],
  ['Debian patches', under('debian/patches', { series: 'z\na', z: one, a: two })],
  ['numbers that its series file overrides', { series: 'a\nb', a: patchMail('[PATCH v3 7/9] One'), b: two }],
  ['a Maildir', { 'new/100.a': one, 'cur/200.b:2,S': two, 'tmp/300.c': patchMail('Half'), 'dovecot.index': '\0' }],
  ['patches of any name', { '1': one, 'more/10.patch.gz': gzipSync(two), README: 'Ours.\n', 'logo.png': '\x89PNG\0' }],
  ['a backup', { 'a.patch': one, 'a.patch~': two, 'b.patch': two }],
  [
    'patches from two series',
    { 'a.patch': patchMail('[PATCH v2 3/7] One'), 'b.patch': patchMail('[PATCH 1/2] Two', 'g') },
  ],
  ['patches without a message', { '01-One.patch': plainDiff('f'), '02-Two.diff': plainDiff('g') }],
  ['a patch saved from a reply', { 'a.patch': one, 'b.patch': mail('Re: [PATCH] Two', gitDiff('g')) }],
  [
    'DEP-3 headers',
    { 'a.patch': `Description: One\n Long.\n .\n Longer.\nAuthor: A <a@b.c>\n${plainDiff('f')}`, 'b.patch': two },
  ],
])('a folder with %s is read', async (_, files) => {
  expect(await commitsOf(under('side', files))).toEqual(['One: f', 'Two: g'])
})

test.each([
  ['-p0', `--- src/f\n+++ src/f\n${hunk()}`],
  ['-p 2', gitDiff('top/src/f')],
  ['-p2', plainDiff('top/src/f')],
  ['-R', gitDiff('src/f').replace('-old\n+new', '-new\n+old')],
])('a series file applies a patch with %s', async (option, p) => {
  const plain = under('v1', { series: 'p\n', p: plainDiff('src/f') })
  expect(await verdictOf({ ...plain, ...under('v2', { series: `p ${option}\n`, p }) })).toBe('unchanged')
  expect(
    await verdictOf({ ...under('v1', { series: 'p\n', p }), ...under('v2', { series: `p ${option}\n`, p }) }),
  ).toBe('changed')
})

test('a DEP-3 field is part of the message', async () => {
  const [v1, v2] = ['no', 'yes'].map((sent) => `Subject: Edit\nForwarded: ${sent}\n${plainDiff('f')}`)
  expect(await verdictOf({ v1, v2 })).toBe('reworded')
})

test('one folder may hold two versions', async () => {
  const files = {
    'out/0001-a.patch': patchMail('[PATCH] A'),
    'out/v2-0001-a.patch': patchMail('[PATCH v2] A', 'f', 'x'),
  }
  expect(outline(await compareFiles(files, 'out#v1', 'out#v2'))).toEqual(['modified 1>1'])
  await expect(commitsOf(files, 'out')).rejects.toThrow('several versions')
})

test.each([
  ['a listed patch that is missing', { series: 'a\nb\n', a: one }, /series:2: b is listed here but does not exist/],
  ['a listed patch outside it', { series: '../none\n' }, /series:1: \.\.\/none lies outside the folder/],
  ['an unknown option', { series: 'a --fuzz=3\n', a: one }, /the option --fuzz=3 is not known/],
  ['a listed file without a diff', { series: 'a\n', a: 'Words.\n' }, /a:1: found no patch/],
  ['a patch file without a diff', { 'a.patch': one, 'b.patch': 'Words.\n' }, /b\.patch:1: found no patch/],
  ['a packed patch', { 'a.patch': one, 'b.bz2': 'BZh91AY&SY' }, /b\.bz2 is a bzip2 file/],
  ['a context diff', { 'a.patch': one, b: '***************\n*** 1 ****\n! a\n' }, /b:1: this is a context diff/],
  ['a gap', { '0001-a.patch': patchMail('[PATCH 1/2] One') }, /missing patch 2\/2/],
  ['code below it', { 'a.patch': one, 'src/f.c': 'int i;\n' }, /f\.c is not a patch/],
  ['no patch', { README: 'Words.\n' }, /the folder side has no patch/],
])('a folder with %s is refused', async (_, files, message) => {
  await expect(commitsOf(under('side', files))).rejects.toThrow(message)
})

test('an empty commit keeps its place in a folder from format-patch', () => {
  const repo = Repo.create()
  repo.branch('topic', 'main', [commit('One', { f: 'f\n' }), commit('Wait'), commit('Two', { g: 'g\n' })])
  const folder = folderOf({ none: '' })
  repo.git('format-patch', '-o', join(folder.dir, 'out'), 'main..topic')
  const commits = report(folder, ['none', 'out']).entries.map(({ after: [{ subject, empty }] }) => [subject, empty])
  expect(commits).toEqual([
    ['One', false],
    ['Wait', true],
    ['Two', false],
  ])
})
