// Every GraphQL document that is sent. One unknown field fails a whole query, so they keep to long-standing ones.

export const TIMELINE = `query($owner: String!, $name: String!, $number: Int!, $cursor: String) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      headRefOid
      baseRefName
      baseRef { target { oid } }
      timelineItems(first: 100, after: $cursor, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT, BASE_REF_FORCE_PUSHED_EVENT,
          BASE_REF_CHANGED_EVENT, AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT, PULL_REQUEST_REVIEW]) {
        pageInfo { hasNextPage endCursor }
        nodes {
          __typename
          ... on HeadRefForcePushedEvent { createdAt actor { __typename login } beforeCommit { oid } afterCommit { oid } }
          ... on BaseRefForcePushedEvent { createdAt actor { __typename login } beforeCommit { oid } afterCommit { oid } }
          ... on BaseRefChangedEvent { createdAt actor { __typename login } oldBase: previousRefName newBase: currentRefName }
          ... on AutomaticBaseChangeSucceededEvent { createdAt actor { __typename login } oldBase newBase }
          ... on PullRequestReview { id: fullDatabaseId state submittedAt authorCanPushToRepository author { __typename login } commit { oid }
            body comments(first: 20) { nodes { replyTo { id } } } }
        }
      }
    }
  }
}`

export const COMMENTS = `query($owner: String!, $name: String!, $number: Int!, $cursor: String) {
  viewer { login }
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      comments(first: 100, after: $cursor) {
        pageInfo { hasNextPage endCursor }
        nodes { id: fullDatabaseId node_id: id html_url: url body updated_at: updatedAt minimized: isMinimized
          user: author { type: __typename login } }
      }
    }
  }
}`

export const VIEWER = 'query { viewer { login } }'

export const HIDE_COMMENT = `mutation($id: ID!) {
  minimizeComment(input: { subjectId: $id, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`

export const THREADS = `query($owner: String!, $name: String!, $number: Int!, $cursor: String) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $cursor) {
        pageInfo { hasNextPage endCursor }
        nodes {
          isResolved path originalLine originalStartLine diffSide startDiffSide
          comments(first: 1) {
            nodes { state body url createdAt author { __typename login } originalCommit { oid } pullRequestReview { id: fullDatabaseId } }
          }
        }
      }
    }
  }
}`
