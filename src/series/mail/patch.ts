import { createHash } from 'node:crypto'
import { type FilePatch, reverseHunks, sameId } from '../../text/hunk.js'
import { PatchSyntaxError, UntoldChange } from '../../text/patch/line-reader.js'
import { type ParsedDiff, parseDiff } from '../../text/patch/parse.js'
import { encodeText } from '../../text/text.js'
import { changeIdIn, type Patch } from '../series.js'
import { filesShortOfDiffstat } from './diffstat.js'
import { mailError } from './files.js'
import { hintsAtDiff, type Letter } from './letter.js'
import { findLogEntryAmongFiles } from './logs.js'
import { findUnread, whyUntold } from './unread.js'

/** How a `series` file says to apply a patch. */
export interface Application {
  readonly strip: number
  readonly reverse: boolean
}

const HASHED_AT_ONCE = 2 ** 20
const SHORT_ID_LENGTH = 7
const ADVICE = 'Get a complete copy of the patch.'
const WORD_DIFF = 'this is a word diff, which cannot be read back. Make it again without --word-diff.'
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
  const logEntry = letter.sender === undefined && findLogEntryAmongFiles(lines, diffStart, diff)
  const unread = letter.hasDiff && (logEntry || findUnread(lines, diffStart, diff))
  if (unread) throw errorAt(letter, unread.at, unread.problem)
  const hollow = diff.files.findIndex(lacksContent)
  if (hollow >= 0)
    throw errorAt(letter, diffStart + diff.gaps[hollow].end, whyUntold(lines, diffStart + diff.gaps[hollow].end))
  if (letter.hasDiff && !diff.files.length) throw errorAt(letter, diffStart, whyUntold(lines, diffStart))
  // The patches of a quilt series are applied as they are, so their diffstats have no say.
  const mayLack = application ? [] : filesShortOfDiffstat(letter, diff.files)

  const files = application?.reverse ? diff.files.map((file) => reversed(file, letter)) : diff.files
  const patch = newPatch(letter.commit ?? hashOf(source.text), letter.author, letter.message, files)
  return mayLack.length ? { ...patch, mayLack } : patch
}

export function hashOf(text: string): string {
  const hash = createHash('sha1')
  // In pieces, so that a huge patch is not copied whole. No piece ends inside a character.
  for (let at = 0, end = 0; at < text.length; at = end) {
    end = at + HASHED_AT_ONCE + Number((text.codePointAt(at + HASHED_AT_ONCE - 1) ?? 0) > 0xffff)
    hash.update(encodeText(text.slice(at, end)))
  }
  return hash.digest('hex')
}

export function newPatch(id: string, author: string, message: readonly string[], files: readonly FilePatch[]): Patch {
  const shortId = id.slice(0, SHORT_ID_LENGTH)
  return { id, shortId, author, message, notes: [], files, merge: false, changeId: changeIdIn(message) }
}

function parse(letter: Letter, strip?: number): ParsedDiff {
  try {
    return parseDiff(letter.diffStart ? letter.lines.slice(letter.diffStart) : letter.lines, strip)
  } catch (error) {
    if (!(error instanceof PatchSyntaxError)) throw error
    const at = letter.diffStart + error.line - 1
    throw errorAt(
      letter,
      at,
      error instanceof UntoldChange
        ? whyUntold(letter.lines, at)
        : (causeOfDamage(letter, at) ?? `${error.reason}. ${ADVICE}`),
    )
  }
}

/** What has happened to a diff that cannot be parsed at this line, if its looks tell. */
function causeOfDamage({ lines, diffStart }: Letter, at: number): string | undefined {
  const nearby = lines.slice(Math.max(diffStart, at - 20), at + 20)
  const hasSignedLines = nearby.some((line) => /^[-+](?!-- |\+\+ )/.test(line))
  if (nearby.includes('~\n') || (!hasSignedLines && nearby.some((line) => /\[-.*-\]|\{\+.*\+\}/.test(line))))
    return WORD_DIFF
  if (lines[at]?.startsWith('\u00a0'))
    return 'spaces have become non-breaking ones, as when a patch is copied from a web page. Download it as plain text.'
  const [line = '', next = ''] = lines.slice(at, at + 2)
  const isStray = /^[^-+ @\\\n]/.test(line) && !/^(diff |Index: )/.test(line)
  if (isStray && /^[-+ ]/.test(lines[at - 1] ?? '') && /^([-+](?!-)| |@@)/.test(next))
    return 'this line of a hunk has no sign. A mail program may have wrapped a long line, or dropped a leading space. Get the patch as an attachment.'
  return undefined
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

function reversed(file: FilePatch, { source }: Letter): FilePatch {
  if (file.copied) throw mailError(source, 'a copy cannot be reversed. Take -R out of the series file.')
  return { ...file, before: file.after, after: file.before, binaryData: undefined, hunks: reverseHunks(file.hunks) }
}
