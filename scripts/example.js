// The pull request that the demo and the README's picture show.
import { forcePushed, GitHub } from '../__tests__/support/github/github.js'
import { commit, Repo, twoVersions } from '../__tests__/support/repo.js'

const RETRY = `export async function retry(task, limit) {
  for (let attempt = 1; ; attempt++) {
    try {
      return task()
    } catch (error) {
      throw error
    }
  }
}
`
const retrying = (...handler) =>
  RETRY.replace('return task()', 'return await task()').replace('throw error', handler.join('\n      '))

const series = (handler, ...docs) => [
  commit('Add a sleep helper', {
    'src/sleep.js': 'export const sleep = (ms) => new Promise((done) => setTimeout(done, ms))\n',
  }),
  commit('Retry failed uploads', { 'src/retry.js': retrying(...handler) }),
  ...docs.map(([message, text]) => commit(message, { 'docs/retries.md': text })),
]

const DOCS = '# Retries\n\nA failed upload is tried again.\n'

/** A rebase with one afixed commit and a squashed fixup. */
export const EXAMPLE = {
  base: { 'src/retry.js': RETRY, 'README.md': '# Uploader\n' },
  old: series(
    ['if (attempt > limit) throw error', 'await sleep(100)'],
    ['Document retries', DOCS.replace('again', 'agian')],
    ['fixup! Document retries', DOCS],
  ),
  upstream: [commit('Describe the project', { 'README.md': '# Uploader\n\nIt uploads files.\n' })],
  new: series(['if (attempt >= limit) throw error', 'await sleep(100)'], ['Document retries', DOCS]),
}

/** The same, but the base has meanwhile edited a line that the pull request edits too. */
const withAttempt = (text) => text.replace(/task\(\)/, 'task(attempt)')
const CONFLICTED = {
  ...EXAMPLE,
  upstream: [commit('Tell the task its attempt', { 'src/retry.js': withAttempt(RETRY) })],
  new: EXAMPLE.new.map(({ message, files }) =>
    commit(message, Object.fromEntries(Object.entries(files).map(([path, text]) => [path, withAttempt(text)]))),
  ),
}

/** Force-pushes the example, and runs the built Action on that. */
export async function runExample() {
  const { hub, event } = forcePushed(twoVersions(CONFLICTED))
  const { status, log, outputs } = await hub.run('pull_request', event)
  if (status !== 0 || !hub.comments.length) throw new Error(`The Action posted no comment:\n${log}`)
  return { comment: hub.comments[0].body, reportPath: outputs['html-path'] }
}

/** The same work, reviewed by three people over five pushes. Returns the stand-in, after the Action has seen each event. */
export async function runReview() {
  const repo = Repo.create(EXAMPLE.base)
  const hub = new GitHub(repo)
  const inputs = { status: true, approvals: 'dismiss' }
  const push = async (base, commits) => {
    repo.branch('topic', repo.id(base), commits)
    await hub.run('pull_request', hub.push('topic', 'topic'), inputs)
  }
  const review = async (login, state, ...threads) => {
    const submitted = hub.review(login, state)
    for (const thread of threads) hub.thread(submitted, ...thread)
    await hub.run('pull_request_review', { action: 'submitted', pull_request: hub.pull }, inputs)
  }
  const fixed = ['if (attempt >= limit) throw error', 'await sleep(100)']
  const longerDocs = `${DOCS}It is tried three times in all.\n`
  hub.push('main', 'main')
  await push('main', EXAMPLE.old.slice(0, 3))
  await review(
    'ann',
    'CHANGES_REQUESTED',
    ['src/retry.js', 6, 'Off by one?'],
    ['src/sleep.js', 1, 'Node.js has this already.'],
  )
  await push('topic', EXAMPLE.old.slice(3))
  await push('topic', [commit('Stop at the limit', { 'src/retry.js': retrying(...fixed) })])
  await review('bob', 'APPROVED')
  repo.branch('main', 'main', EXAMPLE.upstream)
  hub.push('main', 'main')
  await push('main', EXAMPLE.new)
  await push('topic', [commit('Say how often', { 'docs/retries.md': longerDocs })])
  await review('cat', 'APPROVED')
  await push('main', series(fixed, ['Document retries', longerDocs]))
  return hub
}
