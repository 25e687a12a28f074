import { BOT, REPOSITORY } from './identity.js'

const NOT_FOUND = { status: 404, json: { message: 'Not Found' } }
const found = (json) => (json ? { json } : NOT_FOUND)

/** Paths below the repository. Each handler gets the stand-in, the request and the pattern's groups. */
const ROUTES = {
  'GET ': () => found({ default_branch: 'main' }),
  'GET /pulls/(\\d+)': (hub, _, number) => found(Number(number) === hub.number && hub.pull),
  'GET /pulls': (hub, { url }) => {
    const [owner] = (hub.fork ?? REPOSITORY).split('/')
    return found(url.searchParams.get('head') === `${owner}:topic` ? [hub.pull] : [])
  },
  'GET /pulls/\\d+/reviews': ({ reviews }, { url }) => page(url, reviews.map(restReview)),
  'PUT /pulls/\\d+/reviews/(\\d+)/dismissals': ({ reviews }, { text }, id) =>
    found(restReview(Object.assign(reviews[id - 1], { state: 'DISMISSED', ...JSON.parse(text) }))),
  'GET /pulls/\\d+/comments': ({ reviews }, { url }) =>
    page(
      url,
      reviews.flatMap(({ fullDatabaseId, comments }) =>
        comments.nodes.map(({ replyTo }) => ({ pull_request_review_id: fullDatabaseId, in_reply_to_id: replyTo && 1 })),
      ),
    ),
  'POST /pulls/\\d+/requested_reviewers': (hub, { text }) =>
    found(hub.requested.push(...JSON.parse(text).reviewers) && hub.pull),
  'GET /codeowners/errors': ({ ownerErrors }) => found({ errors: ownerErrors }),
  'GET /api/v3/orgs/example/teams/(.+)/members': ({ teams }, _, slug) =>
    found(teams[slug]?.map((login) => ({ login }))),
  'DELETE /issues/comments/(\\d+)': (hub, _, id) => {
    hub.comments = hub.comments.filter((comment) => comment.id !== Number(id))
    return { status: 204 }
  },
  'GET /compare/(\\w+)\\.\\.\\.(\\w+)': ({ repo }, { url }, base, head) => {
    try {
      const [behind_by, ahead_by] = repo
        .git('rev-list', '--left-right', '--count', `${base}...${head}`)
        .split('\t')
        .map(Number)
      const rows = repo.git('rev-list', '--reverse', '--parents', `${base}..${head}`).split('\n').filter(Boolean)
      const commits = page(url, rows).json.map((row) => ({
        parents: row
          .split(' ')
          .slice(1)
          .map((sha) => ({ sha })),
      }))
      return found({ merge_base_commit: { sha: repo.git('merge-base', base, head) }, ahead_by, behind_by, commits })
    } catch {
      return NOT_FOUND
    }
  },
  'GET /commits/(.+)': (hub, _, revision) => {
    const sha = hub.tips.get(revision) ?? hub.repo.id(revision)
    const parents = sha && hub.repo.git('rev-parse', `${sha}^@`).split('\n').filter(Boolean)
    return sha
      ? found({ sha, parents: parents.map((each) => ({ sha: each })) })
      : { status: 422, json: { message: `No commit found for SHA: ${revision}` } }
  },
  'GET /git/ref/heads/(.+)': ({ tips }, _, branch) => found(tips.has(branch) && { object: { sha: tips.get(branch) } }),
  'GET /activity': ({ activity }, { url }) =>
    page(
      url,
      activity.filter(({ ref }) => ref === url.searchParams.get('ref')),
    ),
  'GET /collaborators/(.+)/permission': ({ permissions }, _, login) =>
    found({ permission: permissions[login] ?? 'read' }),
  'GET /issues/\\d+/comments': ({ comments }, { url }) =>
    page(
      url,
      comments.filter(({ updated_at }) => updated_at >= (url.searchParams.get('since') ?? '')),
    ),
  'POST /issues/\\d+/comments': (hub, { text }) => {
    hub.comment(BOT, JSON.parse(text).body)
    return { status: 201, json: hub.comments.at(-1) }
  },
  'PATCH /issues/comments/(\\d+)': (hub, { text }, id) => {
    const comment = hub.comments.find((each) => each.id === Number(id))
    return found(comment && Object.assign(comment, JSON.parse(text), { updated_at: hub.now() }))
  },
  'POST /issues/comments/(\\d+)/reactions': ({ reactions }, { text }, id) => {
    reactions.push({ comment: Number(id), ...JSON.parse(text) })
    return { status: 201, json: {} }
  },
}

export function restReview({ fullDatabaseId: id, state, submittedAt, author, commit }) {
  const user = { login: author.login, type: 'User' }
  return { id, state, user, submitted_at: submittedAt, commit_id: commit?.oid }
}

export function answerRest(hub, request) {
  const line = decodeURIComponent(request.line).replace(`/api/v3/repos/${REPOSITORY}`, '')
  for (const [pattern, handler] of Object.entries(ROUTES)) {
    const match = new RegExp(`^${pattern}$`).exec(line)
    if (match) return handler(hub, request, ...match.slice(1))
  }
  return NOT_FOUND
}

function page(url, items) {
  const [size, number] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)]
  const next = new URL(url)
  next.searchParams.set('page', number + 1)
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {}
  return { headers, json: items.slice((number - 1) * size, number * size) }
}
