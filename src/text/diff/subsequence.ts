import { diffArrays } from 'diff'
import { commonEnds, longestIncreasing } from '../../basics/collections.js'
import { type MatchListener, search } from './search.js'

/** Up to this many tokens in all, which is most of what pairing and word diffs ask for, the `diff` package does the search. */
const SHORT_INPUT = 64
/** A diff is a shortest one if it has at most this many edits. */
const MAX_EXACT_EDITS = 1500
/** Beyond that, the search looks this many edits ahead at a time, so its time grows in line with the input. */
const LOOK_AHEAD = 128

/**
 * Finds a common subsequence. It is a longest one if that takes at most {@link MAX_EXACT_EDITS} edits. Otherwise the
 * problem is cut at tokens that occur once on each side, as in a patience diff, and each part is searched in steps.
 */
export function matchTokens(before: Int32Array, after: Int32Array, onMatch: MatchListener): void {
  const [prefix] = commonEnds(before, after)
  if (prefix === Math.min(before.length, after.length)) {
    if (prefix) onMatch(0, 0, prefix)
  } else if (before.length + after.length <= SHORT_INPUT) {
    matchShort(before, after, onMatch)
  } else {
    const exact = search(before, after, MAX_EXACT_EDITS)
    if (exact.isComplete) exact.replay(onMatch)
    else matchInSteps(before, after, onMatch)
  }
}

function matchInSteps(before: Int32Array, after: Int32Array, onMatch: MatchListener): void {
  let [beforeFrom, afterFrom] = [0, 0]
  for (const [beforeAt, afterAt] of [...anchors(before, after), [before.length, after.length]]) {
    while (beforeFrom < beforeAt && afterFrom < afterAt) {
      const step = search(before.subarray(beforeFrom, beforeAt), after.subarray(afterFrom, afterAt), LOOK_AHEAD)
      step.replay((beforeStart, afterStart, count) => onMatch(beforeFrom + beforeStart, afterFrom + afterStart, count))
      beforeFrom += step.before
      afterFrom += step.after
    }
    if (beforeAt < before.length) onMatch(beforeAt, afterAt, 1)
    beforeFrom = beforeAt + 1
    afterFrom = afterAt + 1
  }
}

function matchShort(before: Int32Array, after: Int32Array, onMatch: MatchListener): void {
  let [beforeAt, afterAt] = [0, 0]
  for (const { added, removed, count } of diffArrays([...before], [...after])) {
    if (!added && !removed) onMatch(beforeAt, afterAt, count)
    if (!added) beforeAt += count
    if (!removed) afterAt += count
  }
}

/** The longest run of tokens that occur once on each side and are in the same order on both. */
function anchors(before: Int32Array, after: Int32Array): [number, number][] {
  const size = [before, after].reduce((most, tokens) => tokens.reduce((a, b) => Math.max(a, b + 1), most), 0)
  const [inBefore, inAfter] = [solePositions(before, size), solePositions(after, size)]
  const shared: [number, number][] = []
  for (let at = 0; at < before.length; at++)
    if (inBefore[before[at]] > 0 && inAfter[before[at]] > 0) shared.push([at, inAfter[before[at]] - 1])
  return longestIncreasing(shared.map(([, afterAt]) => afterAt)).map((index) => shared[index])
}

/** For each token, its one-based position if it occurs once. It is 0 if it does not occur, and −1 if it repeats. */
function solePositions(tokens: Int32Array, size: number): Int32Array {
  const positions = new Int32Array(size)
  for (let at = 0; at < tokens.length; at++) positions[tokens[at]] = positions[tokens[at]] ? -1 : at + 1
  return positions
}
