import { setTimeout as sleep } from 'node:timers/promises'
import { context } from '@actions/github'
import { UserError } from '../errors.js'
import { type RestReview, reviewOf } from '../forge/github/reviews.js'
import { type Account, canWrite, pullsFrom, type RestPull, readPull } from '../forge/rest.js'
import type { EventFacts } from '../pull/missing-events.js'
import type { ManualComparison } from '../remote/manual.js'
import type { Job } from './job.js'

/** The fields used of the payloads of all events. An account is null once its user is deleted. */
interface Payload {
  readonly action?: string
  readonly sender?: Account | null
  readonly before?: string
  readonly after?: string
  readonly changes?: { readonly base?: { readonly ref?: { readonly from: string } } }
  readonly pull_request?: RestPull
  readonly review?: RestReview
  readonly issue?: { readonly number: number; readonly pull_request?: object }
  readonly comment?: { readonly id: number; readonly body: string; readonly user: Account | null }
  readonly workflow_run?: {
    readonly event: string
    readonly created_at: string
    readonly head_sha: string
    readonly head_branch: string
    readonly head_repository: { readonly full_name: string } | null
  }
}

/** What this run is to report. `origin` names the run that asked, so that a re-run finds its own comment. */
export type Task =
  | { readonly kind: 'nothing'; readonly reason: string }
  | { readonly kind: 'push' }
  | { readonly kind: 'backport'; readonly branch: string }
  | { readonly kind: 'retarget' | 'relay'; readonly head: string }
  | { readonly kind: 'manual'; readonly asked: ManualComparison; readonly origin: string }
  | { readonly kind: 'command'; readonly words: readonly string[]; readonly login: string; readonly commentId: number }

export interface Trigger {
  readonly task: Task
  /**
   * The pull request as it is now, which can be newer than the event's payload. Absent if the event names none, or
   * nothing needs it.
   */
  readonly pull?: RestPull
  readonly facts: EventFacts
}

const COMMAND = /^\s*\/range-diff(?=\s|$)([^\n]*)/
/** How long after an event the timeline may still lack it. */
const TIMELINE_LAG_MS = 5000

const nothing = (reason: string): Task => ({ kind: 'nothing', reason })

export async function readTrigger(job: Job): Promise<Trigger> {
  const payload = context.payload as Payload
  const { before, after, pullRequest, backportOf } = job.inputs
  const { eventName } = context
  if (eventName === 'issue_comment') return onComment(job, payload)
  const own = payload.pull_request
  if (!before && !after) {
    if (eventName === 'workflow_run') return onWorkflowRun(job, payload)
    if (own && (pullRequest ?? own.number) === own.number) return onPullRequest(job, payload, own)
    if (!pullRequest && !eventName.endsWith('_dispatch'))
      return { task: nothing('This event names no pull request, and the inputs name nothing to compare.'), facts: {} }
  }
  const number = pullRequest ?? own?.number
  const manual: Task = { kind: 'manual', asked: { before, after, backportOf }, origin: `run ${context.runId}` }
  const task = before || after || number === undefined ? manual : (backportTask(job) ?? manual)
  const facts = own && own.number === number ? factsInPayload(payload, own) : {}
  return { task, pull: number === undefined ? undefined : await readPull(job.remote.client, number), facts }
}

function factsInPayload({ before, after, changes, review }: Payload, pull: RestPull): EventFacts {
  const from = changes?.base?.ref?.from
  return {
    push: before && after ? { before, after, time: Date.parse(pull.updated_at ?? '') } : undefined,
    retarget: from && from !== pull.base.ref ? { from, to: pull.base.ref } : undefined,
    review: review && reviewOf(review),
  }
}

