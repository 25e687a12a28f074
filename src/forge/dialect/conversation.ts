import { once } from '../../basics/collections.js'
import type { OwnComment } from '../../pull/comments.js'
import type { Conversation } from '../forge.js'
import { type Body, readBody, storedForm, writeBody } from '../marker.js'
import { unlessMissing } from './api-error.js'
import type { Client } from './client.js'
import type { Account } from './rest.js'

export interface IssueComment {
  id: number
  html_url: string
  body?: string
  user: Account | null
}

/** The comments on one pull request, through the routes that all our forges share. */
export class RestConversation implements Conversation {
  readonly #login: () => Promise<string>
  readonly #client: Client
  readonly #path: string

  /** `findLogin` gives the token's account. It is asked only once a comment with a marker turns up. */
  constructor(client: Client, number: number, findLogin: () => Promise<string>) {
    this.#login = once(findLogin)
    this.#client = client
    this.#path = `/issues/${number}/comments`
  }

  /** Oldest first. Anyone can copy a marker, and all workflows share one account, so both must fit. */
  async ownComments(): Promise<OwnComment[]> {
    const own: OwnComment[] = []
    for await (const page of this.#client.pages<IssueComment>(this.#client.below(this.#path))) {
      for (const comment of page) {
        const parts = readBody(comment.body ?? '')
        const state = parts && this.ifOwn(comment, await this.#login())
        if (parts && state) own.push({ id: comment.id, url: comment.html_url, ...parts, ...state })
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

  async delete({ id }: OwnComment): Promise<void> {
    await this.#client.write('DELETE', `/issues/comments/${id}`, {}).catch(unlessMissing)
  }

  async acknowledge(commentId: number): Promise<void> {
    await this.#client.write('POST', `/issues/comments/${commentId}/reactions`, { content: 'eyes' })
  }

  /** Undefined for a comment by any other account. */
  protected ifOwn({ user }: IssueComment, login: string): Pick<OwnComment, 'hidden'> | undefined {
    return user?.login === login ? { hidden: false } : undefined
  }
}
