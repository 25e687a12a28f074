import { unique } from '../collections.js'
import type { RemoteRange } from '../git/fetch.js'
import { type BranchUpdate, readActivity, tipAt } from './activity.js'
import type { Client } from './client.js'
import type { CommitGraph } from './commits.js'
import type { History, Version } from './history.js'
import { pullsFrom } from './pulls.js'

/** The time during which the pull request was aimed at one branch. */
interface Target {
  readonly branch: string
  readonly start: number
  readonly end: number
}

/** Each former tip costs a request. */
const MAX_FORMER_TIPS = 30

/** Finds where each version of a pull request left its base branch, as that branch was then. */
export class ForkPoints {
  readonly #client: Client
  readonly #graph: CommitGraph
  readonly #history: History
  readonly #targets: readonly Target[]
  readonly #activity = new Map<string, { since: number; updates: Promise<BranchUpdate[]> }>()

  constructor(client: Client, graph: CommitGraph, history: History) {
    this.#client = client
    this.#graph = graph
    this.#history = history
    const changes = history.timeline.retargetings
    this.#targets = [...changes, undefined].map((next, index) => ({
      branch: next?.from ?? changes.at(-1)?.to ?? history.pull.base.ref,
      start: index ? changes[index - 1].time : -Infinity,
      end: next?.time ?? Infinity,
    }))
  }

  branchAt(time: number): string {
    return (this.#targets.findLast(({ start }) => start <= time) ?? this.#targets[0]).branch
  }

  /** The earlier side may still sit on a base that was rewritten or replaced long before. */
  earlier(version: Version, head: string): Promise<RemoteRange | undefined> {
    return this.#nearest(version, head, this.#history.opened, [])
  }

  /**
   * The later side may sit where the earlier does, but on no other former base: commits that the base has got rid of
   * are the pull request's own if it brings them back.
   */
  later(version: Version, head: string, earlier?: RemoteRange): Promise<RemoteRange | undefined> {
    const current = version.end >= this.#history.closed ? [this.#history.pull.base.sha] : []
    return this.#nearest(version, head, version.start, [...current, ...(earlier ? [earlier.base] : [])])
  }

  /** Of the tips that the base had from `since` to the version's end, the one that leaves the fewest commits. */
  async #nearest(
    version: Version,
    head: string,
    since: number,
    more: readonly string[],
  ): Promise<RemoteRange | undefined> {
    const targets = this.#targets.filter(({ start, end }) => start <= version.end && end >= since)
    const tips = (await Promise.all(targets.map((target) => this.#tipsOf(target, version, since)))).flat()
    const atStart = tipAt(await this.#updates(this.branchAt(version.start), version.start), version.start)
    const candidates = unique([...tips.toReversed().slice(0, MAX_FORMER_TIPS), ...more, ...(atStart ? [atStart] : [])])
    const ranges = (await Promise.all(candidates.map((tip) => rangeFrom(this.#graph, tip, head)))).flatMap(
      (range) => range ?? [],
    )
    const [best] = ranges.filter(({ length }) => length).sort((a, b) => a.length - b.length)
    // A base that has the whole head merged it later, unless it had it from the start.
    const first = ranges.find(({ tip }) => tip === (atStart ?? (this.#history.pull.closed_at ? undefined : more.at(0))))
    return first?.length === 0 ? first : (best ?? ranges.at(0))
  }

  /** The tips that the branch lost to force-pushes, then its last tip in the version's time. */
  async #tipsOf(target: Target, version: Version, since: number): Promise<string[]> {
    const [from, to] = [Math.max(since, target.start), Math.min(version.end, target.end)]
    const updates = await this.#updates(target.branch, version.start)
    const forced = [...this.#history.timeline.basePushes, ...updates.filter((update) => update.forced)]
    const lost = forced.filter(({ time }) => time > from && time <= to).sort((a, b) => a.time - b.time)
    const known = to < Number.MAX_SAFE_INTEGER ? tipAt(updates, to) : undefined
    const last = known ? [known] : await this.#tipsAfter(target, to, updates)
    return [...lost.flatMap(({ before }) => before ?? []), ...last]
  }

  /** Where the tip at `time` is not on record, later tips stand in: they descend from it. */
  async #tipsAfter({ branch, end }: Target, time: number, updates: readonly BranchUpdate[]): Promise<string[]> {
    const next = [updates, this.#history.timeline.basePushes].flatMap(
      (list) => list.find((update) => update.time > time && update.time <= end)?.before ?? [],
    )
    if (next.length) return next
    const tip = (await this.#graph.branchTip(branch)) ?? tipAt(updates, time) ?? (await this.#headOfPullFrom(branch))
    return [this.#history.pull.base.sha, ...(tip ? [tip] : [])]
  }

  /** In a stack, a deleted base branch lives on as the head of its own pull request. */
  async #headOfPullFrom(branch: string): Promise<string | undefined> {
    const [owner] = this.#client.site.repository.split('/')
    return (await pullsFrom(this.#client, owner, branch, 'all')).at(0)?.head.sha
  }

  #updates(branch: string, since: number): Promise<BranchUpdate[]> {
    const known = this.#activity.get(branch)
    if (known && known.since <= since) return known.updates
    const updates = readActivity(this.#client, branch, since)
    this.#activity.set(branch, { since, updates })
    return updates
  }
}

/** The commits that `head` has and `tip` lacks. Nothing if either is gone, or if they share no history. */
export async function rangeFrom(graph: CommitGraph, tip: string, head: string): Promise<RemoteRange | undefined> {
  const relation = await graph.relation(tip, head)
  return relation && { head, tip, base: relation.forkPoint, length: relation.ahead }
}
