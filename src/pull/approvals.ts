import type { Finding } from './catch-up.js'
import { currentHead } from './heads.js'
import type { Past, Review } from './past.js'
import { laterSide, type Pair, reviewedSide } from './sides.js'

export interface Approval {
  readonly review: Review
  /** What it saw, and the current head. */
  readonly pair: Pair
}

/** What is known of the way from an approval to the current head. */
export interface Evidence {
  /** Absent if the two could not be compared. */
  readonly finding?: Finding
  /** The head and the tip that were approved are both on record. */
  readonly onRecord: boolean
}

const OPINIONS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED']

/** Of a reviewer's reviews that approve, request changes or were dismissed, only the latest counts. */
export function approvalsOf(past: Past): Approval[] {
  const opinions = past.reviews.filter(({ state }) => OPINIONS.includes(state))
  const latest = [...new Map(opinions.map((review) => [review.login, review])).values()]
  const current = laterSide(past, currentHead(past))
  return latest
    .filter(({ state }) => state === 'APPROVED')
    .map((review) => ({ review, pair: [reviewedSide(past, review), current] }))
}

/** An approval stands exactly while the pull request brings the code that was approved. What is not certain is stale. */
export function stands({ finding, onRecord }: Evidence, trustResolutions: boolean): boolean {
  return onRecord && (finding === 'same' || (finding === 'resolved' && trustResolutions))
}
