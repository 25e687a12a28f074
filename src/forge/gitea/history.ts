import { allInOrder } from '../../basics/collections.js'
import {
  type BaseBranch,
  type Bases,
  type BranchUpdate,
  JUST_NOW,
  type PullHistory,
  type PullRequest,
  type Push,
  type Review,
} from '../../pull/history.js'
import { unlessMissing } from '../dialect/api-error.js'
import type { Client } from '../dialect/client.js'
import type { RestPull } from '../dialect/rest.js'
import { ForgeError } from '../forge.js'
import type { Commits } from './commits.js'
import { Feed, type FeedUpdate } from './feed.js'
import { listGiteaReviews, submittedReviews } from './reviews.js'
import { type GiteaTimeline, readGiteaTimeline } from './timeline.js'

/** Puts a pull request's history together from Gitea's feed, timeline and reviews, and repairs what they lack. */
export class Records {
  readonly #client: Client
  /** For a fork's feed, which is refused to a job's token and shown to everyone else. */
  readonly #anonymous: Client
  readonly #commits: Commits
  readonly #feeds = new Map<string, Promise<Feed | 'failed' | undefined>>()

  constructor(client: Client, anonymous: Client, commits: Commits) {
    this.#client = client
    this.#anonymous = anonymous
    this.#commits = commits
  }

  async readHistory(pull: PullRequest): Promise<PullHistory> {
    this.#feeds.clear()
    const [events, feed] = await allInOrder([
      this.#orFailed('The timeline', this.readEvents(pull.number)),
      pull.repository ? this.#feedOf(pull.repository, pull) : undefined,
    ])
    const [timeline, reviews] = events === 'failed' ? [{ retargets: [], pushes: [], isWhole: false }, []] : events
    const updates = feed instanceof Feed ? feed.updatesOf(pull.branch, pull.head, pull.number) : undefined
    const sinceOpening = updates?.filter(
      ({ isBeforeOpening, before, time }) => !isBeforeOpening && before && time <= pull.closed,
    )
    // A feed can lack all of a branch's pushes, as it does for a user who hides their activity.
    const isFromFeed = sinceOpening && (sinceOpening.length > 0 || (timeline.isWhole && !timeline.pushes.length))
    const pushes = isFromFeed
      ? await this.#withForcedFlags(sinceOpening)
      : withReviewedHeads(timeline.pushes, reviews, pull)
    return {
      pull,
      pushes,
      retargets: timeline.retargets,
      baseRewrites: [],
      reviews,
      hasAllForcePushes: Boolean(isFromFeed) || timeline.isWhole,
      eventsCanSkipPushes: true,
      eventRecord: events === 'failed' ? 'failed' : 'read',
      pushRecord: isFromFeed ? 'read' : feed === 'failed' ? 'failed' : 'absent',
    }
  }

  async readBases(
    { pull }: PullHistory,
    branches: readonly string[],
    tipOf: (branch: string) => Promise<string | undefined>,
  ): Promise<Bases> {
    const feed = await this.#feedOf(this.#client.site.repository, pull)
    const read = async (branch: string): Promise<[string, BaseBranch]> => {
      const liveTip = await tipOf(branch)
      const updates = feed instanceof Feed ? feed.updatesOf(branch, liveTip, pull.number) : undefined
      const tip = liveTip ?? updates?.at(-1)?.after ?? (await this.#lastHeadOfPullFrom(branch, pull))
      const first = updates?.length ? (updates[0].before ?? updates[0].after) : tip
      if (!updates || !first) return [branch, { updates: [], pushRecord: feed === 'failed' ? 'failed' : 'absent', tip }]
      const start: BranchUpdate = { time: -Infinity, before: null, after: first, forced: false }
      const pushes = await this.#findRewrites(updates.filter(({ before }) => before))
      return [branch, { updates: [start, ...pushes], pushRecord: 'read', tip }]
    }
    return new Map(await allInOrder(branches.map(read)))
  }

  async readEvents(number: number): Promise<[GiteaTimeline, Review[]]> {
    const reviews = await listGiteaReviews(this.#client, number)
    return [await readGiteaTimeline(this.#client, number, reviews), submittedReviews(reviews)]
  }

  #feedOf(repository: string, { opened }: PullRequest): Promise<Feed | 'failed' | undefined> {
    const read = async (): Promise<Feed | undefined> =>
      (await Feed.read(this.#client, repository, opened)) ??
      (this.#client.site.token && repository !== this.#client.site.repository
        ? Feed.read(this.#anonymous, repository, opened)
        : undefined)
    const feed = this.#feeds.get(repository) ?? this.#orFailed('The feed', read())
    this.#feeds.set(repository, feed)
    return feed
  }

  /** In a stack, a deleted base branch lives on as the head of its own pull request. */
  async #lastHeadOfPullFrom(branch: string, { target }: PullRequest): Promise<string | undefined> {
    const parent = await this.#client
      .get<RestPull>('/pulls/{target}/{+branch}', { target, branch })
      .catch(unlessMissing)
    return parent?.head.sha
  }

  #withForcedFlags(updates: readonly FeedUpdate[]): Promise<Push[]> {
    return allInOrder(
      updates.map(async ({ before, after, time }) => {
        const forced = await this.#commits.isForced(before ?? '', after ?? '')
        return { before, after, time, earliest: time, forced }
      }),
    )
  }

  /** A busy base has hundreds of pushes and hardly a forced one, so those are found by halving the list. */
  async #findRewrites(updates: readonly FeedUpdate[]): Promise<BranchUpdate[]> {
    const [from, to] = [updates.at(0)?.before, updates.at(-1)?.after]
    const forced = !!from && !!to && (await this.#commits.isForced(from, to))
    if (!forced || updates.length === 1)
      return updates.map(({ before, after, time }) => ({ before, after, time, forced }))
    const halves = [updates.slice(0, updates.length >> 1), updates.slice(updates.length >> 1)]
    return (await allInOrder(halves.map((half) => this.#findRewrites(half)))).flat()
  }

  async #orFailed<Result>(what: string, reading: Promise<Result>): Promise<Result | 'failed'> {
    try {
      return await reading
    } catch (error) {
      if (!(error instanceof ForgeError)) throw error
      this.#client.warn(`${what} could not be read: ${error.message}`)
      return 'failed'
    }
  }
}

/** Where the entries of older pushes are gone, reviews still name the heads that they were of. */
function withReviewedHeads(pushes: readonly Push[], reviews: readonly Review[], pull: PullRequest): Push[] {
  const known = new Set([pull.head, ...pushes.flatMap(({ before, after }) => [before, after])])
  const first = { commit: pushes.at(0)?.before ?? pull.head, time: pushes.at(0)?.time ?? JUST_NOW }
  const older = reviews.filter(
    ({ commit, time }) => time <= first.time && commit && !known.has(commit) && known.add(commit),
  )
  const earlierPushes = older.map(({ commit, time }, at): Push => {
    const next = older.at(at + 1) ?? first
    return { before: commit, after: next.commit, earliest: time + 1, time: Math.max(time + 1, next.time - 1) }
  })
  return [...earlierPushes, ...pushes]
}
