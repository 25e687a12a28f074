import { isUtf8 } from 'node:buffer'
import { decodeWords } from 'postal-mime'
import type { UserError } from '../../basics/errors.js'
import { encodeText, splitLines } from '../../text/text.js'
import { tidyMessage } from '../series.js'
import { describe } from './description.js'
import { mailError, PATCH_FILE_NAME, type Unpacker } from './files.js'
import { authorOf, fieldOf, type Headers, inCharset, readHeaders } from './headers.js'
import { type Layout, layoutOf } from './layout.js'
import { isExported, type RawMail, splitMailbox } from './mailbox.js'
import { MAX_NESTING, type MimePart, mimePartsOf } from './mime.js'
import { type MailSubject, parseSubject } from './subject.js'

/** A mail or a patch file, read up to its diff. The diff waits until it is known to be part of the series. */
export interface Letter extends Omit<MailSubject, 'answers'>, Layout {
  readonly source: RawMail
  readonly commit?: string
  readonly author: string
  readonly message: readonly string[]
  readonly lines: readonly string[]
  /** The line of the file at which `lines` start. Absent if they had to be decoded. */
  readonly firstLine?: number
  readonly hasDiff: boolean
  /** Absent for a file without headers. */
  readonly sender?: string
  readonly messageId?: string
  readonly inReplyTo?: string
  readonly reply: boolean
  /** It comes with a subject of its own or as an attachment, as no diff in a mere remark does. */
  readonly enclosed: boolean
  /** An attachment may hold a patch, but could not be read. */
  readonly failure?: UserError
}

const HUNK_HEADER = /@@ -\d+(,\d+)? \+\d+(,\d+)? @@/

/** The letters in a file, each followed by the patch files that are attached to it. */
export async function readLetters(file: string, text: string, unpacker: Unpacker, depth = 0): Promise<Letter[]> {
  const letters: Letter[] = []
  for (const source of splitMailbox(file, text)) {
    if (depth > MAX_NESTING) throw mailError(source, 'this mail is nested too deeply. Save its patch as a file.')
    const headers = headersOf(source.text)
    const parts = await mimePartsOf(headers, source, unpacker)
    const attached = parts.filter((part) => part.type === 'message/rfc822' || (part.fileName && isExported(part.text)))
    const own = parts.filter((part) => !attached.includes(part))
    const carrier = letterOf(source, headers, own)
    if (carrier.hasDiff || carrier.failure || !attached.length || carrier.number === 0) letters.push(carrier)
    for (const part of attached) {
      const name = `${file}:${source.line}: ${part.fileName ?? 'attached mail'}`
      for (const letter of await readLetters(name, part.text, unpacker, depth + 1))
        letters.push(carried(letter, attached.length > 1 ? { ...carrier, number: undefined } : carrier))
    }
  }
  return letters
}

/** Whether text that is not read as a diff looks like one all the same: indented, in HTML, or cut out by an archive. */
export function hintsAtDiff({ lines }: Letter): boolean {
  const hints = (line: string): boolean => HUNK_HEADER.test(line) || line.includes('attachment was scrubbed')
  return lines.some((line) => !line.startsWith('>') && hints(line))
}

/** A first line such as `docs: fix a typo` is not a header. */
function headersOf(text: string): Headers {
  const headers = readHeaders(text)
  const known = headers.fields.some(({ name }) => /^(from|subject|description|author)$/.test(name))
  return known ? headers : { fields: [], body: text }
}

function holdsDiff({ text }: MimePart): boolean {
  if (HUNK_HEADER.test(text)) return true
  const lines = splitLines(text)
  return layoutOf(lines, false).diffStart < lines.length
}

function failureOf(part: MimePart, source: RawMail): UserError | undefined {
  const lacksDiff = PATCH_FILE_NAME.test(part.fileName ?? '') && part.text.trim() && !holdsDiff(part)
  if (!lacksDiff) return part.failure
  return mailError(source, `found no diff in the attachment ${part.fileName}. Only unified diffs are read.`)
}

function letterOf(source: RawMail, { fields, body }: Headers, allParts: readonly MimePart[]): Letter {
  const isInlineText = ({ type, fileName }: MimePart): boolean => type === 'text/plain' && !fileName
  const parts = allParts.filter((part, index) => index === 0 || isInlineText(part) || holdsDiff(part))
  const text = parts.map((part) => (part.text.endsWith('\n') ? part.text : `${part.text}\n`)).join('\n')
  const lines = splitLines(text)
  const fromGit = source.commit !== undefined
  const layout = layoutOf(lines, fromGit)
  const charset = parts.at(0)?.charset
  const header = (name: string): string | undefined => {
    const value = fieldOf(fields, name)
    return value && !isUtf8(encodeText(value)) ? inCharset(value, charset) : value
  }

  const description = describe(fields, inCharset(lines.slice(0, layout.messageEnd).join(''), charset))
  const { answers, ...outer } = parseSubject(decodeWords(header('subject') ?? ''), fromGit)
  const inner = description.subject === undefined ? undefined : parseSubject(description.subject, true)
  const inReplyTo = idIn(header('in-reply-to'))
  // A commit's own subject can start like a reply, as `sv: update the translation` does.
  const keptAsPatch = source.alone && PATCH_FILE_NAME.test(source.file)
  const reply = answers && !keptAsPatch && (outer.tagged || (!fromGit && inReplyTo !== undefined))
  const tag = inner?.tagged && (reply || !outer.tagged) ? { ...inner, version: inner.version ?? outer.version } : outer
  const title = inner?.title ?? outer.title
  const from = header('from')
  const sender = from === undefined ? undefined : authorOf(from)
  const verbatim = parts.length === 1 && parts[0].text === body
  return {
    ...tag,
    ...layout,
    title,
    source,
    commit: source.commit ?? description.commit,
    author: description.author ?? sender ?? '',
    message: tidyMessage(description.whole ? description.lines : [title, '', ...description.lines]),
    lines,
    firstLine: verbatim
      ? source.line + splitLines(source.text.slice(0, source.text.length - body.length)).length
      : undefined,
    hasDiff: layout.diffStart < lines.length,
    sender,
    messageId: idIn(header('message-id')),
    inReplyTo,
    reply,
    enclosed: inner !== undefined || parts.some((part) => part.fileName && holdsDiff(part)),
    failure: allParts.map((part) => failureOf(part, source)).find(Boolean),
  }
}

function idIn(field: string | undefined): string | undefined {
  return field && (/<([^<>]*)>/.exec(field)?.[1] ?? field)
}

/** An attached patch takes its place in the thread from its mail, and what its own subject does not say. */
function carried(letter: Letter, { sender, inReplyTo, reply, version, number, total }: Letter): Letter {
  const place = letter.number === undefined && number ? { number, total } : {}
  return { ...letter, ...place, sender, inReplyTo, reply, version: letter.version ?? version, enclosed: true }
}
