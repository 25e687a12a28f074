import { type Head, headsOf, isNumbered } from './heads.js'
import type { PullHistory } from './history.js'
import type { PushMarker } from './markers.js'
import { headSeenBy, peerReviews } from './reviews.js'

/** How much a comparison found: nothing, conflicts in which both sides were kept, or new code. */
export type ChangeLevel = 'same' | 'resolved' | 'changed'

const CHANGE_LEVELS: readonly ChangeLevel[] = ['same', 'resolved', 'changed']

/** The latest iteration, up to `upTo`, that a comment has reported. */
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
 * The heads from which force-pushes have led on without a comment, oldest first, up to the push at `index`. Before our
 * first comment, those since the last review count.
 */
export function unreportedHeads(history: PullHistory, markers: readonly PushMarker[], index: number): Head[] {
  const heads = headsOf(history)
  const { iteration, end } = heads[index]
  const review = peerReviews(history).findLast(({ time }) => time <= end)
  const isFirstComment = lastReportedIteration(history, markers, Infinity) === undefined
  const reviewed = review && headSeenBy(history, review).head.iteration
  const known =
    lastReportedIteration(history, markers, iteration) ?? (isFirstComment || isNumbered(history) ? reviewed : undefined)
  return heads.slice(0, index).filter((head) => head.replacedBy?.forced && head.iteration >= (known ?? Infinity))
}

/** A catch-up is the report, unless the push's own comparison found more: nothing can cancel this push's change. */
export function isCatchUpTheReport(own: ChangeLevel, catchUp: ChangeLevel): boolean {
  return CHANGE_LEVELS.indexOf(catchUp) >= CHANGE_LEVELS.indexOf(own)
}
