import type { ListedCommit } from '../git/commits.js'
import { indexHistoryFor } from '../git/history-index.js'
import type { Workspace } from '../git/workspace.js'
import { type BaseHistory, commitsInBase } from './base-history.js'

// Git takes about a second to redo a hundred merges. In a range with that many, such as a whole release, this is most
// of a comparison's time. These measures shorten it, and would cost more than they save in a smaller range.

const MANY_MERGES = 100

/** A commit of the later version's base, and the way to ask about its history. */
export interface LaterBase {
  readonly commit: string
  readonly history: BaseHistory
}

/** The commits without the merges that the later base has. Those have landed, so no report would show their diffs. */
export async function withoutLandedMerges(
  head: string,
  commits: readonly ListedCommit[],
  laterBase?: LaterBase,
): Promise<readonly ListedCommit[]> {
  const isMerge = ({ parents }: ListedCommit): boolean => parents.length > 1
  if (!laterBase || commits.filter(isMerge).length < MANY_MERGES) return commits
  const landed = await commitsInBase(laterBase.history, laterBase.commit, { head, commits })
  return commits.filter((commit) => !isMerge(commit) || !landed.has(commit.id))
}

/** Gets git ready to redo these merges, and returns a share of them for each process that is worth starting. */
export async function prepareToRedo(workspace: Workspace, merges: readonly string[]): Promise<(readonly string[])[]> {
  if (merges.length < MANY_MERGES) return [merges]
  await indexHistoryFor(workspace, merges)
  const half = Math.floor(merges.length / 2)
  return [merges.slice(0, half), merges.slice(half)]
}
