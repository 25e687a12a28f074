import { allInOrder } from '../../basics/collections.js'
import type { BaseBranch, Bases, BranchUpdate, Glance, PullHistory, PullRequest, Push } from '../../pull/history.js'
import { agree } from '../../pull/missing-events.js'
import { ApiError, isApiError } from '../dialect/api-error.js'
import type { Client } from '../dialect/client.js'
import { pullOf, readRestPull } from '../dialect/rest.js'
import { joinRecreations, readActivity } from './activity.js'
import type { GitHubClient } from './client.js'
import { branchTip } from './commits.js'
import { pullsFrom } from './events.js'
import { readReviews } from './reviews.js'
import { readTimeline } from './timeline.js'

/** What GitHub has on record of a pull request. */
export async function readHistory(client: GitHubClient, pull: PullRequest): Promise<PullHistory> {
  // The timeline comes second, with the head of its moment, so that no push in the activity is newer than that head.
  const { updates: recorded, pushRecord } = pull.repository
    ? await readActivity(client, pull.branch, pull.opened, pull.repository)
    : ({ updates: [], pushRecord: 'absent' } as const)
  const updates = await joinRecreations(client, recorded)
  try {
    const { forcePushes, head, target, ...lists } = await readTimeline(client, pull.number)
    return {
      ...lists,
      pull: { ...pull, head, target },
      pushes: recordedPushes(pull, forcePushes, updates),
      beforeOpening: updates.filter(({ time, after }) => after && time <= pull.opened),
      hasAllForcePushes: true,
      eventRecord: 'read',
      pushRecord,
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    const isAbsent = error.isRefusal(404, 410)
    if (!isAbsent) client.warn(`The timeline could not be read: ${error.message}`)
    const reviews = isAbsent ? await readReviews(client, pull.number).catch(unlessRefused) : []
    const pushes = recordedPushes(pull, [], updates)
    const records = {
      hasAllForcePushes: pushRecord === 'read',
      eventRecord: isAbsent ? 'absent' : 'failed',
      pushRecord,
    } as const
    return { ...records, pull, pushes, retargets: [], baseRewrites: [], reviews }
  }
}

export async function glance(client: GitHubClient, { pull: { number }, eventRecord }: PullHistory): Promise<Glance> {
  if (eventRecord === 'read') return readTimeline(client, number)
  const { head, target } = pullOf(await readRestPull(client, number))
  const reviews = eventRecord === 'absent' ? await readReviews(client, number).catch(unlessRefused) : undefined
  return { head, target, reviews }
}

/** Joins the two records. The timeline has only force-pushes, and the branch's activity, if any, has all pushes. */
function recordedPushes(
  pull: PullRequest,
  timeline: readonly BranchUpdate[],
  activity: readonly BranchUpdate[],
): Push[] {
  const updates = activity.filter(
    ({ time, before, after }) => before && after && time > pull.opened && time <= pull.closed,
  )
  let next = 0
  const onlyInTimeline = timeline.filter((event) => {
    const found = updates.findIndex(
      (update, at) =>
        at >= next && update.forced && agree(update.before, event.before) && agree(update.after, event.after),
    )
    next = Math.max(next, found + 1)
    return found < 0
  })
  return [...onlyInTimeline, ...updates]
    .sort((a, b) => a.time - b.time)
    .map((push) => ({ ...push, earliest: push.time }))
}

function unlessRefused(error: unknown): never[] {
  if (isApiError(error, 403, 404)) return []
  throw error
}

/** What GitHub knows of these branches since that time. */
export async function readBases(
  client: Client,
  history: PullHistory,
  branches: readonly string[],
  since: number,
): Promise<Bases> {
  const read = async (branch: string): Promise<[string, BaseBranch]> => {
    const record = await readActivity(client, branch, since)
    const isTarget = branch === history.pull.target
    const last = record.updates.at(-1)
    const recorded = last?.after ?? last?.before ?? undefined
    const known = isTarget ? history.tip : recorded
    const tip = known ?? (await branchTip(client, branch)) ?? recorded ?? (await headOfPullFrom(client, branch))
    return [branch, { ...record, tip, provesDescent: true }]
  }
  return new Map(await allInOrder(branches.map(read)))
}

/** In a stack, a deleted base branch lives on as the head of its own pull request. */
async function headOfPullFrom(client: Client, branch: string): Promise<string | undefined> {
  const [owner] = client.site.repository.split('/')
  return (await pullsFrom(client, owner, branch, 'all')).at(0)?.head.sha
}
