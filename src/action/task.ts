import { createHash } from 'node:crypto'
import { messageOf, UserError } from '../basics/errors.js'
import { type Conversation, ForgeError } from '../forge/forge.js'
import { type OwnComment, pushComments } from '../pull/comments.js'
import { currentHead } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import type { ManualMarker, Marker, Outcome } from '../pull/markers.js'
import { type EventFacts, factsBetweenReadings } from '../pull/missing-events.js'
import { type Plan, type PlanSettings, planPush, planRelay, planRetarget } from '../pull/plan.js'
import { afterSide } from '../pull/sides.js'
import { versionsOf } from '../pull/versions.js'
import { completeHistory } from '../remote/history.js'
import { planManualComparison } from '../remote/manual.js'
import { refusalReply } from '../report/markdown/markdown.js'
import { helpReply } from '../report/markdown/versions.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { type OpenedPull, publish } from './publish.js'
import type { Task, Trigger } from './trigger.js'

const AUTOMATIC: readonly Task['kind'][] = ['push', 'retarget', 'relay']

/**
 * Reads the pull request's history. For an automatic report it also reads our comments, which say what to catch up on.
 */
export async function openPull(job: Job, { task, pull, facts }: Trigger): Promise<OpenedPull | undefined> {
  if (!pull) return undefined
  const { remote, inputs } = job
  const record = await remote.forge.readHistory(pull)
  const conversation = remote.forge.conversation(pull.number)
  const needsComments = inputs.status || (AUTOMATIC.includes(task.kind) && inputs.comment !== 'none')
  const comments = needsComments ? await listOwn(conversation) : []
  const lastReport = pushComments(comments ?? []).findLast(({ marker }) => marker.after !== facts.push?.after)
  const history = await completeHistory(
    remote,
    record,
    await withPermission(job, record, facts),
    lastReport?.marker.after,
  )
  return { history, asRead: record.pull, conversation, comments }
}

/** How often a run starts over because the pull request has moved meanwhile. */
export const MAX_ROUNDS = 3

/** The pull request read once more. Undefined unless its head or its base has changed. */
export async function reopenIfMoved({ remote }: Job, openedPull: OpenedPull): Promise<OpenedPull | undefined> {
  const { history, asRead } = openedPull
  const now = await remote.forge.readPull(history.pull.number)
  if ([history.pull, asRead].some(({ head, target }) => now.head === head && now.target === target)) return undefined
  log.info('The pull request has moved, so its reviews are compared again.')
  const record = await remote.forge.readHistory(now)
  const completed = await completeHistory(remote, record, factsBetweenReadings(history, record))
  return { ...openedPull, history: completed, asRead: record.pull }
}

async function listOwn(conversation: Conversation): Promise<OwnComment[] | undefined> {
  try {
    return await conversation.ownComments()
  } catch (error) {
    if (!(error instanceof ForgeError)) throw error
    log.warning(`The comments could not be read: ${error.message}`)
    return undefined
  }
}

/** An event does not say whether its reviewer can push. That matters only while the timeline lacks the review. */
async function withPermission({ remote }: Job, { reviews }: PullHistory, facts: EventFacts): Promise<EventFacts> {
  const { review } = facts
  if (review?.state !== 'approved' || reviews.some(({ id }) => id === review.id)) return facts
  return { ...facts, review: { ...review, canPush: await remote.forge.canWrite(review.login) } }
}

/** Nothing if there is nothing to report. */
export async function planTask(job: Job, { task, facts }: Trigger, openedPull?: OpenedPull): Promise<Plan | undefined> {
  if (task.kind === 'manual') return planManualComparison(job.remote, openedPull?.history, task.asked)
  if (task.kind === 'nothing' || !openedPull) return undefined
  if (task.kind === 'backport') return planBackport(openedPull.history, task.branch)
  if (task.kind === 'command') return planCommand(job, openedPull, task)
  const { history, comments } = openedPull
  const { skip, comment } = job.inputs
  const onPush = await onPushFor(job, history)
  const markers = comments ? pushComments(comments).map(({ marker }) => marker) : 'unreadable'
  const settings: PlanSettings = { onPush, skip, markers: comment === 'none' ? 'off' : markers }
  const retarget = history.retargets.findLast(
    ({ from, to }) => from === facts.retarget?.from && to === facts.retarget.to,
  )
  if (task.kind === 'retarget' && retarget) return planRetarget(history, retarget, task.head, settings)
  const plan =
    task.kind === 'relay'
      ? planRelay(history, { head: task.head, time: facts.push?.time }, settings)
      : planPush(history, settings)
  if (!plan) log.info('No force-push was found, so there is nothing to report.')
  return plan
}

/** With `on-push: merges`, a push without a merge commit is treated as under `force`, and so costs no fetch. */
async function onPushFor({ inputs, remote }: Job, { pushes }: PullHistory): Promise<PlanSettings['onPush']> {
  const push = pushes.find(({ fromEvent }) => fromEvent)
  if (inputs.onPush !== 'merges' || !push?.before || !push.after || push.forced) return inputs.onPush
  return (await remote.forge.mayHaveMerge(push.before, push.after)) ? 'merges' : 'force'
}

function planBackport(history: PullHistory, branch: string): Plan | undefined {
  if (history.pull.target !== branch)
    return { kind: 'backport', side: afterSide(history, currentHead(history)), branch }
  return void log.info(`This pull request is aimed at ${branch} itself, so it is no backport.`)
}

async function planCommand(
  job: Job,
  openedPull: OpenedPull,
  { words, login, commentId, askedIn }: Extract<Task, { kind: 'command' }>,
): Promise<Plan | undefined> {
  await openedPull.conversation.acknowledge(commentId).catch((error: unknown) => {
    log.warning(`Could not react to the command: ${messageOf(error)}`)
  })
  const { history } = openedPull
  const reply = (key: string, text: string): Promise<undefined> =>
    publish(job, openedPull, manualMarker(askedIn, key), false, async () => text).then(() => undefined)
  if (words.join(' ') === 'help')
    return reply('help', helpReply(versionsOf(history), job.remote.forge.links(history.pull.head).commitUrl))
  try {
    if (words.length > 2) throw new UserError('the command takes at most two words.')
    const before = words.at(0) ?? (history.pushes.some(({ forced }) => forced) ? undefined : 'review')
    return await planManualComparison(job.remote, history, { before, after: words.at(1), reviewer: login })
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof ForgeError) throw error
    // Whoever typed the command looks at the conversation, not at the log.
    log.warning(error.message)
    return reply('refused', refusalReply(error.message))
  }
}

/** The marker of a plan's comment. A backport that is checked on each push has one marker, and so one comment. */
export function markerOf(task: Task, plan: Plan, outcome: Outcome): Marker {
  if ('marker' in plan) return { ...plan.marker, outcome }
  if (task.kind === 'backport') return manualMarker('backport of', task.branch)
  const sides = plan.kind === 'manual' ? plan.pair : [plan.side, plan.side]
  const ends = sides.map(({ baseline, head }) => [baseline.kind === 'named' ? baseline.commit : undefined, head])
  return manualMarker('askedIn' in task ? task.askedIn : '', JSON.stringify(ends))
}

function manualMarker(askedIn: string, sides: string): ManualMarker {
  return { kind: 'request', key: createHash('sha256').update(`${askedIn} ${sides}`).digest('hex').slice(0, 16) }
}
