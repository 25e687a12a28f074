import type { OwnComment } from '../pull/comments.js'
import { ApiError } from './api-error.js'
import type { Client } from './client.js'
import { HIDE_COMMENT, VIEWER } from './github/documents.js'
import { type Body, readBody, storedForm, writeBody } from './marker.js'
import type { Account } from './rest.js'

interface IssueComment {
  id: number
  node_id: string
  html_url: string
  body?: string
  user: Account | null
  minimized?: unknown
}

const DEFAULT_LOGIN = 'github-actions[bot]'

/** The comments on one pull request. */
export class Conversation {
  readonly #client: Client
  readonly #path: string
  #login?: Promise<string>

  /** `viewer` is the token's account, if that is known already. */
  constructor(client: Client, number: number, viewer?: string) {
    this.#login = viewer === undefined ? undefined : Promise.resolve(viewer)
    this.#client = client
    this.#path = `/issues/${number}/comments`
  }

  /** Oldest first. Anyone can copy a marker, and all workflows share one account, so both must fit. */
  async ownComments(): Promise<OwnComment[]> {
    const own: OwnComment[] = []
    for await (const page of this.#client.pages<IssueComment>(this.#path)) {
      for (const { id, node_id: nodeId, html_url: url, body, user, minimized } of page) {
        const parts = readBody(body ?? '')
        if (parts && (await this.#isSelf(user))) own.push({ id, nodeId, url, ...parts, hidden: Boolean(minimized) })
      }
    }
    return own
  }

  /** Returns the comment's address. */
  async post(body: Body): Promise<string> {
    const findStored = async (): Promise<{ html_url: string } | undefined> => {
      const stored = (await this.ownComments()).find(
        (comment) => !comment.hidden && storedForm(comment.marker) === storedForm(body.marker),
      )
      return stored && { html_url: stored.url }
    }
    return (await this.#client.write('POST', this.#path, { body: writeBody(body) }, findStored)).html_url
  }

  /** What someone has added below the marker stays. */
  async edit(comment: OwnComment, { reports, marker }: Omit<Body, 'addition'>): Promise<string> {
    const body = writeBody({ ...comment, reports, marker })
    if (body !== writeBody(comment)) await this.#client.write('PATCH', `/issues/comments/${comment.id}`, { body })
    return comment.url
  }

  async hide({ nodeId }: OwnComment): Promise<void> {
    await this.#client.graphql(HIDE_COMMENT, { id: nodeId })
  }

  async acknowledge(commentId: number): Promise<void> {
    await this.#client.write('POST', `/issues/comments/${commentId}/reactions`, { content: 'eyes' })
  }

  async #isSelf(author: Account | null): Promise<boolean> {
    this.#login ??= this.#findLogin()
    const login = await this.#login
    return author?.login === login || (author?.type === 'Bot' && author.login === `${login}[bot]`)
  }

  async #findLogin(): Promise<string> {
    const viewer = async (): Promise<Account> => (await this.#client.graphql<{ viewer: Account }>(VIEWER)).viewer
    for (const ask of [viewer, () => this.#client.user()]) {
      try {
        return (await ask()).login
      } catch (error) {
        if (!(error instanceof ApiError) || error.isPassing) throw error
      }
    }
    return DEFAULT_LOGIN
  }
}
