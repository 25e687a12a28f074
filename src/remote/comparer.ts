import { isDeepStrictEqual } from 'node:util'
import { allInOrder, unique } from '../basics/collections.js'
import { messageOf } from '../basics/errors.js'
import { checkCommitCount, LimitError } from '../basics/limits.js'
import { compareBackport } from '../compare/backport/backport.js'
import { type Compared, compareSides, type Settings } from '../compare/compare.js'
import { type Doubt, withDoubts } from '../compare/verdict/verdict.js'
import type { Range } from '../git/commits.js'
import { isLostObject, whileFetching } from '../git/fetch/origin.js'
import type { Workspace } from '../git/workspace.js'
import { failedRecords, type PullHistory } from '../pull/history.js'
import { type BackportPlan, type Plan, pairsOf } from '../pull/plan.js'
import { type PullSide, type SidePair, startOf } from '../pull/sides.js'
import { targetsOf } from '../pull/tips.js'
import type { BaseHistory } from '../series/base-history.js'
import { type ReadOptions, readRange } from '../series/range.js'
import type { Sides } from '../series/read.js'
import type { Series } from '../series/series.js'
import { fetchSourceBranch } from './backport.js'
import {
  deduceRanges,
  Incomparable,
  type PullContext,
  type ResolvedSide,
  rangeFrom,
  resolvePair,
  resolveSide,
} from './fork-points.js'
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

const keyOf = ({ forkPoint, head, length, branch, tip, parents }: ResolvedSide): string =>
  `${forkPoint}..${head} ${length} ${branch} ${branch && tip} ${parents}`

/** Makes the comparisons of one run. Pairs that come to the same commits are fetched and compared once. */
export class Comparer {
  /** Absent where there is no pull request. */
  readonly pull?: PullContext
  readonly #remote: Remote
  readonly #settings: Settings
  readonly #ranges = new Map<string, Range>()
  readonly #compared = new Map<string, Compared>()

  private constructor(remote: Remote, settings: Settings, pull?: PullContext) {
    this.#remote = remote
    this.#settings = settings
    this.pull = pull
  }

  /**
   * Finds the fork points of all that the plan compares and of the `others`, and fetches them together. Later
   * comparisons may reach back to the time `alsoSince`.
   */
  static async prepare(
    remote: Remote,
    history: PullHistory | undefined,
    plan: Plan | undefined,
    others: readonly SidePair[],
    settings: Settings,
    alsoSince = Infinity,
  ): Promise<Comparer> {
    const pairs = [...(plan ? pairsOf(plan) : []), ...others]
    const since = Math.min(
      ...[...pairs.flat(), ...(plan?.kind === 'backport' ? [plan.side] : [])].map(startOf),
      alsoSince,
    )
    const branches = unique(
      (history ? targetsOf(history) : []).flatMap(({ branch, end }) => (end >= since ? branch : [])),
    )
    const pull = history && {
      history,
      bases: await remote.forge.readBases(history, branches, since),
      deduced: new Map(),
    }
    const comparer = new Comparer(remote, settings, pull)
    await comparer.prefetch(pairs)
    return comparer
  }

