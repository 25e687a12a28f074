import { messageOf } from '../basics/errors.js'
import { statusComments } from '../pull/comments.js'
import type { PullHistory } from '../pull/history.js'
import type { SidePair } from '../pull/sides.js'
import type { Thread } from '../pull/status.js'
import { Comparer } from '../remote/comparer.js'
import { readStatus, statusPairs, threadsOf } from '../remote/status.js'
import { renderStatus } from '../report/markdown/status.js'
import { narrow } from '../report/view/narrow.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { type OpenedPull, publish } from './publish.js'
import { MAX_ROUNDS, reopenIfMoved } from './task.js'

/** Keeps the one comment that says where each reviewer stands. */
export class StatusComment {
  readonly #job: Job
  readonly #threads?: readonly Thread[]
  #url?: string

  private constructor(job: Job, threads?: readonly Thread[], url?: string) {
    this.#job = job
    this.#threads = threads
    this.#url = url
  }

  static async open(job: Job, { history, comments = [] }: OpenedPull): Promise<StatusComment> {
    return new StatusComment(job, await threadsOf(job.remote, history), statusComments(comments).at(0)?.url)
  }

  pairs(history: PullHistory): SidePair[] {
    return statusPairs(history, this.#threads)
  }

  /** For a link to it. It is posted first if need be. Undefined if nobody has reviewed, or if it cannot be posted. */
  async address(openedPull: OpenedPull, comparer?: Comparer): Promise<string | undefined> {
    if (!this.#url) await this.#write(openedPull, comparer)
    return this.#url
  }

  /** Writes it for the current head, and starts over if the pull request moves meanwhile. */
  async update(first: OpenedPull, prepared?: Comparer, standByOwner: readonly string[] = []): Promise<void> {
    const { remote, settings } = this.#job
    let [openedPull, comparer] = [first, prepared]
    try {
      for (let round = 1; round <= MAX_ROUNDS; round++) {
        const { history } = openedPull
        const pairs = this.pairs(history)
        if (pairs.length && comparer?.pull?.history.pushes !== history.pushes)
          comparer = await Comparer.prepare(remote, history, undefined, pairs, settings)
        await this.#write(openedPull, comparer, round === 1 ? standByOwner : [])
        const moved = this.#url && (await reopenIfMoved(this.#job, openedPull))
        if (!moved) return
        openedPull = moved
      }
    } catch (error) {
      await this.giveUp(openedPull)
      throw error
    }
    await this.giveUp(openedPull)
  }

  /** An old "nothing new" must not outlive a run that could not check it. */
  async giveUp(openedPull: OpenedPull): Promise<void> {
    await this.#write(openedPull).catch((error: unknown) =>
      log.warning(`The status was not written: ${messageOf(error)}`),
    )
  }

  async #write(openedPull: OpenedPull, comparer?: Comparer, standByOwner?: readonly string[]): Promise<void> {
    const { remote, filter } = this.#job
    const { history } = openedPull
    const status = await readStatus(history, this.#threads, comparer, (compared) => narrow(compared, filter, {}))
    if (!status.reviewers.length && !this.#url) return
    const links = remote.forge.links(history.pull.head)
    const compose = async (maxBytes: number): Promise<string> =>
      renderStatus({ ...status, standByOwner }, links, maxBytes)
    this.#url = await publish(this.#job, openedPull, { kind: 'status' }, true, compose)
  }
}
