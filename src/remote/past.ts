import { allInOrder } from '../collections.js'
import type { Past, Push } from '../pull/past.js'
import { completed, type News } from '../pull/record.js'
import type { Remote } from './remote.js'

/** The record with what the event knows. No event says whether a push was forced, so the commit graph is asked. */
export async function completePast(remote: Remote, record: Past, news: News = {}, lastSeen?: string): Promise<Past> {
  const past = completed(record, news, lastSeen)
  const settle = async (push: Push): Promise<Push> => {
    if (push.forced !== undefined || !push.before || !push.after) return push
    return { ...push, forced: (await remote.relation(push.before, push.after))?.behind !== 0 }
  }
  return { ...past, pushes: await allInOrder(past.pushes.map(settle)) }
}
