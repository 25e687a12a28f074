import { ApiError } from './api-error.js'
import type { Client } from './client.js'
import { HIDE_COMMENT, VIEWER } from './documents.js'
import { type Marker, splitMarker, withMarker } from './marker.js'
import type { Account } from './pulls.js'

export interface OwnComment {
  readonly id: number
  readonly nodeId: string
  readonly url: string
  /** The body without the marker. */
  readonly text: string
  readonly marker: Marker
  readonly hidden: boolean
}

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

  constructor(client: Client, number: number) {
    this.#client = client
    this.#path = `/issues/${number}/comments`
  }

  /** Oldest first. Anyone can copy a marker, and all workflows share one account, so both must fit. */
  async ownComments(): Promise<OwnComment[]> {
    const own: OwnComment[] = []
    for await (const page of this.#client.pages<IssueComment>(this.#path)) {
      for (const { id, node_id: nodeId, html_url: url, body, user, minimized } of page) {
        const parts = splitMarker(body ?? '')
        if (parts && (await this.#isSelf(user))) own.push({ id, nodeId, url, ...parts, hidden: Boolean(minimized) })
      }
    }
    return own
  }

  /** Returns the comment's address. */
  async post(text: string, marker: Marker): Promise<string> {
    const findStored = async (): Promise<{ html_url: string } | undefined> => {
      const stored = (await this.ownComments()).find(
        (comment) => JSON.stringify(comment.marker) === JSON.stringify(marker),
      )
      return stored && { html_url: stored.url }
    }
    return (await this.#client.write('POST', this.#path, { body: withMarker(text, marker) }, findStored)).html_url
  }

  async edit(comment: OwnComment, text: string, marker: Marker): Promise<string> {
    const body = withMarker(text, marker)
    if (body !== withMarker(comment.text, comment.marker))
      await this.#client.write('PATCH', `/issues/comments/${comment.id}`, { body })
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
        if (!(error instanceof ApiError)) throw error
      }
    }
    return DEFAULT_LOGIN
  }
}
