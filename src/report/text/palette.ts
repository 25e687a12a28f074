import { signOf } from '../../text/signs.js'
import { marksOf, type Row } from '../rows.js'
import { markSpans } from '../view/diffs/changed-words.js'

/** Git's defaults for the `color.diff.<slot>` settings that a range-diff uses. */
export const DEFAULT_COLORS = {
  context: '',
  old: '\x1b[31m',
  new: '\x1b[32m',
  frag: '\x1b[36m',
  func: '',
  meta: '\x1b[1m',
  commit: '\x1b[33m',
  whitespace: '\x1b[41m',
  contextDimmed: '\x1b[2m',
  oldDimmed: '\x1b[2;31m',
  newDimmed: '\x1b[2;32m',
  contextBold: '\x1b[1m',
  oldBold: '\x1b[1;31m',
  newBold: '\x1b[1;32m',
}

export type Slot = keyof typeof DEFAULT_COLORS

export interface ColorOptions {
  /** True for git's default colours, or the escape sequences that replace some of them. */
  readonly color?: boolean | Readonly<Partial<Record<Slot, string>>>
  /** False colours each line by its outer sign alone. */
  readonly dualColor?: boolean
}

const [RESET, REVERSE, END_REVERSE] = ['\x1b[m', '\x1b[7m', '\x1b[27m']
const SIGN_SLOTS: Readonly<Record<string, 'old' | 'new' | undefined>> = { '-': 'old', '+': 'new' }

/** Colours text with the same escape sequences as `git range-diff`, or leaves it alone. */
export class Palette {
  readonly #colors?: Readonly<Record<Slot, string>>
  readonly #dual: boolean

  constructor({ color, dualColor = true }: ColorOptions) {
    if (color) this.#colors = { ...DEFAULT_COLORS, ...(color === true ? {} : color) }
    this.#dual = dualColor
  }

  paint(slot: Slot, text: string): string {
    return this.#colors ? this.#colors[slot] + text + RESET : text
  }

  /** Each row's text, with its changed words in reverse video. A line that is new as a whole needs no such mark. */
  changedWords(rows: readonly Row[]): string[] {
    const marks = this.#colors ? marksOf(rows) : []
    return rows.map(({ text }, at) => {
      const marked = markSpans(text, marks[at] ?? [], (words) => REVERSE + words + END_REVERSE)
      return marked === REVERSE + text + END_REVERSE ? text : marked
    })
  }

  hunkHeader(heading: string): string {
    return this.#marker('frag', '@@') + (heading && this.paint('context', ' ') + this.paint('func', heading))
  }

  /** A line of an ordinary diff, with its sign. */
  plainLine(line: string): string {
    return this.#beforeCr(SIGN_SLOTS[signOf(line)] ?? 'context', line)
  }

  /** A line of a diff of diffs: its outer sign, and a line of a patch. */
  dualLine(outer: string, line: string): string {
    if (!this.#colors) return outer + line
    if (!this.#dual) return outer === '+' ? this.#addedLine(line) : this.plainLine(outer + line)
    const [side, inner] = [SIGN_SLOTS[outer], SIGN_SLOTS[signOf(line)] ?? 'context']
    const weight = side === undefined ? '' : side === 'old' ? 'Dimmed' : 'Bold'
    const slot: Slot = signOf(line) === '@' ? 'frag' : `${inner as 'old' | 'new' | 'context'}${weight}`
    if (!side) return this.#beforeCr(slot, outer + line)
    return this.#marker(side, outer) + (line && this.#beforeCr(slot, line))
  }

  #marker(slot: Slot, text: string): string {
    return (this.#colors && this.#dual ? REVERSE : '') + this.paint(slot, text)
  }

  #beforeCr(slot: Slot, line: string): string {
    return line.endsWith('\r') ? `${this.paint(slot, line.slice(0, -1))}\r` : this.paint(slot, line)
  }

  /** Spaces before a tab in the indent, and whitespace at the end, stand out. */
  #addedLine(line: string): string {
    let end = line.length
    while (end && ' \t\r'.includes(line[end - 1])) end--
    const indent = /^[ \t]*\t/.exec(line.slice(0, end))?.[0] ?? ''
    const part = (slot: Slot, text: string): string => text && this.paint(slot, text)
    const shownIndent = indent.replace(/ +/g, (spaces) => this.paint('whitespace', spaces))
    return (
      this.paint('new', '+') +
      shownIndent +
      part('new', line.slice(indent.length, end)) +
      part('whitespace', line.slice(end))
    )
  }
}
