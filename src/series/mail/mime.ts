import PostalMime, { addressParser, decodeWords, type Email } from 'postal-mime'
import { messageOf } from '../../errors.js'
import { decodeText, encodeText, splitLines } from '../../hunks/text.js'
import { mailError, type RawMail, withUnixLineEnds } from './mailbox.js'

export interface DecodedMail {
  /** Absent for a file that is just a diff. */
  readonly subject?: string
  readonly author: string
  /** With the transfer encoding undone, but not the character set: a diff is bytes. */
  readonly body: string
  readonly charset?: string
  /** The line of the file at which the body starts. */
  readonly bodyLine: number
  /** Whether the body's lines are the file's lines. */
  readonly verbatim: boolean
}

export async function decodeMail(raw: RawMail): Promise<DecodedMail> {
  const headerEnd = raw.text.indexOf('\n\n') + 1 || raw.text.length
  const headers = raw.text.slice(0, headerEnd)
  if (!/^[!-9;-~]+:/.test(headers) || !/^(From|Subject):/im.test(headers))
    return { author: '', body: raw.text, bodyLine: raw.line, verbatim: true }

  const verbatim = !/^Content-(Transfer-Encoding:\s*(base64|quoted-printable)|Type:\s*multipart)/im.test(headers)
  const email = await parse(raw, verbatim ? headers : asAttachments(raw.text))
  const header = (name: string): string => email.headers.find(({ key }) => key === name)?.value ?? ''
  return {
    subject: (email.subject ?? '').replace(/\s*\n\s*/g, ' '),
    author: authorOf(header('from')),
    body: verbatim ? raw.text.slice(headerEnd + 1) : decodedParts(email),
    charset: /charset="?([\w-]+)/i.exec(header('content-type'))?.[1],
    bodyLine: raw.line + splitLines(headers).length + 1,
    verbatim,
  }
}

export function authorOf(field: string): string {
  const [first] = addressParser(field)
  return first?.address ? `${first.name || first.address} <${first.address}>` : decodeWords(field)
}

async function parse(raw: RawMail, text: string): Promise<Email> {
  try {
    return await PostalMime.parse(Buffer.from(encodeText(text)))
  } catch (error) {
    throw mailError(raw, `this mail cannot be read (${messageOf(error)}). Save it again.`)
  }
}

/** The library converts the line ends and characters of inline text, but hands attachments over as bytes. */
function asAttachments(text: string): string {
  return `Content-Disposition: attachment\n${text.replace(/^(Content-Disposition:\s*)inline/gim, '$1attachment')}`
}

function decodedParts({ text = '', attachments }: Email): string {
  const parts = attachments
    .filter(({ mimeType }) => /^text\/(?!html)|patch|diff|octet-stream/.test(mimeType))
    .map(({ content }) => (typeof content === 'string' ? content : decodeText(new Uint8Array(content))))
    .map((part) => withUnixLineEnds(part, /^(diff|---|@@)[^\n]*\n/m.exec(part)?.[0] ?? ''))
  return [text, ...parts].filter(Boolean).join('\n')
}
