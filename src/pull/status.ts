import { groupBy, unique } from '../basics/collections.js'
import type { Comparison } from '../compare/comparison.js'
import type { LineRange, ThreadFate } from '../compare/threads.js'
import type { PullHistory, Review } from './history.js'
import { headSeenBy, isPeer, peerReviews } from './reviews.js'
import { type PullSide, reviewedSide } from './sides.js'
import type { Version } from './versions.js'

// Where each reviewer stands. This file says what has to be compared for that, and `remote/status.ts` compares it.

/** An unresolved conversation about some lines, as its first comment began it. */
export interface Thread extends Pick<Review, 'login' | 'byBot' | 'time' | 'commit'> {
  readonly reviewId?: string
  readonly url: string
  readonly text: string
  /** The file's path in `commit`. */
  readonly path: string
  /** Its lines in `commit`. Absent for a thread on a whole file, or on lines that the pull request removes. */
  readonly lines?: LineRange
}

export interface Reviewer {
  readonly login: string
  /** Their last approval, request for changes or dismissed review. Comments after it leave it in force. */
  readonly decision?: { readonly state: Review['state']; readonly label: string }
  /** What they last read. Absent if they only began a thread in a review that is not on record. */
  readonly read?: PullSide
  readonly threads: readonly { readonly thread: Thread; readonly side: PullSide }[]
}

/** The address at which a line of the current head can be commented on, if there is one. `text` is that line's. */
export type LineUrl = (path: string, line: number, text: string) => string | undefined

/** A page of the server that shows just the changes between two heads. Only its `changed files` take comments. */
export interface OwnView {
  readonly kind: 'changed files' | 'comparison'
  readonly url: string
}

export interface ReviewerStatus extends Omit<Reviewer, 'threads'> {
  /** From what they read to the current head. Absent if that could not be compared. */
  readonly comparison?: Comparison
  readonly ownView?: OwnView
  readonly threads: readonly (Thread & ThreadFate)[]
}

export interface ReviewStatus {
  /** The current head's label. */
  readonly label: string
  readonly reviewers: readonly ReviewerStatus[]
  readonly versions: readonly Version[]
  readonly lineUrl?: LineUrl
  /** Whose approval stands although the code has changed, because only others own those files. */
  readonly standByOwner?: readonly string[]
  /** The server did not hand over the reviews, or the threads. */
  readonly unread?: 'reviews' | 'threads'
}

/** Everyone who has reviewed, in the order of their first reviews. */
export function reviewersOf(record: PullHistory, allThreads: readonly Thread[]): Reviewer[] {
  const threads = allThreads.filter((thread) => isPeer(record.pull, thread))
  // Whoever began a thread has read the code, even where the server's list of reviews does not tell.
  const began = new Set(threads.map(({ reviewId }) => reviewId))
  const reviews = record.reviews.map((review) => (began.has(review.id) ? { ...review, onlyReplies: false } : review))
  const history = { ...record, reviews }
  const reviewsBy = groupBy(peerReviews(history), ({ login }) => login)

  // All threads on one commit share a side, so that the cost goes by versions and not by threads.
  const sides = new Map<string | null, PullSide>()
  for (const [commit, [first]] of groupBy(threads, (thread) => thread.commit)) {
    const review = reviews.find((each) => each.id === first.reviewId && each.commit === commit)
    const side = reviewedSide(history, review ?? { ...first, id: '', canPush: false, state: 'commented' })
    sides.set(commit, side)
  }
  return unique([...reviewsBy.keys(), ...threads.map(({ login }) => login)]).map((login) => {
    const last = reviewsBy.get(login)?.at(-1)
    const decision = reviewsBy.get(login)?.findLast(({ state }) => state !== 'commented')
    return {
      login,
      decision: decision && { state: decision.state, label: headSeenBy(history, decision).head.label },
      read: last && reviewedSide(history, last),
      threads: threads
        .filter((thread) => thread.login === login)
        .map((thread) => ({ thread, side: sides.get(thread.commit) as PullSide })),
    }
  })
}

/** The status once the approvals of these reviewers have been dismissed. */
export function statusAfterDismissals(status: ReviewStatus, logins: readonly string[]): ReviewStatus {
  const reviewers = status.reviewers.map((reviewer): ReviewerStatus => {
    const { login, decision } = reviewer
    return decision && logins.includes(login)
      ? { ...reviewer, decision: { ...decision, state: 'dismissed' } }
      : reviewer
  })
  return { ...status, reviewers }
}
