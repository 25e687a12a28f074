import PostalMime, { decodeWords } from 'postal-mime'
import { messageOf, UserError } from '../../basics/errors.js'
import { LimitError } from '../../basics/limits.js'
import { chomp, encodeText, splitLines } from '../../text/text.js'
import { type Location, mailError, type Unpacker } from './files.js'
import { fieldOf, type Headers, parameterOf, readHeaders } from './headers.js'
import { withUnixLineEnds } from './mailbox.js'

export interface MimePart {
  readonly type: string
  readonly fileName?: string
  readonly charset?: string
  /** With the transfer encoding undone, but not the character set: a diff is bytes. */
  readonly text: string
  /** Why it could not be read. That matters only if its mail is part of the series. */
  readonly failure?: UserError
}

export const MAX_NESTING = 20

const NEVER_A_PATCH = /^(image|audio|video)\/|signature$|pgp-keys$/

/**
 * The parts of a mail that may hold text. The library decodes each on its own: given a whole mail, it would convert
 * the line ends and characters of inline text, and two different patches could come out alike.
 */
export async function mimePartsOf(
  entity: Headers,
  where: Location,
  unpacker: Unpacker,
  depth = 0,
): Promise<MimePart[]> {
  if (depth > MAX_NESTING) throw mailError(where, 'this mail is nested too deeply. Save its patch as a file.')
  const { fields, body } = entity
  const contentType = fieldOf(fields, 'content-type')
  const type = contentType?.split(';')[0].trim().toLowerCase() ?? 'text/plain'
  const sections = type.startsWith('multipart/') ? splitAt(parameterOf(contentType, 'boundary'), body) : []
  if (sections.length) {
    const parts: MimePart[] = []
    for (const section of sections) parts.push(...(await mimePartsOf(readHeaders(section), where, unpacker, depth + 1)))
    const plain = parts.filter((part) => part.type !== 'text/html')
    return type === 'multipart/alternative' && plain.length ? plain : parts
  }
  if (NEVER_A_PATCH.test(type)) return []

  const name = parameterOf(fieldOf(fields, 'content-disposition'), 'filename') ?? parameterOf(contentType, 'name')
  const fileName = name && decodeWords(name)
  const encoding = /^(base64|quoted-printable)/i.exec(fieldOf(fields, 'content-transfer-encoding') ?? '')?.[0]
  let decoded = body
  try {
    const data = encoding && (await decodeTransfer(body, encoding, where))
    if (data) decoded = unpacker.text({ name: fileName ?? 'an attachment', data }, where)
  } catch (failure) {
    if (!(failure instanceof UserError) || failure instanceof LimitError) throw failure
    return [{ type, fileName, text: '', failure }]
  }
  const text = withUnixLineEnds(decoded, /^(diff |---|@@ |Index: )[^\n]*\n/m.exec(decoded)?.[0] ?? '')
  const says = (parameter: string): string | undefined => parameterOf(contentType, parameter)?.toLowerCase()
  const flowed = says('format') === 'flowed'
  return [{ type, fileName, charset: says('charset'), text: flowed ? unflow(text, says('delsp') === 'yes') : text }]
}

/** The sections between a multipart body's boundary lines. */
function splitAt(boundary: string | undefined, body: string): string[] {
  const sections: string[][] = []
  for (const line of boundary === undefined ? [] : splitLines(body)) {
    const mark = line.startsWith('--') ? line.trimEnd() : ''
    if (mark === `--${boundary}--`) break
    if (mark === `--${boundary}`) sections.push([])
    else sections.at(-1)?.push(line)
  }
  return sections.map((lines) => lines.join(''))
}

async function decodeTransfer(body: string, encoding: string, where: Location): Promise<Uint8Array> {
  const headers = `Content-Type: application/octet-stream\nContent-Transfer-Encoding: ${encoding}\n\n`
  try {
    const { attachments } = await PostalMime.parse(Buffer.from(encodeText(headers + body)))
    const content = attachments.at(0)?.content ?? ''
    return typeof content === 'string' ? encodeText(content) : new Uint8Array(content)
  } catch (error) {
    throw mailError(where, `this mail cannot be read (${messageOf(error)}). Save it again.`)
  }
}

/** Undoes `format=flowed` (RFC 3676). A lone space is a diff's empty context line, and so ends its line. */
function unflow(text: string, deleteSpace: boolean): string {
  const lines = splitLines(text).map((line) => {
    const content = line.startsWith(' ') ? line.slice(1) : line
    const runsOn = content.endsWith(' \n') && content !== ' \n' && content !== '-- \n' && !line.startsWith('>')
    if (!runsOn) return content
    return deleteSpace ? content.slice(0, -2) : chomp(content)
  })
  return lines.join('')
}
