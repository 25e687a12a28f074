import { setTimeout as sleep } from 'node:timers/promises'
import { context } from '@actions/github'
import { messageOf, UserError } from '../errors.js'
import { ApiError } from '../github/api-error.js'
import { Conversation } from '../github/comments.js'
import { type Account, canWrite, type Pull, pullsFrom, readPull } from '../github/pulls.js'
import { code } from '../render/markdown/inline.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { Push } from './place-push.js'
import type { Plan } from './plan.js'
import { publish } from './publish.js'
import { planPush } from './push-plan.js'
import { planRequest, requestKey } from './request-plan.js'

/** The fields used of the payloads of all events. */
interface Payload {
  readonly action?: string
  readonly sender?: Account
  readonly before?: string
  readonly after?: string
  readonly pull_request?: Pull
  readonly issue?: { readonly number: number; readonly pull_request?: object }
  readonly comment?: { readonly id: number; readonly body: string; readonly user: Account }
  readonly workflow_run?: {
    readonly event: string
    readonly created_at: string
    readonly head_sha: string
    readonly head_branch: string
    readonly head_repository: { readonly full_name: string } | null
  }
}

/** A plan, or the reason why there is nothing to do. */
type Decision = Plan | string

const COMMAND = /^\s*\/range-diff(?=\s|$)([^\n]*)/
const MAX_REPLY_LENGTH = 5000
/** How long after a push the timeline may still lack it. */
const TIMELINE_LAG_MS = 5000

export async function decide(job: Job): Promise<Decision> {
  const payload = context.payload as Payload
  const { before, after, pullRequest } = job.inputs
  const { eventName } = context
  if (eventName === 'issue_comment') return onComment(job, payload)
  if (!before && !after) {
    if (eventName === 'workflow_run') return onWorkflowRun(job, payload)
    if (payload.pull_request && (pullRequest ?? payload.pull_request.number) === payload.pull_request.number)
      return onPullRequest(job, payload, payload.pull_request)
  }
  const number = pullRequest ?? payload.pull_request?.number
  const pull = number === undefined ? undefined : await readPull(job.client, number)
  return planRequest(job, { pull, before, after, origin: `run ${context.runId}` })
}

async function onPullRequest(job: Job, { before, after, sender }: Payload, pull: Pull): Promise<Decision> {
  if (!before || !after) return 'This event is not a push.'
  // The payload is as old as the push, and a run can start late or be repeated.
  const { head, closed_at } = await readPull(job.client, pull.number)
  return onPush(job, { ...pull, head, closed_at }, { before, after }, sender)
}

/** Its payload has no pull request for a fork, and never says what the head was before. */
async function onWorkflowRun(job: Job, { workflow_run: run, sender }: Payload): Promise<Decision> {
  if (!run?.event.startsWith('pull_request')) return 'The run that ended was not for a pull request.'
  const age = Date.now() - Date.parse(run.created_at)
  if (!(age > TIMELINE_LAG_MS)) await sleep(TIMELINE_LAG_MS)
  const { client, inputs } = job
  const owner = run.head_repository?.full_name.split('/')[0]
  const listed = inputs.pullRequest
    ? [await readPull(client, inputs.pullRequest)]
    : owner
      ? await pullsFrom(client, owner, run.head_branch, 'open')
      : []
  const pull = listed.find(({ head }) => head.sha === run.head_sha) ?? (listed.length === 1 ? listed[0] : undefined)
  return pull
    ? onPush(job, pull, { after: run.head_sha }, sender)
    : 'No open pull request has the head of the run that ended.'
}

async function onPush(job: Job, pull: Pull, push: Push, sender?: Account): Promise<Decision> {
  const { skip } = job.inputs
  if (skip.includes('drafts') && pull.draft) return 'Skipped: the pull request is a draft.'
  if (skip.includes('bots') && [pull.user, sender].some((account) => account?.type === 'Bot'))
    return 'Skipped: a bot opened the pull request or pushed to it.'
  return (await planPush(job, pull, push)) ?? 'No force-push was found, so there is nothing to report.'
}

async function onComment(job: Job, { action, issue, comment }: Payload): Promise<Decision> {
  const words = COMMAND.exec(comment?.body ?? '')?.[1]
    .split(/\s+/)
    .filter(Boolean)
  if (action !== 'created' || !issue?.pull_request || !comment || !words) return 'This is not a /range-diff command.'
  const { login } = comment.user
  const pull = await readPull(job.client, issue.number)
  if (login !== pull.user?.login && !(await canWrite(job.client, login)))
    return `${login} is not the author and has no write access.`

  await new Conversation(job.client, pull.number).acknowledge(comment.id).catch((error: unknown) => {
    log.warning(`Could not react to the command: ${messageOf(error)}`)
  })
  const origin = `comment ${comment.id}`
  try {
    if (words.length > 2) throw new UserError('the command takes at most two words: /range-diff [before [after]].')
    return await planRequest(job, { pull, before: words.at(0), after: words.at(1), reviewer: login, origin })
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof ApiError) throw error
    // Whoever typed the command looks at the conversation, not at the log.
    log.warning(error.message)
    const reply = `**Could not compare:** ${code(error.message, MAX_REPLY_LENGTH)}`
    await publish(job, pull, { kind: 'request', key: requestKey(origin, 'refused') }, async () => reply)
    return 'The command could not be followed.'
  }
}
