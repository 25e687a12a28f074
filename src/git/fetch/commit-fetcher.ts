import { allInOrder, unique } from '../../basics/collections.js'
import { CommitGraph, findGap, type Gap } from '../commit-graph.js'
import { boundaryOf, type ListedCommit, listOwnCommits, mergeBases } from '../commits.js'
import type { Workspace } from '../workspace.js'
import { type Origin, presentObjects } from './origin.js'

// Fetches commits, without their trees. What it fetches grows with the ranges, and not with the history behind them.

/** The `length` commits that `head` has and `tip` lacks, as a server has counted them. */
export interface RemoteRange {
  readonly head: string
  readonly tip: string
  readonly forkPoint: string
  readonly length: number
}

/** How a head stands to a base. */
export interface Relation {
  readonly forkPoint: string
  /** How many commits only the head has. */
  readonly ahead: number
  readonly behind: number
}

/** Most ranges end within this depth. In a history of merges, each further step can double the commits that come. */
const FIRST_DEPTH = 8
/** A tangle that this many exact fetches do not unravel is fetched by depth. */
const MAX_GAPS = 8
/** Git takes this depth for "all of it". */
const WHOLE_HISTORY = 2 ** 31 - 1
/** Those depths, in turn. */
const DEPTHS = [128, 1024, 8192, WHOLE_HISTORY]

export class CommitFetcher {
  readonly #workspace: Workspace
  readonly #origin: Origin

  constructor(workspace: Workspace, origin: Origin) {
    this.#workspace = workspace
    this.#origin = origin
  }

