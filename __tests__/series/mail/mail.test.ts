import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compare, parsePatch, UserError } from '../../../dist/library/index.js'
import { readMail } from '../../../src/series/mail/series.js'
import { cli, outline, output, report } from '../../support/product.js'
import { commit, lines, Repo, twoVersions } from '../../support/repo.js'
import { seeded } from '../../support/seeded.js'
import { scratch } from '../../support/temporary.js'

const author = 'Zoë Ångström <zoe@example.invalid>'
const text = (word) => ({ f: lines('f', 9, { 3: '', 5: word }) })
const series = (word) => [
  commit('Édit the file, with a subject so long that git folds it over more than one line\n\nWhy: café.', text(word), {
    author,
  }),
  commit('Add more', { dos: 'one\r\ntwo\r\n', logo: '\0\x01\x02', tail: 'no newline' }),
]
const repo = twoVersions({ base: text('base'), old: series('old'), new: series('new') })
const mailOf = (branch, ...flags) => repo.run(['format-patch', '--stdout', ...flags, `main..${branch}`]).toString()
const messagesOf = (mailbox) => mailbox.split(/^(?=From [0-9a-f]{40} )/m)
const clean = mailOf('old')

/** Runs the command outside any repository, on the clean mailbox and on `content`. */
function beside(content, name = 'later.mbox') {
  const folder = new Repo(scratch())
  folder.write({ 'clean.mbox': clean, [name]: content })
  return cli(folder, ['--format=json', 'clean.mbox', name])
}

const encoded = (encoding, encode) =>
  messagesOf(clean)
    .map((message) => {
      const [, headers, body] = /^(.*?\n)\n(.*)$/s.exec(message)
      return `${headers.replace(/^Content-Transfer.*\n/m, '')}Content-Transfer-Encoding: ${encoding}\n\n${encode(Buffer.from(body))}\n`
    })
    .join('')
const quoted = (bytes) =>
  bytes
    .toString('latin1')
    .replace(/[^\n!-<>-~]/g, (byte) => `=${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`)
const reply =
  'From someone Mon Sep 17 00:00:00 2001\nFrom: R <r@example.invalid>\nSubject: Re: [PATCH 2/2] Add more\n\n> +one\nWhy?\n\n'

