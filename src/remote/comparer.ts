import { isDeepStrictEqual } from 'node:util'
import { allInOrder, unique } from '../basics/collections.js'
import { messageOf } from '../basics/errors.js'
import { checkCommitCount, LimitError } from '../basics/limits.js'
import { compareBackport } from '../compare/backport/backport.js'
import { type Compared, compareSides, type SidesOptions } from '../compare/compare.js'
import type { Range } from '../git/commits.js'
import { isLostObject, whileFetching } from '../git/fetch.js'
import type { Workspace } from '../git/workspace.js'
import type { PullHistory } from '../pull/history.js'
import type { PullSide, SidePair } from '../pull/sides.js'
import { targetsOf } from '../pull/tips.js'
import type { BaseHistory } from '../series/base-history.js'
import { type ReadOptions, readRange } from '../series/range.js'
import type { Sides } from '../series/read.js'
import { fetchSourceBranch } from './backport.js'
import { Incomparable, type PullContext, type ResolvedSide, rangeFrom, resolvePair } from './fork-points.js'
import type { Remote } from './remote.js'

// This folder joins the rules of `pull/` to a server. A plan's sides go in. It finds their fork points, fetches just
// those commits into a scratch repository, and compares them there.

export interface ComparedSides extends Compared {
  readonly before: ResolvedSide
  readonly after: ResolvedSide
}

/**
 * A comparison, or the reason why none can ever be made, such as a lost commit. A passing fault of the server is thrown
 * instead.
 */
export type ComparisonResult = ComparedSides | { readonly cause: string }

type ResolvedPair = readonly [ResolvedSide, ResolvedSide]

const keyOf = ({ forkPoint, head, length, branch, tip, parents }: ResolvedSide): string =>
  `${forkPoint}..${head} ${length} ${branch && tip} ${parents}`

/** Makes the comparisons of one run. Pairs that come to the same commits are fetched and compared once. */
export class Comparer {
  /** Absent where there is no pull request. */
  readonly pull?: PullContext
  readonly #remote: Remote
  readonly #options: SidesOptions & ReadOptions
  readonly #ranges = new Map<string, Range>()
  readonly #compared = new Map<string, Compared>()

  private constructor(remote: Remote, options: SidesOptions & ReadOptions, pull?: PullContext) {
    this.#remote = remote
    this.#options = options
    this.pull = pull
  }

  /** Finds the fork points of all these pairs, and fetches them together. */
  static async prepare(
    remote: Remote,
    history: PullHistory | undefined,
    pairs: readonly SidePair[],
    options: SidesOptions & ReadOptions,
  ): Promise<Comparer> {
    const times = pairs.flat().map(({ baseline }) => {
      if (baseline.kind === 'at') return baseline.time
      return baseline.kind === 'during' ? baseline.start : Infinity
    })
    const since = Math.min(...times)
    const branches = unique(
      (history ? targetsOf(history) : []).flatMap(({ branch, end }) => (end >= since ? branch : [])),
    )
    const pull = history && { history, bases: await remote.forge.readBases(history, branches, since) }
    const comparer = new Comparer(remote, options, pull)
    await comparer.prefetch(pairs)
    return comparer
  }

