import { UserError } from '../../errors.js'
import { decodeText, splitLines } from '../../hunks/text.js'
import type { FileContent } from '../sources.js'

/** One message, or a file that is just a diff. */
export interface RawMail {
  readonly file: string
  /** The one-based line of the file at which `text` starts. */
  readonly line: number
  readonly text: string
  /** The commit that git names on the separating `From` line. */
  readonly commit?: string
}

const SEPARATOR = /^From (\S+) +\S.{0,40}\d:\d\d/
const HEADER_LINE = /^[!-9;-~]+:/

export function mailError({ file, line }: Pick<RawMail, 'file' | 'line'>, problem: string): UserError {
  return new UserError(`${file}:${line}: ${problem}`)
}

/** Splits a mailbox at its `From` lines. Any other file is one message. */
export function splitMailbox({ name, data }: FileContent): RawMail[] {
  const text = decodeFile(name, data)
  const lines = splitLines(text.includes('\n') ? text : text.replaceAll('\r', '\n'))
  const coloured = lines.findIndex((line) => line.startsWith('\x1b[') && /^.\[[\d;]*m(diff|@@|---) /.test(line))
  if (coloured >= 0)
    throw mailError({ file: name, line: coloured + 1 }, 'the diff has terminal colour codes. Save it with --no-color.')
  const starts = [...lines.keys()].filter((at) => SEPARATOR.test(lines[at]) && startsHeaders(lines.at(at + 1)))
  const first = lines.findIndex((line) => /\S/.test(line))
  if (first >= 0 && starts[0] !== first) starts.unshift(first)
  return starts.map((start, index) => {
    const sender = SEPARATOR.exec(lines[start])?.[1]
    const own = lines.slice(sender ? start + 1 : start, starts.at(index + 1))
    return {
      file: name,
      line: start + (sender ? 2 : 1),
      text: withUnixLineEnds(own.join(''), lines[start]),
      commit: /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/.test(sender ?? '') ? sender : undefined,
    }
  })
}

function startsHeaders(line: string | undefined): boolean {
  return line === undefined || !line.endsWith('\n') || HEADER_LINE.test(line)
}

/**
 * Undoes a conversion to CRLF, which shows on `sample`, a line that is not content. Only one CR goes, so a patch to
 * a file with CRLF line ends keeps its own.
 */
export function withUnixLineEnds(text: string, sample: string): string {
  return sample.endsWith('\r\n') ? text.replaceAll('\r\n', '\n') : text
}

function decodeFile(name: string, data: Uint8Array): string {
  const encoding = utf16Encoding(data)
  // Files that were joined end to end each bring their own byte-order mark.
  if (!encoding)
    return decodeText(data)
      .replace(/^\ufeff/, '')
      .replace(/\n\ufeff(?=From )/g, '\n')
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(data)
  } catch {
    throw mailError({ file: name, line: 1 }, 'the file starts as UTF-16 but is cut off or damaged. Save it again.')
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of the first two letters. */
function utf16Encoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be'
  return undefined
}
