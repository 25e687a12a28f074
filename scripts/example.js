// The pull request that the demo and the README's picture show.
import { forcePushed } from '../__tests__/support/github/github.js'
import { commit, twoVersions } from '../__tests__/support/repo.js'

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

/** A rebase with one amended commit and a squashed fixup. */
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

/** Force-pushes the example, and runs the built Action on that. */
export async function runExample() {
  const { hub, event } = forcePushed(twoVersions(EXAMPLE))
  const { status, log, outputs } = await hub.run('pull_request', event)
  if (status !== 0 || !hub.comments.length) throw new Error(`The Action posted no comment:\n${log}`)
  return { comment: hub.comments[0].body, reportPath: outputs['html-path'] }
}
