import type { BranchUpdate, PullHistory, Retarget, Review } from '../../pull/history.js'
import type { GitHubClient } from './client.js'
import { TIMELINE } from './documents.js'
import { type ActorNode, actorOf, stateOf } from './reviews.js'

/** The timeline, and how the pull request stood when its last page was read. */
export interface GitHubTimeline extends Pick<PullHistory, 'retargets' | 'baseRewrites' | 'reviews' | 'tip'> {
  readonly forcePushes: readonly BranchUpdate[]
  readonly head: string
  readonly target: string
}

type CommitField = { readonly oid: string } | null

type TimelineNode =
  | {
      __typename: 'HeadRefForcePushedEvent' | 'BaseRefForcePushedEvent'
      createdAt: string
      actor?: ActorNode
      beforeCommit: CommitField
      afterCommit: CommitField
    }
  | {
      __typename: 'BaseRefChangedEvent' | 'AutomaticBaseChangeSucceededEvent'
      createdAt: string
      actor?: ActorNode
      oldBase: string
      newBase: string
    }
  | {
      __typename: 'PullRequestReview'
      id: string
      state: string
      authorCanPushToRepository: boolean
      submittedAt: string | null
      author: ActorNode
      commit: CommitField
      body: string
      comments: { nodes: ({ replyTo: object | null } | null)[] | null }
    }

interface Page {
  repository: {
    pullRequest: {
      headRefOid: string
      baseRefName: string
      baseRef: { target: CommitField } | null
      timelineItems: {
        pageInfo: { hasNextPage: boolean; endCursor: string | null }
        nodes: (TimelineNode | null)[] | null
      }
    }
  }
}

export async function readTimeline(client: GitHubClient, number: number): Promise<GitHubTimeline> {
  const [owner, name] = client.site.repository.split('/')
  const items: (TimelineNode | null)[] = []
  for (let cursor: string | null = null; ; ) {
    const page: Page = await client.graphql(TIMELINE, { owner, name, number, cursor })
    const { timelineItems, headRefOid, baseRefName, baseRef } = page.repository.pullRequest
    items.push(...(timelineItems.nodes ?? []))
    cursor = timelineItems.pageInfo.endCursor
    if (timelineItems.pageInfo.hasNextPage) continue
    return {
      ...listsOf(items),
      head: headRefOid,
      target: baseRefName,
      tip: baseRef?.target?.oid,
    }
  }
}

function listsOf(items: readonly (TimelineNode | null)[]): Omit<GitHubTimeline, 'head' | 'target'> {
  const [forcePushes, baseRewrites]: BranchUpdate[][] = [[], []]
  const retargets: Retarget[] = []
  const reviews: Review[] = []
  for (const item of items) {
    if (!item) continue
    const by = 'actor' in item && item.actor ? actorOf(item.actor) : undefined
    if ('beforeCommit' in item) {
      const list = item.__typename === 'HeadRefForcePushedEvent' ? forcePushes : baseRewrites
      list.push({
        time: Date.parse(item.createdAt),
        before: item.beforeCommit?.oid ?? null,
        after: item.afterCommit?.oid ?? null,
        forced: true,
        by,
      })
    } else if ('oldBase' in item) {
      retargets.push({ time: Date.parse(item.createdAt), from: item.oldBase, to: item.newBase, by })
    } else if (item.submittedAt) {
      const { id, state, submittedAt, author, commit } = item
      const areReplies = (item.comments.nodes ?? []).map((comment) => !comment || !!comment.replyTo)
      const isBare = stateOf(state) === 'commented' && !item.body
      reviews.push({
        id: String(id),
        state: stateOf(state),
        time: Date.parse(submittedAt),
        ...actorOf(author),
        canPush: !!author && item.authorCanPushToRepository,
        commit: commit?.oid ?? null,
        onlyReplies: isBare && areReplies.length > 0 && areReplies.every(Boolean),
        isSingleComment: isBare && areReplies.length === 1,
      })
    }
  }
  // A review has its place in the timeline from when it was begun.
  return { forcePushes, baseRewrites, retargets, reviews: reviews.sort((a, b) => a.time - b.time) }
}
