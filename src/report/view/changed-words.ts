import { commonEnds } from '../../basics/collections.js'
import { Differ } from '../../text/diff/differ.js'
import { wordsOf } from '../../text/text.js'

/** Offsets into a line. `end` is excluded. An empty span marks the place where the other line has more. */
export type Span = readonly [start: number, end: number]

/** Two lines that are longer than this together count as changed from their first difference to their last. */
const MAX_LENGTH_DIFFED = 200_000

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

/** The text with its changed words passed through `mark`, and the rest through `plain`. */
export function markChangedWords(
  text: string,
  other: string,
  mark: (words: string) => string,
  plain = (words: string): string => words,
): string {
  let [marked, next] = ['', 0]
  for (const [start, end] of changedSpans(text, other)) {
    if (start >= end) continue
    marked += plain(text.slice(next, start)) + mark(text.slice(start, end))
    next = end
  }
  return marked + plain(text.slice(next))
}
