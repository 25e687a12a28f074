import { sharedWith } from '../../../series/base-history.js'
import type { Sides } from '../../../series/read.js'
import { pathsOf } from '../../../text/hunk.js'
import type { BaseChange } from '../base-change.js'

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
export async function findMerged(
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