  async prefetch(pairs: readonly SidePair[]): Promise<void> {
    const { maxCommits } = this.#settings.reading.limits
    if (this.pull) await deduceRanges(this.#remote, this.pull, pairs.flat(), maxCommits).catch(causeOf)
    const resolved = await allInOrder(pairs.map((pair) => this.#measure(pair).catch(causeOf)))
    // If the server has lost one commit, the whole fetch fails. `compare` then fetches each pair by itself.
    const sides = resolved.filter((each) => Array.isArray(each)).flat()
    if (sides.length) await this.#fetch(sides).catch(causeOf)
  }

  /** The comparison with all of its doubts. Comments, the status and approvals all rest on this. */
  async compare(pair: SidePair): Promise<ComparisonResult> {
    try {
      const [before, after] = await this.#measure(pair)
      const key = `${keyOf(before)} ${keyOf(after)}`
      const compared = this.#compared.get(key) ?? (await this.#compareAnew(pair))
      this.#compared.set(key, compared)
      const doubts = [...this.#doubtsOfRecords(pair), ...before.doubts, ...after.doubts]
      return { ...compared, comparison: withDoubts(compared.comparison, doubts), before, after }
    } catch (error) {
      return causeOf(error)
    }
  }

  /** A range that the user has named does not depend on the server's records. */
  #doubtsOfRecords(sides: readonly PullSide[]): Doubt[] {
    const restsOnRecords = sides.some(({ baseline }) => baseline.kind !== 'named')
    return this.pull && restsOnRecords ? failedRecords(this.pull.history, this.pull.bases) : []
  }

  /** Whether each of these pairs is proved to be the same. It stops at the first that is not. */
  async areAllSame(pairs: readonly SidePair[]): Promise<boolean> {
    await this.prefetch(pairs)
    for (const pair of pairs) {
      const result = await this.compare(pair)
      if ('cause' in result || result.comparison.verdict === 'changed') return false
    }
    return true
  }

  /** Compares a backport with its originals. They are commits of the branch, so `before` is only where the backport starts. */
  async compareBackport({ side, branch }: BackportPlan): Promise<ComparisonResult> {
    try {
      const after = await resolveSide(this.#remote, side, this.pull)
      checkCommitCount(after.name, after.length, this.#settings.reading.limits)
      const source = await fetchSourceBranch(this.#remote, branch, after.tip)
      const pull = this.pull?.history.pull
      const description = pull?.head === after.head ? pull.description : undefined
      const compared = await this.#use([after], { merges: 'remerge' }, (workspace, [series]) =>
        compareBackport(workspace, series, { ...source, description }, this.#settings),
      )
      const comparison = withDoubts(compared.comparison, after.doubts)
      return { ...compared, comparison, before: { ...after, head: after.forkPoint, length: 0 }, after }
    } catch (error) {
      return causeOf(error)
    }
  }

  /** The scratch repository, which has the sides that have been compared. */
  workspace(side: ResolvedSide): Promise<Workspace> {
    return this.#fetch([side])
  }

  /** Lends the two series, read with other options, to `use`. */
  async withSides<Result>(
    pair: SidePair,
    options: Partial<ReadOptions>,
    use: (sides: Sides) => Promise<Result>,
  ): Promise<Result> {
    const sides = await this.#measure(pair)
    const isRetargeted = sides.every(({ branch }) => branch) && sides[0].branch !== sides[1].branch
    return this.#use(sides, options, (workspace, [before, after]) =>
      use({ before, after, workspace, isRetargeted, baseHistory: this.#baseHistory(after.head as string) }),
    )
  }

  /**
   * Two reviewers may have seen one head against two tips of the base. If that makes no difference, they get the same
   * object, and the comment gives them one line together.
   */
  async #compareAnew(pair: SidePair): Promise<Compared> {
    const compared = await this.withSides(pair, {}, (sides) => compareSides(sides, this.#settings.comparing))
    const isEqual = (known: Compared): boolean => isDeepStrictEqual(known.comparison, compared.comparison)
    return [...this.#compared.values()].find(isEqual) ?? compared
  }

  async #measure(pair: SidePair): Promise<[ResolvedSide, ResolvedSide]> {
    const resolved = await resolvePair(this.#remote, pair, this.pull)
    for (const { name, length } of resolved) checkCommitCount(name, length, this.#settings.reading.limits)
    return resolved
  }

  #fetch(wanted: readonly ResolvedSide[]): Promise<Workspace> {
    return this.#remote.fetching(wanted[0].head, async ({ fetcher, workspace }) => {
      const sides = [...new Map(wanted.map((side) => [keyOf(side), side])).values()]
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

  #baseHistory(anyCommit: string): BaseHistory {
    const distance: BaseHistory['distance'] = async (from, to) => {
      const relation = await this.#remote.relation(from, to)
      return relation && !relation.behind ? relation.ahead : undefined
    }
    return {
      distance,
      descends: async (from, to) => (await distance(from, to)) !== undefined,
      forkPoints: async (tip, head, most) => {
        const range = await rangeFrom(this.#remote, tip, head)
        if (!range || range.length > most) return []
        return this.#remote.fetching(head, ({ fetcher }) => fetcher.commits.forkPointsOf(range))
      },
      fetchFiles: (files) => this.#remote.fetching(anyCommit, ({ fetcher }) => fetcher.fetchFiles(files)),
      fetchRange: async (from, to) => {
        const range = { head: to, tip: from, forkPoint: from, length: (await distance(from, to)) ?? 0 }
        return this.#remote.fetching(to, ({ fetcher }) => fetcher.fetchWithoutBlobs(range))
      },
    }
  }

  async #use<Result>(
    sides: readonly ResolvedSide[],
    more: Partial<ReadOptions>,
    use: (workspace: Workspace, series: Series[]) => Promise<Result>,
  ): Promise<Result> {
    const workspace = await this.#fetch(sides)
    const read = (side: ResolvedSide): Promise<Series> =>
      readRange(workspace, side.name, this.#ranges.get(keyOf(side)) as Range, { ...this.#settings.reading, ...more })
    // Git fetches by itself what else it needs, and that can fail too.
    return this.#remote.retrier.run(async () => use(workspace, await allInOrder(sides.map(read))), whileFetching)
  }
}

function causeOf(error: unknown): { cause: string } {
  if (error instanceof Incomparable || error instanceof LimitError) return { cause: error.message }
  if (isLostObject(error)) return { cause: `the server no longer has a commit that is needed (${messageOf(error)}).` }
  throw error
}
