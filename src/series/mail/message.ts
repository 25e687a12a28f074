import { createHash } from 'node:crypto'
import { decodeWords } from 'postal-mime'
import { sum } from '../../collections.js'
import { countSign, type FilePatch } from '../../hunks/hunk.js'
import { PatchSyntaxError } from '../../hunks/line-reader.js'
import { parsePatch, UNTOLD_CHANGE } from '../../hunks/parse.js'
import { encodeText, splitLines } from '../../hunks/text.js'
import { changeIdIn, type Patch, tidyMessage } from '../series.js'
import { mailError, type RawMail } from './mailbox.js'
import { authorOf, type DecodedMail, decodeMail } from './mime.js'

/** What `[PATCH v2 3/5]` says. */
export interface Numbering {
  readonly version?: number
  readonly number?: number
  readonly total?: number
}

export interface PatchMail extends Numbering {
  readonly source: RawMail
  /** Absent for a cover letter. */
  readonly patch?: Patch
  readonly baseCommit?: string
}

const SHORT_ID_LENGTH = 7
const SIGNATURE = /^-- ?\n$/
const REPLY = /^\s*(re|aw|sv)\s*:/i
const PATCH_TAG = /\d\/\d|PATCH|\bRFC\b/i
const ADVICE = 'Get a complete copy of the patch.'

/** Nothing for a reply, or any other mail that is not part of a series. */
export async function readPatchMail(source: RawMail): Promise<PatchMail | undefined> {
  const mail = await decodeMail(source)
  if (isReply(mail.subject ?? '', source)) return undefined
  const { title, tagged, ...numbering } = parseSubject(mail.subject ?? '')
  const baseCommit = /^base-commit: ([0-9a-f]{40,64})$/m.exec(mail.body)?.[1]
  if (numbering.number === 0) return { source, baseCommit, ...numbering }

  const lines = splitLines(mail.body)
  const { messageEnd, diffStart } = findParts(lines)
  const fail = (index: number, problem: string): Error => {
    if (mail.verbatim) return mailError({ ...source, line: mail.bodyLine + index }, `${problem}. ${ADVICE}`)
    return mailError(
      { ...source, line: mail.bodyLine },
      `${problem}, at line ${index + 1} of the decoded text. ${ADVICE}`,
    )
  }
  let files: FilePatch[]
  try {
    files = parsePatch(lines.slice(diffStart).join(''))
  } catch (error) {
    throw error instanceof PatchSyntaxError ? fail(diffStart + error.line - 1, error.reason) : error
  }
  if (!files.length && !source.commit && (!tagged || REPLY.test(title))) return undefined
  const signed =
    lines.findLastIndex((line) => SIGNATURE.test(line)) > lines.findLastIndex((line) => /^[-+](?!- ?\n)/.test(line))
  const shortfall = findShortfall(lines.slice(messageEnd, diffStart), files, signed)
  if (shortfall) throw fail(lines.length - 1, shortfall)

  const id = source.commit ?? createHash('sha1').update(encodeText(source.text)).digest('hex')
  const { author, message } = describe(mail, title, lines.slice(0, messageEnd))
  const shortId = id.slice(0, SHORT_ID_LENGTH)
  const patch = { id, shortId, author, message, notes: [], files, merge: false, changeId: changeIdIn(message) }
  return { source, patch, baseCommit, ...numbering }
}

/** A commit's own subject can start like a reply, as `sv: update the translation` does. */
function isReply(subject: string, { commit }: RawMail): boolean {
  const [, tag = '', rest] = /^\s*(\[[^\]]*\])?(.*)/s.exec(subject) ?? []
  return REPLY.test(rest) && !PATCH_TAG.test(tag) && (!commit || rest.includes('['))
}

