import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { compare } from '../../../dist/library/index.js'
import { commitsOf, compareFiles, gitDiff, mail, patchMail, verdictOf } from '../../support/mail-samples.js'
import { commit, lines, Repo } from '../../support/repo.js'

const BOB = { From: 'Bob <bob@example.invalid>' }
const ANSWER = { 'In-Reply-To': '<1@example.invalid>' }
const STAT = ' f | 2 +-\n 1 file changed, 1 insertion(+), 1 deletion(-)\n'
const edit = patchMail('[PATCH] Edit', 'f', 'new', { 'Message-ID': '<1@example.invalid>' })

test.each([
  '[PATCH v2 #/2]',
  '[PATCHv2 0#/02]',
  '[PATCH V2 RESEND #/2]',
  '[RFC PATCH net-next v2 #/2]',
  '[RFC][PATCH v2 #/2]',
  '[RFC] [PATCH v2 #/2]',
  '[PATCH][v2][#/2]',
  '[PATCH v2] [#/2]',
  '[net,v2,#/2]',
  '[PATCH # of 2 V2]',
  '[patch v2 #/2]:',
  '[PATCH 4.14/4.19 v2 #/2]',
  '[v8-patches] [PATCH v2 #/2]',
  'Fwd: [PATCH v2 #/2]',
])('the tag %s gives the version and the order', async (tag) => {
  const box = patchMail(`${tag.replace('#', '2')} Two`, 'g') + patchMail(`${tag.replace('#', '1')} [ui] One`)
  expect(await commitsOf({ box }, 'box#v2')).toEqual(['[ui] One: f', 'Two: g'])
})

test.each([
  ['a second copy', edit + edit],
  ['a copy that was sent again', edit + patchMail('[PATCH RESEND] Edit')],
  ['a ping', edit + mail('[PING^2][PATCH] Edit', 'Well?')],
  ['a ping under the same subject', edit + mail('[PATCH] Edit', 'Well?')],
  ['a review', edit + mail('Re: [PATCH] Edit', gitDiff('f').replace(/^/gm, '> '), BOB)],
  ['a suggested diff', edit + mail('AW: [list] [PATCH] Edit', `Or:\n\n${gitDiff('f', 'other')}`, ANSWER)],
  ['a damaged suggestion', edit + mail('Re: [PATCH] Edit', gitDiff('f').slice(0, -12), BOB)],
  ["a reviewer's own patch", edit + patchMail('Re: [PATCH] Edit', 'g', 'new', BOB)],
  [
    "a reviewer's archive",
    edit + mail('Re: [PATCH] Edit', 'UEsDBA==', { ...BOB, 'Content-Transfer-Encoding': 'base64' }),
  ],
  [
    'a diffstat that has gone stale',
    mail('[PATCH] Edit', `---\n f | 2 +\n 1 file changed, 2 insertions(+)\n${gitDiff('f')}`),
  ],
  ['other talk', mail('Lunch', 'At noon?') + edit],
  ['a cover letter without a number', mail('[PATCH] Edits', STAT) + patchMail('[PATCH 1/1] Edit')],
  ['a cover letter with an interdiff', mail('[PATCH 0/1] Edits', gitDiff('g')) + patchMail('[PATCH 1/1] Edit')],
  ['nothing but a reply', patchMail('Re: [PATCH] Edit')],
  ['one patch of five', patchMail('[PATCH 3/5] Edit')],
  ['gzip around it', gzipSync(edit)],
])('a thread with %s has one patch', async (_, box) => {
  expect(await commitsOf(box)).toEqual(['Edit: f'])
})

test('a change that is made, undone and made again is three patches', async () => {
  const undo = patchMail('[PATCH] Undo').replace('-old\n+new', '-new\n+old')
  const again = patchMail('[PATCH] Edit')
  expect(await commitsOf(again + undo + again)).toEqual(['Edit: f', 'Undo: f', 'Edit: f'])
})

describe('a later version', () => {
  const scissors = `Like so.\n\n-- >8 --\nSubject: [PATCH v2] Edit\n\nBecause.\n---\n${gitDiff('f', 'newer')}`
  test.each([
    ['in a mail of its own', patchMail('[PATCH v2] Edit', 'f', 'newer')],
    ['in a reply', patchMail('Re: [PATCH v2] Edit', 'f', 'newer')],
    ['below scissors', mail('Re: [PATCH] Edit', scissors)],
    ['named by its cover letter', mail('[PATCH v2 0/1] Edits', 'Hi.') + patchMail('[PATCH 1/1] Edit', 'f', 'newer')],
  ])('%s is picked with #v2', async (_, later) => {
    const box = edit + later
    const { entries, before, after } = await compareFiles({ box }, 'box#v1', 'box#v2')
    expect(entries).toMatchObject([{ status: 'modified', message: [] }])
    expect([before.mailVersion, after.mailVersion]).toEqual([1, 2])
    await expect(commitsOf(box)).rejects.toThrow('several versions of a series (v1, v2). Name one, as in side#v2.')
  })

  test('is read though another version is damaged', async () => {
    const box = `${edit.replace('-old', 'old')}${patchMail('[PATCH v2] Edit')}`
    expect(await commitsOf({ box }, 'box#v2')).toEqual(['Edit: f'])
  })
})

