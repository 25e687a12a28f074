import { setOutput } from '@actions/core'
import { describeFailure, UserError } from '../basics/errors.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import { Comparer, type ComparisonResult } from '../remote/comparer.js'
import { type Enforced, enforceApprovals, pushesMatterSince } from './approvals.js'
import { readInputs } from './inputs.js'
import { type Job, startJob, watchesReviews } from './job.js'
import { log } from './log.js'
import type { OpenedPull } from './publish.js'
import { report } from './report.js'
import { identityOf } from './reviewers.js'
import { StatusComment } from './status.js'
import { openPull, planTask } from './task.js'
import { readTrigger, type Trigger } from './trigger.js'

// The Action's entry point. The event and the inputs go in. Out come a comment, the job summary, the outputs, and any
// dismissals. The steps are `trigger.ts`, `task.ts`, `report.ts`, `approvals.ts` and `status.ts`, in that order.

/**
 * The outputs are set to these safe values first, so that a run which fails half-way never claims that the code is the
 * same.
 */
const UNPROVED = {
  'code-changed': true,
  'resolved-only': false,
  'undoes-base': false,
  'approved-by': [],
  'stale-approvals': [],
}

async function work(job: Job): Promise<void> {
  const trigger = await readTrigger(job)
  if (trigger.task.kind === 'nothing') log.info(trigger.task.reason)
  if (trigger.task.kind === 'nothing' && !(watchesReviews(job) && trigger.pull)) return

  const openedPull = await openPull(job, trigger)
  const status = job.inputs.status && openedPull ? await StatusComment.open(job, openedPull) : undefined
  const done = await reportAndJudge(job, trigger, openedPull, status).catch(async (error: unknown) => {
    if (openedPull) await status?.giveUp(openedPull)
    throw error
  })
  if (done.openedPull) await status?.update(done.openedPull, done.comparer, done.standByOwner)
  if (done.failure) throw done.failure
}

async function reportAndJudge(
  job: Job,
  trigger: Trigger,
  openedPull?: OpenedPull,
  status?: StatusComment,
): Promise<Partial<Enforced> & { comparer?: Comparer }> {
  const { inputs, remote, settings, runUrl } = job
  // A mistake in `before` or `after` must not keep the reviews from being looked at, so it is thrown only at the end.
  let mistake: UserError | undefined
  const plan = await planTask(job, trigger, openedPull).catch((error: unknown) => {
    if (!watchesReviews(job) || !openedPull || !(error instanceof UserError) || error instanceof ForgeError) throw error
    if (inputs.before || inputs.after) mistake = error
    else log.info(`There is nothing to report: ${error.message}`)
    return undefined
  })
  const history = openedPull?.history
  const judges = inputs.approvals !== 'ignore'
  const approved = judges && history ? approvalsOf(history).map(({ pair }) => pair) : []
  const reviewed = [...approved, ...((history && status?.pairs(history)) ?? [])]
  const comparer =
    plan || reviewed.length
      ? await Comparer.prepare(remote, history, plan, reviewed, settings, pushesMatterSince(job, history))
      : undefined
  const statusUrl = openedPull && (plan || approved.length) ? await status?.address(openedPull, comparer) : undefined
  const posted = plan && comparer && (await report(job, trigger.task, plan, comparer, openedPull, statusUrl))
  if (!judges || !openedPull) return { openedPull, comparer, failure: mistake }

  // A dismissal links to something that stays true. With `comment: update`, the next push overwrites the report.
  const lasting = inputs.comment === 'new' ? posted : undefined
  const linkFor = (result: ComparisonResult): string | undefined =>
    statusUrl ?? (lasting?.shows.includes(identityOf(result)) ? lasting.url : runUrl)
  const enforced = await enforceApprovals(job, openedPull, comparer, linkFor)
  return { ...enforced, comparer, failure: enforced.failure ?? mistake }
}

async function runAction(): Promise<void> {
  for (const [name, value] of Object.entries(UNPROVED)) setOutput(name, value)
  const job = await startJob(readInputs())
  await work(job).finally(() => job.remote.close())
}

runAction().catch((error: unknown) => log.fail(describeFailure(error)))
