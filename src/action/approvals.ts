import { setOutput } from '@actions/core'
import { UserError } from '../basics/errors.js'
import { ForgeError } from '../forge/forge.js'
import { approvalsOf } from '../pull/approvals.js'
import { failedRecords, type PullHistory, type Review } from '../pull/history.js'
import { type JudgedApproval, judgeApproval } from '../remote/approvals.js'
import { Comparer, type ComparisonResult } from '../remote/comparer.js'
import { ownersAsker } from '../remote/owners.js'
import { renderStaleApprovals } from '../report/markdown/folds.js'
import { describeDoubts } from '../report/view/doubts.js'
import { WHY_OWN_PUSH, whyStale, withLink } from '../report/view/reviews.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { OpenedPull } from './publish.js'
import { writeSummary } from './report-files.js'
import { groupReviews } from './reviewers.js'
import { MAX_ROUNDS, reopenIfMoved } from './task.js'

const SUMMARY_BYTES = 40_000
const STATE_WORDS = {
  stands: 'stands',
  'stands by owner': 'stands, because only files of other owners have changed',
  stale: 'is stale',
  waits: 'waits for the conflicts with the new base to be resolved',
}

/** How things stand after the approvals have been enforced. */
export interface Enforced {
  /** Its history has the dismissals. */
  readonly openedPull: OpenedPull
  /** Whose approval stands only by `approvals-by-owner`. */
  readonly standByOwner: readonly string[]
  /** Why the run must fail, once all else is done. */
  readonly failure?: UserError
}

/** Says which approvals stand, and dismisses the others if asked to. A fault leaves the outputs empty. */
export async function enforceApprovals(
  job: Job,
  asOpened: OpenedPull,
  comparer: Comparer | undefined,
  linkFor: (result: ComparisonResult) => string | undefined,
): Promise<Enforced> {
  const { openedPull, judged } = await judgeCurrentHead(job, asOpened, comparer)
  const { history } = openedPull
  const stale = judged.filter(({ state }) => state === 'stale')
  const waiting = judged.filter(({ state }) => state === 'waits').map(({ review }) => review.login)
  for (const { review, state } of judged) log.info(`The approval by ${review.login} ${STATE_WORDS[state]}.`)
  if (stale.length) {
    const reviewed = stale.map(({ review, pair, result }) => ({ login: review.login, side: pair[0], result }))
    await writeSummary(renderStaleApprovals(groupReviews(job, reviewed), SUMMARY_BYTES))
  }
  const mayDismiss = job.inputs.approvals === 'dismiss' && history.pull.closed === Infinity
  const refusals = await dismissAll(job, history, mayDismiss ? stale : [], linkFor)

  const loginsOf = (approvals: readonly JudgedApproval[]): string[] => approvals.map(({ review }) => review.login)
  setOutput('stale-approvals', loginsOf(stale))
  setOutput(
    'approved-by',
    loginsOf(judged.filter(({ state, review }) => state !== 'stale' && state !== 'waits' && review.canPush)),
  )
  const dismissed = new Set(
    stale.filter(({ review }) => mayDismiss && !refusals.has(review)).map(({ review }) => review),
  )
  if (job.inputs.requestReview) await requestReviews(job, history, dismissed)
  const standByOwner = loginsOf(judged.filter(({ state }) => state === 'stands by owner'))
  const reviews = history.reviews.map(
    (review): Review => (dismissed.has(review) ? { ...review, state: 'dismissed' } : review),
  )
  return {
    openedPull: { ...openedPull, history: { ...history, reviews } },
    standByOwner,
    failure: failureOf(history, refusals, mayDismiss ? waiting : []),
  }
}

function failureOf(
  { pull }: PullHistory,
  refusals: ReadonlyMap<Review, string>,
  waiting: readonly string[],
): UserError | undefined {
  const refused = [...refusals].map(([{ login }, reason]) => `${login} (${reason})`)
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

/** The result must speak of the head and the target as they are when the run ends. */
async function judgeCurrentHead(
  job: Job,
  asOpened: OpenedPull,
  prepared?: Comparer,
): Promise<{ openedPull: OpenedPull; judged: JudgedApproval[] }> {
  const { remote, settings } = job
  let [openedPull, comparer] = [asOpened, prepared]
  for (let round = 1; ; round++) {
    const { history } = openedPull
    if (history.eventRecord === 'absent')
      throw new UserError(
        "approvals need the pull request's timeline, which this server does not offer. Set approvals: ignore.",
      )
    const fault = describeDoubts(failedRecords(history, comparer?.pull?.bases))
    if (fault) throw new UserError(`no approval was judged, because ${fault}. Re-run the job when the server is back.`)
    const judged = comparer ? await judgeAll(job, history, comparer) : []
    const moved = judged.length ? await reopenIfMoved(job, openedPull) : undefined
    if (!moved) return { openedPull, judged }
    if (round === MAX_ROUNDS)
      throw new UserError('the pull request kept moving while its approvals were judged. Re-run the job.')
    openedPull = moved
    const pairs = approvalsOf(moved.history).map(({ pair }) => pair)
    comparer = pairs.length
      ? await Comparer.prepare(remote, moved.history, undefined, pairs, settings, pushesMatterSince(job, moved.history))
      : undefined
  }
}

/** From when on the pushes may have to be compared, to find who made the last change. */
export function pushesMatterSince({ inputs }: Job, history?: PullHistory): number {
  return history && !inputs.trustOwnPushes ? (history.beforeOpening?.at(0)?.time ?? history.pull.opened) : Infinity
}

async function judgeAll(
  { inputs, event, remote }: Job,
  history: PullHistory,
  comparer: Comparer,
): Promise<JudgedApproval[]> {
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

/** One name that the server refuses would fail a request for several, so each is asked for alone. */
async function requestReviews({ remote }: Job, { pull }: PullHistory, dismissed: Iterable<Review>): Promise<void> {
  for (const { login, byBot } of dismissed) {
    try {
      if (!byBot && !pull.draft) await remote.forge.approvals?.requestReview(pull.number, login)
    } catch (error) {
      if (!(error instanceof ForgeError)) throw error
      log.warning(`Could not ask ${login} for a new review: ${error.message}`)
    }
  }
}

/** Returns the reviews whose dismissal was refused, each with the server's reason. */
async function dismissAll(
  { remote: { forge } }: Job,
  { pull }: PullHistory,
  stale: readonly JudgedApproval[],
  linkFor: (result: ComparisonResult) => string | undefined,
): Promise<Map<Review, string>> {
  const refusals = new Map<Review, string>()
  for (const approval of stale) {
    const { review, result, pair, ownPush, ownPaths } = approval
    const comparison = 'cause' in result ? undefined : result.comparison
    const why = ownPush ? WHY_OWN_PUSH[ownPush] : whyStale(comparison, pair[0].name, pair[1].name, ownPaths)
    try {
      await forge.approvals?.dismiss(pull.number, review.id, withLink(why, linkFor(result)))
    } catch (error) {
      if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
      refusals.set(review, error.reason)
    }
  }
  return refusals
}
