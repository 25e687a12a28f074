import { groupBy, unique } from '../../basics/collections.js'
import { subjectOf } from '../../series/series.js'
import type { Backport } from '../comparison.js'
import type { BranchCommit } from './branch.js'
import type { OriginalFinder } from './originals.js'

/**
 * The branch's reverts and fixes of the originals that the backport lacks. `picked` has the originals in the order of
 * the backport. A follow-up counts as included only if it comes after its original there.
 */
export function findMissingFollowUps(
  finder: OriginalFinder<BranchCommit>,
  picked: readonly BranchCommit[],
  broughtBy: ReadonlyMap<BranchCommit, BranchCommit>,
): Backport['followUps'] {
  const followUps = finder.followUps()
  const membersOf = groupBy(broughtBy.keys(), (commit) => broughtBy.get(commit))
  // A pull request's merge and its commits are one piece of work, so reverting either reverts the other.
  const relatives = (commit: BranchCommit): BranchCommit[] => [
    commit,
    broughtBy.get(commit) ?? commit,
    ...(membersOf.get(commit) ?? []),
  ]
  const listed = new Set<BranchCommit>()
  return picked.flatMap((original, index) => {
    const included = new Set(picked.slice(index).flatMap(relatives))
    return unique(relatives(original))
      .flatMap((commit) => followUps.get(commit) ?? [])
      .filter(({ commit }) => !included.has(commit) && !listed.has(commit) && listed.add(commit))
      .map(({ kind, commit }) => ({ kind, id: commit.id, subject: subjectOf(commit), original: original.id }))
  })
}
