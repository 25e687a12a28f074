// Gitea's readers, on answers in the form that a real Gitea 1.25 gives. slow/gitea.test.ts has the real server.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { Retrier } from '../../src/basics/retry.js'
import { GITEA } from '../../src/forge/gitea/gitea.js'

/** A commit's id is its letter, forty times. */
const id = (letter) => letter.repeat(40)
const at = (minute) => new Date(minute * 60_000).toISOString()
const PULL = { number: 1, opened: 60_000, closed: Infinity, branch: 'topic', repository: 'o/r', target: 'main' }

/** `routes` maps a path below the repository to a list, which is served in pages, or to a function of the query. */
async function forgeWith(routes) {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://host')
    const query = Object.fromEntries(searchParams)
    const path = pathname.replace('/repos/o/r', '')
    const route = routes[path] ?? (path.startsWith('/git/commits/') ? () => ({ sha: path.slice(-40) }) : [])
    const all = typeof route === 'function' ? route(query) : route
    const size = Math.min(Number(query.limit ?? 30), 50)
    const start = (Number(query.page ?? 1) - 1) * size
    response.writeHead(200, { 'content-type': 'application/json', 'x-total-count': all.length ?? 0 })
    response.end(
      JSON.stringify(Array.isArray(all) ? all.slice(start, start + size).filter(({ type }) => type !== 'code') : all),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const site = { name: 'Gitea', apiUrl: `http://127.0.0.1:${server.address().port}`, repository: 'o/r', advice: {} }
  return GITEA.open(site, new Retrier(() => {}), () => {})
}

/** `ab` lists the new commits of an ordinary push, and `a!b` is a force-push. */
const entries = (...texts) =>
  texts.map((text, minute) => ({
    id: minute,
    type: 'pull_push',
    created_at: at(minute + 1),
    body: JSON.stringify({ is_force_push: text.includes('!'), commit_ids: [...text.replace('!', '')].map(id) }),
  }))

/** Newest first, as the server sends it. */
const feed = (...pushes) =>
  pushes
    .map(([before, after], index) => ({
      id: index + 1,
      op_type: 'commit_repo',
      ref_name: 'refs/heads/topic',
      created: at(index + 2),
      content: JSON.stringify({ CompareURL: `o/r/compare/${id(before)}...${id(after)}` }),
    }))
    .reverse()

async function historyWith(routes, head) {
  const history = await (await forgeWith(routes)).readHistory({ ...PULL, head: id(head) })
  return { ...history, pushes: history.pushes.map(({ before, after }) => `${before?.[0]}${after[0]}`).join(' ') }
}

test.each([
  { story: 'ordinary pushes', timeline: ['ab', 'c'], head: 'c', pushes: 'bc', hasAllForcePushes: true },
  {
    story: 'a force-push with its false entry',
    timeline: ['d', 'c!d'],
    head: 'd',
    pushes: 'cd',
    hasAllForcePushes: false,
  },
  { story: 'a push after that', timeline: ['d', 'c!d', 'e'], head: 'e', pushes: 'cd de', hasAllForcePushes: false },
  {
    story: 'no head from a trimmed entry',
    timeline: ['a', 'b', 'c!d', 'e', 'f!a'],
    head: 'a',
    pushes: 'cd fa',
    hasAllForcePushes: true,
  },
])('without a feed, the timeline gives $story', async ({ timeline, head, pushes, hasAllForcePushes }) => {
  const history = await historyWith({ '/issues/1/timeline': entries(...timeline) }, head)
  expect(history).toMatchObject({ pushes, hasAllForcePushes, pushRecord: 'absent' })
})

test.each([
  { story: 'is the record', pushed: ['ab', 'bc', 'cd'], pushes: 'ab bc cd', pushRecord: 'read' },
  { story: 'with a hole is not believed', pushed: ['ab', 'cd'], pushes: 'cd', pushRecord: 'absent' },
  { story: 'that ends early is not believed', pushed: ['ab', 'bc'], pushes: 'cd', pushRecord: 'absent' },
])('a feed $story', async ({ pushed, pushes, pushRecord }) => {
  const routes = { '/issues/1/timeline': entries('d', 'c!d'), '/activities/feeds': feed(...pushed) }
  expect(await historyWith(routes, 'd')).toMatchObject({ pushes, pushRecord })
})

test('a timeline is read past the pages that line comments have emptied', async () => {
  const filler = (type, count, from) => Array.from({ length: count }, (_, index) => ({ id: from + index, type }))
  const retarget = { id: 999, type: 'change_target_branch', created_at: at(9), old_ref: 'old', new_ref: 'main' }
  const routes = {
    '/issues/1/timeline': [...filler('comment', 35, 100), ...filler('code', 130, 200), retarget],
    '/pulls/1/reviews': [{ id: 1, state: 'COMMENT', submitted_at: at(2), comments_count: 130 }],
  }
  expect((await historyWith(routes, 'a')).retargets).toMatchObject([{ from: 'old', to: 'main' }])
})

test('reviews are read from every page, a dismissed approval is no approval, and a pending review is none', async () => {
  const review = (state, index, dismissed = false) => ({
    id: index,
    state,
    dismissed,
    commit_id: id('a'),
    submitted_at: at(index),
  })
  const comments = Array.from({ length: 60 }, (_, index) => review('COMMENT', index + 2))
  const last = [
    review('APPROVED', 70, true),
    review('REQUEST_CHANGES', 71),
    review('PENDING', 72),
    review('APPROVED', 73),
  ]
  const { reviews } = await historyWith({ '/pulls/1/reviews': [...comments, ...last] }, 'a')
  expect(reviews.slice(59).map(({ state }) => state)).toEqual([
    'commented',
    'dismissed',
    'changes requested',
    'approved',
  ])
})

test.each([
  ['starts at the base', ['cb', 'ba'], { forkPoint: id('a'), ahead: 2, behind: 0 }],
  ['starts anywhere else, as it may seem to after a wrong clock', ['cb', 'bf'], 'ask git'],
  ['has a merge', ['cbf', 'ba'], 'ask git'],
])('a list of commits that %s', async (_, listed, relation) => {
  const commits = listed.map(([sha, ...parents]) => ({
    sha: id(sha),
    parents: parents.map((each) => ({ sha: id(each) })),
  }))
  expect(await (await forgeWith({ '/commits': commits })).relation(id('a'), id('c'))).toEqual(relation)
})