test.each([
  { story: 'a version that it lacks', box: edit, side: 'box#v3', message: 'box has no v3. It holds v1.' },
  { story: 'a name that is no version', box: edit, side: 'box#main', message: 'write box#v2' },
  {
    story: 'part of a version',
    box: edit + patchMail('[PATCH v2 2/2] Edit'),
    side: 'box#v2',
    message: 'missing patch 1/2',
  },
  {
    story: 'only the cover of a version',
    box: edit + mail('[PATCH v2 0/1] Edits', 'Hi.'),
    side: 'box',
    message: 'several versions',
  },
  {
    story: 'other code sent again',
    box: edit + patchMail('[PATCH RESEND] Edit', 'f', 'x'),
    side: 'box',
    message: 'several versions of this',
  },
  {
    story: "the author's new patch in a reply",
    box: edit + patchMail('Re: [PATCH] Edit', 'f', 'x'),
    side: 'box',
    message: 'several versions',
  },
  {
    story: 'a patch that lost its diff',
    box: edit + mail('[PATCH] More', `Why.\n---\n${STAT}`, ANSWER),
    side: 'box',
    message: 'before its diff',
  },
  {
    story: 'an untagged patch that lost its diff',
    box: edit + mail('More', `Why.\n---\n${STAT}`),
    side: 'box',
    message: 'before its diff',
  },
  {
    story: 'a signed mail without a diff',
    box: edit + mail('[PATCH] More', 'See it.\n-- \nAnn'),
    side: 'box',
    message: 'before its diff',
  },
  {
    story: 'an indented diff',
    box: edit + mail('More', gitDiff('g').replace(/^/gm, '  ')),
    side: 'box',
    message: 'indented, in HTML',
  },
  { story: 'damaged gzip', box: gzipSync(edit).subarray(0, 40), side: 'box', message: 'gzip data is cut off' },
  { story: 'xz', box: Buffer.from('fd377a585a00', 'hex'), side: 'box', message: 'xz file' },
])('a thread is refused for $story', async ({ box, side, message }) => {
  await expect(commitsOf({ box }, side)).rejects.toThrow(message)
})

test('gzip is unpacked no further than the limit', async () => {
  const files = { v1: '', v2: gzipSync(Buffer.alloc(3 * 2 ** 20, 'x')) }
  await expect(compareFiles(files, 'v1', 'v2', { maxPatchMib: 1 })).rejects.toThrow('v2 is over the limit of 1 MiB')
})

describe('MIME', () => {
  const part = (type, text, more = '') => `--cut\nContent-Type: ${type}\n${more}\n${text}\n`
  const file = (name, data) =>
    part(
      'application/octet-stream',
      Buffer.from(data).toString('base64'),
      `Content-Transfer-Encoding: base64\nContent-Disposition: attachment; filename="${name}"\n`,
    )
  const multipart = (kind, ...parts) =>
    mail('[PATCH] Edit', `${parts.join('')}--cut--`, { 'Content-Type': `multipart/${kind}; boundary="cut"` })
  const long = 'a long line'
  const body = `Because.\n---\n${gitDiff('f', long)}`
  const flowed = (fold, more = '') =>
    mail('[PATCH] Edit', body.replace(/^ /gm, '  ').replace('a long ', fold), {
      'Content-Type': `text/plain; format=flowed${more}`,
    })

  test.each([
    ['flowed', flowed('a long \n')],
    ['flowed with DelSp', flowed('a lo \nng ', '; DelSp=Yes')],
    ['flowed in a part', multipart('mixed', part('text/plain; format=flowed', body.replace(/^ /gm, '  ')))],
    ['beside HTML', multipart('alternative', part('text/plain', body), part('text/html', `<pre>\n${body}</pre>`))],
    ['signed', multipart('signed', part('text/plain', body), part('application/pgp-signature', 'x'))],
    ['attached', multipart('mixed', part('text/plain', 'Because.'), file('fix', gitDiff('f', long)))],
    ['gzipped', multipart('mixed', part('text/plain', 'Because.'), file('f.gz', gzipSync(gitDiff('f', long))))],
    ['forwarded', multipart('mixed', part('text/plain', 'FYI'), part('message/rfc822', mail('[PATCH] Edit', body)))],
  ])('a patch is the same when %s', async (_, v2) => {
    expect(await verdictOf({ v1: mail('[PATCH] Edit', body), v2 })).toBe('unchanged')
  })

  test('attached patch files are commits of their own', async () => {
    const files = [file('2.patch', patchMail('[PATCH 2/2] Two', 'g')), file('1.patch', patchMail('[PATCH 1/2] One'))]
    expect(await commitsOf(multipart('mixed', part('text/plain', 'Hi.'), ...files))).toEqual(['One: f', 'Two: g'])
  })

  test('a carriage return in an inline part is a change', async () => {
    const [v1, v2] = ['new', 'new\r'].map((word) => multipart('signed', part('text/plain', gitDiff('f', word))))
    expect(await verdictOf({ v1, v2 })).toBe('changed')
  })

  test.each([
    ['more.zip', 'PK\x03\x04', 'zip file'],
    ['more.patch', 'unknown', 'no diff in the attachment'],
  ])('the attachment %s is refused', async (name, data, message) => {
    await expect(commitsOf(multipart('mixed', part('text/plain', body), file(name, data)))).rejects.toThrow(message)
  })
})

