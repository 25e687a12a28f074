import { spansOf, walkSpan } from '../text/diff/diff.js'
import type { TextPatch } from '../text/merge/line-map.js'
import type { BaseHunk } from './comparison.js'
import { headingAbove } from './file-hunks.js'

/** The base's diff stands beside the author's, which shows the same surroundings. */
const BASE_CONTEXT = 1

/** Some removed lines by their indexes in the earlier text, and some added ones by theirs in the later. */
type ChosenLines = Readonly<Record<'-' | '+', ReadonlySet<number>>>

/** Some edits of the base as hunks. `notableLines` has those that matter to the pull request, the most important first. */
export function baseHunksOf(
  { before, after, edits }: TextPatch,
  notableLines: readonly ChosenLines[] = [],
): BaseHunk[] {
  return spansOf(edits, before.length, BASE_CONTEXT).map((span) => {
    const lines: string[] = []
    const notable = notableLines.map((): number[] => [])
    walkSpan(span, (sign, at) => {
      if (sign !== ' ') notable[notableLines.findIndex((chosen) => chosen[sign].has(at))]?.push(lines.length)
      lines.push(sign + (sign === '-' ? before : after)[at])
    })
    const { beforeStart, beforeEnd, afterStart, afterEnd } = span
    return {
      beforeStart: beforeStart + 1,
      beforeCount: beforeEnd - beforeStart,
      afterStart: afterStart + 1,
      afterCount: afterEnd - afterStart,
      heading: headingAbove(after, afterStart),
      lines,
      notable: notable.flat(),
    }
  })
}
