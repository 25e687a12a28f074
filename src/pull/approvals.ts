import type { ChangeLevel } from './catch-up.js'
import { currentHead } from './heads.js'
import type { PullHistory, Review } from './history.js'
import { afterSide, reviewedSide, type SidePair } from './sides.js'

export interface Approval {
  readonly review: Review
  /** The side that the reviewer saw, and the side that the pull request is now. */
  readonly pair: SidePair
}

/** The result of comparing what was approved with the current head. */
export interface ApprovalEvidence {
  /** How much differs. Absent if the two could not be compared. */
  readonly level?: ChangeLevel
  /** The head and the tip that were approved are both on record. */
  readonly onRecord: boolean
}

const OPINIONS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED']

/**
 * The approvals that are in force. A reviewer's approval ends when they request changes or it is dismissed, and a mere
 * comment leaves it as it is.
 */
export function approvalsOf(history: PullHistory): Approval[] {
  const opinions = history.reviews.filter(({ state }) => OPINIONS.includes(state))
  const latest = [...new Map(opinions.map((review) => [review.login, review])).values()]
  const current = afterSide(history, currentHead(history))
  return latest
    .filter(({ state }) => state === 'APPROVED')
    .map((review) => ({ review, pair: [reviewedSide(history, review), current] }))
}

/**
 * Whether an approval still holds. It does only if we know what was approved, and the code is proved to be the same.
 * With `trustResolutions`, conflicts in which both sides were kept count as the same too.
 */
export function stands({ level, onRecord }: ApprovalEvidence, trustResolutions: boolean): boolean {
  return onRecord && (level === 'same' || (level === 'resolved' && trustResolutions))
}
