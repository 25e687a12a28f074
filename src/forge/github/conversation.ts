import type { OwnComment } from '../../pull/comments.js'
import { type IssueComment, RestConversation } from '../dialect/conversation.js'
import { type Account, readUser } from '../dialect/rest.js'
import { ForgeError } from '../forge.js'
import type { GitHubClient } from './client.js'
import { HIDE_COMMENT, VIEWER } from './documents.js'
import { accountOf } from './reviews.js'

const DEFAULT_LOGIN = 'github-actions[bot]'

/** GitHub can also hide a comment. That takes GraphQL, which knows comments by other ids. */
export class GitHubConversation extends RestConversation {
  readonly #client: GitHubClient
  readonly #nodeIds = new Map<number, string | undefined>()

  /** `knownLogin` gives the token's account if an earlier answer has named it. */
  constructor(client: GitHubClient, number: number, knownLogin: () => string | undefined) {
    super(client, number, async () => knownLogin() ?? findLogin(client))
    this.#client = client
  }

  async hide({ id }: OwnComment): Promise<void> {
    await this.#client.graphql(HIDE_COMMENT, { id: this.#nodeIds.get(id) })
  }

  protected override ifOwn(
    { id, user, node_id, minimized }: IssueComment & { node_id?: string; minimized?: unknown },
    login: string,
  ): Pick<OwnComment, 'hidden'> | undefined {
    const author = accountOf(user)
    this.#nodeIds.set(id, node_id)
    return author.login === login || author.alias === login ? { hidden: Boolean(minimized) } : undefined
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
