import { unique } from '../basics/collections.js'
import { boundaryOf, type ListedCommit, type Range } from './commits.js'
import type { Workspace } from './workspace.js'

// In a shallow repository git takes the last commits that it has for root commits, and answers questions about history
// as if there were nothing behind them. This file tells whether those answers are the ones that a full clone would give.
//
//     F --- (not fetched) --- X --- Y    main
//      \                             \
//       A --------------------------- M  topic
//
// Here the only fork point is Y. But git cannot see that Y descends from F, so it names both F and Y.

/** History that has to be fetched before git can be believed: the commits that `head` has and `have` lacks. */
export interface Gap {
  readonly head: string
  readonly have: string
}

type IdLists = ReadonlyMap<string, readonly string[]>

/** The commits that a workspace has, with their parents. */
export class CommitGraph {
  readonly #parents: IdLists
  /** The commits whose parents were not fetched. */
  readonly #cutOff: readonly string[]

  /** Ancestors that a server has told of. Git does not see them. */
  readonly #toldOf: IdLists
  readonly #dates: ReadonlyMap<string, number>

  constructor(
    parents: IdLists,
    cutOff: readonly string[],
    toldOf: IdLists = new Map(),
    dates = new Map<string, number>(),
  ) {
    this.#dates = dates
    this.#parents = parents
    this.#toldOf = toldOf
    this.#cutOff = cutOff
  }

  /** Reads all that the workspace has of the history of these commits. */
  static async read(
    { git, shallowCommits, ancestorsToldOf }: Workspace,
    heads: readonly string[],
  ): Promise<CommitGraph> {
    const lines = await git.lines(['rev-list', '--timestamp', '--parents', '--stdin'], {
      input: `${heads.join('\n')}\n`,
    })
    const rows = lines.map((line) => line.split(' '))
    return new CommitGraph(
      new Map(rows.map(([, id, ...parents]) => [id, parents])),
      shallowCommits,
      ancestorsToldOf,
      new Map(rows.map(([date, id]) => [id, Number(date)])),
    )
  }

  /** These commits and all of their ancestors. */
  ancestorsOf(heads: readonly string[]): Set<string> {
    const reached = new Set(heads)
    for (const id of reached) for (const parent of this.#parentsOf(id)) reached.add(parent)
    return reached
  }

  /** Nothing if git finds the same merge bases of two commits here as it would in a full clone. */
  gapBetween(older: string, newer: string): Gap | undefined {
    const [ofOlder, ofNewer] = [this.ancestorsOf([older]), this.ancestorsOf([newer])]
    if (ofOlder.has(newer) || ofNewer.has(older)) return undefined
    // A better merge base could hide behind a cut that only one of the two commits reaches.
    const gap = this.#gapBehind(newer, older) ?? this.#gapBehind(older, newer)
    // Git merges several merge bases with each other, so their own history has to be there too.
    return gap ?? this.#gapAmong(this.#newestOf([...ofOlder].filter((id) => ofNewer.has(id))))
  }

  /** Nothing if git sees enough history to find the fork points of a range, and to redo each of the merges in it. */
  gapIn(range: readonly ListedCommit[]): Gap | undefined {
    const boundary = boundaryOf(range)
    let gap = this.#gapAmong(this.#newestOf(boundary))
    // The range itself is whole, so a merge in it depends only on how the base's commits behind its parents are related.
    for (const { parents } of range.filter((commit) => commit.parents.length > 1)) {
      const behind = parents
        .map((parent) => this.ancestorsOf([parent]))
        .map((ancestors) => this.#newestOf(boundary.filter((id) => ancestors.has(id))))
      for (const [at, firsts] of behind.entries())
        for (const first of firsts)
          for (const second of behind.slice(at + 1).flat()) gap ??= this.#gapAmong([first, second])
    }
    return gap
  }

  /** Nothing if the merge bases of two commits are known, and so are the commits that only one of them has. */
  gapToRelate(base: string, head: string): Gap | undefined {
    let gap = this.#gapBehind(head, base) ?? this.#gapBehind(base, head) ?? this.gapBetween(base, head)
    const inBase = this.ancestorsOf([base])
    const forkPoints = this.#newestOf([...this.ancestorsOf([head])].filter((id) => inBase.has(id)))
    // If any commit that seems to be the head's own is the base's, then one of the oldest lies behind a fork point.
    for (const id of this.#oldestOf(this.onlyIn(head, base)))
      for (const forkPoint of forkPoints) gap ??= this.gapBetween(id, forkPoint)
    return gap
  }

  /** The commits that `head` has, and that `other` is not known to have. */
  onlyIn(head: string, other: string): Set<string> {
    const known = new Set([other])
    for (const id of known)
      for (const older of [...this.#parentsOf(id), ...(this.#toldOf.get(id) ?? [])]) known.add(older)
    return new Set([...this.ancestorsOf([head])].filter((id) => !known.has(id)))
  }

  /**
   * Whether every commit that seems to be only in `head` is really missing from `bases`. One of them could be in the
   * part of the base's history that was not fetched, unless every cut in that history lies behind it.
   */
  showsOwnCommits(bases: readonly string[], head: string): boolean {
    const inBase = this.ancestorsOf(bases)
    const cuts = this.#cutOff.filter((id) => inBase.has(id))
    const own = new Set([...this.ancestorsOf([head])].filter((id) => !inBase.has(id)))
    return this.#oldestOf(own).every((id) => {
      const behind = this.ancestorsOf(this.#parentsOf(id))
      return cuts.every((cut) => behind.has(cut))
    })
  }

  #gapBehind(head: string, have: string): Gap | undefined {
    const own = this.onlyIn(head, have)
    return this.#cutOff.some((id) => own.has(id)) ? { head, have } : undefined
  }

  /** Dates only choose which gap comes first: that from the oldest commit to the newest holds most of the others. */
  #gapAmong(unsorted: readonly string[]): Gap | undefined {
    const commits = unsorted.toSorted((a, b) => (this.#dates.get(a) ?? 0) - (this.#dates.get(b) ?? 0))
    let gap: Gap | undefined
    for (const [at, older] of commits.entries())
      for (const newer of commits.slice(at + 1).reverse()) gap ??= this.gapBetween(older, newer)
    return gap
  }

  #oldestOf(commits: ReadonlySet<string>): string[] {
    return [...commits].filter((id) => !this.#parentsOf(id).some((parent) => commits.has(parent)))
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

/** History that the workspace lacks, and that could change what git says about this range. */
export async function findGap(workspace: Workspace, range: readonly ListedCommit[]): Promise<Gap | undefined> {
  const hasMerge = range.some(({ parents }) => parents.length > 1)
  // A range without merges is a chain with one fork point, so nothing behind that point matters.
  if (!hasMerge || !workspace.shallowCommits.length) return undefined
  const heads = range.map(({ id }) => id)
  return (await CommitGraph.read(workspace, heads)).gapIn(range)
}

/** Whether a shallow clone may list commits of a range's base as the range's own. */
export async function isBaseCutOff(workspace: Workspace, { head, excluded }: Range): Promise<boolean> {
  if (!workspace.shallowCommits.length || !excluded.length) return false
  return !(await CommitGraph.read(workspace, [head, ...excluded])).showsOwnCommits(excluded, head)
}
