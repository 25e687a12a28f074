import { isUtf8 } from 'node:buffer'

const ESCAPE_BASE = 0xdc00
const ESCAPED_BYTE = /([\udc80-\udcff])/u

/**
 * Reads bytes as UTF-8 and loses nothing: a byte that is not valid UTF-8 becomes the lone surrogate U+DC00 + byte,
 * as in PEP 383. Two texts are therefore equal only if their bytes are.
 */
export function decodeText(data: Uint8Array): string {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  if (isUtf8(bytes)) return bytes.toString()
  const parts: string[] = []
  let validFrom = 0
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at]
    if (lead < 0x80) continue
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2
    if ((bytes[at + 1] & 0xc0) === 0x80 && isUtf8(bytes.subarray(at, at + length))) {
      at += length - 1
    } else {
      parts.push(bytes.toString('utf8', validFrom, at), String.fromCharCode(ESCAPE_BASE + lead))
      validFrom = at + 1
    }
  }
  return parts.join('') + bytes.toString('utf8', validFrom)
}

/** The inverse of {@link decodeText}. */
export function encodeText(text: string): Uint8Array {
  if (!ESCAPED_BYTE.test(text)) return Buffer.from(text)
  const parts = text.split(ESCAPED_BYTE)
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  )
}

/** Each line keeps its newline; only the last can lack one. */
export function splitLines(text: string): string[] {
  // An array that grows to millions of lines leaves several times its size in garbage, so they are counted first.
  let count = 0
  for (let start = 0; start < text.length; count++) start = text.indexOf('\n', start) + 1 || text.length
  const lines = new Array<string>(count)
  for (let start = 0, at = 0; at < count; at++) {
    const end = text.indexOf('\n', start) + 1 || text.length
    lines[at] = text.slice(start, end)
    start = end
  }
  return lines
}

/** This runs for every line of every diff, and takes half the time that `endsWith` does. */
export function hasNewline(line: string): boolean {
  return line[line.length - 1] === '\n'
}

export function chomp(line: string): string {
  return hasNewline(line) ? line.slice(0, -1) : line
}

/** A longer line is compared as it is, because replacing its millions of spaces would take gigabytes. */
const MAX_SIMPLIFIED_LENGTH = 2 ** 20

function replaced(line: string, pattern: RegExp, by: string): string {
  return line.length > MAX_SIMPLIFIED_LENGTH ? line : line.replace(pattern, by)
}

export function withoutWhitespace(line: string): string {
  return replaced(line, /[ \t\r\n\v\f]+/g, '')
}

export function withSingleSpaces(line: string): string {
  return replaced(line, /[ \t\r\n\v\f]+/g, ' ').replace(/ $/, '')
}

/** Cuts text into words, runs of spaces and single other characters. Joined, they are the text again. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}\p{M}_]+| +|./gsu) ?? []
}

/** Leaves out the indent, the line's end and the length of runs of spaces. `rm a/b` and `rm a /b` stay different. */
export function withoutLayout(line: string): string {
  if (line.length > MAX_SIMPLIFIED_LENGTH) return line
  let start = 0
  let end = line.length
  while (start < end && isSpace(line.charCodeAt(start))) start++
  while (start < end && isSpace(line.charCodeAt(end - 1))) end--
  const inner = line.slice(start, end)
  return / {2}|[\t-\r]/.test(inner) ? withSingleSpaces(inner) : inner
}

/** A space, or one of tab, newline, vertical tab, form feed and carriage return. */
function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13)
}

/** False for a line that is blank or only has punctuation, such as a closing brace. Such lines are found everywhere. */
export function hasWord(line: string): boolean {
  return /[\p{L}\p{N}]/u.test(line)
}

/** A line without its spaces and punctuation, which formatters change. */
export function onlyWords(line: string): string {
  return replaced(line, /[^\p{L}\p{N}]+/gu, '')
}
