// The typical stories of a pull request, each with its whole comment (NAME.md) and terminal report (NAME.txt).
// After a change to the output, run `npm test -- stories --update` and read the difference.
import { expect, test } from 'vitest'
import { runReview } from '../../scripts/example.js'
import { GitHub } from '../support/github/github.js'
import { commit, Repo } from '../support/repo.js'

const retry = ({
  test = 'attempt > limit',
  pause = 'await sleep(100)',
} = {}) => `export async function retry(task, limit) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await task()
    } catch (error) {
      if (${test}) throw error
      ${pause}
    }
  }
}
`
const config = ({ timeout = 10, more = [] } = {}) =>
  ['[upload]', `timeout = ${timeout}`, 'region = "north"', 'verify = true', ...more, ''].join('\n')

const START = { 'config.toml': config(), 'README.md': '# Uploader\n' }
const addRetry = (options, subject = 'Add a retry helper') => commit(subject, { 'src/retry.js': retry(options) })
const addDocs = commit('Describe retries', { 'docs/retries.md': 'Uploads are tried again.\n' })
const setConfig = (subject, options) => commit(subject, { 'config.toml': config(options) })
const otherWork = commit('Add a licence', { LICENSE: 'MIT\n' })

/** `opened` are the commits that Ann reviews. Then `main` gains `onMain`, and the author force-pushes `pushed` on top. */
const STORIES = {
  rebase: { opened: [addRetry(), addDocs], onMain: [otherWork], pushed: [addRetry(), addDocs] },
  amend: {
    opened: [addRetry(), addDocs],
    onMain: [otherWork],
    pushed: [addRetry({ test: 'attempt >= limit' }), addDocs],
  },
  reword: { opened: [addRetry()], pushed: [addRetry({}, 'Retry failed uploads')] },
  squash: {
    opened: [addRetry({ pause: 'await sleep(1)' }), addRetry({}, 'fixup! Add a retry helper')],
    pushed: [addRetry()],
  },
  'added-and-dropped': {
    opened: [addRetry(), addDocs],
    pushed: [addRetry(), setConfig('Wait longer', { timeout: 30 })],
  },
  landed: { opened: [addRetry(), addDocs], onMain: [addRetry({}, 'Add a retry helper (#6)')], pushed: [addDocs] },
  'conflict-both-kept': {
    opened: [setConfig('Set the retries', { more: ['retries = 3'] })],
    onMain: [setConfig('Compress uploads', { more: ['compress = true'] })],
    pushed: [setConfig('Set the retries', { more: ['compress = true', 'retries = 3'] })],
  },
  'conflict-decided': {
    opened: [setConfig('Wait longer', { timeout: 30 })],
    onMain: [setConfig('Raise the timeout', { timeout: 20 })],
    pushed: [setConfig('Wait longer', { timeout: 60 })],
  },
  'conflict-own-kept': {
    opened: [setConfig('Wait longer', { timeout: 30 })],
    onMain: [setConfig('Raise the timeout', { timeout: 20 })],
    pushed: [setConfig('Wait longer', { timeout: 30 })],
  },
  'rename-and-mode': {
    opened: [addRetry()],
    pushed: [commit('Add a retry helper', { 'lib/retry.js': { mode: '100755', content: retry() }, 'README.md': null })],
  },
  'undone-work': {
    opened: [addRetry()],
    onMain: [setConfig('Raise the timeout', { timeout: 20 })],
    pushed: [commit('Add a retry helper', { ...addRetry().files, 'config.toml': config() })],
  },
}

function play({ opened, onMain = [], pushed }) {
  const repo = Repo.create(START)
  const hub = new GitHub(repo)
  const push = (branch, commits) => {
    repo.branch(branch, repo.id('main'), commits)
    return hub.push(branch, branch)
  }
  hub.push('main', 'main')
  push('topic', opened)
  hub.review('ann')
  if (onMain.length) push('main', onMain)
  return { hub, event: push('topic', pushed) }
}

const withoutPort = (text) => text.replace(/http:\/\/127\.0\.0\.1:\d+/g, 'https://github.com')

test.each(Object.keys(STORIES))('%s', async (name) => {
  const { hub, event } = play(STORIES[name])
  await hub.run('pull_request', event)
  await expect(`${withoutPort(hub.ownComments[0].body)}\n`).toMatchFileSnapshot(`${name}.md`)
  await expect((await hub.command((url) => [url])).stdout).toMatchFileSnapshot(`${name}.txt`)
})

test('status', async () => {
  const hub = await runReview()
  await expect(`${withoutPort(hub.ownComments[0].body)}\n`).toMatchFileSnapshot('status.md')
  await expect((await hub.command((url) => [url, '--status'])).stdout).toMatchFileSnapshot('status.txt')
})