async function onPullRequest(job: Job, payload: Payload, own: RestPull): Promise<Trigger> {
  const facts = factsInPayload(payload, own)
  const other: Task = facts.retarget
    ? { kind: 'retarget', head: own.head.sha }
    : nothing('This event is no push and no retarget.')
  const task: Task = (payload.review ? undefined : backportTask(job)) ?? (facts.push ? { kind: 'push' } : other)
  if (task.kind === 'nothing' && job.inputs.approvals === 'ignore') return { task, facts }
  if (job.inputs.approvals !== 'ignore') await awaitTimeline(own.updated_at)
  const pull = await readPull(job.remote.client, own.number)
  return { task: skipped(job, { ...pull, draft: own.draft }, payload) ?? task, pull, facts }
}

/** Finds the pull request for a relay by its branch, because for a fork the payload names none. */
async function onWorkflowRun(job: Job, payload: Payload): Promise<Trigger> {
  const run = payload.workflow_run
  if (!run?.event.startsWith('pull_request'))
    return { task: nothing('The run that ended was not for a pull request.'), facts: {} }
  await awaitTimeline(run.created_at)
  const { remote, inputs } = job
  const owner = run.head_repository?.full_name.split('/')[0]
  const fromBranch = async (): Promise<RestPull[]> =>
    owner ? pullsFrom(remote.client, owner, run.head_branch, 'open') : []
  const listed = inputs.pullRequest ? [await readPull(remote.client, inputs.pullRequest)] : await fromBranch()
  const matching = listed.filter(({ head }) => head.sha === run.head_sha)
  const candidates = matching.length ? matching : listed
  if (candidates.length > 1 && inputs.approvals !== 'ignore') {
    const numbers = candidates.map(({ number }) => number).join(' and ')
    throw new UserError(
      `pull requests ${numbers} come from one branch, so their approvals cannot be told apart here. Close one, or use pull_request_target.`,
    )
  }
  const pull = matching.at(0) ?? (listed.length === 1 ? listed[0] : undefined)
  if (!pull) return { task: nothing('No open pull request has the head of the run that ended.'), facts: {} }
  if (run.event.startsWith('pull_request_review'))
    return { task: nothing('The run that ended was for a review.'), pull, facts: {} }
  const facts = { push: { after: run.head_sha, time: Date.parse(run.created_at) } }
  return {
    task: skipped(job, pull, payload) ?? backportTask(job) ?? { kind: 'relay', head: run.head_sha },
    pull,
    facts,
  }
}

/** With `backport-of`, the report on the backport takes the place of the report on the push. */
function backportTask({ inputs: { backportOf } }: Job): Task | undefined {
  return backportOf ? { kind: 'backport', branch: backportOf } : undefined
}

async function awaitTimeline(eventTime = ''): Promise<void> {
  const ageMs = Date.now() - Date.parse(eventTime)
  if (ageMs < TIMELINE_LAG_MS) await sleep(TIMELINE_LAG_MS - Math.max(0, ageMs))
}

function skipped({ inputs: { skip } }: Job, pull: RestPull, { sender }: Payload): Task | undefined {
  if (skip.includes('drafts') && pull.draft) return nothing('Skipped: the pull request is a draft.')
  const byBot = [pull.user, sender].some((account) => account?.type === 'Bot')
  return skip.includes('bots') && byBot ? nothing('Skipped: a bot opened the pull request or pushed to it.') : undefined
}

async function onComment({ remote: { client }, inputs }: Job, { action, issue, comment }: Payload): Promise<Trigger> {
  const words = COMMAND.exec(comment?.body ?? '')?.[1]
    .split(/\s+/)
    .filter(Boolean)
  const login = comment?.user?.login
  const isCommand = action === 'created' && !!comment && !!words && !!login
  const needsPull = issue?.pull_request && (isCommand || inputs.approvals !== 'ignore')
  const pull = needsPull ? await readPull(client, issue.number) : undefined
  if (!pull || !isCommand) return { task: nothing('This is not a /range-diff command.'), pull, facts: {} }
  const allowed = login === pull.user?.login || (await canWrite(client, login))
  const refusal = nothing(`${login} is not the author and has no write access.`)
  return { task: allowed ? { kind: 'command', words, login, commentId: comment.id } : refusal, pull, facts: {} }
}
