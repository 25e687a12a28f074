import { diffArrays } from 'diff'
import { commonEnds, longestIncreasing } from '../collections.js'

/** Myers' algorithm takes time in the square of the edit length, so a search stops at this length. */
const MAX_EDIT_LENGTH = 1500

/** Told of each run of `count` equal tokens, in order. */
export type MatchListener = (beforeStart: number, afterStart: number, count: number) => void

/**
 * Finds a common subsequence: a longest one if that takes at most {@link MAX_EDIT_LENGTH} edits. Past that, the
 * problem is cut at tokens that occur once on each side, and failing that into even slices.
 */
export function matchTokens(before: Int32Array, after: Int32Array, onMatch: MatchListener): void {
  if (matchExactly(before, after, onMatch)) return
  let [beforeFrom, afterFrom] = [0, 0]
  for (const [beforeAt, afterAt] of [...anchors(before, after), [before.length, after.length]]) {
    const gap = [before.subarray(beforeFrom, beforeAt), after.subarray(afterFrom, afterAt)] as const
    const listener = shifted(onMatch, beforeFrom, afterFrom)
    if (!matchExactly(...gap, listener)) matchInSlices(...gap, listener)
    if (beforeAt < before.length) onMatch(beforeAt, afterAt, 1)
    beforeFrom = beforeAt + 1
    afterFrom = afterAt + 1
  }
}

function shifted(onMatch: MatchListener, beforeOffset: number, afterOffset: number): MatchListener {
  return (beforeStart, afterStart, count) => onMatch(beforeOffset + beforeStart, afterOffset + afterStart, count)
}

function matchExactly(before: Int32Array, after: Int32Array, onMatch: MatchListener): boolean {
  const [prefix] = commonEnds(before, after)
  if (prefix === Math.min(before.length, after.length)) {
    if (prefix) onMatch(0, 0, prefix)
    return true
  }
  const changes = diffArrays([...before], [...after], { maxEditLength: MAX_EDIT_LENGTH })
  let [beforeAt, afterAt] = [0, 0]
  for (const { added, removed, count } of changes ?? []) {
    if (!added && !removed) onMatch(beforeAt, afterAt, count)
    if (!added) beforeAt += count
    if (!removed) afterAt += count
  }
  return changes !== undefined
}

function matchInSlices(before: Int32Array, after: Int32Array, onMatch: MatchListener): void {
  const slices = Math.ceil((2 * (before.length + after.length)) / MAX_EDIT_LENGTH)
  const cut = (tokens: Int32Array, slice: number): number => Math.floor((tokens.length * slice) / slices)
  for (let slice = 0; slice < slices; slice++) {
    const part = (tokens: Int32Array): Int32Array => tokens.subarray(cut(tokens, slice), cut(tokens, slice + 1))
    matchExactly(part(before), part(after), shifted(onMatch, cut(before, slice), cut(after, slice)))
  }
}

function anchors(before: Int32Array, after: Int32Array): [number, number][] {
  const inAfter = solePositions(after)
  const shared: [number, number][] = []
  for (const [token, beforeAt] of solePositions(before)) {
    const afterAt = inAfter.get(token)
    if (beforeAt !== undefined && afterAt !== undefined) shared.push([beforeAt, afterAt])
  }
  return longestIncreasing(shared.map(([, afterAt]) => afterAt)).map((index) => shared[index])
}

function solePositions(tokens: Int32Array): Map<number, number | undefined> {
  const positions = new Map<number, number | undefined>()
  for (const [at, token] of tokens.entries()) positions.set(token, positions.has(token) ? undefined : at)
  return positions
}
