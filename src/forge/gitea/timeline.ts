import { isObjectId } from '../../git/process.js'
import type { Push, Retarget } from '../../pull/history.js'
import type { Client } from '../dialect/client.js'

// A pull request's timeline has its retargets, and some of its pushes. In Gitea 1.25 a force-push or a retarget deletes
// the entries of all earlier pushes. So the pushes here are used only where the feed fails.

interface TimelineEntry {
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

export async function readGiteaTimeline(client: Client, number: number): Promise<GiteaTimeline> {
  const items = (await client.get<TimelineEntry[] | null>(`/issues/${number}/timeline`)) ?? []
  const retargets = items
    .filter(({ type }) => type === 'change_target_branch')
    .map(({ created_at, old_ref, new_ref }) => ({ time: Date.parse(created_at), from: old_ref, to: new_ref }))
  const all = items.filter(({ type }) => type === 'pull_push').flatMap(parsePushEntry)
  // Just before a force-push's entry stands a false one, which lists its new commits as if it were an ordinary push.
  const entries = all.filter(({ before, after }, at) => before || !(all[at + 1]?.before && all[at + 1].after === after))
  // An ordinary entry names no earlier head. The first is the opening, or the list that a retarget writes, and no push.
  const pushes = entries.flatMap(({ before: named, after, time }, at) => {
    const before = named ?? entries[at - 1]?.after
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
