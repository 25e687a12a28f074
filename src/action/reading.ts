import { type Conversation, ForgeError } from '../forge/forge.js'
import { type OwnComment, pushComments } from '../pull/comments.js'
import type { PullHistory, PullRequest } from '../pull/history.js'
import type { PushMarker } from '../pull/markers.js'
import { type EventFacts, factsBetweenReadings, hasNewEvents, withDismissed } from '../pull/missing-events.js'
import type { Thread } from '../pull/status.js'
import type { JudgedApproval } from '../remote/approvals.js'
import { completeHistory } from '../remote/history.js'
import { threadsOf } from '../remote/status.js'
import { type Job, watchesReviews } from './job.js'
import { log } from './log.js'
import type { Task } from './trigger.js'

/** All that one round of a run has read of its pull request, and what it is to report. */
export interface Reading {
  readonly task: Task
  /** The first round reports on the event. Later ones only correct what the run has written. */
  readonly isFirst: boolean
  readonly facts: EventFacts
  readonly history: PullHistory
  /** The pull request as the API gave it. That can be older than what the event says. */
  readonly asRead: PullRequest
  readonly conversation: Conversation
  /** Our comments from before the history was read. Absent if they could not be read. */
  readonly comments?: readonly OwnComment[]
  /** Empty without the status, and absent if they could not be read. */
  readonly threads?: readonly Thread[]
}

export async function read(
  job: Job,
  pull: PullRequest,
  task: Task,
  facts: EventFacts,
  earlier?: Reading,
): Promise<Reading> {
  const { remote, inputs } = job
  const conversation = remote.forge.conversation(pull.number)
  // The comments come first, so that none of them is about a push that is newer than the history.
  const mayComment = inputs.comment !== 'none' && (task.kind !== 'nothing' || earlier)
  const comments = inputs.status || mayComment ? await unlessUnreadable(conversation.ownComments()) : []
  const record = await remote.forge.readHistory(pull)
  const hasPassedEvent = earlier && !hasSameEnds(earlier, record.pull)
  const told = hasPassedEvent ? { ...factsBetweenReadings(earlier.history, record), review: facts.review } : facts
  const lastReport = pushComments(comments ?? []).findLast(({ marker }) => marker.after !== told.push?.after)
  const history = await completeHistory(
    remote,
    record,
    await withPermission(job, record, told),
    lastReport?.marker.after,
  )
  const threads = inputs.status ? await threadsOf(remote, history) : []
  return { task, isFirst: !earlier, facts: told, history, asRead: record.pull, conversation, comments, threads }
}

/** `written` is the marker of the report that the last round wrote, if any. */
export async function readAgain(
  job: Job,
  earlier: Reading,
  written: PushMarker | undefined,
  dismissed: readonly JudgedApproval[],
): Promise<Reading> {
  const pull = await job.remote.forge.readPull(earlier.history.pull.number)
  const reading = await read(job, pull, taskAfter(job, written, pull), earlier.facts, earlier)
  return { ...reading, history: withDismissed(reading.history, idsOf(dismissed)) }
}

/**
 * Each later event has a run of its own. But that may have ended before this one wrote, and so cannot have withdrawn our
 * report on a retarget. And with `comment: update`, we may have overwritten its report at the last moment.
 */
function taskAfter({ inputs }: Job, written: PushMarker | undefined, { head }: PullRequest): Task {
  if (written?.retarget) return { kind: 'retarget', head }
  if (written && inputs.comment === 'update') return { kind: 'push' }
  return { kind: 'nothing', reason: 'The event has been reported.' }
}

/** Whether the head, the base or the reviews are no longer as they were read, apart from our own dismissals. */
export async function hasMoved(job: Job, reading: Reading, dismissed: readonly JudgedApproval[]): Promise<boolean> {
  try {
    const glance = await job.remote.forge.glance(reading.history)
    return !hasSameEnds(reading, glance) || hasNewEvents(withDismissed(reading.history, idsOf(dismissed)), glance)
  } catch (error) {
    // A report names its versions, and so stays true. The status and the approvals speak of the present.
    if (!(error instanceof ForgeError) || watchesReviews(job)) throw error
    log.warning(`The pull request could not be read again: ${error.message}`)
    return false
  }
}

const idsOf = (approvals: readonly JudgedApproval[]): string[] => approvals.map(({ review }) => review.id)

function hasSameEnds({ history, asRead }: Reading, now: Pick<PullRequest, 'head' | 'target'>): boolean {
  return [history.pull, asRead].some(({ head, target }) => now.head === head && now.target === target)
}

export function unlessUnreadable(listing: Promise<OwnComment[]>): Promise<OwnComment[] | undefined> {
  return listing.catch((error: unknown) => {
    if (!(error instanceof ForgeError)) throw error
    return void log.warning(`The comments could not be read: ${error.message}`)
  })
}

/** An event does not say whether its reviewer can push. That matters only while the timeline lacks the review. */
async function withPermission({ remote }: Job, { reviews }: PullHistory, facts: EventFacts): Promise<EventFacts> {
  const { review } = facts
  if (review?.state !== 'approved' || reviews.some(({ id }) => id === review.id)) return facts
  return { ...facts, review: { ...review, canPush: await remote.forge.canWrite(review.login) } }
}
