import { buildSchema, graphql } from 'graphql'

/** The corner of GitHub's schema that the Action uses. Another test checks its documents against the whole. */
const schema = buildSchema(`
  type Query { viewer: User!, repository(owner: String!, name: String!): Repository }
  type Mutation { minimizeComment(input: MinimizeCommentInput!): MinimizeCommentPayload }
  input MinimizeCommentInput { subjectId: ID!, classifier: Classifier! }
  enum Classifier { OUTDATED }
  type MinimizeCommentPayload { minimizedComment: Minimizable }
  type Minimizable { isMinimized: Boolean! }
  type Repository { pullRequest(number: Int!): PullRequest }
  type Ref { target: Commit }
  type PullRequest { headRefOid: String!, baseRefName: String!, baseRef: Ref,
    timelineItems(first: Int, after: String, itemTypes: [ItemType!]): Items!,
    reviewThreads(first: Int, after: String): Threads!, comments(first: Int, after: String): IssueComments! }
  type IssueComments { pageInfo: PageInfo!, nodes: [IssueComment] }
  type IssueComment { fullDatabaseId: ID, id: ID!, url: String!, body: String!, updatedAt: String!, isMinimized: Boolean!,
    author: Actor }
  type Threads { pageInfo: PageInfo!, nodes: [Thread] }
  type Thread { isResolved: Boolean!, path: String!, originalLine: Int, originalStartLine: Int, diffSide: String!,
    startDiffSide: String, comments(first: Int): Comments! }
  type Comments { nodes: [Comment] }
  type Comment { id: ID, state: String, body: String, url: String, createdAt: String, author: Actor, originalCommit: Commit,
    pullRequestReview: PullRequestReview, replyTo: Comment }
  interface Actor { login: String! }
  type Bot implements Actor { login: String! }
  enum ItemType { HEAD_REF_FORCE_PUSHED_EVENT BASE_REF_FORCE_PUSHED_EVENT BASE_REF_CHANGED_EVENT
    AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT PULL_REQUEST_REVIEW }
  type Items { pageInfo: PageInfo!, nodes: [Item] }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  union Item = HeadRefForcePushedEvent | BaseRefForcePushedEvent | BaseRefChangedEvent
    | AutomaticBaseChangeSucceededEvent | PullRequestReview
  type HeadRefForcePushedEvent { createdAt: String!, actor: Actor, beforeCommit: Commit, afterCommit: Commit }
  type BaseRefForcePushedEvent { createdAt: String!, actor: Actor, beforeCommit: Commit, afterCommit: Commit }
  type BaseRefChangedEvent { createdAt: String!, actor: Actor, previousRefName: String!, currentRefName: String! }
  type AutomaticBaseChangeSucceededEvent { createdAt: String!, actor: Actor, oldBase: String!, newBase: String! }
  type PullRequestReview { fullDatabaseId: ID, state: String!, submittedAt: String, authorCanPushToRepository: Boolean!,
    author: Actor, commit: Commit, body: String!, comments(first: Int): Comments! }
  type Commit { oid: String! }
  type User implements Actor { login: String! }
`)

const commentNode = ({ id, node_id, html_url, body, updated_at, minimized, user }) => ({
  fullDatabaseId: id,
  id: node_id,
  url: html_url,
  body,
  updatedAt: updated_at,
  isMinimized: Boolean(minimized),
  author: { __typename: user.type ?? 'User', login: user.login.replace('[bot]', '') },
})

export async function answerGraphql(hub, { text }) {
  const pageOf =
    (nodes) =>
    ({ first, after }) => {
      const end = Number(after ?? 0) + first
      const pageInfo = { hasNextPage: end < nodes.length, endCursor: String(end) }
      return { pageInfo, nodes: nodes.slice(end - first, end) }
    }
  const minimizeComment = ({ input }) => {
    hub.comments.find(({ node_id }) => node_id === input.subjectId).minimized = { reason: 'outdated' }
    return { minimizedComment: { isMinimized: true } }
  }
  const pullRequest = {
    timelineItems: pageOf(hub.timeline),
    reviewThreads: pageOf(hub.threads),
    comments: pageOf(hub.comments.map(commentNode)),
    headRefOid: hub.tips.get('topic'),
    baseRefName: hub.base,
    baseRef: { target: { oid: hub.tips.get(hub.base) } },
  }
  const rootValue = {
    viewer: { login: 'github-actions' },
    repository: { pullRequest },
    minimizeComment,
  }
  const { query, variables } = JSON.parse(text)
  return { json: await graphql({ schema, rootValue, source: query, variableValues: variables }) }
}
