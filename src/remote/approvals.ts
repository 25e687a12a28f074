import { UserError } from '../errors.js'
import { replay } from '../git/replay.js'
import { type Approval, approvalsOf, stands } from '../pull/approvals.js'
import type { Past } from '../pull/past.js'
import type { Pair } from '../pull/sides.js'
import type { Comparer, Outcome } from './comparer.js'
import { failedRecords, findingOf } from './findings.js'

export interface Standing extends Approval {
  readonly outcome: Outcome
  /** An approval that `waits` counts for nothing now, and may stand again after the next push. */
  readonly state: 'stands' | 'stale' | 'waits'
}

export interface ApprovalRules {
  readonly trustResolutions: boolean
  /** False where this run's failure cannot block a merge. An approval that would wait is then stale. */
  readonly mayWait: boolean
}

/** Compares each approval directly with the current head. `comparer` may be absent only if there is none. */
export async function judgeApprovals(
  past: Past,
  comparer: Comparer | undefined,
  { trustResolutions, mayWait }: ApprovalRules,
): Promise<Standing[]> {
  if (past.timeline === 'absent')
    throw new UserError(
      "approvals need the pull request's timeline, which this server does not offer. Set approvals: ignore.",
    )
  const [fault] = failedRecords(past, comparer?.pull?.bases)
  if (fault) throw new UserError(`no approval was judged, because ${fault}. Re-run the job when GitHub is back.`)
  const standings: Standing[] = []
  for (const approval of approvalsOf(past)) {
    const outcome = await (comparer as Comparer).compare(approval.pair)
    const evidence =
      'cause' in outcome
        ? { onRecord: false }
        : { finding: findingOf(outcome.comparison), onRecord: outcome.before.tipOnRecord && !outcome.before.doubt }
    const holds = stands(evidence, trustResolutions)
    const canRecover = !holds && mayWait && evidence.onRecord && past.pull.closed === Infinity
    const waits = canRecover && (await awaitsRestack(comparer as Comparer, approval.pair, outcome))
    standings.push({ ...approval, outcome, state: holds ? 'stands' : waits ? 'waits' : 'stale' })
  }
  return standings
}

/**
 * When the parent of a stacked pull request is amended and squashed, the child is retargeted and conflicts. It cannot
 * be merged like that, and the restack that must follow often gives exactly the code that was approved.
 */
async function awaitsRestack(comparer: Comparer, pair: Pair, outcome: Outcome): Promise<boolean> {
  if ('cause' in outcome) return false
  const isSameHeadOnNewTarget =
    outcome.before.head === outcome.after.head && outcome.before.branch !== outcome.after.branch
  if (!isSameHeadOnNewTarget) return false
  return comparer.withSides(pair, {}, async ({ workspace, after: { trees, tip } }) =>
    workspace && trees && tip ? (await replay(workspace, trees, tip)).conflicts.length > 0 : false,
  )
}
