import type { ChangeLevel } from '../compare/verdict/verdict.js'
import { type Head, headsOf, isNumbered } from './heads.js'
import type { PullHistory } from './history.js'
import type { PushMarker } from './markers.js'
import { headSeenBy, peerReviews } from './reviews.js'

// A force-push can go without a comment, for example when its run was cancelled. The next report then catches up: it
// also compares from the head before that push, so that its changes are not lost.

const CHANGE_LEVELS: readonly ChangeLevel[] = ['same', 'resolved', 'changed']

/** The highest iteration that one of our comments has reported. Iterations after `upTo` are ignored. */
export function lastReportedIteration(
  history: PullHistory,
  markers: readonly PushMarker[],
  upTo: number,
): number | undefined {
  const heads = headsOf(history)
  const iterations = markers.flatMap(({ iteration, retarget, after }) => {
    const stated = isNumbered(history) ? iteration : undefined
    return stated ?? (retarget ? [] : (heads.findLast(({ id }) => id === after)?.iteration ?? []))
  })
  const reported = iterations.filter((iteration) => iteration <= upTo)
  return reported.length ? Math.max(...reported) : undefined
}

/**
 * The heads that were replaced by a force-push which got no comment, oldest first. Only pushes before the one at
 * `index` count. If we have never commented, those since the last review count.
 */
export function unreportedHeads(history: PullHistory, markers: readonly PushMarker[], index: number): Head[] {
  const heads = headsOf(history)
  const { iteration, end } = heads[index]
  const review = peerReviews(history).findLast(({ time }) => time <= end)
  const isFirstComment = lastReportedIteration(history, markers, Infinity) === undefined
  const reviewed = review && headSeenBy(history, review).head.iteration
  /**
   * The iteration to catch up from. A review serves only if no comment of ours could be about a later, unnumbered one.
   */
  const known =
    lastReportedIteration(history, markers, iteration) ?? (isFirstComment || isNumbered(history) ? reviewed : undefined)
  return heads.slice(0, index).filter((head) => head.replacedBy?.forced && head.iteration >= (known ?? Infinity))
}

/**
 * Whether to show the catch-up in place of this push's own comparison. It is shown unless it found less, as when this
 * push reverts an unreported one. Then this push's change must still be seen.
 */
export function isCatchUpTheReport(own: ChangeLevel, catchUp: ChangeLevel): boolean {
  return CHANGE_LEVELS.indexOf(catchUp) >= CHANGE_LEVELS.indexOf(own)
}
