import { allInOrder, groupBy } from '../../basics/collections.js'
import type { Review } from '../../pull/history.js'
import type { Thread } from '../../pull/status.js'
import type { Client } from '../dialect/client.js'
import { type Account, GHOST } from '../dialect/rest.js'
import { PAGE_SIZE } from './commits.js'

export interface GiteaReview {
  readonly id: number
  readonly user: Account | null
  readonly state: string
  readonly commit_id: string
  readonly official: boolean
  readonly dismissed: boolean
  readonly submitted_at: string
  readonly body?: string
  readonly comments_count?: number
}

const STATES: Readonly<Record<string, Review['state']>> = {
  APPROVED: 'approved',
  REQUEST_CHANGES: 'changes requested',
  COMMENT: 'commented',
}

export async function listGiteaReviews(client: Client, number: number): Promise<GiteaReview[]> {
  const listed = new Map<number, GiteaReview>()
  for (let page = 1; ; page++) {
    const known = listed.size
    const { data, headers } = await client.read<GiteaReview[] | null>(client.below(`/pulls/${number}/reviews`), {
      page,
      limit: PAGE_SIZE,
    })
    for (const review of data ?? []) listed.set(review.id, review)
    if (listed.size === known || listed.size >= Number(headers['x-total-count'])) break
  }
  return [...listed.values()]
}

/** The submitted reviews, oldest first. */
export function submittedReviews(listed: readonly GiteaReview[]): Review[] {
  return listed
    .filter(({ state }) => state in STATES)
    .map(
      ({ id, user, state, commit_id, official, dismissed, submitted_at, body, comments_count = 0 }): Review => ({
        id: String(id),
        time: Date.parse(submitted_at),
        login: user?.login ?? GHOST,
        byBot: false,
        canPush: official,
        state: dismissed ? 'dismissed' : STATES[state],
        commit: commit_id || null,
        // Only its comments could tell whether they begin threads, and those cost a request for each review.
        onlyReplies: state === 'COMMENT' && !body && comments_count > 0,
        isSingleComment: state === 'COMMENT' && !body && comments_count === 1,
      }),
    )
    .sort((a, b) => a.time - b.time)
}

interface LineComment {
  readonly id: number
  readonly body: string
  readonly html_url: string
  readonly path: string
  /** The line in the head's file, and in the base's. One of the two is 0. */
  readonly position: number
  readonly original_position: number
  readonly resolver?: Account | null
}

/**
 * Gitea's API has no threads, so the comments on one line of one file count as one. A comment's own commit is not the
 * head that it was written on, so that is taken from its review.
 */
export async function readGiteaThreads(client: Client, number: number): Promise<Thread[]> {
  const reviews = (await listGiteaReviews(client, number)).filter(
    ({ state, comments_count }) => state in STATES && comments_count,
  )
  const commentsOf = async (review: GiteaReview): Promise<(LineComment & { review: GiteaReview })[]> =>
    (await client.get<LineComment[]>(`/pulls/${number}/reviews/${review.id}/comments`)).map((each) => ({
      ...each,
      review,
    }))
  const comments = (await allInOrder(reviews.map(commentsOf))).flat().sort((a, b) => a.id - b.id)
  const threads = groupBy(
    comments,
    ({ path, position, original_position }) => `${position} ${original_position} ${path}`,
  )
  return [...threads.values()].flatMap((all) => {
    // A comment after one that was resolved may be about other code that has come to stand on that line.
    const resolved = all.findLast(({ resolver }) => resolver)
    const first = all.find(
      ({ id, review }) => !resolved || (id > resolved.id && review.commit_id !== resolved.review.commit_id),
    )
    if (!first) return []
    const { review, position } = first
    return {
      login: review.user?.login ?? GHOST,
      byBot: false,
      reviewId: String(review.id),
      time: Date.parse(review.submitted_at),
      commit: review.commit_id || null,
      url: first.html_url,
      text: first.body,
      path: first.path,
      lines: position ? { first: position, last: position } : undefined,
    }
  })
}
