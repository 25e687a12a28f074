import { isNullId } from '../git/process.js'
import type { Availability, BranchUpdate } from '../pull/past.js'
import { ApiError } from './api-error.js'
import type { Client } from './client.js'

interface Activity {
  before: string
  after: string
  timestamp: string
  activity_type: string
}

const MAX_PAGES = 10

/**
 * A branch's updates, oldest first, back to the last one before `since`. They are absent where GitHub keeps no such
 * record or the token may not read it, as for many forks.
 */
export async function readActivity(
  client: Client,
  branch: string,
  since: number,
  repository?: string,
): Promise<{ updates: BranchUpdate[]; activity: Availability }> {
  const updates: BranchUpdate[] = []
  const commit = (id: string): string | null => (isNullId(id) ? null : id)
  let pages = 0
  try {
    for await (const page of client.pages<Activity>('/activity', { ref: `refs/heads/${branch}` }, repository)) {
      for (const { before, after, timestamp, activity_type } of page)
        updates.push({
          time: Date.parse(timestamp),
          before: commit(before),
          after: commit(after),
          forced: activity_type === 'force_push',
        })
      if (++pages === MAX_PAGES || (updates.at(-1)?.time ?? 0) < since) break
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    if (error.isRefusal(403, 404, 410)) return { updates: [], activity: 'absent' }
    client.warn(`The activity of ${branch} could not be read: ${error.message}`)
    return { updates: [], activity: 'failed' }
  }
  return { updates: updates.reverse(), activity: updates.length ? 'read' : 'absent' }
}