test.each([
  ['"Thor, Ann" <ann@example.invalid>', 'Thor, Ann'],
  ['"Ann \\"A\\" Thor" <ann@example.invalid>', 'Ann "A" Thor'],
  ['Ann (Work) <ann@example.invalid>', 'Ann (Work)'],
  ['ann@example.invalid (Ann Thor)', 'Ann Thor'],
  ['ann at example.invalid (Ann Thor)', 'Ann Thor'],
  ['=?iso-8859-1?q?Z=F6e=2C?=\n =?utf-8?b?IEFubg==?= <ann@example.invalid>', 'Zöe, Ann'],
])('the sender %j is %s', async (From, name) => {
  const v2 = patchMail('[PATCH] Edit', 'f', 'new', { From })
  const { entries } = await compareFiles({ v1: patchMail('[PATCH] Edit', 'f', 'new', BOB), v2 })
  expect(entries[0].message.flatMap((hunk) => hunk.lines)).toContain(`+Author: ${name} <ann@example.invalid>\n`)
})

test('a mailbox takes one > off a line that starts with From', async () => {
  const body = (quote) => `${quote}From here.\n${quote}>From there.\n---\n${gitDiff('f')}`
  const withoutSeparator = mail('[PATCH] Edit', body('')).replace(/.*\n/, '')
  expect(await verdictOf({ v1: withoutSeparator, v2: mail('[PATCH] Edit', body('>')) })).toBe('unchanged')
})

describe('what git writes is the commit that it came from', () => {
  const repo = Repo.create({ f: lines('f', 9) })
  const FORMAT = ['format-patch', '--stdout']
  const change = { f: lines('f', 9, { 5: 'x' }) }
  const by = (name) => ({ author: `${name} <a@example.invalid>` })
  test.each([
    ['>From', [commit('Edit\n\n>From here.\nFrom there.', change)], FORMAT],
    ['brackets', [commit('[RFC] [1/2] Edit', change)], FORMAT],
    ['a quoted diff', [commit(`Edit\n\n${gitDiff('g')}\nSo.`, change)], FORMAT],
    ['words of diff', [commit('Edit\n\ndiff -u is fine.\nIndex: none', change)], [...FORMAT, '--no-stat']],
    ['a comma in a name', [commit('Edit', change, by('Thor, A. (x) U'))], [...FORMAT, '--from=B <b@example.invalid>']],
    ['an encoded name', [commit('Edit', change, by('Zöe "Z", (x) U'))], FORMAT],
    ['an empty commit', [commit('Wait'), commit('Edit', change)], [...FORMAT, '--always', '--no-signature']],
    ['an unnumbered cover', [commit('Edit', change)], [...FORMAT, '--cover-letter', '--no-numbered']],
    ['an interdiff', [commit('Edit', change)], [...FORMAT, '--interdiff=main']],
    ['git show', [commit('Edit\n\nWhy:\n---\n  so.', change)], ['show', '--stat', '-p', '--format=fuller']],
  ])('with %s', async (_, commits, command) => {
    repo.branch('topic', 'main', commits)
    const after = { name: 'box', data: repo.run([...command, 'main..topic']) }
    expect(await compare({ cwd: repo.dir, before: 'main..topic', after })).toMatchObject({
      verdict: 'unchanged',
      basis: 'replay',
    })
  })

  const threeCommits = () =>
    repo.branch('topic', 'main', [commit('Edit', change), commit('Wait'), commit('Add', { g: 'g\n' })])

  test('but git log of several commits is refused', async () => {
    threeCommits()
    await expect(commitsOf(repo.run(['log', '-p', 'main..topic']))).rejects.toThrow(
      'git log does not say in which order',
    )
  })

  test('and so is a series that lacks its empty commit, as git wrote it before version 2.41', async () => {
    threeCommits()
    const mails = repo.git(...FORMAT, '--always', 'main..topic').split(/^(?=From \w{40} )/m)
    await expect(commitsOf(Buffer.from(`${mails[0]}${mails[2]}\n`))).rejects.toThrow(
      'if it is an empty commit, run git format-patch with --always',
    )
  })
})
