import { commonEnds } from '../basics/collections.js'
import { publishedSign } from '../compare/dual-hunks.js'
import { stretchesAround } from '../text/diff/diff.js'
import { outerSign, signOf, withoutSign } from '../text/signs.js'
import { chomp, withoutLayout, withoutWhitespace } from '../text/text.js'
import { type Direction, directionOf } from './view/diffs/changed-lines.js'
import { changedSpans, changedSpansIfRefilled, type Span } from './view/diffs/changed-words.js'
import type { Block } from './view/diffs/sections.js'
import { BASE_GUTTER, GUTTER } from './view/words/captions.js'
import { visible, visibleSpaces } from './view/words/visible.js'

/** One line of a diff, ready to show. */
export interface Row {
  /** `-` only in the earlier patch, `+` only in the later, a space in both. Empty in a plain diff. */
  readonly outer: string
  /** `-`, `+`, a space, or `\` for a fact about the file. */
  readonly inner: string
  /** Whether the later version gains or loses this line. */
  readonly direction?: Direction
  /** What a comment shows before the text of a dual diff's line. Empty for all others. */
  readonly gutter: string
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

/** Each line starts with its inner sign, and before that its outer sign if `dual`. */
export function rowsOf({ lines, dual, conflict }: Pick<Block, 'lines' | 'dual' | 'conflict'>): Row[] {
  const raw = lines.map((line): RawRow => {
    const plain = dual ? withoutSign(line) : line
    const outer = dual ? publishedSign(line) : ''
    return {
      outer,
      direction: directionOf(line, dual),
      inner: signOf(plain),
      gutter: (conflict && BASE_GUTTER[outerSign(line)]) || (dual && GUTTER[signOf(plain)]) || '',
      text: chomp(withoutSign(plain)),
      counterpart: undefined,
      respaced: undefined,
      shown: '',
    }
  })
  for (let start = 0, end = 0; end <= raw.length; end++) {
    // A line that both patches remove is in neither version, so it does not end a run of changed lines.
    if (end < raw.length && (differs(raw[end]) || raw[end].inner === '-')) continue
    if (end - start > 1) findCounterparts(raw.slice(start, end))
    start = end + 1
  }
  // Where every line ends in CRLF, that is the file's convention and not news.
  const allCrlf = raw.every(({ inner, text }) => inner === '\\' || text.endsWith('\r'))
  for (const row of raw) {
    const text = visible(allCrlf ? row.text.replace(/\r$/, '') : row.text)
    row.shown = !differs(row) || row.inner === '\\' ? text : markWhitespace(text, row)
  }
  return raw.map(({ outer, direction, inner, gutter, shown, counterpart }) => ({
    outer,
    gutter,
    direction,
    inner,
    text: shown,
    counterpart: counterpart?.shown,
  }))
}

function differs({ outer, inner }: RawRow): boolean {
  return (outer || inner) !== ' '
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
    if (row.direction) (row.direction === 'added' ? gained : lost).push({ row, packed: withoutWhitespace(row.text) })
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
  for (const { start, end } of stretchesAround(rows, ({ direction }) => !!direction, 0)) {
    const run = Array.from({ length: end - start }, (_, offset) => start + offset)
    const sides = (['removed', 'added'] as const).map((direction) =>
      run.filter((at) => rows[at].direction === direction),
    )
    const refilled = changedSpansIfRefilled(sides.map((side) => side.map((at) => rows[at].text)))
    for (const [side, spans] of refilled?.entries() ?? [])
      for (const [index, at] of sides[side].entries()) marks[at] = spans[index]
  }
  return marks
}
