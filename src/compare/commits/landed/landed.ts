import { sharedWith } from '../../../series/base-history.js'
import type { Sides } from '../../../series/read.js'
import { pathsOf } from '../../../text/hunk.js'
import { type BaseChange, readBaseChange } from '../base-change.js'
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
  const movedForwards = await baseHistory?.descends(before.forkPoint, after.forkPoint)
  return movedForwards ? atForkPoint : atTip
}

/**
 * Which of these commits of the earlier version were merged into the base under their own ids.
 *
 *     F ------- M --- E     main: M merges P, and E edits P's lines
 *      \       /       \
 *       P ----'         C2
 *        \
 *         C1
 *
 * History shows that P has landed, however the base has edited its lines since, and no file has to be read for it. A
 * commit is left out if the base shows no change in any of its files, because then it was reverted.
 */
async function findMerged(
  { before, after, baseHistory }: Sides,
  candidates: readonly number[],
  { files }: BaseChange,
): Promise<Set<number>> {
  const showing = candidates.filter((index) =>
    before.patches[index].files.flatMap(pathsOf).some((path) => files.has(path)),
  )
  const { head, commits } = before
  if (!showing.length || !baseHistory || !head || !commits || !after.forkPoint) return new Set()
  const { shared } = await sharedWith(baseHistory, after.forkPoint, { head, commits })
  return new Set(showing.filter((index) => shared.has(before.patches[index].id)))
}