  /**
   * The commits of each range, exactly as a full clone would list them. Where the base's history is cut off, git lists
   * some of the base's commits too. Once none of its own is cut off, a list is right if it has the server's length.
   */
  async fetchRanges(remotes: readonly RemoteRange[]): Promise<ListedCommit[][]> {
    const [short, ends] = [
      remotes.filter(({ length }) => length < FIRST_DEPTH),
      remotes.flatMap(({ head, tip, forkPoint }) => [head, tip, forkPoint]),
    ]
    const present = await presentObjects(this.#workspace)
    // With one commit too few, the first patch would look like the whole tree.
    const depth = Math.max(1, ...short.map(({ length }) => length)) + 1
    if (short.length || ends.some((id) => !present.has(id))) await this.#deepen(unique(ends), depth)
    const listAll = (): Promise<ListedCommit[][]> => allInOrder(remotes.map((remote) => this.#list(remote)))
    let sides = await listAll()
    const unsure = (): RemoteRange[] => {
      const cutOff = new Set(this.#workspace.shallowCommits)
      const isWrong = ({ length }: RemoteRange, at: number): boolean =>
        sides[at].length > length || sides[at].some(({ id }) => cutOff.has(id))
      return cutOff.size ? remotes.filter(isWrong) : []
    }
    for (const deeper of [undefined, ...DEPTHS]) {
      if (!unsure().length) break
      // After a wrong clock, the server can send some of the base's commits too. Only more of its history shows that.
      if (deeper)
        await this.#deepen(unique(unsure().flatMap(({ head, forkPoint, tip }) => [head, forkPoint, tip])), deeper)
      else await this.#fill(unsure().map(({ head, tip }) => ({ head, have: tip })))
      sides = await listAll()
    }
    return sides
  }

  /** A range with merges meets its base in several places, and git has to see how those places are related. */
  fetchHistoryBehind(range: readonly ListedCommit[]): Promise<void> {
    return this.#fillAll(() => findGap(this.#workspace, range), boundaryOf(range))
  }

  /** What a server would say of two commits, from the commits alone. Nothing if they share no history. */
  async relate(base: string, head: string): Promise<Relation | undefined> {
    const present = await presentObjects(this.#workspace)
    if (!present.has(base) || !present.has(head)) await this.#deepen([base, head], FIRST_DEPTH)
    const read = (): Promise<CommitGraph> => CommitGraph.read(this.#workspace, [base, head])
    await this.#fillAll(async () => (await read()).gapToRelate(base, head), [base, head])
    const [graph, [forkPoint]] = await allInOrder([read(), mergeBases(this.#workspace.git, head, [base])])
    return forkPoint
      ? { forkPoint, ahead: graph.onlyIn(head, base).size, behind: graph.onlyIn(base, head).size }
      : undefined
  }

  /** Fetches all that is behind these commits. Only for histories that have nothing in common. */
  fetchWholeHistory(heads: readonly string[]): Promise<void> {
    return this.#deepen(heads, WHOLE_HISTORY)
  }

  /** All fork points of a range whose commits are here already. A server names only one. */
  async forkPointsOf(remote: RemoteRange): Promise<string[]> {
    const { git } = this.#workspace
    const { commits } = await listOwnCommits(git, { head: remote.head, excluded: [remote.forkPoint] })
    // If that one leaves as many commits as the server has counted, there is no other.
    if (commits.length === remote.length) return [remote.forkPoint]
    const [own] = await this.fetchRanges([remote])
    await this.fetchHistoryBehind(own)
    return mergeBases(git, remote.head, boundaryOf(own))
  }

  async #list({ head, forkPoint, tip }: RemoteRange): Promise<ListedCommit[]> {
    const { git, ancestorsToldOf } = this.#workspace
    const excluded = unique([forkPoint, tip, ...(ancestorsToldOf.get(tip) ?? [])])
    return (await listOwnCommits(git, { head, excluded })).commits
  }

  async #fillAll(findNext: () => Promise<Gap | undefined>, ends: readonly string[]): Promise<void> {
    for (const depth of [...Array<undefined>(MAX_GAPS).fill(undefined), ...DEPTHS]) {
      const gap = await findNext()
      if (!gap) return
      await (depth ? this.#deepen(ends, depth) : this.#fill([gap]))
    }
  }

  /** Fetches the commits in these gaps, and their parents. A parent that the server leaves out is an ancestor of `have`. */
  async #fill(gaps: readonly Gap[]): Promise<void> {
    const { ancestorsToldOf } = this.#workspace
    const borders: string[] = []
    await this.#fetchMissing((await Promise.all(gaps.map(({ have }) => this.#parentsOf(have)))).flat())
    for (const gap of new Map(gaps.map((each) => [`${each.head} ${each.have}`, each])).values()) {
      const sent = new Set(await this.#origin.fetchBetween(gap, await this.#parentsOf(gap.have)))
      const parents = await Promise.all([...sent].map((id) => this.#parentsOf(id)))
      const leftOut = unique([gap.head, ...parents.flat()]).filter((id) => !sent.has(id))
      ancestorsToldOf.set(gap.have, unique([...(ancestorsToldOf.get(gap.have) ?? []), ...leftOut]))
      borders.push(...leftOut)
    }
    await this.#fetchMissing(borders)
  }

  async #fetchMissing(ids: readonly string[]): Promise<void> {
    const present = await presentObjects(this.#workspace)
    await this.#deepen(
      unique(ids).filter((id) => !present.has(id)),
      1,
    )
  }

  async #deepen(ids: readonly string[], depth: number): Promise<void> {
    if (ids.length) await this.#origin.fetchCommits(ids, depth)
    // Git still calls history cut off where another fetch has brought the parents.
    const { shallowCommits } = this.#workspace
    if (!shallowCommits.length) return
    const [present, parents] = await allInOrder([
      presentObjects(this.#workspace),
      Promise.all(shallowCommits.map((id) => this.#parentsOf(id))),
    ])
    this.#workspace.shallowCommits = shallowCommits.filter((_, at) =>
      parents[at].some((parent) => !present.has(parent)),
    )
  }

  /** The parents that the commit itself names, whether or not they are here. */
  async #parentsOf(id: string): Promise<string[]> {
    const { data } = await this.#workspace.objects.read(id)
    const [, lines = ''] = /^tree \w+\n((?:parent \w+\n)*)/.exec(data.toString('latin1')) ?? []
    return lines
      .split('\n')
      .slice(0, -1)
      .map((line) => line.slice('parent '.length))
  }
}
