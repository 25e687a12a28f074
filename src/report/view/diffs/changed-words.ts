import { commonEnds, sum } from '../../../basics/collections.js'
import { Differ } from '../../../text/diff/differ.js'
import { LineMap, patchBetween } from '../../../text/merge/line-map.js'
import { wordsOf } from '../../../text/text.js'

/** Offsets into a line. `end` is excluded. An empty span marks the place where the other line has more. */
export type Span = readonly [start: number, end: number]

/** Two lines that are longer than this together count as changed from their first difference to their last. */
const MAX_LENGTH_DIFFED = 200_000
const MIN_KEPT_SHARE = 0.7

/** The words of `text` that differ from those of `other`, the line that it replaces or is replaced by. */
export function changedSpans(text: string, other: string): Span[] {
  if (text.length + other.length > MAX_LENGTH_DIFFED) {
    const [prefix, suffix] = commonEnds(text, other)
    const insidePair = (at: number): number => Number(/[\udc00-\udfff]/.test(text.charAt(at)))
    return [[prefix - insidePair(prefix), text.length - suffix + insidePair(text.length - suffix)]]
  }
  const [words, otherWords] = [wordsOf(text), wordsOf(other)]
  const offsets = [0]
  for (const word of words) offsets.push(offsets[offsets.length - 1] + word.length)
  const differ = new Differ()
  return differ
    .edits(differ.tokenize(words), differ.tokenize(otherWords))
    .map((edit) => [offsets[edit.beforeStart], offsets[edit.beforeEnd]])
}

/**
 * The changed words in each of the removed and each of the added lines, if most of their words are the same and some of
 * those have gone to a neighbouring line.
 */
export function changedSpansIfRefilled(sides: readonly (readonly string[])[]): Span[][][] | undefined {
  if (sum(sides.flat(), ({ length }) => length) > MAX_LENGTH_DIFFED) return undefined
  const words = sides.map((lines) =>
    lines.flatMap((line, row) => [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({ text, row, start: index }))),
  )
  const [before, after] = words.map((side) => side.map(({ text }) => text))
  if (!before.length || !after.length) return undefined
  const map = new LineMap(patchBetween(before, after))
  const kept = words[0].flatMap(({ row }, at) => (map.removes(at) ? [] : [[row, words[1][map.toAfter[at]].row]]))
  // Two kept words that follow each other have a line break between them on one side only.
  const isRefilled = kept.some(([from, to], at) => at > 0 && (from === kept[at - 1][0]) !== (to === kept[at - 1][1]))
  if (!isRefilled || kept.length < MIN_KEPT_SHARE * Math.max(before.length, after.length)) return undefined
  return words.map((side, isAfter) => {
    const spans = sides[isAfter].map((): Span[] => [])
    for (const [at, { text, row, start }] of side.entries())
      if (isAfter ? map.adds(at) : map.removes(at)) spans[row].push([start, start + text.length])
    return spans
  })
}

/** The text with its `spans` passed through `mark`, and the rest through `plain`. */
export function markSpans(
  text: string,
  spans: readonly Span[],
  mark: (words: string) => string,
  plain = (words: string): string => words,
): string {
  let [marked, next] = ['', 0]
  for (const [start, end] of spans) {
    if (start >= end) continue
    marked += plain(text.slice(next, start)) + mark(text.slice(start, end))
    next = end
  }
  return marked + plain(text.slice(next))
}
