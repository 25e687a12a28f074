import { setOutput } from '@actions/core'
import { context } from '@actions/github'
import { UserError } from '../basics/errors.js'
import { hasNewCode } from '../compare/comparison.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import type { PullHistory } from '../pull/history.js'
import { factsBetweenReadings } from '../pull/missing-events.js'
import { type JudgedApproval, judgeApprovals } from '../remote/approvals.js'
import { Comparer } from '../remote/comparer.js'
import { completeHistory } from '../remote/history.js'
import { renderReviews } from '../report/markdown/folds.js'
import { describeDoubts } from '../report/view/doubts.js'
import { bothSidesKept, extent } from '../report/view/headline.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { OpenedPull } from './publish.js'
import type { PostedComment } from './report.js'
import { writeSummary } from './report-files.js'
import { groupReviews, identityOf } from './reviewers.js'

/** How often the approvals are judged anew because the pull request moved meanwhile. */
const MAX_ROUNDS = 3
const SUMMARY_BYTES = 40_000
const MAX_PATHS_NAMED = 3
const STATE_WORDS = {
  stands: 'stands',
  stale: 'is stale',
  waits: 'waits for the conflicts with the new base to be resolved',
}
/** A dismissal's message has no place that is known to keep text inert, so only harmless paths are named. */
const HARMLESS_PATH = /^[\w./-]{1,100}$/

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
    const reviewed = stale.map(({ review, pair, result }) => ({ login: review.login, name: pair[0].name, result }))
    await writeSummary(`\n**Stale approvals**\n\n${renderReviews(groupReviews(job, reviewed, []), SUMMARY_BYTES)}`)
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
  const { remote, inputs, options } = job
  let [{ history, asRead }, comparer] = [openedPull, prepared]
  for (let round = 1; ; round++) {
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
    comparer = pairs.length ? await Comparer.prepare(remote, history, pairs, options) : undefined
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
    const { review, result } = approval
    const url = posted?.shows.includes(identityOf(result)) ? posted.url : runUrl
    try {
      await forge.dismiss?.(pull.number, review.id, `${whyStale(approval)} See ${url}`)
    } catch (error) {
      if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
      refusals.push(`${review.login} (${error.reason})`)
    }
  }
  return refusals
}

function whyStale({ result, pair: [seen, current] }: JudgedApproval): string {
  if ('cause' in result) return `What was approved (${seen.name}) cannot be compared with ${current.name}.`
  const { comparison } = result
  const doubt = describeDoubts(comparison.doubts)
  if (doubt && !comparison.netDiff?.some(hasNewCode)) return `The code is not proved to be the same, because ${doubt}.`
  if (comparison.resolvedOnly) return `Conflicts were resolved since this approval, with ${bothSidesKept(comparison)}.`
  const paths = (comparison.netDiff ?? []).filter(hasNewCode).map(({ path }) => path)
  const named = paths.filter((path) => HARMLESS_PATH.test(path)).slice(0, MAX_PATHS_NAMED)
  const list = [...named.map((path) => `\`${path}\``), ...(named.length < paths.length ? ['others'] : [])]
  const changed = `The code changed since this approval${extent(comparison, ' in ')}${named.length ? `: ${list.join(', ')}` : ''}.`
  return comparison.undoes ? `${changed} The update undoes work on the base.` : changed
}
