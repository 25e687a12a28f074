import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { projectPath } from '../product.js'
import { cleanEnv } from '../repo.js'
import { scratch } from '../temporary.js'
import { BOT, REPOSITORY, TOKEN } from './identity.js'
import { runAction } from './runner.js'
import { serve } from './server.js'

const NO_COMMIT = '0'.repeat(40)

/** An account, for REST and for GraphQL. */
function account(login) {
  const type = login.endsWith('[bot]') ? 'Bot' : 'User'
  return { login, type, __typename: type }
}

/** A stand-in for GitHub: one repository with one pull request, from `topic` to `base`. It listens only during a run. */
export class GitHub {
  number = 7
  author = { login: 'author', type: 'User' }
  title = 'Some work'
  draft = false
  /** It can be read without a token, but for GraphQL. */
  isPublic = false
  /** Set for a pull request from a fork, whose activity the token cannot read. */
  fork = undefined
  tips = new Map()
  activity = []
  timeline = []
  reviews = []
  threads = []
  comments = []
  /** The logins that a review was requested from. */
  requested = []
  /** Each team's logins, for the teams that the token may read. */
  teams = {}
  ownerErrors = []
  reactions = []
  artifacts = []
  permissions = {}
  /** Each sees a request first, and may return a reply in place of the real one. */
  faults = []
  /** `METHOD path` of each request, and the bytes that git has sent. */
  requests = []
  gitBytes = 0
  /** Every Authorization header that has come in. */
  credentials = new Set()
  #time = Date.parse('2026-01-05T09:00:00Z')
  #runs = 0
  #commentIds = 0

  constructor(repo, base = 'main') {
    this.repo = repo
    this.base = base
  }

  /** A minute passes between any two events. */
  now() {
    this.#time += 60_000
    return new Date(this.#time).toISOString()
  }

  /** Moves a branch to a revision of the repository, and returns the payload that a push to `topic` would have. */
  push(branch, revision, login = this.author.login) {
    const actor = account(login)
    const [before, after, timestamp] = [
      this.tips.get(branch),
      /^[0-9a-f]{40,}$/.test(revision) ? revision : this.repo.id(revision),
      this.now(),
    ]
    const forced = before !== undefined && this.repo.git('rev-list', '--count', `${after}..${before}`) !== '0'
    this.tips.set(branch, after)
    const activity_type = forced ? 'force_push' : before ? 'push' : 'branch_creation'
    const ends = { before: before ?? NO_COMMIT, after }
    this.activity.unshift({ ref: `refs/heads/${branch}`, ...ends, timestamp, activity_type, actor })
    const kind = { topic: 'Head', [this.base]: 'Base' }[branch]
    if (forced && kind) {
      const commits = { beforeCommit: { oid: before }, afterCommit: { oid: after } }
      this.timeline.push({ __typename: `${kind}RefForcePushedEvent`, createdAt: timestamp, actor, ...commits })
    }
    if (branch === 'topic') {
      this.repo.git('update-ref', `refs/pull/${this.number}/head`, after)
      this.opened ??= this.now()
      this.baseSha = this.tips.get(this.base)
    }
    return { action: 'synchronize', before, after, sender: actor, pull_request: this.pull }
  }

  /** As with the Edit button. Returns the payload of the `edited` event. */
  retarget(newBase, login = this.author.login) {
    const fields = { previousRefName: this.base, currentRefName: newBase, actor: account(login) }
    return this.#changeBase(newBase, 'BaseRefChangedEvent', fields)
  }

  /** As when the pull request below this one is merged, and its branch deleted. */
  deleteBase(newBase) {
    const oldBase = this.base
    const event = this.#changeBase(newBase, 'AutomaticBaseChangeSucceededEvent', { oldBase, newBase })
    const deletion = { before: this.tips.get(oldBase), after: NO_COMMIT, activity_type: 'branch_deletion' }
    this.activity.unshift({ ref: `refs/heads/${oldBase}`, timestamp: this.timeline.at(-1).createdAt, ...deletion })
    this.tips.delete(oldBase)
    return event
  }

  #changeBase(newBase, __typename, names) {
    const changes = { base: { ref: { from: this.base } } }
    this.timeline.push({ __typename, createdAt: this.now(), actor: account(this.author.login), ...names })
    this.base = newBase
    this.baseSha = this.tips.get(newBase)
    return { action: 'edited', changes, sender: this.timeline.at(-1).actor, pull_request: this.pull }
  }

