import { countSign, type Hunk, recountHunks } from '../hunk.js'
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
  for (const { lines, heading, ...start } of hunks) {
    const skip = (from: number, context: boolean): number => {
      let at = from
      while (at < lines.length && isContext(lines[at]) === context) at++
      return at
    }
    let { beforeStart, afterStart } = start
    for (let from = 0; skip(from, true) < lines.length; ) {
      const changeEnd = skip(skip(from, true), false)
      const end = skip(changeEnd, true)
      const own = end - from === lines.length ? lines : lines.slice(from, end)
      const [beforeCount, afterCount] = [own.length - countSign(own, '+'), own.length - countSign(own, '-')]
      pieces.push({ beforeStart, beforeCount, afterStart, afterCount, heading, lines: own })
      const shared = from + own.length - changeEnd
      beforeStart += beforeCount - shared
      afterStart += afterCount - shared
      from = changeEnd
    }
  }
  return pieces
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

const keys = new WeakMap<Hunk, string>()

/** Equal for two pieces that remove and add the same lines, wherever they do it. */
export function changeKey(piece: Hunk): string {
  const { lines } = piece
  const isChanged = (line: string): boolean => !isContext(line)
  const key = keys.get(piece) ?? lines.slice(lines.findIndex(isChanged), lines.findLastIndex(isChanged) + 1).join('\n')
  keys.set(piece, key)
  return key
}
