import type { ChangeLevel } from './catch-up.js'
import { currentHead } from './heads.js'
import type { PullHistory, Review } from './history.js'
import { afterSide, reviewedSide, type SidePair } from './sides.js'

export interface Approval {
  readonly review: Review
  /** What it saw, and the current head. */
  readonly pair: SidePair
}

/** What is known of the way from an approval to the current head. */
export interface ApprovalEvidence {
  /** Absent if the two could not be compared. */
  readonly level?: ChangeLevel
  /** The head and the tip that were approved are both on record. */
  readonly onRecord: boolean
}

const OPINIONS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED']

/** Of a reviewer's reviews that approve, request changes or were dismissed, only the latest counts. */
export function approvalsOf(history: PullHistory): Approval[] {
  const opinions = history.reviews.filter(({ state }) => OPINIONS.includes(state))
  const latest = [...new Map(opinions.map((review) => [review.login, review])).values()]
  const current = afterSide(history, currentHead(history))
  return latest
    .filter(({ state }) => state === 'APPROVED')
    .map((review) => ({ review, pair: [reviewedSide(history, review), current] }))
}

/** An approval stands exactly while the pull request brings the code that was approved. What is not certain is stale. */
export function stands({ level, onRecord }: ApprovalEvidence, trustResolutions: boolean): boolean {
  return onRecord && (level === 'same' || (level === 'resolved' && trustResolutions))
}
