import { currentHead, type Head, isNumbered } from './heads.js'
import type { Past, Review } from './past.js'
import { peerReviews, seenBy } from './reviews.js'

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
export interface Side {
  /** What the report calls it. */
  readonly name: string
  readonly head: string | null
  readonly baseline: Baseline
  /** Why this may not be the head that is meant. */
  readonly doubt?: string
  /** The head is in doubt unless this commit descends from it. */
  readonly within?: string
  /** The user named a commit that was never the head. */
  readonly foreign?: true
}

export type Pair = readonly [before: Side, after: Side]

export const INFERRED_HEAD = 'GitHub has no record yet of the head before a push'
export const UNKNOWN_REVIEWED_HEAD = 'GitHub has no record of the head that was reviewed'

const SHORT_ID_LENGTH = 7

export function nameOfCommit(id: string | null): string {
  return id?.slice(0, SHORT_ID_LENGTH) ?? 'unknown'
}

function sideOf(past: Past, { id, iteration }: Head, baseline: Baseline): Side {
  return { name: isNumbered(past) ? `v${iteration}` : nameOfCommit(id), head: id, baseline }
}

/** The current head of an open pull request is measured against the current tip of the current target alone. */
export function laterSide(past: Past, head: Head): Side {
  const isCurrent = head.id === past.pull.head && past.pull.closed === Infinity
  return isCurrent ? sideOf(past, head, { kind: 'current' }) : otherSide(past, head)
}

/** A review is measured against what it saw. */
export function reviewedSide(past: Past, review: Review): Side {
  const { head, time, certain, within } = seenBy(past, review)
  return { ...sideOf(past, head, { kind: 'at', time }), doubt: certain ? undefined : UNKNOWN_REVIEWED_HEAD, within }
}

/** The earlier side of a push or a retarget is what the last review of that head saw, if it had one. */
export function earlierSide(past: Past, head: Head): Side {
  const seen = peerReviews(past)
    .map((review) => seenBy(past, review))
    .findLast((each) => each.head.id === head.id && each.time <= head.end)
  const side = otherSide(past, head)
  return seen ? { ...side, baseline: { kind: 'at', time: seen.time } } : side
}

/** Any other head is measured against the best of the tips that the base had while it was the head. */
export function otherSide(past: Past, head: Head): Side {
  const { start, end, departure } = head
  const isLastOfClosed = !departure && past.pull.closed !== Infinity && head.id === currentHead(past).id
  const side = sideOf(past, head, { kind: 'during', start, end, ofEquals: isLastOfClosed ? 'earliest' : 'latest' })
  return departure?.inferred && departure.forced ? { ...side, doubt: INFERRED_HEAD } : side
}

/** Two heads of one iteration are told apart by their commits. */
export function distinctlyNamed([before, after]: Pair): Pair {
  if (before.name !== after.name || before.head === after.head) return [before, after]
  return [
    { ...before, name: nameOfCommit(before.head) },
    { ...after, name: nameOfCommit(after.head) },
  ]
}
