import { setOutput } from '@actions/core'
import { describeFailure, UserError } from '../basics/errors.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import { Comparer } from '../remote/comparer.js'
import { enforceApprovals } from './approvals.js'
import { readInputs } from './inputs.js'
import { type Job, startJob } from './job.js'
import { log } from './log.js'
import { report } from './report.js'
import { openPull, planTask } from './task.js'
import { readTrigger } from './trigger.js'

// The Action's entry point. The event and the inputs go in. Out come a comment, the job summary, the outputs, and any
// dismissals. The steps are `trigger.ts`, `task.ts`, `report.ts` and `approvals.ts`, in that order.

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
  const judges = job.inputs.approvals !== 'ignore'
  if (trigger.task.kind === 'nothing') log.info(trigger.task.reason)
  if (trigger.task.kind === 'nothing' && !(judges && trigger.pull)) return

  const openedPull = await openPull(job, trigger)
  // A mistake in `before` or `after` must not keep the approvals from being judged, so it is thrown only at the end.
  let mistake: UserError | undefined
  const plan = await planTask(job, trigger, openedPull).catch((error: unknown) => {
    if (!judges || !openedPull || !(error instanceof UserError) || error instanceof ForgeError) throw error
    if (job.inputs.before || job.inputs.after) mistake = error
    else log.info(`There is nothing to report: ${error.message}`)
    return undefined
  })
  const approved = judges && openedPull ? approvalsOf(openedPull.history).map(({ pair }) => pair) : []
  const comparer =
    plan || approved.length
      ? await Comparer.prepare(job.remote, openedPull?.history, plan, approved, job.settings)
      : undefined
  const posted = plan && comparer && (await report(job, trigger.task, plan, comparer, openedPull))
  if (judges && openedPull) await enforceApprovals(job, openedPull, comparer, posted)
  if (mistake) throw mistake
}

async function runAction(): Promise<void> {
  for (const [name, value] of Object.entries(UNPROVED)) setOutput(name, value)
  const job = await startJob(readInputs())
  await work(job).finally(() => job.remote.close())
}

runAction().catch((error: unknown) => log.fail(describeFailure(error)))
