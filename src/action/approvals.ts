import { setOutput } from '@actions/core'
import { UserError } from '../basics/errors.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import { failedRecords, type PullHistory, type PullRequest, type Review } from '../pull/history.js'
import { type JudgedApproval, judgeApproval } from '../remote/approvals.js'
import type { Comparer, ComparisonResult } from '../remote/comparer.js'
import { ownersAsker } from '../remote/owners.js'
import { renderStaleApprovals } from '../report/markdown/folds.js'
import { WHY_OWN_PUSH, whyStale, withLink } from '../report/view/pull/reviews.js'
import { describeDoubts } from '../report/view/words/doubts.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { writeSummary } from './report-files.js'
import { groupReviews } from './reviewers.js'

const SUMMARY_BYTES = 40_000
const STATE_WORDS = {
  stands: 'stands',
  'stands by owner': 'stands, because only files of other owners have changed',
  stale: 'is stale',
  waits: 'waits for the conflicts with the new base to be resolved',
}

/** From when on the pushes may have to be compared, to find who made the last change. */
export function pushesMatterSince({ inputs }: Job, history?: PullHistory): number {
  return history && !inputs.trustOwnPushes ? (history.beforeOpening?.at(0)?.time ?? history.pull.opened) : Infinity
}

export async function judgeApprovals(
  { inputs, event, remote }: Job,
  history: PullHistory,
  comparer?: Comparer,
): Promise<JudgedApproval[]> {
  if (history.eventRecord === 'absent')
    throw new UserError(
      "approvals need the pull request's timeline, which this server does not offer. Set approvals: ignore.",
    )
  const fault = describeDoubts(failedRecords(history, comparer?.pull?.bases))
  if (fault) throw new UserError(`no approval was judged, because ${fault}. Re-run the job when the server is back.`)
  if (!comparer) return []
  const tools = remote.forge.approvals
  const rules = {
    trustResolutions: inputs.trustResolutions,
    trustOwnPushes: inputs.trustOwnPushes,
    askOwners: inputs.approvalsByOwner && tools ? ownersAsker(remote, tools, comparer) : undefined,
    // A relay's run is no check of the pull request, so its failure would not block a merge.
    mayWait: event.kind !== 'relay' && history.pull.closed === Infinity,
  }
  const judged: JudgedApproval[] = []
  for (const approval of approvalsOf(history)) judged.push(await judgeApproval(history, comparer, approval, rules))
  return judged
}

/** Dismisses the stale approvals if the workflow asks for that. With a `failure`, the run must fail in the end. */
export async function dismissStale(
  job: Job,
  pull: PullRequest,
  judged: readonly JudgedApproval[],
  linkFor: (result: ComparisonResult) => string | undefined,
  hasMoved: () => Promise<boolean>,
): Promise<{ dismissed: JudgedApproval[]; failure?: UserError }> {
  const stale = judged.filter(({ state }) => state === 'stale')
  const mayDismiss = job.inputs.approvals === 'dismiss' && pull.closed === Infinity
  // A dismissal cannot be taken back by the next round, so it must not rest on a head that has been replaced.
  if (!mayDismiss || (stale.length && (await hasMoved()))) return { dismissed: [] }
  const [dismissed, refused]: [JudgedApproval[], string[]] = [[], []]
  for (const approval of stale) {
    const { review, result, pair, ownPush, ownPaths } = approval
    const comparison = 'cause' in result ? undefined : result.comparison
    const why = ownPush ? WHY_OWN_PUSH[ownPush] : whyStale(comparison, pair[0].name, pair[1].name, ownPaths)
    // If the run fails in between, a re-run finds only the approvals that are left. So the request comes first.
    if (job.inputs.requestReview) await requestReview(job, pull, review)
    try {
      await job.remote.forge.approvals?.dismiss(pull.number, review.id, withLink(why, linkFor(result)))
      dismissed.push(approval)
    } catch (error) {
      if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
      refused.push(`${review.login} (${error.reason})`)
    }
  }
  return { dismissed, failure: failureOf(pull, refused, loginsOf(judged.filter(({ state }) => state === 'waits'))) }
}

/** Says how the approvals stand at the end of the run. Until then, the outputs are empty. */
export async function tellApprovals(
  job: Job,
  lastJudged: readonly JudgedApproval[],
  dismissed: readonly JudgedApproval[],
): Promise<void> {
  const judged = [
    ...new Map([...dismissed, ...lastJudged].map((approval) => [approval.review.login, approval])).values(),
  ]
  for (const { review, state } of judged) log.info(`The approval by ${review.login} ${STATE_WORDS[state]}.`)
  const stale = judged.filter(({ state }) => state === 'stale')
  const standing = judged.filter(({ state }) => state === 'stands' || state === 'stands by owner')
  setOutput('stale-approvals', loginsOf(stale))
  setOutput('approved-by', loginsOf(standing.filter(({ review }) => review.canPush)))
  const reviewed = stale.map(({ review, pair, result }) => ({ login: review.login, side: pair[0], result }))
  if (stale.length) await writeSummary(renderStaleApprovals(groupReviews(job, reviewed), SUMMARY_BYTES))
}

const loginsOf = (approvals: readonly JudgedApproval[]): string[] => approvals.map(({ review }) => review.login)

function failureOf(pull: PullRequest, refused: readonly string[], waiting: readonly string[]): UserError | undefined {
  if (refused.length)
    return new UserError(
      `could not dismiss the stale approval by ${refused.join('; ')}. Grant pull-requests: write, and in the branch's ` +
        'rule let this token\'s account through "Restrict who can dismiss pull request reviews". For a fork, run on pull_request_target or workflow_run.',
    )
  if (!waiting.length) return undefined
  return new UserError(
    `the approval by ${waiting.join(' and ')} waits, because this pull request conflicts with its new base ${pull.target}. ` +
      'Rebase it onto that branch. The approval then stands if the code is the same as was approved.',
  )
}

async function requestReview({ remote }: Job, pull: PullRequest, { login, byBot }: Review): Promise<void> {
  try {
    if (!byBot && !pull.draft) await remote.forge.approvals?.requestReview(pull.number, login)
  } catch (error) {
    if (!(error instanceof ForgeError)) throw error
    log.warning(`Could not ask ${login} for a new review: ${error.message}`)
  }
}
