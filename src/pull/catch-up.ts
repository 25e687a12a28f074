import type { PushMarker } from './comments.js'
import { type Head, headsOf, isNumbered } from './heads.js'
import type { Past } from './past.js'
import { peerReviews, seenBy } from './reviews.js'

/** How much a comparison found: nothing, conflicts in which both sides were kept, or new code. */
export type Finding = 'same' | 'resolved' | 'changed'

const FINDINGS: readonly Finding[] = ['same', 'resolved', 'changed']

/** The latest iteration, up to `upTo`, that a comment has reported. */
export function lastReportedIteration(past: Past, markers: readonly PushMarker[], upTo: number): number | undefined {
  const heads = headsOf(past)
  const iterations = markers.flatMap(({ iteration, retarget, after }) => {
    const stated = isNumbered(past) ? iteration : undefined
    return stated ?? (retarget ? [] : (heads.findLast(({ id }) => id === after)?.iteration ?? []))
  })
  const reported = iterations.filter((iteration) => iteration <= upTo)
  return reported.length ? Math.max(...reported) : undefined
}

/**
 * The heads from which force-pushes have led on without a comment, oldest first, up to the push at `index`. Before our
 * first comment, those since the last review count.
 */
export function unreportedHeads(past: Past, markers: readonly PushMarker[], index: number): Head[] {
  const heads = headsOf(past)
  const { iteration, end } = heads[index]
  const review = peerReviews(past).findLast(({ time }) => time <= end)
  const isFirstComment = lastReportedIteration(past, markers, Infinity) === undefined
  const reviewed = review && seenBy(past, review).head.iteration
  const known =
    lastReportedIteration(past, markers, iteration) ?? (isFirstComment || isNumbered(past) ? reviewed : undefined)
  return heads.slice(0, index).filter((head) => head.departure?.forced && head.iteration >= (known ?? Infinity))
}

/** A catch-up is the report, unless the push's own comparison found more: nothing can cancel this push's change. */
export function isCatchUpTheReport(own: Finding, catchUp: Finding): boolean {
  return FINDINGS.indexOf(catchUp) >= FINDINGS.indexOf(own)
}
