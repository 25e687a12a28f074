// From a comment, one click leads to the line where a reviewer can answer. A large update can be read to its end.
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { adds, openPull, openStack } from '../support/pull.js'
import { commit, lines } from '../support/repo.js'

const anchor = (path, line) => `/pull/7/files#diff-${createHash('sha256').update(path).digest('hex')}R${line})`
const statusOf = (hub) => hub.ownComments.find(({ body }) => body.startsWith('**Review status')).body

test("a commit's hunk links to the line that it has in the head", async () => {
  const { hub, build } = openStack()
  const series = (word) => [
    commit('Add', { f: lines('f', 30, { 20: word }) }),
    commit('Add more above', { f: lines('top', 5) + lines('f', 30, { 20: word }) }),
  ]
  build('topic', 'parent', ...series('one'))
  await hub.run('pull_request', build('topic', 'parent', ...series('two')))
  expect(hub.comments[0].body).toMatch(/comment on line \[25\]\S+\n\n```diff\n@@ f:17/)
  expect(hub.comments[0].body).toContain(anchor('f', 25))
})

test('a report on an earlier head has no links to lines', async () => {
  const { hub, amend } = openPull()
  const event = amend('two')
  amend('three')
  await hub.run('pull_request', event)
  expect(hub.comments[0].body).toMatch(/^(?!.*\/files#).*\+🟩 two/su)
})

test("the server's own view is offered only while both heads have one fork point", async () => {
  const { hub, build } = openStack()
  hub.review('ann')
  const rowAfter = async (event) => {
    await hub.run('pull_request', event, { status: true })
    return /^\| `ann`.*/m.exec(statusOf(hub))[0]
  }
  expect(await rowAfter(build('topic', 'topic', adds('more')))).toMatch(/\/pull\/7\/files\/\w+\.\.\w+\)/)
  expect(await rowAfter(build('topic', 'parent', adds('child', 'new')))).toMatch(/\/compare\/\w+\.\.\w+\)/)
  build('parent', 'parent', adds('theirs'))
  expect(await rowAfter(build('topic', 'parent', adds('child', 'new')))).toMatch(/1 file to read \(\+1 −1\) \|$/)
})

const LARGE = {
  'docs/guide.md': lines('guide', 20),
  'src/core.js': lines('const core = compute(options) // step', 300),
  'src/small.js': 'small\n',
  ...Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [`test/${at}.js`, lines(`expect(run(${at})).toBe(expected) // check`, 100)]),
  ),
}

test('a large update names every file in the order of reading, and says which diffs were cut', async () => {
  const { hub, build } = openStack()
  const { summary } = await hub.run('pull_request', build('topic', 'parent', adds('child'), commit('More', LARGE)), {
    'on-push': 'any',
    'html-report': 'never',
  })
  const { body } = hub.comments[0]
  const foldsIn = (text) => [...text.matchAll(/<summary><a [^>]*><code>(.*?)</g)].map(([, path]) => path)
  const cut = [...body.matchAll(/^- `(.*?)`.*diff cut to fit/gm)].map(([, path]) => path)
  expect(foldsIn(body).slice(0, 4)).toEqual(['src/small.js', 'src/core.js', 'docs/guide.md', 'test/0.js'])
  expect([cut.length > 10, [...foldsIn(body), ...cut].sort()]).toEqual([true, Object.keys(LARGE).sort()])
  expect(foldsIn(summary).sort()).toEqual(Object.keys(LARGE).sort())
})

test('in the status, one reviewer with much to read leaves the others their threads and diffs', async () => {
  const { hub, build } = openStack()
  hub.review('ann')
  build('topic', 'topic', commit('More', LARGE))
  hub.thread(hub.review('bob'), 'child', 5, 'Off by one')
  await hub.run('pull_request', build('topic', 'topic', adds('child', 'fixed')), { status: true })
  const [forAnn, forBob] = statusOf(hub).split('<summary>For ').slice(1)
  expect(forAnn).toMatch(/Cut to fit.*\/range-diff review/)
  expect(forBob).toMatch(/^(?!.*Cut to fit).*Off by one.*\n\+fixed\n/s)
})
