import { CommitGraph } from '../git/commit-graph.js'
import type { ListedCommit, Range } from '../git/commits.js'
import type { Workspace } from '../git/workspace.js'

/**
 * Answers questions about the base's commits between two fork points. A clone has those commits already. The Action
 * asks the server, and fetches them only if they are needed.
 */
export interface BaseHistory {
  /** How many commits `to` has gained since `from`. Undefined unless `to` is `from` or descends from it. */
  readonly distance: (from: string, to: string) => Promise<number | undefined>
  /** The newest commit that both have. Undefined if they share no history. */
  readonly mergeBase: (base: string, head: string) => Promise<string | undefined>
  /** The commits that `to` has gained since `from`, which are then in the workspace with their trees. */
  readonly fetchRange: (from: string, to: string) => Promise<Range>
}

/** The base's commits are searched only if it has gained no more than this many, because the Action must fetch them. */
export const MAX_BASE_COMMITS = 200

/** The ids of the commits that `base` and `head` both have. Only the part of history in `commits` is followed. */
export async function commitsInBase(
  history: BaseHistory,
  base: string,
  { head, commits }: { readonly head: string; readonly commits: readonly ListedCommit[] },
): Promise<Set<string>> {
  const newest = await history.mergeBase(base, head)
  const graph = new CommitGraph(new Map(commits.map(({ id, parents }) => [id, parents])), [])
  return graph.ancestorsOf(newest ? [newest] : [])
}

export function localBaseHistory({ git }: Workspace): BaseHistory {
  return {
    distance: async (from, to) => {
      const counts = await git.text(['rev-list', '--left-right', '--count', `${from}...${to}`, '--'])
      const [lost, gained] = counts.split('\t').map(Number)
      return lost ? undefined : gained
    },
    mergeBase: async (base, head) => (await git.lines(['merge-base', base, head], { allow: [1] })).at(0),
    fetchRange: async (from, to) => ({ head: to, excluded: [from] }),
  }
}
