import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from './errors.js'

/** How long to wait before trying again, given the usual pause. Nothing if another try would not help. */
export type RetryRule = (error: unknown, usualMs: number) => number | undefined

const MAX_TRIES = 4
const FIRST_PAUSE_MS = 1000
/** Enough for one secondary rate limit, which lasts a minute unless GitHub says otherwise. */
const TOTAL_WAIT_MS = 100_000

/** Repeats what fails in passing. A pause holds back every task, and all pauses come out of one allowance. */
export class Retrier {
  readonly #report: (message: string) => void
  #leftMs = TOTAL_WAIT_MS
  #pausedUntil = 0

  constructor(report: (message: string) => void) {
    this.#report = report
  }

  async run<Result>(task: (isRepeat: boolean) => Promise<Result>, rule: RetryRule): Promise<Result> {
    for (let tries = 1; ; tries++) {
      while (Date.now() < this.#pausedUntil) await sleep(this.#pausedUntil - Date.now())
      try {
        return await task(tries > 1)
      } catch (error) {
        const waitMs = rule(error, FIRST_PAUSE_MS * 2 ** (tries - 1))
        if (waitMs === undefined || tries === MAX_TRIES || !this.#pause(waitMs)) throw error
        this.#report(`Trying again in ${Math.ceil(waitMs / 1000)} s: ${messageOf(error)}`)
      }
    }
  }

  /**
   * Starts a pause, or makes the current one longer. Only the added time is taken from the allowance. False if that is
   * used up.
   */
  #pause(waitMs: number): boolean {
    const now = Date.now()
    const moreMs = Math.max(0, now + waitMs - Math.max(now, this.#pausedUntil))
    if (moreMs > this.#leftMs) return false
    this.#leftMs -= moreMs
    this.#pausedUntil = Math.max(this.#pausedUntil, now + waitMs)
    return true
  }
}
