import { groupBy, unique } from '../basics/collections.js'
import { type Head, headsOf } from './heads.js'
import type { PullHistory } from './history.js'
import { headSeenBy, peerReviews } from './reviews.js'

/** One head, as the list of versions has it. */
export interface Version extends Pick<Head, 'id' | 'label'> {
  /** Where ordinary pushes are not on record, the first known head need not be the one that was `opened`. */
  readonly madeBy: 'opened' | 'push' | 'force-push' | 'first on record'
  readonly reviewers: readonly string[]
}

export function versionsOf(history: PullHistory): Version[] {
  const reviews = groupBy(peerReviews(history), (review) => headSeenBy(history, review).head.label)
  return headsOf(history).map(({ id, label, point, pushedBy }) => ({
    id,
    label,
    madeBy: pushedBy ? (pushedBy.forced ? 'force-push' : 'push') : point === 0 ? 'opened' : 'first on record',
    reviewers: unique((reviews.get(label) ?? []).map(({ login }) => login)),
  }))
}
