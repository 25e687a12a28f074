import { groupBy, unique } from '../../basics/collections.js'
import type { BranchCommit } from './branch.js'
import type { FollowUp, OriginalFinder } from './originals.js'

/**
 * The branch's reverts and fixes of the originals that the backport lacks. `picked` has all of its originals.
 */
export function findMissingFollowUps(
  finder: OriginalFinder<BranchCommit>,
  picked: readonly BranchCommit[],
  broughtBy: ReadonlyMap<BranchCommit, BranchCommit>,
): (FollowUp & { readonly commit: BranchCommit; readonly original: BranchCommit })[] {
  const followUps = finder.followUps()
  const membersOf = groupBy(broughtBy.keys(), (commit) => broughtBy.get(commit))
  // A pull request's merge and its commits are one piece of work, so reverting either reverts the other.
  const relatives = (commit: BranchCommit): BranchCommit[] => [
    commit,
    broughtBy.get(commit) ?? commit,
    ...(membersOf.get(commit) ?? []),
  ]
  const included = new Set(picked.flatMap(relatives))
  return picked.flatMap((original) =>
    unique(relatives(original))
      .flatMap((commit) => followUps.get(commit) ?? [])
      .filter(({ commit }) => !included.has(commit))
      .map((followUp) => ({ ...followUp, original })),
  )
}