  review(login, state = 'COMMENTED', oid = this.tips.get('topic')) {
    const review = {
      __typename: 'PullRequestReview',
      fullDatabaseId: this.reviews.length + 1,
      state,
      submittedAt: this.now(),
      authorCanPushToRepository: this.permissions[login] !== 'read',
      author: { __typename: 'User', login },
      commit: { oid },
      body: '',
      comments: { nodes: [] },
    }
    this.reviews.push(review)
    this.timeline.push(review)
    return review
  }

  /** A thread that `review` begins. `more` may hold `originalStartLine`, `diffSide` or `isResolved`. */
  thread(review, path, originalLine, body, more = {}) {
    const url = `https://github.invalid/${REPOSITORY}/pull/${this.number}#discussion_r${this.threads.length + 1}`
    const { author, submittedAt: createdAt, commit: originalCommit } = review
    const first = { state: 'SUBMITTED', body, url, author, createdAt, originalCommit, pullRequestReview: review }
    review.comments.nodes.push(first)
    this.threads.push({
      path,
      originalLine,
      diffSide: 'RIGHT',
      isResolved: false,
      comments: { nodes: [first] },
      ...more,
    })
  }

  /** A reply in a thread is a review of its own. */
  reply(login) {
    this.review(login).comments.nodes.push({ replyTo: { id: 'first' } })
  }

  /** The payload of the `workflow_run` event that follows a run for the current head. */
  relay() {
    const head = { head_sha: this.tips.get('topic'), head_branch: 'topic' }
    const head_repository = { full_name: this.fork ?? REPOSITORY }
    return { workflow_run: { event: 'pull_request', created_at: this.now(), ...head, head_repository } }
  }

  /** Stores a comment, and returns its `issue_comment` payload. */
  comment(user, body) {
    const id = ++this.#commentIds
    const html_url = `https://github.invalid/${REPOSITORY}/pull/${this.number}#issuecomment-${id}`
    this.comments.push({ id, node_id: `IC_${id}`, html_url, user, body, minimized: null, updated_at: this.now() })
    return { action: 'created', issue: { number: this.number, pull_request: {} }, comment: { id, user, body } }
  }

  get ownComments() {
    return this.comments.filter(({ user }) => user === BOT)
  }

  get pull() {
    return {
      number: this.number,
      title: this.title,
      draft: this.draft,
      user: this.author,
      created_at: this.opened,
      closed_at: this.closed ?? null,
      head: { ref: 'topic', sha: this.tips.get('topic'), repo: { full_name: this.fork ?? REPOSITORY } },
      base: { ref: this.base, sha: this.baseSha },
      stack: this.stack,
    }
  }

  /** Gives `reply` to the next `times` requests whose `METHOD path` and body match. */
  fail(pattern, reply, times = Infinity) {
    let left = times
    this.faults.push(({ line, text }) => (pattern.test(`${line} ${text}`) && left-- > 0 ? reply : undefined))
  }

  /** Runs the built command, set up as `gh` is for a server of one's own. `args` gets the pull request's address. */
  command(args, { cwd = scratch(), env } = {}) {
    return serve(this, async (port) => {
      const host = `127.0.0.1:${port}`
      const argv = [projectPath('dist/cli.js'), ...args(`http://${host}/${REPOSITORY}/pull/${this.number}`)]
      const options = { cwd, env: { ...cleanEnv, GH_HOST: host, GH_ENTERPRISE_TOKEN: TOKEN, ...env } }
      const child = spawn(process.execPath, argv, options)
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'close'),
      ])
      return { status, stdout, stderr }
    })
  }

  /** Runs the built Action. `env` may be a function of the server's port. */
  run(event, payload, inputs = {}, env = {}) {
    return serve(this, (port) => {
      const url = `http://127.0.0.1:${port}`
      return runAction(
        payload,
        { token: TOKEN, ...inputs },
        {
          GITHUB_ACTION_REPOSITORY: 'example/range-diff-action',
          GITHUB_EVENT_NAME: event,
          GITHUB_REPOSITORY: REPOSITORY,
          GITHUB_RUN_ID: String(++this.#runs),
          GITHUB_SERVER_URL: url,
          GITHUB_API_URL: `${url}/api/v3`,
          GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
          ...(typeof env === 'function' ? env(port) : env),
        },
      )
    })
  }
}

/** A pull request from `old` to `main` as it was then, just force-pushed to `new`. */
export function forcePushed(repo) {
  const hub = new GitHub(repo)
  hub.push('main', repo.git('merge-base', 'main', 'old'))
  hub.push('topic', 'old')
  hub.push('main', 'main')
  return { hub, event: hub.push('topic', 'new') }
}
