import type { Sides } from '../../../series/read.js'
import { type BaseChange, readBaseChange } from '../base-change.js'
import { findMerged } from './merged.js'
import { findReversible } from './reversible.js'

// A commit has landed when the base has its change, even under another id or inside a squash. This folder only labels
// commits. Nothing in it can reach the verdict.

/** Which of these commits of the earlier version, which the later one lacks, are gone because they have landed. */
export async function findLanded(
  sides: Sides,
  indexes: readonly number[],
  betweenForkPoints: BaseChange,
): Promise<Set<number>> {
  const merged = await findMerged(sides, indexes, betweenForkPoints)
  const others = indexes.filter((index) => !merged.has(index))
  const reversible = await findReversible(sides.workspace, sides.before.patches, others, betweenForkPoints)
  return new Set([...merged, ...(await confirmAtTip(sides, reversible))])
}

/**
 * A fork point can look as if it had a commit's change only because it is older: before a file was added, it is as if
 * that file had been deleted. So the base must have moved forwards, or its tip must have the change too.
 */
async function confirmAtTip(
  { before, after, workspace, baseHistory }: Sides,
  atForkPoint: Set<number>,
): Promise<Set<number>> {
  if (!atForkPoint.size || !after.tip || after.tip === after.forkPoint || !before.forkPoint || !after.forkPoint)
    return atForkPoint
  const upToTip = await readBaseChange(workspace, before, after.tip)
  const atTip = await findReversible(workspace, before.patches, [...atForkPoint].reverse(), upToTip)
  if (atTip.size === atForkPoint.size) return atForkPoint
  const movedForwards = (await baseHistory?.distance(before.forkPoint, after.forkPoint)) !== undefined
  return movedForwards ? atForkPoint : atTip
}
