// Generated work for the benchmark. Each case builds a repository with the branches main, old and new.
import { createHash } from 'node:crypto'
import { folderOf, patchMail } from '../../__tests__/support/mail-samples.js'
import { commit, lines, Repo, twoVersions } from '../../__tests__/support/repo.js'

const hash = (text) => createHash('sha1').update(text).digest('hex')
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** Commit i of each branch adds one file. */
function series(count, content) {
  const side = (branch) => repeat(count, (i) => commit(`Step ${i}`, { [`d${i % 30}/f${i}`]: content(i, branch) }))
  return twoVersions({ old: side('old'), new: side('new') })
}

/** One commit on each branch rewrites one file of the base. */
function rewritten(content) {
  const side = (branch) => [commit('Regenerate', { file: content(branch) })]
  return twoVersions({ base: { file: content('main') }, old: side('old'), new: side('new') })
}

const afixed = (count, length = 100) => series(count, (i, branch) => `${lines(`step ${i}`, length)}${branch}\n`)
const alike = (count) =>
  series(count, (i, branch) => `${lines('shared', 40)}${lines(`kind ${i % 13}`, 1 + (i % 5))}${branch} ${i}\n`)

/** The packages come in another order and with other versions each time, between lines that repeat throughout. */
const shuffledRecords = (count) =>
  rewritten((branch) =>
    repeat(count / 5, (i) => [hash(branch + i), i])
      .sort()
      .map(
        ([id, i]) =>
          `"package-${i}": {\n  "version": "1.${id[0]}.0",\n  "integrity": "${id}",\n  "dev": ${i % 2 === 0}\n},\n`,
      )
      .join(''),
  )

/** Every line is one of twenty, so no line tells where it belongs. */
const fewValues = (count) =>
  rewritten((branch) => repeat(count, (i) => `${Number.parseInt(hash(branch + i).slice(0, 8), 16) % 20},\n`).join(''))

const minified = (bytes) =>
  rewritten(
    (branch) => `${repeat(bytes / 20, (i) => `var v${hash((i % 97 ? '' : branch) + i).slice(0, 12)}=1;`).join('')}\n`,
  )

/** One commit on each branch adds one large file, of which every `step`th line differs. */
function large(name, count, step, line) {
  const content = (branch) => repeat(count, (i) => `${line(i)}${i % step ? '' : branch}\n`).join('')
  return twoVersions({
    old: [commit('Add', { [name]: content('old') })],
    new: [commit('Add', { [name]: content('new') })],
  })
}

/** A label, how to build the repository, and our flags. Most kinds come in two sizes, a factor of ten apart. */
export const CASES = [
  ['100 × 100 commits, each afixed', () => afixed(100)],
  ['1,000 × 1,000 commits, each afixed', () => afixed(1000)],
  ['100 × 100 commits, patches ten times as long', () => afixed(100, 1000)],
  ['50 × 50 nearly identical commits', () => alike(50), '--classic'],
  ['500 × 500 nearly identical commits', () => alike(500), '--classic'],
  ['5,000 lines of shuffled records', () => shuffledRecords(5000)],
  ['50,000 lines of shuffled records', () => shuffledRecords(50_000)],
  ['40,000 rows with twenty values', () => fewValues(40_000)],
  [
    'yarn.lock of 200,000 lines, a third changed',
    () => large('yarn.lock', 200_000, 3, (i) => `integrity ${hash(`${i}`)}`),
    '--format=markdown',
  ],
  ['file of 1,000,000 lines, 1,000 changed', () => large('data', 1_000_000, 1000, String), '--format=markdown'],
  ['minified line, 0.5 MB', () => minified(500_000), '--format=html'],
  ['minified line, 5 MB', () => minified(5_000_000), '--format=html'],
]

function mailboxes(count) {
  const mailbox = (word) =>
    repeat(count, (i) => patchMail(`[PATCH ${i + 1}/${count}] Step ${i}`, `f${i}`, word)).join('')
  return folderOf({ v1: mailbox('one'), v2: mailbox('two') })
}

function longPatch(count) {
  const patch = `--- /dev/null\n+++ b/f\n@@ -0,0 +1,${count} @@\n${lines('+no', count)}`
  return folderOf({ v1: patch, v2: patch })
}

/** Work that git cannot do. Each case builds a folder with the files v1 and v2. */
export const FILE_CASES = [
  ['500 × 500 mails', () => mailboxes(500)],
  ['5,000 × 5,000 mails', () => mailboxes(5000)],
  ['patch files of 2,000,000 lines', () => longPatch(2_000_000)],
]

/** `topic` backports one commit to `release`, which left `main` 20,000 commits ago. */
export function oldBackport() {
  const repo = Repo.create()
  const fix = commit('Mend the gate', { gate: 'fixed\n' })
  repo.branch('release', 'main', [commit('Release', { version: '1\n' })])
  repo.branch(
    'main',
    'main',
    repeat(20_000, (i) => commit(`Step ${i}`, { [`d${i % 30}/f`]: `${i}\n` })).with(10_000, fix),
  )
  repo.branch('topic', 'release', [fix])
  return repo
}

/** 176 MiB of quoted text: below the limits, and too large for a JSON report. */
export function quotedText() {
  const table = (cell) => `${`"${cell}",`.repeat(5000)}\n`.repeat(4600)
  return twoVersions({
    old: [commit('Add', { a: 'a\n' })],
    new: [commit('Add', { 'one.csv': table(0), 'two.csv': table(1) })],
  })
}
