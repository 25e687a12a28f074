import { sum } from '../../basics/collections.js'
import { isObjectId } from '../../git/process.js'
import type { Push, Retarget } from '../../pull/history.js'
import type { Client } from '../dialect/client.js'
import { PAGE_SIZE } from './commits.js'
import type { GiteaReview } from './reviews.js'

// A pull request's timeline has its retargets, and some of its pushes. In Gitea 1.25 a force-push or a retarget deletes
// the entries of all earlier pushes. From 1.26 on, a force-push keeps them, but trims the lost commits from their
// lists. So the pushes here are used only where the feed fails.

interface TimelineEntry {
  readonly id: number
  readonly type: string
  readonly created_at: string
  readonly body: string
  readonly old_ref: string
  readonly new_ref: string
}

export interface GiteaTimeline {
  readonly retargets: readonly Retarget[]
  /** Whether they were forced is left open, so that the pushes before them can be guessed from our comments. */
  readonly pushes: readonly Push[]
  /** The entry for the opening is still there, so no other entry has been deleted either. */
  readonly isWhole: boolean
}

/** An admin can lower the size of a page. We assume that none goes below this. */
const LEAST_PAGE_SIZE = 10

/**
 * Gitea takes line comments out of a page after it has cut the page, so one can be short or empty before the end. The
 * end is reached when more pages in a row were empty than the pull request's line comments could fill.
 */
async function listTimeline(client: Client, number: number, lineComments: number): Promise<TimelineEntry[]> {
  const entries = new Map<number, TimelineEntry>()
  for (let [page, empty, size] = [1, 0, LEAST_PAGE_SIZE]; empty * size <= lineComments; page++) {
    const known = entries.size
    const found =
      (await client.get<TimelineEntry[] | null>(`/issues/${number}/timeline`, { page, limit: PAGE_SIZE })) ?? []
    for (const entry of found) entries.set(entry.id, entry)
    empty = entries.size > known ? 0 : empty + 1
    size = Math.max(size, found.length)
  }
  return [...entries.values()]
}

export async function readGiteaTimeline(
  client: Client,
  number: number,
  reviews: readonly GiteaReview[],
): Promise<GiteaTimeline> {
  const items = await listTimeline(
    client,
    number,
    sum(reviews, ({ comments_count = 0 }) => comments_count),
  )
  const retargets = items
    .filter(({ type }) => type === 'change_target_branch')
    .map(({ created_at, old_ref, new_ref }) => ({ time: Date.parse(created_at), from: old_ref, to: new_ref }))
  const all = items.filter(({ type }) => type === 'pull_push').flatMap(parsePushEntry)
  // Just before a force-push's entry stands a false one, which lists its new commits as if it were an ordinary push.
  const entries = all.filter(({ before, after }, at) => before || !(all[at + 1]?.before && all[at + 1].after === after))
  // An ordinary entry names no earlier head. The first is the opening, or the list that a retarget writes, and no push.
  // The last commit of one that is older than a force-push may never have been a head, so those are left out.
  const lastForced = entries.findLastIndex(({ before }) => before)
  const trusted = entries.filter(({ before }, at) => before || at > lastForced)
  const pushes = trusted.flatMap(({ before: named, after, time }, at) => {
    const before = named ?? trusted[at - 1]?.after
    return before && before !== after ? { before, after, time, earliest: time } : []
  })
  return { retargets, pushes, isWhole: !retargets.length && entries.length > 0 && !entries[0].before }
}

/** `before` is given only for a force-push. */
function parsePushEntry({ body, created_at }: TimelineEntry): { before?: string; after: string; time: number }[] {
  try {
    const { is_force_push: isForced, commit_ids: ids } = JSON.parse(body) as {
      is_force_push: boolean
      commit_ids: string[]
    }
    if (!ids.length || !ids.every(isObjectId)) return []
    return [{ before: isForced ? ids[0] : undefined, after: ids[ids.length - 1], time: Date.parse(created_at) }]
  } catch {
    return []
  }
}
