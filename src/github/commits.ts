import { unlessMissing } from './api-error.js'
import type { Client } from './client.js'

/** How a head stands to a base. */
export interface Relation {
  readonly forkPoint: string
  /** How many commits only the head has. */
  readonly ahead: number
  readonly behind: number
}

/** What GitHub knows of the commit graph. No question is asked twice. */
export class CommitGraph {
  readonly #client: Client
  readonly #relations = new Map<string, Promise<Relation | undefined>>()

  constructor(client: Client) {
    this.#client = client
  }

  /** Nothing if either commit is gone, or if they share no history. */
  relation(base: string, head: string): Promise<Relation | undefined> {
    const key = `${base}...${head}`
    const relation =
      this.#relations.get(key) ??
      this.#client
        .get<{ merge_base_commit: { sha: string }; ahead_by: number; behind_by: number }>(`/compare/${key}`, {
          per_page: 1,
        })
        .then(
          (found) => ({ forkPoint: found.merge_base_commit.sha, ahead: found.ahead_by, behind: found.behind_by }),
          unlessMissing,
        )
    this.#relations.set(key, relation)
    return relation
  }

  /** A commit counts as its own ancestor. */
  async isAncestor(ancestor: string, commit: string): Promise<boolean> {
    return ancestor === commit || (await this.relation(ancestor, commit))?.behind === 0
  }

  /** The commit that a branch, a tag or an abbreviated id names. */
  resolve(revision: string): Promise<string | undefined> {
    return this.#client
      .get<{ sha: string }>('/commits/{revision}', { revision, per_page: 1 })
      .then(({ sha }) => sha, unlessMissing)
  }

  branchTip(branch: string): Promise<string | undefined> {
    const ref = `heads/${branch}`.split('/').map(encodeURIComponent).join('/')
    return this.#client
      .get<{ object: { sha: string } }>(`/git/ref/${ref}`)
      .then(({ object }) => object.sha, unlessMissing)
  }
}
