import { type Hunk, recountHunks } from '../hunk.js'
import { isAdded, isContext, isRemoved, withoutSign } from '../signs.js'

/** Where a piece from {@link splitHunks} stands, and what it replaces. No line has its sign. */
export interface Change {
  /** The zero-based line of the earlier text at which the change starts. */
  readonly at: number
  readonly heading: string
  readonly above: readonly string[]
  readonly removed: readonly string[]
  readonly below: readonly string[]
}

/** One hunk for each run of changed lines. Neighbours share all the context between them. */
export function splitHunks(hunks: readonly Hunk[]): Hunk[] {
  const pieces: Hunk[] = []
  for (const hunk of hunks) {
    const { lines, heading } = hunk
    let { beforeStart, afterStart } = hunk
    let from = 0
    let at = endOfContext(lines, 0)
    while (at < lines.length) {
      let added = 0
      let removed = 0
      for (; at < lines.length && !isContext(lines[at]); at++) {
        if (isAdded(lines[at])) added++
        if (isRemoved(lines[at])) removed++
      }
      const end = endOfContext(lines, at)
      const own = end - from === lines.length ? lines : lines.slice(from, end)
      const beforeCount = own.length - added
      const afterCount = own.length - removed
      pieces.push({ beforeStart, beforeCount, afterStart, afterCount, heading, lines: own })
      beforeStart += at - from - added
      afterStart += at - from - removed
      from = at
      at = end
    }
  }
  return pieces
}

/** The index of the first changed line at or after `from`, or the number of lines if there is none. */
function endOfContext(lines: readonly string[], from: number): number {
  let at = from
  while (at < lines.length && isContext(lines[at])) at++
  return at
}

/** Joins hunks that touch or share context, so that a patch tool takes them. It undoes {@link splitHunks}. */
export function coalesceHunks(hunks: readonly Hunk[]): Hunk[] {
  const joined: { beforeStart: number; heading: string; lines: string[] }[] = []
  let beforeEnd = -Infinity
  for (const hunk of hunks) {
    const overlap = beforeEnd - hunk.beforeStart
    if (overlap < 0) joined.push({ ...hunk, lines: [...hunk.lines] })
    else for (const line of hunk.lines.slice(overlap)) joined[joined.length - 1].lines.push(line)
    beforeEnd = hunk.beforeStart + hunk.beforeCount
  }
  return recountHunks(joined)
}

/**
 * The chosen hunks as a patch to the same earlier text. To take chosen changes out of the later text instead,
 * reverse the hunks first and then select.
 */
export function selectHunks(hunks: readonly Hunk[], keep: (hunk: Hunk, index: number) => boolean): Hunk[] {
  return recountHunks(hunks.filter(keep))
}

export function changeOf({ beforeStart, heading, lines }: Hunk): Change {
  const parts: Record<Exclude<keyof Change, 'at' | 'heading'>, string[]> = {
    above: [],
    removed: [],
    below: [],
  }
  let context = parts.above
  for (const line of lines) {
    if (!isContext(line)) context = parts.below
    if (!isAdded(line)) (isRemoved(line) ? parts.removed : context).push(withoutSign(line))
  }
  return { at: beforeStart - 1 + parts.above.length, heading, ...parts }
}

/** Equal for two pieces that remove and add the same lines, wherever they do it. */
export function changeKey({ lines }: Hunk): string {
  return lines.filter((line) => !isContext(line)).join('\n')
}
