import { setOutput } from '@actions/core'
import { context } from '@actions/github'
import { UserError } from '../basics/errors.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import type { PullHistory } from '../pull/history.js'
import { factsBetweenReadings } from '../pull/missing-events.js'
import { type JudgedApproval, judgeApprovals } from '../remote/approvals.js'
import { Comparer } from '../remote/comparer.js'
import { completeHistory } from '../remote/history.js'
import { failedRecords } from '../remote/run-plan.js'
import { renderStaleApprovals } from '../report/markdown/folds.js'
import { describeDoubts } from '../report/view/doubts.js'
import { whyStale } from '../report/view/reviews.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { OpenedPull } from './publish.js'
import type { PostedComment } from './report.js'
import { writeSummary } from './report-files.js'
import { groupReviews, identityOf } from './reviewers.js'

/** How often the approvals are judged anew because the pull request moved meanwhile. */
const MAX_ROUNDS = 3
const SUMMARY_BYTES = 40_000
const STATE_WORDS = {
  stands: 'stands',
  stale: 'is stale',
  waits: 'waits for the conflicts with the new base to be resolved',
}

/** Says which approvals stand, and dismisses the others if asked to. A fault leaves the outputs empty. */
export async function enforceApprovals(
  job: Job,
  openedPull: OpenedPull,
  comparer?: Comparer,
  posted?: PostedComment,
): Promise<void> {
  const { history, judged } = await judgeCurrentHead(job, openedPull, comparer)
  const stale = judged.filter(({ state }) => state === 'stale')
  const waiting = judged.filter(({ state }) => state === 'waits').map(({ review }) => review.login)
  for (const { review, state } of judged) log.info(`The approval by ${review.login} ${STATE_WORDS[state]}.`)
  if (stale.length) {
    const reviewed = stale.map(({ review, pair, result }) => ({ login: review.login, side: pair[0], result }))
    await writeSummary(renderStaleApprovals(groupReviews(job, reviewed, []), SUMMARY_BYTES))
  }
  const mayDismiss = job.inputs.approvals === 'dismiss' && history.pull.closed === Infinity
  const refusals = mayDismiss && stale.length ? await dismissAll(job, history, stale, posted) : []

  const vouching = judged.filter(({ state, review }) => state === 'stands' && review.canPush)
  setOutput(
    'stale-approvals',
    stale.map(({ review }) => review.login),
  )
  setOutput(
    'approved-by',
    vouching.map(({ review }) => review.login),
  )
  if (refusals.length)
    throw new UserError(
      `could not dismiss the stale approval by ${refusals.join('; ')}. Grant pull-requests: write, and in the branch's ` +
        'rule let this token\'s account through "Restrict who can dismiss pull request reviews". For a fork, run on pull_request_target or workflow_run.',
    )
  if (mayDismiss && waiting.length)
    throw new UserError(
      `the approval by ${waiting.join(' and ')} waits, because this pull request conflicts with its new base ${history.pull.target}. ` +
        'Rebase it onto that branch. The approval then stands if the code is the same as was approved.',
    )
}

/** The result must speak of the head and the target as they are when the run ends. */
async function judgeCurrentHead(
  job: Job,
  openedPull: OpenedPull,
  prepared?: Comparer,
): Promise<{ history: PullHistory; judged: JudgedApproval[] }> {
  const { remote, inputs, settings } = job
  let [{ history, asRead }, comparer] = [openedPull, prepared]
  for (let round = 1; ; round++) {
    if (history.eventRecord === 'absent')
      throw new UserError(
        "approvals need the pull request's timeline, which this server does not offer. Set approvals: ignore.",
      )
    const fault = describeDoubts(failedRecords(history, comparer?.pull?.bases))
    if (fault) throw new UserError(`no approval was judged, because ${fault}. Re-run the job when the server is back.`)
    const judged = await judgeApprovals(history, comparer, {
      trustResolutions: inputs.trustResolutions,
      // A run on workflow_run is no check of the pull request, so its failure would not block a merge.
      mayWait: context.eventName !== 'workflow_run',
    })
    if (!judged.length) return { history, judged }
    const now = await remote.forge.readPull(history.pull.number)
    if ([history.pull, asRead].some(({ head, target }) => now.head === head && now.target === target))
      return { history, judged }
    if (round === MAX_ROUNDS)
      throw new UserError('the pull request kept moving while its approvals were judged. Re-run the job.')
    log.info('The pull request has moved, so its approvals are judged again.')
    const record = await remote.forge.readHistory(now)
    history = await completeHistory(remote, record, factsBetweenReadings(history, record))
    asRead = record.pull
    const pairs = approvalsOf(history).map(({ pair }) => pair)
    comparer = pairs.length ? await Comparer.prepare(remote, history, undefined, pairs, settings) : undefined
  }
}

/** Returns whose dismissal was refused, and why. */
async function dismissAll(
  { remote: { forge }, runUrl }: Job,
  { pull }: PullHistory,
  stale: readonly JudgedApproval[],
  posted?: PostedComment,
): Promise<string[]> {
  const refusals: string[] = []
  for (const approval of stale) {
    const { review, result, pair } = approval
    const url = posted?.shows.includes(identityOf(result)) ? posted.url : runUrl
    const why = whyStale('cause' in result ? undefined : result.comparison, pair[0].name, pair[1].name)
    try {
      await forge.dismiss?.(pull.number, review.id, `${why} See ${url}`)
    } catch (error) {
      if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
      refusals.push(`${review.login} (${error.reason})`)
    }
  }
  return refusals
}
