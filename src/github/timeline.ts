import type { Client } from './client.js'
import { TIMELINE } from './documents.js'

/** Times are in milliseconds since 1970. A commit is null once GitHub has lost it. */
export interface ForcePush {
  readonly time: number
  readonly before: string | null
  readonly after: string | null
}

export interface Retargeting {
  readonly time: number
  readonly from: string
  readonly to: string
}

export interface Review {
  readonly time: number
  readonly login: string
  readonly byBot: boolean
  /** GitHub may have moved this to a later head. */
  readonly commit: string | null
}

/** Each list is oldest first. */
export interface Timeline {
  readonly pushes: readonly ForcePush[]
  readonly basePushes: readonly ForcePush[]
  readonly retargetings: readonly Retargeting[]
  readonly reviews: readonly Review[]
}

type CommitField = { readonly oid: string } | null

type Item =
  | {
      __typename: 'HeadRefForcePushedEvent' | 'BaseRefForcePushedEvent'
      createdAt: string
      beforeCommit: CommitField
      afterCommit: CommitField
    }
  | {
      __typename: 'BaseRefChangedEvent' | 'AutomaticBaseChangeSucceededEvent'
      createdAt: string
      oldBase: string
      newBase: string
    }
  | {
      __typename: 'PullRequestReview'
      submittedAt: string | null
      author: { __typename: string; login: string } | null
      commit: CommitField
    }

interface Page {
  repository: {
    pullRequest: {
      timelineItems: { pageInfo: { hasNextPage: boolean; endCursor: string | null }; nodes: (Item | null)[] | null }
    }
  }
}

export async function readTimeline(client: Client, number: number): Promise<Timeline> {
  const [owner, name] = client.site.repository.split('/')
  const items: (Item | null)[] = []
  for (let cursor: string | null = null, more = true; more; ) {
    const page: Page = await client.graphql(TIMELINE, { owner, name, number, cursor })
    const { nodes, pageInfo } = page.repository.pullRequest.timelineItems
    items.push(...(nodes ?? []))
    cursor = pageInfo.endCursor
    more = pageInfo.hasNextPage
  }
  const [pushes, basePushes]: ForcePush[][] = [[], []]
  const retargetings: Retargeting[] = []
  const reviews: Review[] = []
  for (const item of items) {
    if (!item) continue
    if ('beforeCommit' in item) {
      const list = item.__typename === 'HeadRefForcePushedEvent' ? pushes : basePushes
      list.push({
        time: Date.parse(item.createdAt),
        before: item.beforeCommit?.oid ?? null,
        after: item.afterCommit?.oid ?? null,
      })
    } else if ('oldBase' in item) {
      retargetings.push({ time: Date.parse(item.createdAt), from: item.oldBase, to: item.newBase })
    } else if (item.submittedAt) {
      const { submittedAt, author, commit } = item
      reviews.push({
        time: Date.parse(submittedAt),
        login: author?.login ?? 'ghost',
        byBot: author?.__typename === 'Bot',
        commit: commit?.oid ?? null,
      })
    }
  }
  // A review has its place in the timeline from when it was begun.
  return { pushes, basePushes, retargetings, reviews: reviews.sort((a, b) => a.time - b.time) }
}
