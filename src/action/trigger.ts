import { setTimeout as sleep } from 'node:timers/promises'
import { context } from '@actions/github'
import { messageOf, UserError } from '../basics/errors.js'
import type { RelayedRun, RunEvent } from '../forge/forge.js'
import { wordsOfCommand } from '../pull/commands.js'
import type { PullRequest } from '../pull/history.js'
import type { EventFacts } from '../pull/missing-events.js'
import type { ManualComparison } from '../remote/manual.js'
import { type Job, watchesReviews } from './job.js'
import { log } from './log.js'

// Decides from the event and the inputs what this run is to report, and on which pull request.

/** What this run is to report. `askedIn` names the run or the comment that asked, so that a re-run finds its own comment. */
export type Task =
  | { readonly kind: 'nothing'; readonly reason: string }
  /** With `afterDraft`, it is the last push before the draft became ready, which was skipped then. */
  | { readonly kind: 'push'; readonly afterDraft?: boolean }
  | { readonly kind: 'backport'; readonly branch: string }
  | { readonly kind: 'retarget' | 'relay'; readonly head: string }
  | { readonly kind: 'manual'; readonly asked: ManualComparison; readonly askedIn: string }
  | {
      readonly kind: 'command'
      readonly words: readonly string[]
      readonly login: string
      readonly commentId: number
      readonly askedIn: string
    }

export interface Trigger {
  readonly task: Task
  /** The pull request as it is now, which can be newer than the event. Absent if there is none, or nothing needs it. */
  readonly pull?: PullRequest
  readonly facts: EventFacts
}

type EventOf<Kind> = Extract<RunEvent, { kind: Kind }>

/** How long after an event the server's records may still lack it. */
const RECORD_LAG_MS = 5000

const nothing = (reason: string): Task => ({ kind: 'nothing', reason })

export async function readTrigger(job: Job): Promise<Trigger> {
  const { event, remote } = job
  const { before, after, pullRequest, backportOf } = job.inputs
  if (event.kind === 'comment') return onComment(job, event)
  const number = pullRequest ?? (event.kind === 'pull request' ? event.pull.number : undefined)
  const own = event.kind === 'pull request' && event.pull.number === number ? event : undefined
  if (!before && !after) {
    if (event.kind === 'relay') return onRelay(job, event.run)
    if (own) return onPullRequest(job, own)
    if (!pullRequest && event.kind !== 'dispatch')
      return { task: nothing('This event names no pull request, and the inputs name nothing to compare.'), facts: {} }
  }
  const manual: Task = { kind: 'manual', asked: { before, after, backportOf }, askedIn: `run ${context.runId}` }
  const task = before || after || number === undefined ? manual : (backportTask(job) ?? manual)
  return { task, pull: number === undefined ? undefined : await remote.forge.readPull(number), facts: own?.facts ?? {} }
}

async function onPullRequest(job: Job, event: EventOf<'pull request'>): Promise<Trigger> {
  const { pull: then, time, byBot, isTextEdit, isNowReady } = event
  const afterDraft = isNowReady && job.inputs.skip.includes('drafts')
  const facts: EventFacts = afterDraft ? { push: { after: then.head } } : event.facts
  const other: Task = facts.retarget
    ? { kind: 'retarget', head: then.head }
    : nothing('This event is no push and no retarget.')
  const task: Task =
    (facts.review ? undefined : backportTask(job)) ?? (facts.push ? { kind: 'push', afterDraft } : other)
  // A new title changes nothing in the status. But its run is a new check, which must judge the approvals too.
  const needsReviews = isTextEdit ? job.inputs.approvals !== 'ignore' : watchesReviews(job)
  if (task.kind === 'nothing' && !needsReviews) return { task, facts }
  if (watchesReviews(job)) await awaitRecords(time)
  const pull = await job.remote.forge.readPull(then.number)
  return { task: skipped(job, { ...pull, draft: then.draft }, byBot) ?? task, pull, facts }
}

async function onRelay(job: Job, run?: RelayedRun): Promise<Trigger> {
  if (!run) return { task: nothing('The run that ended was not for a pull request.'), facts: {} }
  await awaitRecords(run.time)
  const { remote, inputs } = job
  const listed = inputs.pullRequest ? [await remote.forge.readPull(inputs.pullRequest)] : await run.findPulls()
  const matching = listed.filter(({ head }) => head === run.head)
  const candidates = matching.length ? matching : listed
  if (candidates.length > 1 && inputs.approvals !== 'ignore') {
    const numbers = candidates.map(({ number }) => number).join(' and ')
    throw new UserError(
      `pull requests ${numbers} come from one branch, so their approvals cannot be told apart here. Close one, or use pull_request_target.`,
    )
  }
  const pull = matching.at(0) ?? (listed.length === 1 ? listed[0] : undefined)
  if (!pull) return { task: nothing('No open pull request has the head of the run that ended.'), facts: {} }
  if (run.wasForReview) return { task: nothing('The run that ended was for a review.'), pull, facts: {} }
  const task = skipped(job, pull, run.byBot) ?? backportTask(job) ?? { kind: 'relay', head: run.head }
  return { task, pull, facts: { push: { after: run.head, time: run.time } } }
}

/** With `backport-of`, the report on the backport takes the place of the report on the push. */
function backportTask({ inputs: { backportOf } }: Job): Task | undefined {
  return backportOf ? { kind: 'backport', branch: backportOf } : undefined
}

async function awaitRecords(eventTime: number): Promise<void> {
  const ageMs = Date.now() - eventTime
  if (ageMs < RECORD_LAG_MS) await sleep(RECORD_LAG_MS - Math.max(0, ageMs))
}

function skipped({ inputs: { skip } }: Job, pull: PullRequest, sentByBot: boolean): Task | undefined {
  if (skip.includes('drafts') && pull.draft) return nothing('Skipped: the pull request is a draft.')
  const byBot = pull.byBot || sentByBot
  return skip.includes('bots') && byBot ? nothing('Skipped: a bot opened the pull request or pushed to it.') : undefined
}

async function onComment(job: Job, { number, posted }: EventOf<'comment'>): Promise<Trigger> {
  const { forge } = job.remote
  const words = wordsOfCommand(posted?.body ?? '')
  const needsPull = number !== undefined && (words || watchesReviews(job))
  const pull = needsPull ? await forge.readPull(number) : undefined
  if (!pull || !posted || !words) return { task: nothing('This is not a /range-diff command.'), pull, facts: {} }
  const { login, id } = posted
  const allowed = login === pull.author || (await forge.canWrite(login))
  if (!allowed) return { task: nothing(`${login} is not the author and has no write access.`), pull, facts: {} }
  await forge
    .conversation(pull.number)
    .acknowledge(id)
    .catch((error: unknown) => log.warning(`Could not react to the command: ${messageOf(error)}`))
  return { task: { kind: 'command', words, login, commentId: id, askedIn: `comment ${id}` }, pull, facts: {} }
}
