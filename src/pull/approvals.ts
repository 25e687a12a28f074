import { currentHead } from './heads.js'
import type { PullHistory, Review } from './history.js'
import { afterSide, reviewedSide, type SidePair } from './sides.js'

export interface Approval {
  readonly review: Review
  /** The side that the reviewer saw, and the side that the pull request is now. */
  readonly pair: SidePair
}

/**
 * The approvals that are in force. A reviewer's approval ends when they request changes or it is dismissed, and a mere
 * comment leaves it as it is.
 */
export function approvalsOf(history: PullHistory): Approval[] {
  const opinions = history.reviews.filter(({ state }) => state !== 'commented')
  const latest = [...new Map(opinions.map((review) => [review.login, review])).values()]
  const current = afterSide(history, currentHead(history))
  return latest
    .filter(({ state }) => state === 'approved')
    .map((review) => ({ review, pair: [reviewedSide(history, review), current] }))
}
