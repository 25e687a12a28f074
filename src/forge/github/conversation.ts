import type { OwnComment } from '../../pull/comments.js'
import { type IssueComment, RestConversation } from '../dialect/conversation.js'
import { type Account, readUser } from '../dialect/rest.js'
import { ForgeError } from '../forge.js'
import type { GitHubClient } from './client.js'
import { COMMENTS, HIDE_COMMENT, VIEWER } from './documents.js'
import { accountOf } from './reviews.js'

const DEFAULT_LOGIN = 'github-actions[bot]'

/** The query gives each field the name that it has in the REST API. */
interface CommentsPage {
  viewer: Account
  repository: {
    pullRequest: {
      comments: {
        pageInfo: { hasNextPage: boolean; endCursor: string | null }
        nodes: (IssueComment | null)[] | null
      }
    }
  }
}

/**
 * All workflows of a repository share 1,000 REST requests an hour, and GraphQL has a budget of its own. So GraphQL lists
 * the comments, and one REST request gives those that have changed since. Hiding a comment takes GraphQL too.
 */
export class GitHubConversation extends RestConversation {
  readonly #client: GitHubClient
  readonly #number: number
  /** Everybody's comments, by their ids. */
  #listed = new Map<number, IssueComment>()
  #login?: string

  constructor(client: GitHubClient, number: number) {
    super(client, number, async (author) => {
      this.#login ??= await findLogin(client)
      const { login, alias } = accountOf(author)
      return login === this.#login || alias === this.#login
    })
    this.#client = client
    this.#number = number
  }

  override async ownComments(): Promise<OwnComment[]> {
    const comments = await this.#listByGraphql().catch((error: unknown) => {
      if (error instanceof ForgeError) return this.list()
      throw error
    })
    this.#listed = new Map()
    return this.#ownWith(comments)
  }

  override async refresh(): Promise<OwnComment[]> {
    const times = [...this.#listed.values()].flatMap(({ updated_at }) => updated_at ?? [])
    return times.length ? this.#ownWith(await this.list({ since: times.sort().at(-1) })) : this.ownComments()
  }

  async hide({ id }: OwnComment): Promise<void> {
    await this.#client.graphql(HIDE_COMMENT, { id: this.#listed.get(id)?.node_id })
  }

  #ownWith(comments: readonly IssueComment[]): Promise<OwnComment[]> {
    // An older server's REST API does not say whether a comment is hidden.
    for (const comment of comments) this.#listed.set(comment.id, { ...this.#listed.get(comment.id), ...comment })
    return this.ownAmong(this.#listed.values())
  }

  async #listByGraphql(): Promise<IssueComment[]> {
    const [owner, name] = this.#client.site.repository.split('/')
    const comments: IssueComment[] = []
    for (let cursor: string | null = null; ; ) {
      const page: CommentsPage = await this.#client.graphql(COMMENTS, { owner, name, number: this.#number, cursor })
      const { nodes, pageInfo } = page.repository.pullRequest.comments
      this.#login = page.viewer.login
      // GraphQL writes large numbers as text.
      for (const node of nodes ?? []) if (node) comments.push({ ...node, id: Number(node.id) })
      if (!pageInfo.hasNextPage) return comments
      cursor = pageInfo.endCursor
    }
  }
}

/** GraphQL knows an app's account, and REST knows a person's. */
async function findLogin(client: GitHubClient): Promise<string> {
  const viewer = async (): Promise<Account> => (await client.graphql<{ viewer: Account }>(VIEWER)).viewer
  for (const ask of [viewer, () => readUser(client)]) {
    try {
      return (await ask()).login
    } catch (error) {
      if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
    }
  }
  return DEFAULT_LOGIN
}
