import type { Thread } from '../../pull/status.js'
import type { GitHubClient } from './client.js'
import { THREADS } from './documents.js'
import { type ActorNode, actorOf } from './reviews.js'

interface ThreadNode {
  readonly isResolved: boolean
  readonly path: string
  readonly originalLine: number | null
  readonly originalStartLine: number | null
  /** `LEFT` is the file in the base, and `RIGHT` the file in the head. */
  readonly diffSide: string
  readonly startDiffSide: string | null
  readonly comments: { readonly nodes: readonly (CommentNode | null)[] | null }
}

interface CommentNode {
  readonly state: string
  readonly body: string
  readonly url: string
  readonly createdAt: string
  readonly author: ActorNode
  readonly originalCommit: { readonly oid: string } | null
  readonly pullRequestReview: { readonly id: string } | null
}

interface ThreadsPage {
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null }
  readonly nodes: readonly (ThreadNode | null)[] | null
}

export async function readThreads(client: GitHubClient, number: number): Promise<Thread[]> {
  const [owner, name] = client.site.repository.split('/')
  const threads: Thread[] = []
  for (let cursor: string | null = null; ; ) {
    const page: { repository: { pullRequest: { reviewThreads: ThreadsPage } } } = await client.graphql(THREADS, {
      owner,
      name,
      number,
      cursor,
    })
    const { nodes, pageInfo } = page.repository.pullRequest.reviewThreads
    threads.push(...(nodes ?? []).flatMap((node) => (node && threadOf(node)) ?? []))
    if (!pageInfo.hasNextPage) return threads
    cursor = pageInfo.endCursor
  }
}

/** Only the `original…` fields are read. GitHub moves the others along, until it loses track of the lines. */
function threadOf(node: ThreadNode): Thread | undefined {
  const { path, originalLine: last, originalStartLine, diffSide, startDiffSide } = node
  const first = node.comments.nodes?.at(0)
  // A pending comment is a draft by the token's own account, which nobody else may see.
  if (!first || node.isResolved || first.state === 'PENDING') return undefined
  const isInHead = diffSide === 'RIGHT' && startDiffSide !== 'LEFT'
  return {
    ...actorOf(first.author),
    reviewId: first.pullRequestReview ? String(first.pullRequestReview.id) : undefined,
    time: Date.parse(first.createdAt),
    commit: first.originalCommit?.oid ?? null,
    url: first.url,
    text: first.body,
    path,
    lines: last && isInHead ? { first: originalStartLine ?? last, last } : undefined,
  }
}
