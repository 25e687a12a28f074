import type { Doubt } from '../compare/verdict/verdict.js'
import { currentHead, type Head, isNumbered } from './heads.js'
import type { PullHistory, Retarget, Review } from './history.js'
import { headSeenBy, peerReviews } from './reviews.js'

/**
 * The rule for choosing the tip of the base that a head is compared against. It is the current tip, the tip `at` a
 * moment, or the best of the tips `during` a time. `ofEquals` decides between tips that are equally good.
 */
export type Baseline =
  | { readonly kind: 'current' }
  | { readonly kind: 'at'; readonly time: number }
  | { readonly kind: 'during'; readonly start: number; readonly end: number; readonly ofEquals: 'latest' | 'earliest' }
  /** The user wrote `BASE..HEAD`. For `C^!`, `commit` is the first of C's `parents`. */
  | { readonly kind: 'named'; readonly commit: string; readonly parents?: readonly string[] }
  /** There is no pull request. */
  | { readonly kind: 'default branch' }

/** What a pull request brings depends on its head and on its base, so a side is both. */
export interface PullSide {
  /** What the report calls it. */
  readonly name: string
  /** Absent where heads have no numbers, and for a commit that was never a head. */
  readonly iteration?: number
  readonly head: string | null
  readonly baseline: Baseline
  /** Whose review this side is. */
  readonly reviewer?: string
  /** Why this may not be the side that is meant. Every comparison that has this side gets these doubts. */
  readonly doubts?: readonly Doubt[]
  /** The head is in doubt unless this commit descends from it. */
  readonly mustLeadTo?: string
  /** The user named a commit that was never a head of this pull request. */
  readonly neverHead?: true
}

export type SidePair = readonly [before: PullSide, after: PullSide]

function sideOf(history: PullHistory, { id, iteration, label }: Head, baseline: Baseline): PullSide {
  return { name: label, iteration: isNumbered(history) ? iteration : undefined, head: id, baseline }
}

export function inDoubt(side: PullSide, doubts: readonly Doubt[] = []): PullSide {
  return { ...side, doubts: [...(side.doubts ?? []), ...doubts] }
}

/** How far back the base's records must reach for this side's tip to be found. */
export function startOf({ baseline }: PullSide): number {
  if (baseline.kind === 'at') return baseline.time
  return baseline.kind === 'during' ? baseline.start : Infinity
}

/**
 * The side for the later head of a comparison. If it is the current head, only the current tip matters, because that is
 * what it would be merged into.
 */
export function afterSide(history: PullHistory, head: Head): PullSide {
  const { pull, retargets, baseRewrites } = history
  if (head.id !== pull.head) return unreviewedSide(history, head)
  if (pull.closed === Infinity) return sideOf(history, head, { kind: 'current' })
  // A closed pull request counts as it stood in the end, so no tip from before a retarget or a rewrite of its base does.
  const changes = [...retargets, ...baseRewrites].filter(({ time }) => time < head.end)
  return unreviewedSide(history, { ...head, start: Math.max(head.start, ...changes.map(({ time }) => time + 1)) })
}

/** The side that a review saw: its head, and the tip of that time. */
export function reviewedSide(history: PullHistory, review: Review): PullSide {
  const { head, time, certain, mustLeadTo } = headSeenBy(history, review)
  return {
    ...sideOf(history, head, { kind: 'at', time }),
    doubts: certain ? [] : ['unrecorded review'],
    mustLeadTo,
    reviewer: review.login,
  }
}

/** The side for the head that a push replaced. If someone reviewed that head, it gets the tip that they saw. */
export function beforeSide(history: PullHistory, head: Head): PullSide {
  const seen = peerReviews(history)
    .map((review) => headSeenBy(history, review))
    .findLast((each) => each.head.id === head.id && each.time <= head.end)
  const side = unreviewedSide(history, head)
  return seen ? { ...side, baseline: { kind: 'at', time: seen.time } } : side
}

/**
 * The side for a head that nobody reviewed. Any tip from its time as the head may be the right one. In a restack, for
 * example, the parent's branch may be pushed just before the child's, and the tip from before that push fits best. Of
 * equally good tips the latest is taken, but for the last head of a closed pull request the earliest, because the
 * latest may be its own squash.
 */
export function unreviewedSide(history: PullHistory, head: Head): PullSide {
  const { start, end, replacedBy } = head
  const isLastOfClosed = !replacedBy && history.pull.closed !== Infinity && head.id === currentHead(history).id
  const side = sideOf(history, head, { kind: 'during', start, end, ofEquals: isLastOfClosed ? 'earliest' : 'latest' })
  return replacedBy?.inferred && replacedBy.forced ? { ...side, doubts: ['unrecorded push'] } : side
}

/** One head, against the base that it had before a retarget and against the one after it. */
export function pairOfRetarget(history: PullHistory, head: Head, { time }: Retarget): SidePair {
  const at = { ...head, replacedBy: undefined }
  return [beforeSide(history, { ...at, end: time }), afterSide(history, { ...at, start: time })]
}
