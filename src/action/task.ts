import { createHash } from 'node:crypto'
import { messageOf, UserError } from '../errors.js'
import { ApiError } from '../github/api-error.js'
import { Conversation } from '../github/comments.js'
import { readRecord } from '../github/past.js'
import { canWrite, pullOf } from '../github/pulls.js'
import { type OwnComment, pushComments, type RequestMarker } from '../pull/comments.js'
import type { Past } from '../pull/past.js'
import { type Plan, planPush, planRelay, planRetarget, type Settings } from '../pull/plan.js'
import type { News } from '../pull/record.js'
import { completePast } from '../remote/past.js'
import { planRequest, type Request } from '../remote/requests.js'
import { code } from '../render/markdown/inline.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { publish, type Subject } from './publish.js'
import type { Task, Trigger } from './trigger.js'

const MAX_REPLY_LENGTH = 5000
const AUTOMATIC: readonly Task['kind'][] = ['push', 'retarget', 'relay']

/** Reads the pull request's past, once, and our comments if they can have a say. */
export async function readSubject(job: Job, { task, pull, news }: Trigger): Promise<Subject | undefined> {
  if (!pull) return undefined
  const { remote, inputs } = job
  const { past: record, viewer } = await readRecord(remote.client, pullOf(pull))
  const conversation = new Conversation(remote.client, pull.number, viewer)
  const comments = AUTOMATIC.includes(task.kind) && inputs.comment !== 'none' ? await listOwn(conversation) : []
  const lastReport = pushComments(comments ?? []).findLast(({ marker }) => marker.after !== news.push?.after)
  const past = await completePast(remote, record, await withPermission(job, record, news), lastReport?.marker.after)
  return { past, asRead: record.pull, conversation, comments }
}

async function listOwn(conversation: Conversation): Promise<OwnComment[] | undefined> {
  try {
    return await conversation.ownComments()
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    log.warning(`The comments could not be read: ${error.message}`)
    return undefined
  }
}

/** An event does not say whether its reviewer can push. That matters only while the timeline lacks the review. */
async function withPermission({ remote }: Job, { reviews }: Past, news: News): Promise<News> {
  const { review } = news
  if (review?.state !== 'APPROVED' || reviews.some(({ id }) => id === review.id)) return news
  return { ...news, review: { ...review, canPush: await canWrite(remote.client, review.login) } }
}

/** Nothing if there is nothing to report. */
export async function planTask(job: Job, { task, news }: Trigger, subject?: Subject): Promise<Plan | undefined> {
  if (task.kind === 'request') return planAsked(job, subject, task.request, task.origin)
  if (task.kind === 'nothing' || !subject) return undefined
  if (task.kind === 'command') return planCommand(job, subject, task)
  const { past, comments } = subject
  const { onPush, skip, comment } = job.inputs
  const markers = comments ? pushComments(comments).map(({ marker }) => marker) : 'unreadable'
  const settings: Settings = { onPush, skip, markers: comment === 'none' ? 'off' : markers }
  const retarget = past.retargets.findLast(({ from, to }) => from === news.retarget?.from && to === news.retarget.to)
  if (task.kind === 'retarget' && retarget) return planRetarget(past, retarget, task.head, settings)
  const plan =
    task.kind === 'relay'
      ? planRelay(past, { head: task.head, time: news.push?.time }, settings)
      : planPush(past, settings)
  if (!plan) log.info('No force-push was found, so there is nothing to report.')
  return plan
}

async function planAsked(job: Job, subject: Subject | undefined, request: Request, origin: string): Promise<Plan> {
  const plan = await planRequest(job.remote, subject?.past, request)
  const ends = plan.own.map(({ baseline, head }) => [baseline.kind === 'named' ? baseline.commit : undefined, head])
  return { ...plan, marker: requestMarker(origin, JSON.stringify(ends)) }
}

async function planCommand(
  job: Job,
  subject: Subject,
  { words, login, commentId }: Extract<Task, { kind: 'command' }>,
): Promise<Plan | undefined> {
  await subject.conversation.acknowledge(commentId).catch((error: unknown) => {
    log.warning(`Could not react to the command: ${messageOf(error)}`)
  })
  const origin = `comment ${commentId}`
  try {
    if (words.length > 2) throw new UserError('the command takes at most two words: /range-diff [before [after]].')
    return await planAsked(job, subject, { before: words.at(0), after: words.at(1), reviewer: login }, origin)
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof ApiError) throw error
    // Whoever typed the command looks at the conversation, not at the log.
    log.warning(error.message)
    const reply = `**Could not compare:** ${code(error.message, MAX_REPLY_LENGTH)}`
    await publish(job, subject, requestMarker(origin, 'refused'), false, async () => reply)
    return undefined
  }
}

function requestMarker(origin: string, subject: string): RequestMarker {
  return { kind: 'request', key: createHash('sha256').update(`${origin} ${subject}`).digest('hex').slice(0, 16) }
}
