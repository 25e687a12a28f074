import { approvalDoubts, keepsApproval, withDoubts } from '../compare/verdict/verdict.js'
import { replay } from '../git/replay.js'
import { type Approval, approvalsOf } from '../pull/approvals.js'
import type { PullHistory } from '../pull/history.js'
import type { SidePair } from '../pull/sides.js'
import type { Comparer, ComparisonResult } from './comparer.js'

export interface JudgedApproval extends Approval {
  readonly result: ComparisonResult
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
  history: PullHistory,
  comparer: Comparer | undefined,
  { trustResolutions, mayWait }: ApprovalRules,
): Promise<JudgedApproval[]> {
  const judged: JudgedApproval[] = []
  for (const approval of approvalsOf(history)) {
    const result = withApprovalDoubts(await (comparer as Comparer).compare(approval.pair), trustResolutions)
    const holds = !('cause' in result) && keepsApproval(result.comparison, trustResolutions)
    const isOnRecord = !('cause' in result) && result.before.tipOnRecord && !result.before.doubt
    const canRecover = !holds && mayWait && isOnRecord && history.pull.closed === Infinity
    const waits = canRecover && (await awaitsRestack(comparer as Comparer, approval.pair, result))
    judged.push({ ...approval, result, state: holds ? 'stands' : waits ? 'waits' : 'stale' })
  }
  return judged
}

function withApprovalDoubts(result: ComparisonResult, trustResolutions: boolean): ComparisonResult {
  if ('cause' in result) return result
  const { before, settledByParent, comparison } = result
  const doubts = approvalDoubts({ tipOnRecord: before.tipOnRecord, settledByParent }, trustResolutions)
  return { ...result, comparison: withDoubts(comparison, [before.doubt, ...doubts]) }
}

/**
 * When the parent of a stacked pull request is amended and squashed, the child is retargeted and conflicts. It cannot
 * be merged like that, and the restack that must follow often gives exactly the code that was approved.
 */
async function awaitsRestack(comparer: Comparer, pair: SidePair, result: ComparisonResult): Promise<boolean> {
  if ('cause' in result) return false
  const isSameHeadOnNewTarget = result.before.head === result.after.head && result.before.branch !== result.after.branch
  if (!isSameHeadOnNewTarget) return false
  return comparer.withSides(pair, {}, async ({ workspace, after: { trees, tip } }) =>
    workspace && trees && tip ? (await replay(workspace, trees, tip)).conflicts.length > 0 : false,
  )
}
