import { groupBy } from '../../basics/collections.js'
import type { Review } from '../../pull/history.js'
import type { Client } from '../dialect/client.js'
import { type Account, GHOST } from '../dialect/rest.js'

/** The fields used of a review, as the REST API and event payloads give it. */
export interface RestReview {
  readonly id: number
  readonly user: Account | null
  readonly state: string
  readonly submitted_at?: string | null
  readonly commit_id: string | null
  readonly body?: string | null
}

const STATES: Readonly<Record<string, Review['state']>> = {
  APPROVED: 'approved',
  CHANGES_REQUESTED: 'changes requested',
  DISMISSED: 'dismissed',
}

/** Event payloads spell the state in lower case. */
export function stateOf(word: string): Review['state'] {
  return STATES[word.toUpperCase()] ?? 'commented'
}

/** REST ends an app's login in `[bot]`, and GraphQL does not. */
export function accountOf(account: Account | null): Pick<Review, 'login' | 'alias' | 'byBot'> {
  if (account?.type !== 'Bot') return { login: account?.login ?? GHOST, byBot: false }
  const alias = account.login.replace(/\[bot\]$/, '')
  return { login: `${alias}[bot]`, alias, byBot: true }
}

/** Nothing for a review that is still pending. REST does not say who can push, or what a review's comments are. */
export function reviewOf({ id, user, state, submitted_at, commit_id, body }: RestReview): Review | undefined {
  if (!submitted_at) return undefined
  const isBare = stateOf(state) === 'commented' && !body
  return {
    id: String(id),
    time: Date.parse(submitted_at),
    ...accountOf(user),
    canPush: false,
    state: stateOf(state),
    commit: commit_id,
    onlyReplies: isBare,
    isSingleComment: isBare,
  }
}

/** The reviews, oldest first, for a server without the timeline. */
export async function readReviews(client: Client, number: number): Promise<Review[]> {
  const reviews = (await listReviews(client, number)).flatMap((review) => reviewOf(review) ?? [])
  if (!reviews.some(({ onlyReplies }) => onlyReplies)) return reviews.sort((a, b) => a.time - b.time)
  type Listed = { pull_request_review_id: number; in_reply_to_id?: number }
  const comments = await client.list<Listed>(client.below(`/pulls/${number}/comments`))
  const commentsOf = groupBy(comments, (comment) => String(comment.pull_request_review_id))
  const withComments = (review: Review): Review => {
    const own = commentsOf.get(review.id)
    return {
      ...review,
      onlyReplies: review.onlyReplies && !!own?.every((comment) => comment.in_reply_to_id),
      isSingleComment: review.isSingleComment && own?.length === 1,
    }
  }
  return reviews.map(withComments).sort((a, b) => a.time - b.time)
}

export function listReviews(client: Client, number: number): Promise<RestReview[]> {
  return client.list(client.below(`/pulls/${number}/reviews`))
}

/** An account as GraphQL gives it. Null for one that was deleted. */
export type ActorNode = { readonly __typename: string; readonly login: string } | null

export function actorOf(node: ActorNode): Pick<Review, 'login' | 'alias' | 'byBot'> {
  return accountOf(node && { login: node.login, type: node.__typename })
}
