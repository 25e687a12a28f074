import { allInOrder } from '../../basics/collections.js'
import { replay, type Trees, treesOf } from '../../git/replay.js'
import { withoutFiles } from '../../git/tree-files.js'
import { changedFiles } from '../../git/trees.js'
import { sharedWith } from '../../series/base-history.js'
import type { NetDiffSides } from './net-diff.js'
import { diffCleanTrees, type Replayable, type ReplayDiff } from './replay-diff.js'

/**
 * Git's veto: each head is merged into the tip, and a path that is clean in both merges and differs between them has
 * changed. No rule of ours has a say in it. The other comparisons replay a version from where it started, but git
 * merges it from where it meets the tip today, and the two can differ:
 *
 *     F --- M --- R --- B   main up to R: M merges P, and R reverts it. B has the work of P and A once more.
 *      \   /
 *       P ---- A            A is the earlier head, and B the later
 *
 * Replayed on R, the earlier version gives B. But merging A does not bring P back, and merging B does.
 *
 * The paths in `known` are left out, because the net diff has them already.
 */
export async function compareGitsMerges(sides: NetDiffSides, known: Set<string>): Promise<ReplayDiff | undefined> {
  const { workspace, before, after, afterWithoutParent, options } = sides
  const { tip } = after
  if (!tip) return undefined
  const [earlier, later] = await allInOrder([before, after].map((side) => endsOffTip(sides, side, tip)))
  if (!earlier || !later) return undefined
  // Two heads with the same fork points merge differently only if they differ, which the plain diff of them has shown.
  if (earlier.start === later.start && before.trees.start === afterWithoutParent.start) return undefined

  const merges = await allInOrder([replay(workspace, earlier, tip), replay(workspace, later, tip)])
  const conflicted = merges.flatMap(({ conflicts }) =>
    conflicts.flatMap(({ paths, places, unmoved }) => [...paths, ...places, ...(unmoved ? [unmoved] : [])]),
  )
  const differing = (await changedFiles(workspace.git, merges[0].tree, merges[1].tree)).map(({ path }) => path)
  const leftOut = new Set([...conflicted, ...differing.filter((path) => known.has(path))])
  if (differing.every((path) => leftOut.has(path))) return undefined
  const [from, to] = await allInOrder(merges.map(({ tree }) => withoutFiles(workspace.objects, tree, [...leftOut])))
  return diffCleanTrees(workspace, [from, to], options)
}

/**
 * A version's ends as git finds them in a merge into the tip. Undefined if the tip does not descend from the version's
 * own fork points, as after its parent in a stack was amended. Such a merge would also bring work that was never its own.
 */
async function endsOffTip(
  sides: NetDiffSides,
  { commits, trees }: Replayable,
  tip: string,
): Promise<Trees | undefined> {
  if (!commits) return undefined
  const { forkPoints, shared } = await sharedWith(sides.history, tip, { head: trees.head, commits })
  const descends = (trees.forkPoints ?? [trees.start]).every((id) => shared.has(id))
  return descends ? treesOf(sides.workspace, forkPoints, trees.head) : undefined
}
