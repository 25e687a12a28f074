import { createHash } from 'node:crypto'
import { sum } from '../../collections.js'
import { countSign, type FilePatch, reverseHunks, sameId } from '../../hunks/hunk.js'
import { PatchSyntaxError } from '../../hunks/line-reader.js'
import { type ParsedDiff, parseDiff, UNTOLD_REASON } from '../../hunks/parse.js'
import { encodeText } from '../../hunks/text.js'
import { changeIdIn, type Patch } from '../series.js'
import { mailError } from './files.js'
import { hintsAtDiff, type Letter } from './letter.js'
import { findUnread, UNTOLD } from './unread.js'

/** How a `series` file says to apply a patch. */
export interface Application {
  readonly strip: number
  readonly reverse: boolean
}

const SHORT_ID_LENGTH = 7
const ADVICE = 'Get a complete copy of the patch.'
const CUT_OFF =
  'the patch is cut off: it has less than its diffstat lists. Get a complete copy, or remove a diffstat that is stale.'
/** The empty blob, in SHA-1 and in SHA-256. */
const EMPTY_FILE_IDS = [
  'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
  '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
]

/** Only git's own marks tell an empty commit from a mail that has lost its diff. */
export function isEmptyCommit(letter: Letter): boolean {
  const { source, signature } = letter
  if (letter.hasDiff || letter.diffstat) return false
  if (source.commit) return signature !== undefined || !source.last
  return letter.tagged && /^\d+\.\d+\.\d+/.test(signature ?? '') && !hintsAtDiff(letter)
}

/** The commit that a letter holds. Refuses one whose changes cannot all be read. */
export function patchOf(letter: Letter, application?: Application): Patch {
  const { source, lines, diffStart } = letter
  if (letter.failure) throw letter.failure
  if (!letter.hasDiff && !isEmptyCommit(letter)) throw errorAt(letter, lines.length - 1, whyNoDiff(letter))
  const diff = parse(letter, application?.strip)
  const unread = letter.hasDiff && findUnread(lines, diffStart, diff)
  if (unread) throw errorAt(letter, unread.at, unread.problem)
  const hollow = diff.files.findIndex(lacksContent)
  if (hollow >= 0) throw errorAt(letter, diffStart + diff.gaps[hollow].end, UNTOLD)
  if (letter.hasDiff && !diff.files.length) throw errorAt(letter, diffStart, UNTOLD)
  // Patches in a quilt series are edited by hand, and their diffstats go stale.
  if (!application && fallsShort(letter, diff.files)) throw errorAt(letter, lines.length - 1, CUT_OFF)

  const files = application?.reverse ? diff.files.map((file) => reversed(file, letter)) : diff.files
  return newPatch(letter.commit ?? hashOf(source.text), letter.author, letter.message, files)
}

export function hashOf(text: string): string {
  return createHash('sha1').update(encodeText(text)).digest('hex')
}

export function newPatch(id: string, author: string, message: readonly string[], files: readonly FilePatch[]): Patch {
  const shortId = id.slice(0, SHORT_ID_LENGTH)
  return { id, shortId, author, message, notes: [], files, merge: false, changeId: changeIdIn(message) }
}

function parse(letter: Letter, strip?: number): ParsedDiff {
  try {
    return parseDiff(letter.lines.slice(letter.diffStart).join(''), strip)
  } catch (error) {
    if (!(error instanceof PatchSyntaxError)) throw error
    const problem = error.reason.startsWith(UNTOLD_REASON) ? UNTOLD : `${error.reason}. ${ADVICE}`
    throw errorAt(letter, letter.diffStart + error.line - 1, problem)
  }
}

function errorAt({ source, firstLine }: Letter, at: number, problem: string): Error {
  if (firstLine !== undefined) return mailError({ ...source, line: firstLine + Math.max(at, 0) }, problem)
  return mailError(source, `at line ${at + 1} of the decoded text, ${problem}`)
}

function whyNoDiff(letter: Letter): string {
  if (hintsAtDiff(letter)) return 'the diff is indented, in HTML or left out. Get the patch as plain text.'
  return letter.sender === undefined ? `found no patch here. ${ADVICE}` : `the mail ends before its diff. ${ADVICE}`
}

/** A new file without hunks is an empty one, unless its id says otherwise. */
function lacksContent({ before, after, binary, hunks }: FilePatch): boolean {
  const id = before || binary || hunks.length ? undefined : after?.id
  return id !== undefined && !EMPTY_FILE_IDS.some((empty) => sameId(id, empty))
}

/** A mail that stops between two hunks still parses, so without its signature it has to live up to its diffstat. */
function fallsShort({ diffstat, signature, source }: Letter, files: readonly FilePatch[]): boolean {
  if (!diffstat || signature !== undefined || !source.last) return false
  const stated = (word: string): number => Number(new RegExp(`(\\d{1,10}) ${word}`).exec(diffstat)?.[1] ?? 0)
  const found = (sign: string): number => sum(files, ({ hunks }) => sum(hunks, ({ lines }) => countSign(lines, sign)))
  const lacking = [stated('file') - files.length, stated('insertion') - found('+'), stated('deletion') - found('-')]
  // A patch that has more of anything was edited, not cut.
  return lacking.some((count) => count > 0) && lacking.every((count) => count >= 0)
}

function reversed(file: FilePatch, { source }: Letter): FilePatch {
  if (file.copied) throw mailError(source, 'a copy cannot be reversed. Take -R out of the series file.')
  return { ...file, before: file.after, after: file.before, binaryData: undefined, hunks: reverseHunks(file.hunks) }
}
