import { currentHead, type Head, isNumbered } from './heads.js'
import type { PullHistory, Review } from './history.js'
import { headSeenBy, peerReviews } from './reviews.js'

/** Which tip of the base a head is measured against. */
export type Baseline =
  | { readonly kind: 'current' }
  | { readonly kind: 'at'; readonly time: number }
  | { readonly kind: 'during'; readonly start: number; readonly end: number; readonly ofEquals: 'latest' | 'earliest' }
  /** The user wrote `BASE..HEAD`. */
  | { readonly kind: 'named'; readonly commit: string }
  /** There is no pull request. */
  | { readonly kind: 'default branch' }

/** What a pull request brings depends on its head and on its base, so a side is both. */
export interface PullSide {
  /** What the report calls it. */
  readonly name: string
  readonly head: string | null
  readonly baseline: Baseline
  /** Why this may not be the head that is meant. */
  readonly doubt?: string
  /** The head is in doubt unless this commit descends from it. */
  readonly mustLeadTo?: string
  /** The user named a commit that was never the head. */
  readonly neverHead?: true
}

export type SidePair = readonly [before: PullSide, after: PullSide]

export const INFERRED_HEAD = 'GitHub has no record yet of the head before a push'
export const UNKNOWN_REVIEWED_HEAD = 'GitHub has no record of the head that was reviewed'

const SHORT_ID_LENGTH = 7

export function nameOfCommit(id: string | null): string {
  return id?.slice(0, SHORT_ID_LENGTH) ?? 'unknown'
}

function sideOf(history: PullHistory, { id, iteration }: Head, baseline: Baseline): PullSide {
  return { name: isNumbered(history) ? `v${iteration}` : nameOfCommit(id), head: id, baseline }
}

/** The current head of an open pull request is measured against the current tip of the current target alone. */
export function afterSide(history: PullHistory, head: Head): PullSide {
  const isCurrent = head.id === history.pull.head && history.pull.closed === Infinity
  return isCurrent ? sideOf(history, head, { kind: 'current' }) : otherSide(history, head)
}

/** A review is measured against what it saw. */
export function reviewedSide(history: PullHistory, review: Review): PullSide {
  const { head, time, certain, mustLeadTo } = headSeenBy(history, review)
  return {
    ...sideOf(history, head, { kind: 'at', time }),
    doubt: certain ? undefined : UNKNOWN_REVIEWED_HEAD,
    mustLeadTo,
  }
}

/** The earlier side of a push or a retarget is what the last review of that head saw, if it had one. */
export function beforeSide(history: PullHistory, head: Head): PullSide {
  const seen = peerReviews(history)
    .map((review) => headSeenBy(history, review))
    .findLast((each) => each.head.id === head.id && each.time <= head.end)
  const side = otherSide(history, head)
  return seen ? { ...side, baseline: { kind: 'at', time: seen.time } } : side
}

/** Any other head is measured against the best of the tips that the base had while it was the head. */
export function otherSide(history: PullHistory, head: Head): PullSide {
  const { start, end, replacedBy: departure } = head
  const isLastOfClosed = !departure && history.pull.closed !== Infinity && head.id === currentHead(history).id
  const side = sideOf(history, head, { kind: 'during', start, end, ofEquals: isLastOfClosed ? 'earliest' : 'latest' })
  return departure?.inferred && departure.forced ? { ...side, doubt: INFERRED_HEAD } : side
}

/** Two heads of one iteration are told apart by their commits. */
export function distinctlyNamed([before, after]: SidePair): SidePair {
  if (before.name !== after.name || before.head === after.head) return [before, after]
  return [
    { ...before, name: nameOfCommit(before.head) },
    { ...after, name: nameOfCommit(after.head) },
  ]
}
