import { type Head, headsOf, isLastOfIteration } from './heads.js'
import type { PullHistory, Review } from './history.js'

/** What a review saw. */
export interface ReviewedHead {
  readonly head: Head
  /** When its base counts: at the review, or when the head was replaced if that was sooner. */
  readonly time: number
  /** The head is on record, and no guess. */
  readonly certain: boolean
  /** It is certain only if this commit descends from it. */
  readonly mustLeadTo?: string
}

const MAX_REVIEWERS = 5

export function sameLogin(first: string, second = ''): boolean {
  const plain = (login: string): string => login.toLowerCase().replace(/\[bot\]$/, '')
  return plain(first) === plain(second)
}

/** The reviews by anyone but the author and bots. */
export function peerReviews({ reviews, pull }: PullHistory): Review[] {
  return reviews.filter(({ byBot, login }) => !byBot && !sameLogin(login, pull.author))
}

/** The latest review by `login`, or else by any peer. */
export function lastReview(history: PullHistory, login?: string): Review | undefined {
  return login ? history.reviews.findLast((review) => sameLogin(review.login, login)) : peerReviews(history).at(-1)
}

/** The last review of each of the five latest reviewers, latest first. Reviews of heads after `head` do not count. */
export function latestReviewers(history: PullHistory, head: Head): Review[] {
  const reviews = peerReviews(history).filter(({ time }) => time <= head.end)
  return reviews
    .filter((review, index) => index === reviews.findLastIndex(({ login }) => login === review.login))
    .reverse()
    .slice(0, MAX_REVIEWERS)
}

/**
 * A review's head is its commit, if that was a head before the review. Otherwise GitHub has moved it, and only the
 * branch's activity can name the head at that time.
 */
export function headSeenBy(history: PullHistory, { time, commit }: Review): ReviewedHead {
  const heads = headsOf(history)
  const hasActivity = history.activity === 'read'
  const seen = (head: Head, certain: boolean): ReviewedHead => ({ head, time: Math.min(time, head.end), certain })
  const cameBefore = ({ pushedBy: arrival }: Head): boolean => {
    if (!arrival || arrival.time < time) return true
    // Without the activity, ordinary pushes have no time. Only one that this run was told of speaks against the commit.
    return !hasActivity && arrival.earliest < time && !arrival.forced && !arrival.fromEvent
  }
  const atThatTime = heads.findLast(({ pushedBy: arrival }) => !arrival || arrival.time < time) ?? heads[0]
  const lastOfIteration =
    heads.find((head) => head.iteration === atThatTime.iteration && isLastOfIteration(head)) ?? atThatTime
  const namesakes = heads.filter(({ id }) => commit && id === commit)

  // If the head may have been replaced before the base changed, the page that was reviewed may show the old base.
  const baseChangedAfter = (since: number): boolean =>
    [...history.retargets, ...history.baseRewrites].some((change) => change.time > since && change.time < time)

  const own = namesakes.findLast(cameBefore)
  if (own) {
    const replacedAfter = own.replacedBy?.earliest ?? Infinity
    // If the branch came back to an old head after the review, a page left open looks just like a moved approval.
    const mayBeMoved = replacedAfter < time && !namesakes.every(cameBefore)
    return seen(own, !mayBeMoved && !(own.end >= time && baseChangedAfter(replacedAfter)))
  }
  if (namesakes.length || !commit) {
    const isOnRecord = hasActivity && !!commit && (atThatTime.replacedBy?.earliest ?? Infinity) >= time
    return seen(hasActivity ? atThatTime : lastOfIteration, isOnRecord)
  }
  const unrecorded = { ...lastOfIteration, id: commit, start: atThatTime.start, departure: undefined }
  return {
    ...seen(unrecorded, !hasActivity && !!lastOfIteration.id && !baseChangedAfter(atThatTime.start)),
    mustLeadTo: lastOfIteration.id ?? undefined,
  }
}
