import { addressParser, decodeWords } from 'postal-mime'
import { encodeText } from '../../text/text.js'

export interface Field {
  /** In lower case. */
  readonly name: string
  /** With its line breaks. */
  readonly value: string
  /** The whole field, as it was written. */
  readonly text: string
}

export interface Headers {
  readonly fields: readonly Field[]
  /** What follows the fields, and the blank line after them if there is one. */
  readonly body: string
}

/** `Index:` starts a diff. Some mailboxes repeat their separator among the fields. */
const FIELD = /(?:>From [^\n]*\n)?(?!Index: )([!-9;-~]+):/y

/** Reads the fields at the top of a text. They end at the first line that is neither a field nor folded from one. */
export function readHeaders(text: string, wanted: (name: string) => boolean = () => true): Headers {
  const fields: Field[] = []
  let at = 0
  for (;;) {
    FIELD.lastIndex = at
    const name = FIELD.exec(text)?.[1].toLowerCase()
    if (!name || !wanted(name)) break
    const valueStart = FIELD.lastIndex
    let end = valueStart
    do end = text.indexOf('\n', end) + 1 || text.length
    while (text[end] === ' ' || text[end] === '\t')
    fields.push({ name, value: text.slice(valueStart, end).trim(), text: text.slice(at, end) })
    at = end
  }
  return { fields, body: text.slice(text[at] === '\n' ? at + 1 : at) }
}

/** The first field of that name, on one line. */
export function fieldOf(fields: readonly Field[], name: string): string | undefined {
  const lines = fields.find((field) => field.name === name)?.value.split('\n')
  return lines?.map((line) => line.trim()).join(' ')
}

/** A parameter of a field such as `text/plain; charset="utf-8"`. */
export function parameterOf(field: string | undefined, name: string): string | undefined {
  const match = new RegExp(`;\\s*${name}\\*?\\s*=\\s*(?:"([^"]*)"|([^;\\s]+))`, 'i').exec(field ?? '')
  return match?.[1] ?? match?.[2]
}

/** `Name <address>`. As in a commit, a name keeps its commas and parentheses, whether they are quoted or not. */
export function authorOf(field: string): string {
  const [, phrase, address] = /^([^<]*(?:"[^"<]*<[^"]*"[^<]*)?)<([^<>]*)>$/.exec(field.slice(0, 1000)) ?? []
  if (address !== undefined) {
    const unquoted = phrase.replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner: string) => inner.replace(/\\(.)/g, '$1'))
    return `${decodeWords(unquoted).trim() || address} <${address}>`
  }
  // Mailman's archives write `user at host (Name)`.
  const [first] = addressParser(field.replace(/^(\S+) at (\S+\.\S+)/, '$1@$2'))
  return first?.address ? `${first.name || first.address} <${first.address}>` : decodeWords(field)
}

/** Text that was read as UTF-8, in the character set that its mail declares. An unknown one changes nothing. */
export function inCharset(text: string, charset = 'utf-8'): string {
  try {
    return /^(utf-?8|us-ascii)$/i.test(charset) ? text : new TextDecoder(charset).decode(encodeText(text))
  } catch {
    return text
  }
}
