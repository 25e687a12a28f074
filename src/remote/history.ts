import { allInOrder } from '../basics/collections.js'
import type { PullHistory, Push } from '../pull/history.js'
import { type EventFacts, headAfterEvent, withMissingEvents } from '../pull/missing-events.js'
import type { Remote } from './remote.js'

/**
 * Adds what the event knows to the history that is on record. An event does not say whether its push was forced, so the
 * server is asked whether the new head descends from the old.
 */
export async function completeHistory(
  remote: Remote,
  record: PullHistory,
  facts: EventFacts = {},
  lastSeen?: string,
): Promise<PullHistory> {
  const known = headAfterEvent(record, facts.push) ?? (await remote.headOfPull(record.pull))
  const pull = { ...record.pull, head: known ?? facts.push?.after ?? record.pull.head }
  const history = withMissingEvents({ ...record, pull, isHeadInDoubt: !known }, facts, lastSeen)
  const settle = async (push: Push): Promise<Push> => {
    if (push.forced !== undefined || !push.before || !push.after) return push
    return { ...push, forced: (await remote.relation(push.before, push.after))?.behind !== 0 }
  }
  const settled = { ...history, pushes: await allInOrder(history.pushes.map(settle)) }
  return {
    ...settled,
    reviews: settled.reviews.map((review) => remote.forge.repairReview?.(settled, review) ?? review),
  }
}