  async prefetch(pairs: readonly SidePair[]): Promise<void> {
    const resolved = await allInOrder(pairs.map((pair) => this.#measure(pair).catch(causeOf)))
    // If the server has lost one commit, the whole fetch fails. `compare` then fetches each pair by itself.
    await this.#fetch(resolved.filter((each) => Array.isArray(each))).catch(causeOf)
  }

  async compare(pair: SidePair): Promise<ComparisonResult> {
    try {
      const [before, after] = await this.#measure(pair)
      const key = `${keyOf(before)} ${keyOf(after)}`
      const compared = this.#compared.get(key) ?? (await this.#compareAnew([before, after]))
      this.#compared.set(key, compared)
      return { ...compared, before, after }
    } catch (error) {
      return causeOf(error)
    }
  }

  /** Compares one side with its originals on the branch. */
  async compareBackport(side: PullSide, branch: string): Promise<ComparisonResult> {
    try {
      const pair = await this.#measure([side, side])
      const source = await fetchSourceBranch(this.#remote, branch, pair[1].tip)
      const options = { ...this.#options, merges: 'remerge' } as const
      const compared = await this.#use(pair, options, ({ workspace, after }) =>
        compareBackport(workspace as Workspace, after, source, options),
      )
      return { ...compared, before: pair[0], after: pair[1] }
    } catch (error) {
      return causeOf(error)
    }
  }

  /** Lends the two series, read with other options, to `use`. */
  async withSides<Result>(
    pair: SidePair,
    options: Partial<ReadOptions>,
    use: (sides: Sides) => Promise<Result>,
  ): Promise<Result> {
    return this.#use(await this.#measure(pair), options, use)
  }

  /**
   * Two reviewers may have seen one head against two tips of the base. If that makes no difference, they get the same
   * object, and the comment gives them one line together.
   */
  async #compareAnew(pair: ResolvedPair): Promise<Compared> {
    const compared = await this.#use(pair, {}, (sides) => compareSides(sides, this.#options))
    const isEqual = (known: Compared): boolean => isDeepStrictEqual(known.comparison, compared.comparison)
    return [...this.#compared.values()].find(isEqual) ?? compared
  }

  async #measure(pair: SidePair): Promise<[ResolvedSide, ResolvedSide]> {
    const resolved = await resolvePair(this.#remote, pair, this.pull)
    for (const { name, length } of resolved) checkCommitCount(name, length, this.#options.limits)
    return resolved
  }

  async #fetch(pairs: readonly ResolvedPair[]): Promise<Workspace | undefined> {
    if (!pairs.length) return undefined
    return this.#remote.fetching(pairs[0][0].head, async ({ fetcher, workspace }) => {
      const sides = [...new Map(pairs.flat().map((side) => [keyOf(side), side])).values()]
      if (sides.every((side) => this.#ranges.has(keyOf(side)))) return workspace
      this.#remote.log.info(
        `Fetching ${unique(sides.map(({ name, forkPoint, head }) => `${name} (${forkPoint}..${head})`)).join(', ')}`,
      )
      const ranges = await fetcher.fetch(sides)
      for (const [index, side] of sides.entries())
        this.#ranges.set(keyOf(side), {
          head: side.head,
          excluded: side.parents ?? ranges[index].excluded,
          tip: side.branch || ranges[index].excluded.length > 1 ? side.tip : undefined,
        })
      return workspace
    })
  }

  #baseHistory(): BaseHistory {
    const distance: BaseHistory['distance'] = async (from, to) => {
      const relation = await this.#remote.relation(from, to)
      return relation && !relation.behind ? relation.ahead : undefined
    }
    return {
      distance,
      forkPoints: async (tip, head, most) => {
        const range = await rangeFrom(this.#remote, tip, head)
        if (!range || range.length > most) return []
        return this.#remote.fetching(head, ({ fetcher }) => fetcher.forkPointsOf(range))
      },
      fetchRange: async (from, to) => {
        const range = { head: to, tip: from, forkPoint: from, length: (await distance(from, to)) ?? 0 }
        return this.#remote.fetching(to, ({ fetcher }) => fetcher.fetchWithoutBlobs(range))
      },
    }
  }

  async #use<Result>(
    pair: ResolvedPair,
    more: Partial<ReadOptions>,
    use: (sides: Sides) => Promise<Result>,
  ): Promise<Result> {
    const workspace = (await this.#fetch([pair])) as Workspace
    const ranges = pair.map((side) => this.#ranges.get(keyOf(side)) as Range)
    const options = { ...this.#options, ...more }
    const baseHistory = this.#baseHistory()
    // Git fetches by itself what else it needs, and that can fail too.
    return this.#remote.retrier.run(async () => {
      const [before, after] = await allInOrder([
        readRange(workspace, pair[0].name, ranges[0], options),
        readRange(workspace, pair[1].name, ranges[1], options),
      ])
      return use({ before, after, workspace, baseHistory })
    }, whileFetching)
  }
}

function causeOf(error: unknown): { cause: string } {
  if (error instanceof Incomparable || error instanceof LimitError) return { cause: error.message }
  if (isLostObject(error)) return { cause: `the server no longer has a commit that is needed (${messageOf(error)}).` }
  throw error
}
