import type { Review } from '../../pull/history.js'
import type { Client } from '../dialect/client.js'
import type { Account } from '../dialect/rest.js'
import { GHOST } from '../dialect/rest.js'

/** The fields used of a review, as the REST API and event payloads give it. */
export interface RestReview {
  readonly id: number
  readonly user: Account | null
  readonly state: string
  readonly submitted_at?: string | null
  readonly commit_id: string | null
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

/** Nothing for a review that is still pending. REST does not say who can push. */
export function reviewOf({ id, user, state, submitted_at, commit_id }: RestReview): Review | undefined {
  if (!submitted_at) return undefined
  return {
    id: String(id),
    time: Date.parse(submitted_at),
    ...accountOf(user),
    canPush: false,
    state: stateOf(state),
    commit: commit_id,
  }
}

export async function listReviews(client: Client, number: number): Promise<RestReview[]> {
  const reviews: RestReview[] = []
  for await (const page of client.pages<RestReview>(`/pulls/${number}/reviews`)) reviews.push(...page)
  return reviews
}

/** Another run may be dismissing the same approval, so one that is gone by the time of a refusal is no failure. */
export async function dismiss(client: Client, number: number, reviewId: string, message: string): Promise<void> {
  const findDismissed = async (): Promise<RestReview | undefined> =>
    (await listReviews(client, number)).find(({ id, state }) => String(id) === reviewId && state === 'DISMISSED')
  try {
    await client.write('PUT', `/pulls/${number}/reviews/${reviewId}/dismissals`, { message }, findDismissed)
  } catch (error) {
    if (!(await findDismissed())) throw error
  }
}
