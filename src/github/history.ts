import { type BranchUpdate, readActivity, tipAt } from './activity.js'
import { ApiError } from './api-error.js'
import type { Client } from './client.js'
import type { CommitGraph } from './commits.js'
import type { Pull } from './pulls.js'
import { type ForcePush, type Review, readTimeline, type Timeline } from './timeline.js'

/** A head that the pull request had, and the time during which its iteration was the current one. */
export interface Version {
  /** Null once GitHub has lost it. */
  readonly head: string | null
  readonly start: number
  readonly end: number
  /** One-based. Absent where the timeline could not be read, and for a commit that no iteration ends at. */
  readonly iteration?: number
}

const NO_TIMELINE: Timeline = { pushes: [], basePushes: [], retargetings: [], reviews: [] }

/** A pull request's past. v1 is the pull request as opened, and each force-push starts the next iteration. */
export class History {
  readonly pull: Pull
  readonly timeline: Timeline
  /** The updates of the head branch, where GitHub tells them. */
  readonly activity: readonly BranchUpdate[]
  /** Why the timeline could not be read. Iterations then have no numbers. */
  readonly failure?: ApiError
  readonly #pushes: ForcePush[]

  constructor(pull: Pull, timeline: Timeline | ApiError, activity: readonly BranchUpdate[]) {
    this.pull = pull
    this.activity = activity
    this.failure = timeline instanceof ApiError ? timeline : undefined
    this.timeline = timeline instanceof ApiError ? NO_TIMELINE : timeline
    // The timeline trails a push by seconds, and the branch's activity may know of it already.
    const last = this.timeline.pushes.at(-1)
    const later = activity.filter(
      ({ forced, time }) => forced && time > (last?.time ?? this.opened) && time <= this.closed,
    )
    const isLast = (update?: BranchUpdate): boolean =>
      !!last && (last.after ? update?.after === last.after : update?.before === last.before)
    this.#pushes = [...this.timeline.pushes, ...later.slice(isLast(later.at(0)) ? 1 : 0)]
  }

  get opened(): number {
    return Date.parse(this.pull.created_at) || 0
  }

  get closed(): number {
    return this.pull.closed_at ? Date.parse(this.pull.closed_at) : Infinity
  }

  /** Oldest first. The push at index i leads from iteration i + 1 to iteration i + 2. */
  get pushes(): readonly ForcePush[] {
    return this.#pushes
  }

  /** Each with its last head. */
  get iterations(): Version[] {
    return [...this.#pushes, undefined].map((next, index) => ({
      head: next ? next.before : this.pull.head.sha,
      start: index ? this.#pushes[index - 1].time : this.opened,
      end: next?.time ?? this.closed,
      iteration: this.failure ? undefined : index + 1,
    }))
  }

  /** The index of a force-push that an event tells of. One that the timeline does not have yet is added. */
  locate(before: string, after: string, beforeIsLost: boolean): number {
    const index = this.#pushes.findLastIndex(
      (push) =>
        (push.after === after && (push.before === before || !push.before || beforeIsLost)) ||
        (!push.after && push.before === before),
    )
    // A branch can go back and forth between two heads, so an old push may look like the one that just happened.
    const superseded =
      index < this.#pushes.length - 1 && after === this.pull.head.sha && this.#pushes.at(-1)?.after !== after
    if (index < 0 || superseded) return this.#add(before, after)
    this.#pushes[index] = { ...this.#pushes[index], before, after }
    return index
  }

  /** Adds the push that must have happened if the head does not descend from the last one known. */
  async catchUpWithHead(graph: CommitGraph): Promise<void> {
    const [last, head] = [this.#pushes.at(-1)?.after, this.pull.head.sha]
    if (last && last !== head && (await graph.relation(last, head))?.behind) this.#add(last, head)
  }

  #add(before: string, after: string): number {
    return this.#pushes.push({ time: Number.MAX_SAFE_INTEGER, before, after }) - 1
  }

  /** The latest iteration that began or ended with this commit. */
  versionAt(head: string): Version | undefined {
    const version = this.iterations.findLast(
      (each, index) => each.head === head || (index > 0 && this.#pushes[index - 1].after === head),
    )
    return version && { ...version, head }
  }

  /** The latest review by `login`, or else by anyone but the author and bots. */
  lastReview(login?: string, until = Infinity): Review | undefined {
    const same = (first: string, second = ''): boolean =>
      first.toLowerCase() === second.toLowerCase().replace(/\[bot\]$/, '')
    return this.timeline.reviews.findLast(
      (review) =>
        review.time <= until &&
        (login ? same(review.login, login) : !review.byBot && !same(review.login, this.pull.user?.login)),
    )
  }

  /** What a review saw. Its time decides, and its commit counts only if the head of that time had it. */
  async reviewed({ time, commit }: Review, graph: CommitGraph): Promise<Version> {
    const iterations = this.iterations
    const version = iterations.findLast(({ start }) => start < time) ?? iterations[0]
    const head = tipAt(this.activity, time) ?? version.head
    const moved = this.#pushes.some((push) => push.time > time && push.after === commit)
    if (!commit || !head || moved) return { ...version, head }
    if (await graph.isAncestor(commit, head)) return { ...version, head: commit }
    // A review can be submitted on an earlier iteration, from a page that was left open.
    const older = this.versionAt(commit)
    return older && older.end <= time ? older : { ...version, head }
  }
}

export async function readHistory(client: Client, pull: Pull): Promise<History> {
  const { ref, repo } = pull.head
  const [timeline, activity] = await Promise.all([
    readTimeline(client, pull.number).catch((error: unknown) => {
      if (error instanceof ApiError) return error
      throw error
    }),
    repo ? readActivity(client, ref, Date.parse(pull.created_at), repo.full_name) : [],
  ])
  return new History(pull, timeline, activity)
}
