import { memoized } from '../../basics/collections.js'
import type { Relation } from '../../git/fetch/commit-fetcher.js'
import { isApiError, unlessMissing } from '../dialect/api-error.js'
import type { Client } from '../dialect/client.js'

interface RestCommit {
  readonly sha: string
  readonly parents?: readonly { readonly sha: string }[] | null
}

/** The most that Gitea gives at once, unless an admin has lowered that. */
export const PAGE_SIZE = 50
const MAX_COMMIT_PAGES = 20
/** Without these, Gitea works out a diff for every commit that it lists. */
const ONLY_COMMITS = { stat: false, files: false, verification: false }

const parentsOf = ({ parents }: RestCommit): string[] => (parents ?? []).map(({ sha }) => sha)

/**
 * Gitea's questions about commits. It has no answer that names a merge base, and after a wrong clock its lists can have
 * too many commits. So they are believed only where one commit descends from the other.
 */
export class Commits {
  readonly #client: Client

  constructor(client: Client) {
    this.#client = client
  }

  readonly find = memoized((revision: string) =>
    this.#client
      .get<RestCommit>('/git/commits/{revision}', { revision, ...ONLY_COMMITS })
      .then((commit) => ({ id: commit.sha, parents: parentsOf(commit) }), unlessNoCommit),
  )

  async relation(base: string, head: string): Promise<Relation | 'ask git' | undefined> {
    if (!(await this.#exist(base, head))) return undefined
    const own = await this.#list(base, head)
    if (!own.total) return { forkPoint: head, ahead: 0, behind: (await this.#list(head, base, 1)).total }
    const ids = new Set(own.commits.map(({ sha }) => sha))
    const startsAtBase = own.commits.flatMap(parentsOf).every((id) => id === base || ids.has(id))
    const isWhole = own.total === own.commits.length && own.commits.every((commit) => parentsOf(commit).length)
    return isWhole && startsAtBase ? { forkPoint: base, ahead: own.total, behind: 0 } : 'ask git'
  }

  /** Whether moving a branch from `before` to `after` loses commits. A commit that is gone counts as lost. */
  async isForced(before: string, after: string): Promise<boolean> {
    if (!(await this.#exist(before, after))) return true
    if (!(await this.#list(after, before, 1)).total) return false
    // After a wrong clock, commits can seem to be lost although the new ones were put on top of them.
    return !(await this.#list(before, after)).commits.flatMap(parentsOf).includes(before)
  }

  async mayHaveMerge(before: string, after: string): Promise<boolean> {
    if (!(await this.#exist(before, after))) return true
    for (let [page, seen] = [1, 0]; page <= MAX_COMMIT_PAGES; page++) {
      const { commits, total } = await this.#list(before, after, PAGE_SIZE, page)
      if (!commits.length || commits.some((commit) => parentsOf(commit).length > 1)) return total > 0
      seen += commits.length
      if (seen >= total) return false
    }
    return true
  }

  /** Asked to list from a commit that it does not have, Gitea answers with a server error, which would be retried. */
  async #exist(...ids: string[]): Promise<boolean> {
    return (await Promise.all(ids.map((id) => this.find(id)))).every(Boolean)
  }

  async #list(
    base: string,
    head: string,
    limit = PAGE_SIZE,
    page = 1,
  ): Promise<{ commits: RestCommit[]; total: number }> {
    const query = { sha: head, not: base, limit, page, ...ONLY_COMMITS }
    const { data, headers } = await this.#client.read<RestCommit[] | null>(this.#client.below('/commits'), query)
    return { commits: data ?? [], total: Number(headers['x-total-count'] ?? data?.length ?? 0) }
  }
}

/** Gitea answers 422 to a name that no commit can have. */
function unlessNoCommit(error: unknown): undefined {
  return isApiError(error, 422) ? undefined : unlessMissing(error)
}
