import { decodeText, encodeText } from '../text.js'

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  '"': '"',
  '\\': '\\',
}
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]))
const SPECIAL = /[^ -~]|["\\]/g

const asBytes = (text: string): string => Buffer.from(encodeText(text)).toString('latin1')

/** Quotes a path in C style if it has anything but printable ASCII, as patches from git do. */
export function quotePath(path: string): string {
  const escaped = asBytes(path).replace(
    SPECIAL,
    (byte) => `\\${LETTERS.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  )
  return escaped === path ? path : `"${escaped}"`
}

export function unquotePath(text: string): string {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text
  const bytes = asBytes(text.slice(1, -1)).replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
  )
  return decodeText(Buffer.from(bytes, 'latin1'))
}
