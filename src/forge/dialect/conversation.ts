import type { OwnComment } from '../../pull/comments.js'
import type { Conversation } from '../forge.js'
import { type Body, readBody, storedForm, writeBody } from '../marker.js'
import { unlessMissing } from './api-error.js'
import type { Client, Parameters } from './client.js'
import type { Account } from './rest.js'

export interface IssueComment {
  id: number
  html_url: string
  body?: string
  user: Account | null
  updated_at?: string
  /** Only GitHub has these two. */
  node_id?: string
  minimized?: unknown
}

/** The comments on one pull request, through the routes that all our forges share. */
export class RestConversation implements Conversation {
  readonly #client: Client
  readonly #path: string
  readonly #isOurs: (author: Account | null) => Promise<boolean>

  /** `isOurs` says whether that is the token's account. It is asked only about comments that have a marker. */
  constructor(client: Client, number: number, isOurs: (author: Account | null) => Promise<boolean>) {
    this.#client = client
    this.#path = `/issues/${number}/comments`
    this.#isOurs = isOurs
  }

  async ownComments(): Promise<OwnComment[]> {
    return this.ownAmong(await this.list())
  }

  refresh(): Promise<OwnComment[]> {
    return this.ownComments()
  }

  async post(body: Body): Promise<OwnComment> {
    const findStored = async (): Promise<Pick<IssueComment, 'id' | 'html_url'> | undefined> => {
      const stored = (await this.ownAmong(await this.list())).find(
        (comment) => !comment.hidden && storedForm(comment.marker) === storedForm(body.marker),
      )
      return stored && { id: stored.id, html_url: stored.url }
    }
    const { id, html_url: url } = await this.#client.write('POST', this.#path, { body: writeBody(body) }, findStored)
    return { ...body, id, url, hidden: false }
  }

  /** What someone has added below the marker stays. */
  async edit(comment: OwnComment, { reports, marker }: Omit<Body, 'addition'>): Promise<OwnComment> {
    const edited = { ...comment, reports, marker }
    const body = writeBody(edited)
    if (body !== writeBody(comment)) await this.#client.write('PATCH', `/issues/comments/${comment.id}`, { body })
    return edited
  }

  async delete({ id }: OwnComment): Promise<void> {
    await this.#client.write('DELETE', `/issues/comments/${id}`, {}).catch(unlessMissing)
  }

  async acknowledge(commentId: number): Promise<void> {
    await this.#client.write('POST', `/issues/comments/${commentId}/reactions`, { content: 'eyes' })
  }

  protected list(parameters?: Parameters): Promise<IssueComment[]> {
    return this.#client.list(this.#client.below(this.#path), parameters)
  }

  /** Anyone can copy a marker, and all workflows share one account, so both must fit. */
  protected async ownAmong(comments: Iterable<IssueComment>): Promise<OwnComment[]> {
    const own: OwnComment[] = []
    for (const { id, html_url: url, body, user, minimized } of comments) {
      const parts = readBody(body ?? '')
      if (parts && (await this.#isOurs(user))) own.push({ id, url, ...parts, hidden: Boolean(minimized) })
    }
    return own
  }
}
