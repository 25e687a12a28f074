import { commonEnds } from '../../basics/collections.js'
import type { Hunk } from '../hunk.js'
import { splitLines, withoutWhitespace, withSingleSpaces } from '../text.js'
import { Differ, type Edit } from './differ.js'
import { blockBoundaries } from './slide.js'

export const DEFAULT_CONTEXT = 3
/** Of the lines that two texts share at each end, only this many are looked at. */
const ROOM_TO_SLIDE = 128

export interface WhitespaceOptions {
  readonly ignoreWhitespace?: boolean
  /** Only the amount of whitespace is ignored, and any at the end of a line. */
  readonly ignoreSpaceChange?: boolean
}

export interface DiffOptions extends WhitespaceOptions {
  /** Unchanged lines shown around each change. The default is 3. */
  readonly context?: number
}

/** Gives two lines the same text if they count as equal. */
export type Simplify = (line: string) => string

export function simplifierOf({ ignoreWhitespace, ignoreSpaceChange }: WhitespaceOptions): Simplify | undefined {
  if (ignoreWhitespace) return withoutWhitespace
  return ignoreSpaceChange ? withSingleSpaces : undefined
}

/** The edits that one hunk shows, and the lines it spans with their context. */
export interface HunkSpan extends Edit {
  readonly edits: readonly Edit[]
}

export function diffText(before: string, after: string, options: DiffOptions = {}): Hunk[] {
  return diffLines(splitLines(before), splitLines(after), options)
}

export function diffLines(before: readonly string[], after: readonly string[], options: DiffOptions = {}): Hunk[] {
  return spansOf(findEdits(before, after, options), before.length, options.context).map((span) => {
    const lines: string[] = []
    walkSpan(span, (sign, at) => lines.push(sign + (sign === '-' ? before : after)[at]))
    return {
      beforeStart: span.beforeStart + 1,
      beforeCount: span.beforeEnd - span.beforeStart,
      afterStart: span.afterStart + 1,
      afterCount: span.afterEnd - span.afterStart,
      heading: '',
      lines,
    }
  })
}

export function findEdits(before: readonly string[], after: readonly string[], options: DiffOptions = {}): Edit[] {
  const [above, below] = commonEnds(before, after).map((length) => Math.max(0, length - ROOM_TO_SLIDE))
  const [beforeMiddle, afterMiddle] = [before, after].map((lines) => lines.slice(above, lines.length - below))
  const differ = new Differ(beforeMiddle.length + afterMiddle.length)
  const simplify = simplifierOf(options)
  const tokenize = (lines: readonly string[]): Int32Array => differ.tokenize(simplify ? lines.map(simplify) : lines)
  const placement = { before: blockBoundaries(beforeMiddle), after: blockBoundaries(afterMiddle) }
  return differ.edits(tokenize(beforeMiddle), tokenize(afterMiddle), placement).map((edit) => ({
    beforeStart: edit.beforeStart + above,
    beforeEnd: edit.beforeEnd + above,
    afterStart: edit.afterStart + above,
    afterEnd: edit.afterEnd + above,
  }))
}

/** The stretches of `lines` that lie within `context` lines of one that `matters`. Ends are excluded. */
export function stretchesAround<Line>(
  lines: readonly Line[],
  matters: (line: Line, at: number) => boolean,
  context = DEFAULT_CONTEXT,
): { start: number; end: number }[] {
  const stretches: { start: number; end: number }[] = []
  for (let at = 0; at < lines.length; at++) {
    if (!matters(lines[at], at)) continue
    const last = stretches.at(-1)
    const end = Math.min(lines.length, at + 1 + context)
    if (last && at - context <= last.end) last.end = end
    else stretches.push({ start: Math.max(0, at - context), end })
  }
  return stretches
}

/** Edits whose contexts touch share a hunk. */
export function spansOf(edits: readonly Edit[], beforeLength: number, context = DEFAULT_CONTEXT): HunkSpan[] {
  const spans: HunkSpan[] = []
  for (let from = 0, to = 1; to <= edits.length; to++) {
    const [first, last] = [edits[from], edits[to - 1]]
    if (to < edits.length && edits[to].beforeStart - last.beforeEnd <= 2 * context) continue
    const above = Math.min(context, first.beforeStart)
    const below = Math.min(context, beforeLength - last.beforeEnd)
    spans.push({
      beforeStart: first.beforeStart - above,
      beforeEnd: last.beforeEnd + below,
      afterStart: first.afterStart - above,
      afterEnd: last.afterEnd + below,
      edits: edits.slice(from, to),
    })
    from = to
  }
  return spans
}

/** Visits a hunk's lines in order. `at` indexes the earlier text for `-`, and the later text otherwise. */
export function walkSpan(span: HunkSpan, visit: (sign: ' ' | '-' | '+', at: number) => void): void {
  let afterAt = span.afterStart
  for (const edit of span.edits) {
    while (afterAt < edit.afterStart) visit(' ', afterAt++)
    for (let at = edit.beforeStart; at < edit.beforeEnd; at++) visit('-', at)
    while (afterAt < edit.afterEnd) visit('+', afterAt++)
  }
  while (afterAt < span.afterEnd) visit(' ', afterAt++)
}
