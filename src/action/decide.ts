import { UserError } from '../basics/errors.js'
import type { Compared } from '../compare/compare.js'
import { changeLevelOf } from '../compare/verdict/verdict.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import { quietLastWord } from '../pull/comments.js'
import type { PullHistory } from '../pull/history.js'
import { isQuiet, type Marker } from '../pull/markers.js'
import type { Plan } from '../pull/plan.js'
import { startOf } from '../pull/sides.js'
import type { ReviewStatus } from '../pull/status.js'
import type { JudgedApproval } from '../remote/approvals.js'
import { Comparer } from '../remote/comparer.js'
import { type PlanResult, runPlan } from '../remote/run-plan.js'
import { readStatus, statusPairs } from '../remote/status.js'
import type { SinceReview } from '../report/markdown/folds.js'
import { narrow } from '../report/narrow.js'
import { judgeApprovals, pushesMatterSince } from './approvals.js'
import { type Job, watchesReviews } from './job.js'
import { log } from './log.js'
import type { Reading } from './reading.js'
import { compareWithReviews } from './reviewers.js'
import { type CommandReply, markerOf, planTask } from './task.js'
import type { Task } from './trigger.js'

// Decides all that a round is to write. It asks the server about commits and fetches them, but changes nothing there.

export interface Decided {
  readonly history?: PullHistory
  readonly reply?: CommandReply
  readonly report?: DecidedReport
  /** Where each reviewer stands. Without `status: true`, it is there only if a quiet report needs it. */
  readonly status?: ReviewStatus
  /** Absent unless they were judged. */
  readonly approvals?: readonly JudgedApproval[]
  /** The run fails with this, but only once the rest has been written. */
  readonly failure?: unknown
}

export interface DecidedReport {
  readonly plan: Plan
  readonly result: PlanResult | { readonly cause: string }
  readonly marker: Marker
  readonly deservesComment: boolean
  readonly sinceReviews?: readonly SinceReview[]
  /** The comparisons whose diffs its comment has. */
  readonly shows?: readonly unknown[]
}

export async function decide(job: Job, task: Task, reading?: Reading): Promise<Decided> {
  const { inputs, remote, settings, filter } = job
  const history = reading?.history
  let failure: unknown
  const planned = await planTask(job, task, reading).catch((error: unknown) => {
    // A mistake in `before` or `after` must not keep the reviews from being looked at.
    if (!watchesReviews(job) || !reading || !(error instanceof UserError) || error instanceof ForgeError) throw error
    if (inputs.before || inputs.after) failure = error
    else log.info(`There is nothing to report: ${error.message}`)
    return undefined
  })
  const [reply, plan] = planned?.kind === 'reply' ? [planned, undefined] : [undefined, planned]

  // All that is sure to be compared is fetched together.
  const judges = history && inputs.approvals !== 'ignore'
  const mayCorrectLastWord = !!reading && !reading.isFirst && !!quietLastWord(reading.comments ?? [])
  const reviewed = history ? statusPairs(history, reading.threads) : []
  const pairs = [
    ...(judges ? approvalsOf(history).map(({ pair }) => pair) : []),
    ...(inputs.status || mayCorrectLastWord ? reviewed : []),
  ]
  const since = Math.min(pushesMatterSince(job, history), ...reviewed.map(([side]) => startOf(side)))
  const comparer =
    plan || pairs.length ? await Comparer.prepare(remote, history, plan, pairs, settings, since) : undefined

  const report = plan && comparer && (await decideReport(job, task, plan, comparer))
  if (!history) return { report }

  const approvals = judges
    ? await judgeApprovals(job, history, comparer).catch((error: unknown) => {
        failure = error
        return undefined
      })
    : undefined

  // When a retarget's report is withdrawn, the one above it is the last word again.
  const mayEndQuiet = report && (isQuiet(report.marker) || ('retargets' in report.result && !!report.result.retargets))
  if (!inputs.status && !mayCorrectLastWord && !mayEndQuiet) return { history, reply, report, approvals, failure }
  await comparer?.prefetch(reviewed)
  const status = await readStatus(remote, history, reading.threads, comparer, (compared) =>
    narrow(compared, filter, {}),
  )
  const standByOwner = approvals?.filter(({ state }) => state === 'stands by owner').map(({ review }) => review.login)
  return { history, reply, report, status: { ...status, standByOwner }, approvals, failure }
}

async function decideReport(job: Job, task: Task, plan: Plan, comparer: Comparer): Promise<DecidedReport | undefined> {
  const result = await runPlan(job.remote, comparer, plan)
  const isFollowed = plan.kind === 'retarget' && plan.isFollowed
  if ('cause' in result) return { plan, result, marker: markerOf(task, plan, 'unknown'), deservesComment: !isFollowed }
  const { comparison } = result
  if (plan.kind === 'retarget' && plan.unlessSame && comparison.verdict !== 'changed' && !result.retargets) {
    const { push } = plan.unlessSame
    return push ? decideReport(job, task, push, comparer) : void log.info('The last retarget changed no code.')
  }
  const deservesComment = !isFollowed && !result.retargets?.cancelOut && isWorthAComment(job, plan, result)
  const marker = markerOf(task, plan, comparison.doubts.length ? 'doubt' : changeLevelOf(comparison))
  const withReviewers = deservesComment && 'reviewers' in plan ? plan : undefined
  return { plan, result, marker, deservesComment, ...(await compareWithReviews(job, comparer, withReviewers, result)) }
}

function isWorthAComment({ inputs }: Job, plan: Plan, { comparison: { verdict }, patches }: Compared): boolean {
  if (plan.kind === 'manual' || plan.kind === 'backport') return true
  if (plan.kind === 'retarget') return verdict === 'changed'
  if (verdict === 'unchanged' && inputs.skip.includes('unchanged')) return false
  // A merge commit is among a series' patches only if it has edits or resolutions of its own.
  const known = new Set(patches.before.map(({ id }) => id))
  return !plan.onlyForMergeEdits || patches.after.some(({ id, merge }) => merge && !known.has(id))
}
