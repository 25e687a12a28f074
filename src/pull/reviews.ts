import { type Head, headAt, headsOf, lastHeadOfIteration, nameOfCommit } from './heads.js'
import type { PullHistory, PullRequest, Review } from './history.js'

/** What a review saw. */
export interface ReviewedHead {
  readonly head: Head
  /**
   * The moment whose tip the reviewer saw: the time of the review, or when this head was replaced if that was sooner.
   */
  readonly time: number
  /** The records prove that this was the head. If false, it is our best guess. */
  readonly certain: boolean
  /** If present, `certain` holds only if this commit descends from the head, which the caller has to check. */
  readonly mustLeadTo?: string
}

const MAX_REVIEWERS = 5

export function sameLogin(first: string, second = ''): boolean {
  return first.toLowerCase() === second.toLowerCase()
}

/**
 * The reviews that show that someone has read the code. A reply in a thread does not. Nor does a single comment by someone
 * who has reviewed before, or "one more thing" on one line would mark all that was pushed since as read.
 */
function fullReviews(reviews: readonly Review[]): Review[] {
  const readers = new Set<string>()
  return reviews.filter(({ login, onlyReplies, isSingleComment }) => {
    const isFull = !onlyReplies && !(isSingleComment && readers.has(login))
    if (isFull) readers.add(login)
    return isFull
  })
}

/** The full reviews by anyone but the author and bots. */
export function peerReviews({ reviews, pull }: PullHistory): Review[] {
  return fullReviews(reviews).filter((review) => isPeer(pull, review))
}

export function isPeer({ author }: PullRequest, { byBot, login }: Pick<Review, 'byBot' | 'login'>): boolean {
  return !byBot && !sameLogin(login, author)
}

/** The latest review by `login`, or else by any peer. */
export function lastReview(history: PullHistory, login?: string): Review | undefined {
  if (!login) return peerReviews(history).at(-1)
  const isTheirs = (review: Review): boolean => sameLogin(login, review.login) || sameLogin(login, review.alias)
  return fullReviews(history.reviews).findLast(isTheirs)
}

/** The last review of each of the five latest reviewers, latest first. Reviews of heads after `head` do not count. */
export function latestReviewers(history: PullHistory, head: Head): Review[] {
  const reviews = peerReviews(history).filter(({ time }) => time <= head.end)
  return reviews
    .filter((review, index) => index === reviews.findLastIndex(({ login }) => login === review.login))
    .reverse()
    .slice(0, MAX_REVIEWERS)
}

/** Which head a review saw: the one with its commit, perhaps on a page that was left open while the head was replaced. */
export function headSeenBy(history: PullHistory, review: Review): ReviewedHead {
  const { time, commit, isGuess } = review
  if (!commit) return reviewed(headAt(history, time), time, false)
  const withItsCommit = headsOf(history).filter(({ id }) => id === commit)
  const head = withItsCommit.findLast(({ start }) => start < time) ?? withItsCommit.at(0)
  if (!head) return seenUnrecordedHead(history, review)
  const replacedNoSoonerThan = head.replacedBy?.earliest ?? Infinity
  const mayShowOldBase = head.end >= time && baseChangedBetween(history, replacedNoSoonerThan, time)
  return reviewed(head, time, !isGuess && !mayShowOldBase)
}

/**
 * No record has the review's commit as a head. Where ordinary pushes are not on record, it may well have been one, if
 * the last head of that iteration descends from it.
 */
function seenUnrecordedHead(history: PullHistory, { time, commit }: Review): ReviewedHead {
  const known = headAt(history, time)
  const last = lastHeadOfIteration(history, known)
  const head = { ...last, id: commit, label: nameOfCommit(commit), start: known.start, replacedBy: undefined }
  const certain = history.pushRecord !== 'read' && !!last.id && !baseChangedBetween(history, known.start, time)
  return { ...reviewed(head, time, certain), mustLeadTo: last.id ?? undefined }
}

function reviewed(head: Head, time: number, certain: boolean): ReviewedHead {
  return { head, time: Math.min(time, head.end), certain }
}

/** If so, a page that was opened at `start` and reviewed at `end` may have shown the old base. */
function baseChangedBetween({ retargets, baseRewrites }: PullHistory, start: number, end: number): boolean {
  return [...retargets, ...baseRewrites].some(({ time }) => time > start && time < end)
}
