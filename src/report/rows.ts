import { commonEnds } from '../basics/collections.js'
import { stretchesAround } from '../text/diff/diff.js'
import {
  differsAt,
  filterLines,
  IN_NEITHER,
  isAdded,
  isChange,
  isContext,
  isRemark,
  type SignedLines,
  signOf,
  withoutSign,
} from '../text/signs.js'
import { chomp, withoutLayout, withoutWhitespace } from '../text/text.js'
import type { Block } from './view/diffs/changed-lines.js'
import { changedSpans, changedSpansIfRefilled, type Span } from './view/diffs/changed-words.js'
import { visible, visibleSpaces } from './view/words/visible.js'

/** One line of a diff, ready to show. */
export interface Row {
  /** `+` if the later version gains it, `-` if that loses it, a space for context, and `\` for a remark. */
  readonly sign: string
  /** In a commit's dual diff, the two signs that git would print. */
  readonly patchSigns?: string
  /** Has no invisible character and no newline. */
  readonly text: string
  /** The text of the row that this one replaces or is replaced by. */
  readonly counterpart?: string
}

interface RawRow extends Omit<Row, 'counterpart'> {
  counterpart?: RawRow
  /** The counterpart's text, if that differs in nothing but its layout. */
  respaced?: string
  /** The text with its invisible characters made visible. */
  shown: string
}

/** A changed row, and its text without whitespace. */
interface Rival {
  readonly row: RawRow
  readonly packed: string
}

/** A row's counterpart is looked for among this many rows. */
const MAX_RIVALS = 8
const MIN_LIKENESS = 0.4
const LONG_LINE = 200

export function rowsOf(block: SignedLines): Row[] {
  const raw = block.lines.map((line, at): RawRow => {
    // Context can have an outer sign, because only one patch has it. It is no change, so it loses that sign.
    const signs = block.patchSigns?.[at]
    const patchSigns = signs?.[1] === ' ' ? '  ' : signs
    return {
      sign: signOf(line),
      patchSigns,
      text: chomp(withoutSign(line)),
      counterpart: undefined,
      respaced: undefined,
      shown: '',
    }
  })
  // A line that is in neither version does not end a run of changed lines.
  for (const { start, end } of stretchesAround(raw, ({ sign }) => !isContext(sign), 0))
    if (end - start > 1) findCounterparts(raw.slice(start, end))
  // Where every line ends in CRLF, that is the file's convention and not news.
  const allCrlf = raw.every(({ sign, text }) => isRemark(sign) || text.endsWith('\r'))
  for (const row of raw) {
    const text = visible(allCrlf ? row.text.replace(/\r$/, '') : row.text)
    row.shown = isChange(row.sign) ? markWhitespace(text, row) : text
  }
  return raw.map(({ sign, patchSigns, shown, counterpart }) => ({
    sign,
    patchSigns,
    text: shown,
    counterpart: counterpart?.shown,
  }))
}

/**
 * A block for a comment or the page, where every row is a line of one of the two versions. A line that both patches
 * remove is left out. In mail that cannot be applied, it may not be known whether a line is back, and a remark says so.
 */
export function withOnlyLinesOfVersions(block: Block): Block {
  if (!block.patchSigns || !block.lines.some((line) => signOf(line) === IN_NEITHER)) return block
  const isKept = (line: string, at: number): boolean => signOf(line) !== IN_NEITHER || differsAt(block, at)
  const { lines, patchSigns } = filterLines(block, isKept)
  const folds = [...(block.folds ?? [])].map(
    ([at, run]) => [block.lines.slice(0, at).filter(isKept).length, run] as const,
  )
  return {
    ...block,
    lines: lines.map((line) => (signOf(line) === IN_NEITHER ? `\\ removed ${withoutSign(line)}` : line)),
    patchSigns,
    folds: new Map(folds),
  }
}

/** Marks the spaces at the end of a line, and where it differs in nothing but spaces, the indent or all of them. */
function markWhitespace(shown: string, { text, respaced: other = text }: RawRow): string {
  if (text !== other && text.trim() !== other.trim()) return visibleSpaces(shown)
  let end = shown.length
  while (end && ' \t␍'.includes(shown[end - 1])) end--
  if (end === shown.length && text === other) return shown
  const start = text.trimEnd() === other.trimEnd() ? 0 : Math.min(end, shown.length - shown.trimStart().length)
  return visibleSpaces(shown.slice(0, start)) + shown.slice(start, end) + visibleSpaces(shown.slice(end))
}

/** Pairs each line that the later version loses with the gained line that is most like it. */
function findCounterparts(run: readonly RawRow[]): void {
  const lost: Rival[] = []
  const gained: Rival[] = []
  for (const row of run)
    if (isChange(row.sign)) (isAdded(row.sign) ? gained : lost).push({ row, packed: withoutWhitespace(row.text) })
  const leastLikeness = lost.length === 1 && gained.length === 1 ? 0 : MIN_LIKENESS
  let next = 0
  for (const own of lost) {
    let best = next
    let bestLikeness = -1
    for (let at = next; at < Math.min(gained.length, next + MAX_RIVALS); at++) {
      const likeness = shareOfText(own, gained[at])
      if (likeness <= bestLikeness) continue
      best = at
      bestLikeness = likeness
    }
    if (bestLikeness < leastLikeness) continue
    const other = gained[best]
    own.row.counterpart = other.row
    other.row.counterpart = own.row
    if (own.packed === other.packed && withoutLayout(own.row.text) === withoutLayout(other.row.text)) {
      own.row.respaced = other.row.text
      other.row.respaced = own.row.text
    }
    next = best + 1
  }
}

/** The share of the longer text that the two have in common, whitespace aside. */
function shareOfText(first: Rival, second: Rival): number {
  if (first.packed === second.packed) return 1
  const [prefix, suffix] = commonEnds(first.packed, second.packed)
  const atEnds = (prefix + suffix) / Math.max(first.packed.length, second.packed.length)
  if (atEnds >= MIN_LIKENESS || first.row.text.length < LONG_LINE) return atEnds
  // A long line may have one edit near its start and another near its end.
  const [words, others] = [first, second].map(({ row }) => new Set(row.text.split(/\W+/)))
  return [...words].filter((word) => others.has(word)).length / Math.max(words.size, others.size)
}

/**
 * For each row, the words to mark as changed. Those are the words that its counterpart lacks. But where a paragraph was
 * filled anew, words move from line to line, so its lines are compared all together.
 */
export function marksOf(rows: readonly Row[]): (readonly Span[])[] {
  const marks = rows.map(({ text, counterpart }) => (counterpart === undefined ? [] : changedSpans(text, counterpart)))
  for (const { start, end } of stretchesAround(rows, ({ sign }) => isChange(sign), 0)) {
    const run = Array.from({ length: end - start }, (_, offset) => start + offset)
    const sides = ['-', '+'].map((sign) => run.filter((at) => rows[at].sign === sign))
    const refilled = changedSpansIfRefilled(sides.map((side) => side.map((at) => rows[at].text)))
    for (const [side, spans] of refilled?.entries() ?? [])
      for (const [index, at] of sides[side].entries()) marks[at] = spans[index]
  }
  return marks
}