test.each([
  ['in another order', messagesOf(clean).reverse().join('')],
  ['with a cover letter and a reply', mailOf('old', '--cover-letter') + reply],
  ['with notes after the dashes', clean.replaceAll('\n---\n', '\n---\nNew in v2: nothing.\n\n')],
  ['sent by someone else', mailOf('old', '--from=Sender <sender@example.invalid>')],
  ['as attachments', mailOf('old', '--attach')],
  ['in base64', encoded('base64', (body) => body.toString('base64').replace(/.{76}/g, '$&\n'))],
  ['in quoted-printable', encoded('quoted-printable', quoted)],
  ['with CRLF', clean.replaceAll('\n', '\r\n')],
  ['with a byte-order mark', `\ufeff${clean}`],
  ['in UTF-16', Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['with blank context lines stripped', clean.replace(/^ $/gm, '')],
])('the same series %s is unchanged', (_, content) => {
  const { stdout, stderr } = beside(content)
  expect(stderr).toBe('')
  expect(outline(JSON.parse(stdout))).toEqual(['unchanged 1>1', 'unchanged 2>2'])
})

test('a hunk edited by hand is a change, whatever its ids say', () => {
  const { verdict, entries } = JSON.parse(beside(clean.replace('+old', '+edited')).stdout)
  expect([verdict, entries[0].status]).toEqual(['changed', 'modified'])
})

describe.each(['in a repository', 'outside one'])('%s, mail shows', (where) => {
  async function verdictOn(series, ...flags) {
    const own = twoVersions(series)
    const [before, after] = ['old', 'new'].map((name) => ({
      name,
      data: own.run(['format-patch', '--stdout', ...flags, `main..${name}`]),
    }))
    return (await compare({ cwd: where === 'outside one' ? scratch() : own.dir, before, after })).verdict
  }
  const f = (changes) => lines('f', 30, changes)

  test('an edit that moved to a like function across a rebase', async () => {
    const code = (end, ...extra) => ({
      f: ['read', 'erase'].map((name, at) => `${name}:\n${lines(' step', 8, extra[at])}`).join('') + end,
    })
    const skip = { 4: ' skip the check' }
    const series = {
      base: code(''),
      old: [commit('Skip', code('', skip))],
      upstream: [commit('End', code('end\n'))],
      new: [commit('Skip', code('end\n', {}, skip))],
    }
    expect(await verdictOn(series)).toBe('changed')
  })

  test('an insertion that moved, without context', async () => {
    const [old, later] = [10, 30].map((at) => [commit('Insert', { f: f({ [at]: `f ${at}\nx` }) })])
    expect(await verdictOn({ base: { f: f() }, old, new: later }, '-U0')).toBe('changed')
  })

  test('a copy that was made at another time', async () => {
    const [once, twice] = [f({ 5: 'y' }), f({ 5: 'y', 25: 'z' })]
    const old = [commit('Edit', { f: once }), commit('Copy', { g: once, f: twice })]
    const later = [commit('Copy', { g: f(), f: f({ 25: 'z' }) }), commit('Edit', { f: twice })]
    expect(await verdictOn({ base: { f: f() }, old, new: later }, '-C')).toBe('changed')
  })

  test.each(['--no-numbered', '--keep-subject'])(
    'a commit whose subject starts like a reply, with %s',
    async (flag) => {
      const [old, later] = ['old', 'new'].map((word) => [
        commit('First', { a: 'a\n' }),
        commit('sv: translate', text(word)),
      ])
      expect(await verdictOn({ old, new: later }, flag)).toBe('changed')
    },
  )
})

test('lines may end in CR alone', () => {
  expect(outline(JSON.parse(beside(mailOf('old~').replaceAll('\n', '\r')).stdout))).toEqual([
    'unchanged 1>1',
    'dropped 2>',
  ])
})

test('a patch to a CRLF file keeps its CRs', () => {
  const withoutCrs = clean.replaceAll('\r', '').replace(/^index 0+\.\.\w+\n(?=--- \/dev\/null\n\+\+\+ b\/dos)/m, '')
  expect(outline(JSON.parse(beside(withoutCrs).stdout))).toEqual(['unchanged 1>1', 'modified 2>2'])
})

test.each([
  ['two versions', clean + mailOf('new', '-v2'), /several versions of a series \(v1, v2\)/],
  ['a patch missing', messagesOf(mailOf('old', '--cover-letter')).toSpliced(1, 1).join(''), /missing patch 1\/2/],
  ['a cut-off hunk', clean.slice(0, clean.indexOf('+old')), /later\.mbox:\d+: the patch is cut off/],
  [
    'a damaged hunk',
    clean.replace('\n f 4', '\nf 4'),
    new RegExp(`later\\.mbox:${clean.split('\n').indexOf(' f 4') + 1}: this line of a hunk has no sign`),
  ],
  ['colour codes', repo.git('diff', '--color', 'main', 'old'), /later\.mbox:1: the diff has terminal colour codes/],
  ['a file that is only mentioned', 'Only in b: new\n', /later\.mbox:1: this diff names a change without showing it/],
  ['no patch', 'Dear all,\n', /later\.mbox:1: found no patch/],
])('a mailbox with %s is refused', (_, content, message) => {
  expect(beside(content)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
})

test('without a repository, every format says what the verdict rests on', () => {
  const folder = new Repo(scratch())
  repo.git('format-patch', '-o', join(folder.dir, 'v1'), 'main..old')
  const input = mailOf('new', '-v2')
  expect(report(folder, ['v1', '-'], { input })).toMatchObject({ verdict: 'changed', basis: 'patches', netDiff: null })
  for (const format of ['text', 'markdown', 'html'])
    expect(output(folder, [`--format=${format}`, 'v1', '-'], { input })).toContain('by the patch text alone')
})

test('in a repository, mail is replayed', async () => {
  const before = { name: 'v1', data: Buffer.from(clean) }
  expect(await compare({ cwd: repo.dir, before, after: 'main..new' })).toMatchObject({
    basis: 'replay',
    netDiff: [{ path: 'f' }],
  })
})

test('cover-letter blocks are passed over by git am', () => {
  const blocks = output(repo, ['--cover-letter=3', '--interdiff', 'main', 'old', 'new'])
  expect(blocks).toMatch(/^Interdiff against v3:\n {2}diff --git.*\nRange-diff against v3:\n/s)
  repo.git('checkout', '--quiet', '--force', '--detach', 'main')
  repo.run(['am', '--keep-cr'], { input: mailOf('new').replace('\n---\n', `\n---\n${blocks}\n`) })
  expect(repo.git('diff', 'new', 'HEAD')).toBe('')
  expect(readFileSync(join(repo.dir, 'f'), 'utf8')).toBe(text('new').f)
})

describe('damaged input gives a result or a located error', () => {
  const PIECES = [
    '',
    '\n',
    '\r',
    '\0',
    '"',
    '\\',
    '-',
    '+',
    '@@ -',
    '99999999999',
    'diff --git ',
    '--- ',
    'From x Mon 00:00\n',
    '=?utf-8?b?',
    '=',
    '\n\n',
    'GIT binary patch\n',
    '\xff\xfe',
  ]
  const damaged = (...samples) =>
    fc
      .tuple(
        fc.constantFrom(...samples),
        fc.array(fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.nat(3), fc.nat(400)), fc.constantFrom(...PIECES)), {
          minLength: 1,
          maxLength: 4,
        }),
      )
      .map(([sample, cuts]) =>
        cuts.reduce(
          (rest, [at, length, piece]) =>
            rest.slice(0, at % rest.length) + piece + rest.slice((at % rest.length) + length),
          sample,
        ),
      )

  test('in the patch reader', () => {
    fc.assert(
      fc.property(damaged(repo.git('diff', '--binary', 'main', 'old')), (patch) => {
        try {
          return Array.isArray(parsePatch(patch))
        } catch (error) {
          return error instanceof UserError && /^line \d+: /.test(error.message)
        }
      }),
      seeded(3000),
    )
  })

  test('in the mail reader', async () => {
    const samples = [clean, mailOf('old', '--attach', '--cover-letter'), encoded('quoted-printable', quoted)]
    await fc.assert(
      fc.asyncProperty(damaged(...samples), async (mail) => {
        const source = { kind: 'mail', name: 'box', data: Buffer.from(mail, 'latin1') }
        const outcome = await readMail(source, { maxCommits: 9, maxPatchMib: 1 }).then(() => 'read', String)
        expect(outcome).toMatch(/^read$|^UserError: box(:\d+: | is missing patch| holds several)/)
      }),
      seeded(1500),
    )
  })
})
