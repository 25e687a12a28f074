import { hasNewCode } from '../compare/comparison.js'
import { changeLevelOf, keepsApproval, withDoubts } from '../compare/verdict/verdict.js'
import { replay } from '../git/replay.js'
import type { Approval } from '../pull/approvals.js'
import type { PullHistory } from '../pull/history.js'
import { findOwnPush, type OwnPush, updatesToCheck } from '../pull/own-pushes.js'
import type { SidePair } from '../pull/sides.js'
import type { ComparedSides, Comparer, ComparisonResult } from './comparer.js'
import type { AskOwners } from './owners.js'

export interface JudgedApproval extends Approval {
  readonly result: ComparisonResult
  /** An approval that `waits` counts for nothing now, and may stand again after the next push. */
  readonly state: 'stands' | 'stands by owner' | 'stale' | 'waits'
  /** It is stale although the code is as approved, because of who changed that code last. */
  readonly ownPush?: OwnPush
  /** The files that differ and that the approver owns. */
  readonly ownPaths?: readonly string[]
}

export interface ApprovalRules {
  readonly trustResolutions: boolean
  readonly trustOwnPushes: boolean
  /** Present with `approvals-by-owner`. */
  readonly askOwners?: AskOwners
  /** False where this run's failure cannot block a merge. An approval that would wait is then stale. */
  readonly mayWait: boolean
}

/** Compares an approval directly with the current head. */
export async function judgeApproval(
  history: PullHistory,
  comparer: Comparer,
  approval: Approval,
  rules: ApprovalRules,
): Promise<JudgedApproval> {
  const result = withApprovalDoubt(await comparer.compare(approval.pair))
  if ('cause' in result) return { ...approval, result, state: 'stale' }
  const byCode = await judgeCode(comparer, approval, result, rules)
  if (byCode.state === 'stale' || rules.trustOwnPushes) return { ...approval, result, ...byCode }
  const updates = updatesToCheck(history, approval.review)
  await comparer.prefetch(updates.flatMap(({ looks }) => looks))
  const ownPush = await findOwnPush(updates, async (pair) => {
    const look = await comparer.compare(pair)
    return 'cause' in look || look.comparison.doubts.length ? undefined : changeLevelOf(look.comparison)
  })
  return { ...approval, result, ...(ownPush ? { state: 'stale', ownPush } : byCode) }
}

async function judgeCode(
  comparer: Comparer,
  { review, pair }: Approval,
  result: ComparedSides,
  { trustResolutions, askOwners, mayWait }: ApprovalRules,
): Promise<Pick<JudgedApproval, 'state' | 'ownPaths'>> {
  const { comparison } = result
  if (keepsApproval(comparison, trustResolutions)) return { state: 'stands' }
  const files = (comparison.netDiff ?? []).filter((file) => hasNewCode(file) || !trustResolutions)
  const owners = comparison.doubts.length ? undefined : await askOwners?.(review.login, result, files)
  if (owners?.outlives) return { state: 'stands by owner' }
  const waits = mayWait && !comparison.doubts.length && (await awaitsRestack(comparer, pair, result))
  return { state: waits ? 'waits' : 'stale', ownPaths: owners?.ownPaths }
}

/** A tip that is only a good guess is enough for a report, but not to keep an approval. */
function withApprovalDoubt(result: ComparisonResult): ComparisonResult {
  if ('cause' in result || result.before.tipOnRecord) return result
  return { ...result, comparison: withDoubts(result.comparison, ['unrecorded tip']) }
}

/**
 * When the parent of a stacked pull request is amended and squashed, the child is retargeted and conflicts. It cannot
 * be merged like that, and the restack that must follow often gives exactly the code that was approved.
 */
async function awaitsRestack(comparer: Comparer, pair: SidePair, result: ComparedSides): Promise<boolean> {
  const isSameHeadOnNewTarget = result.before.head === result.after.head && result.before.branch !== result.after.branch
  if (!isSameHeadOnNewTarget) return false
  return comparer.withSides(pair, {}, async ({ workspace, after: { trees, tip } }) =>
    workspace && trees && tip ? (await replay(workspace, trees, tip)).conflicts.length > 0 : false,
  )
}
