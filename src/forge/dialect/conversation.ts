import type { OwnComment } from '../../pull/comments.js'
import type { Conversation } from '../forge.js'
import { type Body, readBody, storedForm, writeBody } from '../marker.js'
import type { Client } from './client.js'
import type { Account } from './rest.js'

interface IssueComment {
  id: number
  node_id?: string
  html_url: string
  body?: string
  user: Account | null
  minimized?: unknown
}

/** The comments on one pull request, through the routes that all our forges share. */
export class RestConversation implements Conversation {
  readonly #findLogin: () => Promise<string>
  readonly #client: Client
  readonly #path: string
  #login?: Promise<string>

  /** `findLogin` gives the token's account. It is asked only once a comment with a marker turns up. */
  constructor(client: Client, number: number, findLogin: () => Promise<string>) {
    this.#findLogin = findLogin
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

  async acknowledge(commentId: number): Promise<void> {
    await this.#client.write('POST', `/issues/comments/${commentId}/reactions`, { content: 'eyes' })
  }

  async #isSelf(author: Account | null): Promise<boolean> {
    this.#login ??= this.#findLogin()
    const login = await this.#login
    return author?.login === login || (author?.type === 'Bot' && author.login === `${login}[bot]`)
  }
}
