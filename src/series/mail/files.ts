import { constants } from 'node:buffer'
import { gunzipSync } from 'node:zlib'
import { UserError } from '../../basics/errors.js'
import { checkPatchBytes, type Limits, patchMeter } from '../../basics/limits.js'
import { decodeText } from '../../text/text.js'
import type { FileContent } from '../sources.js'

export interface Location {
  readonly file: string
  /** One-based. */
  readonly line: number
}

export const PATCH_FILE_NAME = /\.(patch|diff|dpatch|debdiff)(\.(txt|gz))?$/i

/** What may hold patches but is not opened, by its first bytes in Latin-1. */
const CLOSED_FORMATS: Readonly<Record<string, RegExp>> = {
  xz: /^\xfd7zXZ/,
  bzip2: /^BZh\d1AY&SY/,
  zstd: /^\(\xb5\/\xfd/,
  zip: /^PK[^ -~]{2}/,
  '7z': /^7z\xbc\xaf/,
  tar: /^.{257}ustar(\0| {2}\0)/s,
  'git bundle': /^# v\d+ git bundle\n/,
}

export function mailError({ file, line }: Location, problem: string): UserError {
  return new UserError(`${file}:${line}: ${problem}`)
}

/** Turns the files and attachments of one side into text. Together they stay within its limit, however compressed. */
export class Unpacker {
  readonly #side: string
  readonly #limits: Limits
  readonly #countLines: (content: Uint8Array) => void
  #bytes = 0

  constructor(side: string, limits: Limits) {
    this.#side = side
    this.#limits = limits
    this.#countLines = patchMeter(side, limits)
  }

  count(bytes: number): void {
    this.#bytes += bytes
    checkPatchBytes(this.#side, this.#bytes, this.#limits)
  }

  text({ name, data }: FileContent, where: Location = { file: name, line: 1 }): string {
    const content = data[0] === 0x1f && data[1] === 0x8b ? this.#gunzip(data, where) : data
    const start = Buffer.from(content.subarray(0, 300)).toString('latin1')
    const format = Object.keys(CLOSED_FORMATS).find((key) => CLOSED_FORMATS[key].test(start))
    if (format) throw mailError(where, `${name} is a ${format} file, which is not read here. Unpack it first.`)
    this.#countLines(content)
    return decodeFile(content, where)
  }

  #gunzip(data: Uint8Array, where: Location): Uint8Array {
    const room = Math.floor(this.#limits.maxPatchMib * 2 ** 20) - this.#bytes + data.length
    let content: Uint8Array
    try {
      content = gunzipSync(data, { maxOutputLength: Math.min(room, constants.MAX_LENGTH) })
    } catch (error) {
      if (error instanceof RangeError) this.count(Infinity)
      throw mailError(where, 'the gzip data is cut off or damaged. Download it again.')
    }
    this.count(content.length - data.length)
    return content
  }
}

function decodeFile(data: Uint8Array, where: Location): string {
  const encoding = utf16Encoding(data)
  // Files that were joined end to end each bring their own byte-order mark.
  if (!encoding)
    return decodeText(data)
      .replace(/^\ufeff/, '')
      .replace(/\n\ufeff(?=From |diff |--- |Index: |# HG )/g, '\n')
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(data)
  } catch {
    throw mailError(where, 'the file starts as UTF-16 but is cut off or damaged. Save it again.')
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of the first two letters. */
function utf16Encoding([a, b, c, d]: Uint8Array): string | undefined {
  const isText = (byte: number): boolean => byte >= 0x09 && byte < 0x7f
  if ((a === 0xff && b === 0xfe) || (isText(a) && b === 0 && isText(c) && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && isText(b) && c === 0 && isText(d))) return 'utf-16be'
  return undefined
}
