import { isObjectId } from '../../git/process.js'
import type { BranchUpdate } from '../../pull/history.js'
import { isApiError } from '../dialect/api-error.js'
import type { Client } from '../dialect/client.js'
import { PAGE_SIZE } from './commits.js'

// A repository's feed has every push to every branch, so it is the only record of all past heads and of the base's past
// tips. But a job's token gets an empty feed for a private repository, and pushes by users who hide their activity are
// left out. So a branch's part of the feed counts only if each push starts where the one before it ended.

interface FeedEntry {
  readonly id: number
  readonly op_type: string
  readonly ref_name: string
  readonly created: string
  readonly content: string
}

/** An update that may or may not have been forced. The feed does not say. */
export interface FeedUpdate extends Omit<BranchUpdate, 'forced'> {
  /** It happened before the pull request that the feed was read for was opened. */
  readonly isBeforeOpening: boolean
}

const MAX_PAGES = 50

export class Feed {
  /** Oldest first. */
  readonly #entries: readonly FeedEntry[]
  readonly #since: number

  private constructor(entries: readonly FeedEntry[], since: number) {
    this.#entries = entries
    this.#since = since
  }

  /** Reads back to the time `since`. Undefined if the feed is refused, is empty, or is too long. */
  static async read(client: Client, repository: string, since: number): Promise<Feed | undefined> {
    const entries = new Map<number, FeedEntry>()
    for (let page = 1; page <= MAX_PAGES; page++) {
      const reply = await client
        .read<FeedEntry[] | null>(client.below('/activities/feeds', repository), { page, limit: PAGE_SIZE })
        .catch((error: unknown) => {
          if (isApiError(error, 401, 403, 404)) return undefined
          throw error
        })
      const found = reply?.data ?? []
      for (const entry of found) entries.set(entry.id, entry)
      if (found.length && !found.some(({ created }) => Date.parse(created) < since)) continue
      return entries.size
        ? new Feed(
            [...entries.values()].sort((a, b) => a.id - b.id),
            since,
          )
        : undefined
    }
    return undefined
  }

  /**
   * The pushes to a branch, oldest first. Undefined unless they form a chain that leads to `tip`. `number` is the pull
   * request whose opening decides about the pushes of that very second.
   */
  updatesOf(branch: string, tip: string | undefined, number: number): FeedUpdate[] | undefined {
    const opening = this.#entries.find(
      ({ op_type, content }) => op_type === 'create_pull_request' && content.startsWith(`${number}|`),
    )
    const updates: FeedUpdate[] = []
    let isNew = false
    for (const { id, op_type, ref_name, created, content } of this.#entries) {
      if (op_type !== 'commit_repo' || ref_name !== `refs/heads/${branch}`) continue
      // A new branch has an entry with no content, and then one whose "before" was never its tip.
      const push = parsePush(content)
      const time = Date.parse(created)
      const isBeforeOpening = opening ? id < opening.id : time < this.#since
      if (push)
        updates.push({
          before: isNew ? (updates.at(-1)?.after ?? null) : push.before,
          after: push.after,
          time,
          isBeforeOpening,
        })
      isNew = !content
    }
    const recent = updates.filter(({ time }) => time >= this.#since)
    const isChained = recent.every(({ before }, at) => !at || before === recent[at - 1].after)
    const last = updates.at(-1)?.after
    return isChained && (!last || !tip || last === tip) ? recent : undefined
  }
}

function parsePush(content: string): { before: string | null; after: string } | undefined {
  try {
    const { CompareURL = '', HeadCommit } = JSON.parse(content) as {
      CompareURL?: string
      HeadCommit?: { Sha1: string } | null
    }
    const [, before = null, compared] = /\/([0-9a-f]{40,64})\.\.\.([0-9a-f]{40,64})$/.exec(CompareURL) ?? []
    const after = compared ?? HeadCommit?.Sha1
    return after && isObjectId(after) ? { before, after } : undefined
  } catch {
    return undefined
  }
}
