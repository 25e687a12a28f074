import { BOT, REPOSITORY, TOKEN } from './identity.js'
import { runAction } from './runner.js'
import { serve } from './server.js'

const NO_COMMIT = '0'.repeat(40)

/** A stand-in for GitHub: one repository with one pull request, from `topic` to `base`. It listens only during a run. */
export class GitHub {
  number = 7
  author = { login: 'author', type: 'User' }
  draft = false
  /** Set for a pull request from a fork, whose activity the token cannot read. */
  fork = undefined
  tips = new Map()
  activity = []
  timeline = []
  comments = []
  reactions = []
  artifacts = []
  permissions = {}
  /** Each sees a request first, and may return a reply in place of the real one. */
  faults = []
  /** `METHOD path` of each request, and the bytes that git has sent. */
  requests = []
  gitBytes = 0
  #time = Date.parse('2026-01-05T09:00:00Z')
  #runs = 0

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
  push(branch, revision) {
    const [before, after, timestamp] = [this.tips.get(branch), this.repo.id(revision), this.now()]
    const forced = before !== undefined && this.repo.git('rev-list', '--count', `${after}..${before}`) !== '0'
    this.tips.set(branch, after)
    const activity_type = forced ? 'force_push' : before ? 'push' : 'branch_creation'
    this.activity.unshift({ ref: `refs/heads/${branch}`, before: before ?? NO_COMMIT, after, timestamp, activity_type })
    const kind = { topic: 'Head', [this.base]: 'Base' }[branch]
    if (forced && kind) {
      const commits = { beforeCommit: { oid: before }, afterCommit: { oid: after } }
      this.timeline.push({ __typename: `${kind}RefForcePushedEvent`, createdAt: timestamp, ...commits })
    }
    if (branch === 'topic') {
      this.opened ??= this.now()
      this.baseSha = this.tips.get(this.base)
    }
    return { action: 'synchronize', before, after, sender: this.author, pull_request: this.pull }
  }

  retarget(newBase) {
    const names = { previousRefName: this.base, currentRefName: newBase }
    this.timeline.push({ __typename: 'BaseRefChangedEvent', createdAt: this.now(), ...names })
    this.base = newBase
  }

  review(login) {
    const review = {
      submittedAt: this.now(),
      author: { __typename: 'User', login },
      commit: { oid: this.tips.get('topic') },
    }
    this.timeline.push({ __typename: 'PullRequestReview', ...review })
    return this.timeline.at(-1)
  }

  /** Stores a comment, and returns its `issue_comment` payload. */
  comment(user, body) {
    const id = this.comments.length + 1
    const html_url = `https://github.invalid/${REPOSITORY}/pull/${this.number}#issuecomment-${id}`
    this.comments.push({ id, node_id: `IC_${id}`, html_url, user, body, minimized: null })
    return { action: 'created', issue: { number: this.number, pull_request: {} }, comment: { id, user, body } }
  }

  get ownComments() {
    return this.comments.filter(({ user }) => user === BOT)
  }

  get pull() {
    return {
      number: this.number,
      draft: this.draft,
      user: this.author,
      created_at: this.opened,
      closed_at: this.closed ?? null,
      head: { ref: 'topic', sha: this.tips.get('topic'), repo: { full_name: this.fork ?? REPOSITORY } },
      base: { ref: this.base, sha: this.baseSha },
    }
  }

  /** Gives `reply` to the next `times` requests whose `METHOD path` and body match. */
  fail(pattern, reply, times = Infinity) {
    let left = times
    this.faults.push(({ line, text }) => (pattern.test(`${line} ${text}`) && left-- > 0 ? reply : undefined))
  }

  /** Runs the built Action. `env` may be a function of the server's port. */
  run(event, payload, inputs = {}, env = {}) {
    return serve(this, (port) => {
      const url = `http://127.0.0.1:${port}`
      return runAction(
        payload,
        { token: TOKEN, ...inputs },
        {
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
