import { allInOrder, unique } from '../../collections.js'
import type { BaseBranch, Bases, PullHistory, PullRequest } from '../../pull/history.js'
import { recordedPushes } from '../../pull/missing-events.js'
import { targetsOf } from '../../pull/tips.js'
import { ApiError, isApiError } from '../api-error.js'
import type { Client } from '../client.js'
import { pullsFrom } from '../rest.js'
import { joinRecreations, readActivity } from './activity.js'
import { branchTip } from './commits.js'
import { listReviews, reviewOf } from './reviews.js'
import { readTimeline } from './timeline.js'

/** What GitHub has on record of a pull request, and the account that is asking if it says. */
export async function readHistory(
  client: Client,
  pull: PullRequest,
): Promise<{ history: PullHistory; viewer?: string }> {
  // The timeline comes second, with the head of its moment, so that no push in the activity is newer than that head.
  const { updates: recorded, activity } = pull.repository
    ? await readActivity(client, pull.branch, pull.opened, pull.repository)
    : ({ updates: [], activity: 'absent' } as const)
  const updates = await joinRecreations(client, recorded)
  try {
    const { forcePushes, viewer, head, target, ...lists } = await readTimeline(client, pull.number)
    const pushes = recordedPushes(pull, forcePushes, updates)
    return { history: { ...lists, pull: { ...pull, head, target }, pushes, timeline: 'read', activity }, viewer }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    const isAbsent = error.isRefusal(404, 410)
    if (!isAbsent) client.warn(`The timeline could not be read: ${error.message}`)
    const listed = isAbsent ? await listReviews(client, pull.number).catch(unlessRefused) : []
    const reviews = listed.flatMap((review) => reviewOf(review) ?? []).sort((a, b) => a.time - b.time)
    const pushes = recordedPushes(pull, [], updates)
    const timeline = isAbsent ? 'absent' : 'failed'
    return { history: { pull, pushes, retargets: [], baseRewrites: [], reviews, timeline, activity } }
  }
}

function unlessRefused(error: unknown): never[] {
  if (isApiError(error, 403, 404)) return []
  throw error
}

/** What GitHub knows of the branches that have been the target since that time. */
export async function readBases(client: Client, history: PullHistory, since: number): Promise<Bases> {
  const read = async (branch: string): Promise<[string, BaseBranch]> => {
    const record = await readActivity(client, branch, since)
    const isTarget = branch === history.pull.target
    const last = record.updates.at(-1)
    const recorded = last?.after ?? last?.before ?? undefined
    const known = isTarget ? history.tip : recorded
    const tip = known ?? (await branchTip(client, branch)) ?? recorded ?? (await headOfPullFrom(client, branch))
    return [branch, { ...record, tip }]
  }
  const branches = targetsOf(history).flatMap(({ branch, end }) => (end >= since ? branch : []))
  return new Map(await allInOrder(unique(branches).map(read)))
}

/** In a stack, a deleted base branch lives on as the head of its own pull request. */
async function headOfPullFrom(client: Client, branch: string): Promise<string | undefined> {
  const [owner] = client.site.repository.split('/')
  return (await pullsFrom(client, owner, branch, 'all')).at(0)?.head.sha
}
