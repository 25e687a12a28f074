import { allInOrder } from '../basics/collections.js'
import { CommitGraph } from '../git/commit-graph.js'
import { type ListedCommit, mergeBases, type Range } from '../git/commits.js'
import type { TreeFile } from '../git/tree-files.js'
import type { Workspace } from '../git/workspace.js'
import type { Series } from './series.js'

/**
 * Answers questions about the base's commits between two fork points. A clone has those commits already. The Action
 * asks the server, and fetches them only if they are needed.
 */
export interface BaseHistory {
  /** Whether `to` is `from` or descends from it. */
  readonly descends: (from: string, to: string) => Promise<boolean>
  /** How many commits `to` has gained since `from`. Undefined unless `to` is `from` or descends from it. */
  readonly distance: (from: string, to: string) => Promise<number | undefined>
  /**
   * The fork points of a series' `head` off another commit. They may be left out if the head has more than `most`
   * commits that the other lacks, because the Action would have to fetch those.
   */
  readonly forkPoints: (other: string, head: string, most: number) => Promise<string[]>
  /** The commits that `to` has gained since `from`, which are then in the workspace with their trees. */
  readonly fetchRange: (from: string, to: string) => Promise<Range>
  /** Brings the content of these files of those commits into the workspace, in one batch. */
  readonly fetchFiles: (files: readonly (TreeFile | null)[]) => Promise<void>
}

/** The base's commits are searched only if it has gained no more than this many, because the Action must fetch them. */
export const MAX_BASE_COMMITS = 200

/** The commits of a series that `other` has too, and the parents of those. */
export async function sharedWith(
  history: BaseHistory,
  other: string,
  { head, commits }: { readonly head: string; readonly commits: readonly ListedCommit[] },
): Promise<{ forkPoints: string[]; shared: Set<string> }> {
  const forkPoints = await history.forkPoints(other, head, commits.length)
  const graph = new CommitGraph(new Map(commits.map(({ id, parents }) => [id, parents])), [])
  return { forkPoints, shared: graph.ancestorsOf(forkPoints) }
}

/** Whether the later series starts at or after each fork point of the earlier one, as it does after a plain rebase. */
export async function movedForwards(history: BaseHistory, before: Series, after: Series): Promise<boolean> {
  const [earlier, later] = [before, after].map(
    ({ trees, forkPoint }) => trees?.forkPoints ?? (forkPoint ? [forkPoint] : []),
  )
  for (const from of earlier) {
    const answers = await allInOrder(later.map((to) => history.descends(from, to)))
    if (!answers.includes(true)) return false
  }
  return earlier.length > 0
}

/** This many commits of the base's own line are looked at before git searches all that was merged into it. */
const MAIN_LINE_COMMITS = 500

export function localBaseHistory({ git }: Workspace): BaseHistory {
  // After a rebase, the earlier fork point is nearly always on that line. The full search takes ten times as long.
  const descends = async (from: string, to: string): Promise<boolean> => {
    const mainLine = await git.lines(['rev-list', '--first-parent', `--max-count=${MAIN_LINE_COMMITS}`, to, '--'])
    return mainLine.includes(from) || (await mergeBases(git, to, [from])).includes(from)
  }
  return {
    descends,
    distance: async (from, to) =>
      (await descends(from, to)) ? Number(await git.text(['rev-list', '--count', `${from}..${to}`, '--'])) : undefined,
    forkPoints: (other, head) => mergeBases(git, head, [other]),
    fetchRange: async (from, to) => ({ head: to, excluded: [from] }),
    fetchFiles: async () => {},
  }
}
