import { isNullId } from '../../git/process.js'
import type { BranchUpdate, RecordState } from '../../pull/history.js'
import { ApiError } from '../dialect/api-error.js'
import type { Client } from '../dialect/client.js'
import type { Account } from '../dialect/rest.js'
import { readRelation } from './commits.js'
import { accountOf } from './reviews.js'

interface Activity {
  before: string
  after: string
  timestamp: string
  activity_type: string
  actor?: Account | null
}

export interface BranchActivity {
  /** Oldest first. */
  readonly updates: BranchUpdate[]
  readonly pushRecord: RecordState
  /** The record was read to its end, so GitHub knows of no older update. It may be empty. */
  readonly complete: boolean
}

const MAX_PAGES = 50

/**
 * A branch's updates, oldest first, back to the last one before `since`. They are absent where GitHub keeps no such
 * record or the token may not read it, as for many forks.
 */
export async function readActivity(
  client: Client,
  branch: string,
  since: number,
  repository?: string,
): Promise<BranchActivity> {
  const updates: BranchUpdate[] = []
  const commit = (id: string): string | null => (isNullId(id) ? null : id)
  let [pages, complete] = [0, true]
  try {
    for await (const page of client.pages<Activity>(client.below('/activity', repository), {
      ref: `refs/heads/${branch}`,
    })) {
      for (const { before, after, timestamp, activity_type, actor } of page)
        updates.push({
          time: Date.parse(timestamp),
          before: commit(before),
          after: commit(after),
          forced: activity_type === 'force_push',
          by: actor ? accountOf(actor) : undefined,
        })
      const reachesBack = (updates.at(-1)?.time ?? Infinity) < since
      complete = ++pages < MAX_PAGES && !reachesBack
      if (!complete) break
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    if (error.isRefusal(403, 404, 410)) return { updates: [], pushRecord: 'absent', complete: false }
    client.warn(`The activity of ${branch} could not be read: ${error.message}`)
    return { updates: [], pushRecord: 'failed', complete: false }
  }
  return { updates: updates.reverse(), pushRecord: updates.length ? 'read' : 'absent', complete }
}

/** Deleting a branch and creating it again at another commit is one push. The commits tell whether it was forced. */
export async function joinRecreations(client: Client, updates: readonly BranchUpdate[]): Promise<BranchUpdate[]> {
  const joined: BranchUpdate[] = []
  for (const update of updates) {
    const previous = joined.at(-1)
    const deleted = previous && !previous.after ? previous.before : null
    if (!deleted || update.before || !update.after) joined.push(update)
    else if (deleted === update.after) joined.pop()
    else {
      const relation = await readRelation(client, deleted, update.after)
      const isFastForward = typeof relation === 'object' && relation.behind === 0
      joined[joined.length - 1] = { ...update, before: deleted, forced: !isFastForward }
    }
  }
  return joined
}