/** Takes off the `[PATCH …]` tag and a list's tags before it. Brackets after it belong to the commit. */
function parseSubject(subject: string): Numbering & { title: string; tagged: boolean } {
  for (const match of subject.matchAll(/\s*\[([^\]]*)\]\s*/gy)) {
    const [, number, total] = (/(\d{1,9})\/(\d{1,9})/.exec(match[1]) ?? []).map(Number)
    if (!PATCH_TAG.test(match[1])) continue
    const version = /(?:\b|PATCH)v(\d{1,9})\b/i.exec(match[1])?.[1]
    const title = subject.slice(match.index + match[0].length)
    return { title, tagged: true, number, total, version: version ? Number(version) : undefined }
  }
  return { title: subject, tagged: false }
}

/** As for `git am`, the message ends at `---` or at the diff, and what stands between the two is a note to readers. */
function findParts(lines: readonly string[]): { messageEnd: number; diffStart: number } {
  const first = (test: (line: string, at: number) => boolean, from = 0): number => {
    const at = lines.findIndex((line, index) => index >= from && test(line, index))
    return at < 0 ? lines.length : at
  }
  const startsDiff = (line: string, at: number): boolean =>
    /^(diff -|Index: \S+\n|@@ -\d)/.test(line) ||
    UNTOLD_CHANGE.test(line) ||
    (line.startsWith('--- ') && !!lines.at(at + 1)?.startsWith('+++ '))
  const rule = first((line) => /^---[ \t]*\n/.test(line))
  const afterRule = first(startsDiff, rule)
  const diffStart = afterRule < lines.length ? afterRule : first(startsDiff)
  const end = Math.min(rule, diffStart)
  return { messageEnd: end < lines.length ? end : first((line) => SIGNATURE.test(line)), diffStart }
}

/** A mail that stops between two hunks still parses, so without its signature it has to live up to its diffstat. */
function findShortfall(notes: readonly string[], files: readonly FilePatch[], signed: boolean): string | undefined {
  const summary = notes.findLast((line) => /^ \d+ files? changed/.test(line))
  if (!files.length && (summary || !signed)) return 'the mail ends before its diff'
  if (!summary || signed) return undefined
  const stated = (word: string): number => Number(new RegExp(`(\\d+) ${word}`).exec(summary)?.[1] ?? 0)
  const found = (sign: string): number => sum(files, ({ hunks }) => sum(hunks, ({ lines }) => countSign(lines, sign)))
  const complete =
    files.length >= stated('file') && found('+') >= stated('insertion') && found('-') >= stated('deletion')
  return complete ? undefined : 'the patch is cut off: it has less than its diffstat lists'
}

/** The commit's author and message. Headers at the top of the body override the mail's own. */
function describe(mail: DecodedMail, title: string, bodyLines: readonly string[]): Pick<Patch, 'author' | 'message'> {
  const scissors = bodyLines.findLastIndex((line) => /^[-# ]*-- ?(>8|8<) ?--[- ]*\n/.test(line))
  let body = inCharset(bodyLines.slice(scissors + 1).join(''), mail.charset).replace(/^\n+/, '')
  const fields = new Map<string, string>()
  const field = /^(From|Subject|Date): ([^\n]*(?:\n[ \t][^\n]+)*)\n/
  for (let match = field.exec(body); match && !fields.has(match[1]); match = field.exec(body)) {
    fields.set(match[1], match[2].replace(/\n[ \t]+/g, ' '))
    body = body.slice(match[0].length)
  }
  const [from, subject] = [fields.get('From'), fields.get('Subject')]
  const rest = tidyMessage(body.replace(/^>(>*From )/gm, '$1').split('\n'))
  return {
    author: from ? authorOf(from) : mail.author,
    message: tidyMessage([subject ? parseSubject(decodeWords(subject)).title : title, '', ...rest]),
  }
}

function inCharset(text: string, charset = 'utf-8'): string {
  const bytes = encodeText(text)
  try {
    return /^(utf-?8|us-ascii)$/i.test(charset) ? text : new TextDecoder(charset).decode(bytes)
  } catch {
    return text
  }
}
