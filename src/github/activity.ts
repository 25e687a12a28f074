import { isNullId } from '../git/process.js'
import { ApiError } from './api-error.js'
import type { Client } from './client.js'

/** A push to a branch, its creation (`before` is null) or its deletion (`after` is null). */
export interface BranchUpdate {
  readonly time: number
  readonly before: string | null
  readonly after: string | null
  readonly forced: boolean
}

interface Activity {
  before: string
  after: string
  timestamp: string
  activity_type: string
}

const MAX_PAGES = 10

/**
 * A branch's updates, oldest first, back to the last one before `since`. Empty where GitHub keeps no such record
 * or the token may not read it, as for many forks.
 */
export async function readActivity(
  client: Client,
  branch: string,
  since: number,
  repository?: string,
): Promise<BranchUpdate[]> {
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
      if (++pages === MAX_PAGES || (updates.at(-1)?.time ?? 0) <= since) break
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
  }
  return updates.reverse()
}

/** Where the branch stood at `time`, or last stood if it was deleted by then. Nothing before its first update. */
export function tipAt(updates: readonly BranchUpdate[], time: number): string | undefined {
  const last = updates.findLast((update) => update.time <= time)
  return last?.after ?? last?.before ?? undefined
}
