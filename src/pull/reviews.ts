import { type Head, headsOf, isLastOfIteration } from './heads.js'
import type { PullHistory, Review } from './history.js'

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

/** Logins ignore case, and one API spells an app with `[bot]` where the other does not. */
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
 * Which head a review saw. Usually that is the review's own commit. But GitHub sometimes moves a review to a later head,
 * and without the branch's activity, ordinary pushes are not on record. So there are three cases.
 */
export function headSeenBy(history: PullHistory, review: Review): ReviewedHead {
  const withItsCommit = headsOf(history).filter(({ id }) => review.commit && id === review.commit)
  if (withItsCommit.some((head) => wasPushedBefore(history, head, review.time)))
    return seenOwnCommit(history, review, withItsCommit)
  if (withItsCommit.length || !review.commit) return seenBeforeItWasMoved(history, review)
  return seenUnrecordedHead(history, review)
}

/** The review's commit was a head before the review, so the reviewer saw it, perhaps on a page that was left open. */
function seenOwnCommit(history: PullHistory, { time }: Review, withItsCommit: readonly Head[]): ReviewedHead {
  const older = withItsCommit.filter((head) => wasPushedBefore(history, head, time))
  const head = older[older.length - 1]
  const replacedNoSoonerThan = head.replacedBy?.earliest ?? Infinity
  // If the branch came back to this commit after the review, a page left open looks just like a review that was moved.
  const mayBeMoved = replacedNoSoonerThan < time && older.length < withItsCommit.length
  const mayShowOldBase = head.end >= time && baseChangedBetween(history, replacedNoSoonerThan, time)
  return reviewed(head, time, !mayBeMoved && !mayShowOldBase)
}

/** The review's commit became a head only later, or is lost. Only the branch's activity can name the head of its time. */
function seenBeforeItWasMoved(history: PullHistory, { time, commit }: Review): ReviewedHead {
  const head = headAt(history, time)
  if (history.pushRecord !== 'read') return reviewed(lastHeadOfIteration(history, head), time, false)
  const wasStillHead = (head.replacedBy?.earliest ?? Infinity) >= time
  return reviewed(head, time, !!commit && wasStillHead)
}

/**
 * No record has the review's commit as a head. Where ordinary pushes are not on record, it may well have been one, if
 * the last head of that iteration descends from it.
 */
function seenUnrecordedHead(history: PullHistory, { time, commit }: Review): ReviewedHead {
  const known = headAt(history, time)
  const last = lastHeadOfIteration(history, known)
  const head = { ...last, id: commit, start: known.start, replacedBy: undefined }
  const certain = history.pushRecord !== 'read' && !!last.id && !baseChangedBetween(history, known.start, time)
  return { ...reviewed(head, time, certain), mustLeadTo: last.id ?? undefined }
}

function reviewed(head: Head, time: number, certain: boolean): ReviewedHead {
  return { head, time: Math.min(time, head.end), certain }
}

function wasPushedBefore({ pushRecord }: PullHistory, { pushedBy }: Head, time: number): boolean {
  if (!pushedBy || pushedBy.time < time) return true
  // Without the activity, an ordinary push has no known time. It may well be older, unless it started this very run.
  return pushRecord !== 'read' && pushedBy.earliest < time && !pushedBy.forced && !pushedBy.fromEvent
}

/** The last head that is known to have been pushed before this time. */
function headAt(history: PullHistory, time: number): Head {
  const heads = headsOf(history)
  return heads.findLast(({ pushedBy }) => !pushedBy || pushedBy.time < time) ?? heads[0]
}

function lastHeadOfIteration(history: PullHistory, head: Head): Head {
  return headsOf(history).find((each) => each.iteration === head.iteration && isLastOfIteration(each)) ?? head
}

/** If so, a page that was opened at `start` and reviewed at `end` may have shown the old base. */
function baseChangedBetween({ retargets, baseRewrites }: PullHistory, start: number, end: number): boolean {
  return [...retargets, ...baseRewrites].some(({ time }) => time > start && time < end)
}
