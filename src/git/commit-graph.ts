import { unique } from '../basics/collections.js'
import type { Range } from './commits.js'
import { boundaryOf, type ListedCommit } from './commits.js'
import type { Workspace } from './workspace.js'

// In a shallow repository git takes the last commits that it has for root commits, and answers questions about history
// as if there were nothing behind them. This file tells whether those answers are the ones that a full clone would give.
//
//     F --- (not fetched) --- X --- Y    main
//      \                             \
//       A --------------------------- M  topic
//
// Here the only fork point is Y. But git cannot see that Y descends from F, so it names both F and Y.

/** The commits that a workspace has, with their parents. */
export class CommitGraph {
  readonly #parents: ReadonlyMap<string, readonly string[]>
  /** The commits whose parents were not fetched. */
  readonly #cutOff: readonly string[]

  constructor(parents: ReadonlyMap<string, readonly string[]>, cutOff: readonly string[]) {
    this.#parents = parents
    this.#cutOff = cutOff
  }

  /** Reads all that the workspace has of the history of these commits. */
  static async read({ git, shallowCommits }: Workspace, heads: readonly string[]): Promise<CommitGraph> {
    const lines = await git.lines(['rev-list', '--parents', '--stdin'], { input: `${heads.join('\n')}\n` })
    const rows = lines.map((line) => line.split(' '))
    return new CommitGraph(new Map(rows.map(([id, ...parents]) => [id, parents])), shallowCommits)
  }

  /** These commits and all of their ancestors. */
  ancestorsOf(heads: readonly string[]): Set<string> {
    const reached = new Set(heads)
    for (const id of reached) for (const parent of this.#parentsOf(id)) reached.add(parent)
    return reached
  }

  /** Whether git finds the same merge bases of two commits here as it would in a full clone. */
  showsMergeBases(first: string, second: string): boolean {
    const [ofFirst, ofSecond] = [this.ancestorsOf([first]), this.ancestorsOf([second])]
    if (ofFirst.has(second) || ofSecond.has(first)) return true
    // A better merge base could hide behind a cut that only one of the two commits reaches.
    if (this.#cutOff.some((id) => ofFirst.has(id) !== ofSecond.has(id))) return false
    // Git merges several merge bases with each other, so their own history has to be there too.
    return this.#showsAllPairs(this.#newestOf([...ofFirst].filter((id) => ofSecond.has(id))))
  }

  /** Whether git sees enough history to find the fork points of a range, and to redo each of the merges in it. */
  showsHistoryOf(range: readonly ListedCommit[]): boolean {
    const forkPoints = this.#newestOf(boundaryOf(range))
    return [forkPoints, ...range.map(({ parents }) => parents)].every((commits) => this.#showsAllPairs(commits))
  }

  /**
   * Whether every commit that seems to be only in `head` is really missing from `bases`. One of them could be in the
   * part of the base's history that was not fetched, unless every cut in that history lies behind it.
   */
  showsOwnCommits(bases: readonly string[], head: string): boolean {
    const inBase = this.ancestorsOf(bases)
    const cuts = this.#cutOff.filter((id) => inBase.has(id))
    const own = [...this.ancestorsOf([head])].filter((id) => !inBase.has(id))
    const oldest = own.filter((id) => this.#parentsOf(id).every((parent) => inBase.has(parent)))
    return oldest.every((id) => {
      const behind = this.ancestorsOf(this.#parentsOf(id))
      return cuts.every((cut) => behind.has(cut))
    })
  }

  #showsAllPairs(commits: readonly string[]): boolean {
    return commits.every((first, at) => commits.slice(at + 1).every((second) => this.showsMergeBases(first, second)))
  }

  /** Those of the commits that are not an ancestor of another. */
  #newestOf(commits: readonly string[]): string[] {
    const older = this.ancestorsOf(unique(commits.flatMap((id) => this.#parentsOf(id))))
    return commits.filter((id) => !older.has(id))
  }

  #parentsOf(id: string): readonly string[] {
    return this.#parents.get(id) ?? []
  }
}

/** Whether the workspace lacks history that could change what git says about this range. */
export async function lacksHistoryOf(workspace: Workspace, range: readonly ListedCommit[]): Promise<boolean> {
  const hasMerge = range.some(({ parents }) => parents.length > 1)
  // A range without merges is a chain with one fork point, so nothing behind that point matters.
  if (!hasMerge || !workspace.shallowCommits.length) return false
  const heads = range.map(({ id }) => id)
  return !(await CommitGraph.read(workspace, heads)).showsHistoryOf(range)
}

/** Whether a shallow clone may list commits of a range's base as the range's own. */
export async function isBaseCutOff(workspace: Workspace, { head, excluded }: Range): Promise<boolean> {
  if (!workspace.shallowCommits.length || !excluded.length) return false
  return !(await CommitGraph.read(workspace, [head, ...excluded])).showsOwnCommits(excluded, head)
}
