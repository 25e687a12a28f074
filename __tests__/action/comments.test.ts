import { expect, test } from 'vitest'
import { BOT } from '../support/github/identity.js'
import { adds, netChange, openPull, openStack } from '../support/pull.js'

const hidden = (hub) => hub.ownComments.map(({ minimized }) => Boolean(minimized))
const firstLine = ({ body }) => body.split('\n')[0]

test('a later push hides earlier comments, but no change never hides a change', async () => {
  const { hub, amend } = openPull()
  for (const word of ['two', 'two']) await hub.run('pull_request', amend(word))
  expect(hidden(hub)).toEqual([false, false])
  await hub.run('pull_request', amend('three'))
  expect(hidden(hub)).toEqual([true, true, false])
})

test('a late run and a requested comparison hide nothing', async () => {
  const { hub, amend } = openPull()
  for (const event of [amend('two'), amend('three')].reverse()) await hub.run('pull_request', event)
  await hub.run('workflow_dispatch', {}, { 'pull-request': hub.number })
  expect(hidden(hub)).toEqual([false, false, false])
  expect(netChange(await hub.run('pull_request', amend('four')))).toEqual(['-three', '+four'])
})

test('our comments are known by marker and author, on any page', async () => {
  const { hub, amend } = openPull()
  for (let count = 0; count < 120; count++) hub.comment(count % 2 ? BOT : hub.author, 'Chatter')
  await hub.run('pull_request', amend('two'))
  hub.comment(hub.author, hub.comments.at(-1).body)
  await hub.run('pull_request', amend('three'))
  expect(hub.comments.filter(({ minimized }) => minimized).map(({ id }) => id)).toEqual([121])
})

test('a marker in format 1 is read', async () => {
  const { hub, amend } = openPull()
  const event = amend('two')
  hub.comment(
    BOT,
    `Old text\n\n<!-- range-diff-action:1 {"kind":"push","before":"${event.before}","after":"${event.after}","iteration":2,"changed":true} -->`,
  )
  await hub.run('pull_request', event)
  expect(hub.comments.map(firstLine)).toEqual([expect.stringContaining('v1 → v2')])
})

test('comment: update edits one comment, and keeps a code change in sight', async () => {
  const { hub, amend } = openPull()
  const verdictsAfter = async (word) => {
    await hub.run('pull_request', amend(word), { comment: 'update' })
    return hub.comments.map(({ body }) => body.match(/^\*\*.*?\*\*/gm))
  }
  expect(await verdictsAfter('two')).toEqual([['**v1 → v2: code changed**']])
  expect(await verdictsAfter('two')).toEqual([['**v2 → v3: no code change**', '**v1 → v2: code changed**']])
  expect(await verdictsAfter('three')).toEqual([['**v3 → v4: code changed**']])
})

test.each([
  [{ comment: 'none' }, {}],
  [{ skip: 'drafts, bots' }, { draft: true }],
  [{ skip: 'bots' }, { author: { login: 'helper[bot]', type: 'Bot' } }],
  [{ skip: 'unchanged' }, {}],
])('%j posts nothing', async (inputs, state) => {
  const { hub, amend } = openPull()
  Object.assign(hub, state)
  expect((await hub.run('pull_request', amend('one'), inputs)).status).toBe(0)
  expect(hub.comments).toEqual([])
})

test('a draft that becomes ready gets one report on what was skipped', async () => {
  const { hub, amend } = openPull()
  const inputs = { skip: 'drafts' }
  hub.review('ann')
  hub.draft = true
  for (const word of ['two', 'three']) await hub.run('pull_request', amend(word), inputs)
  hub.draft = false
  const ready = () => hub.run('pull_request', { action: 'ready_for_review', pull_request: hub.pull }, inputs)
  await ready()
  await ready()
  expect(hub.ownComments.map(({ body }) => body)).toEqual([expect.stringMatching(/^\*\*v1 → v3: code changed/)])
})

test('force-pushes that went unreported are caught up on', async () => {
  const { hub, amend } = openPull()
  await hub.run('pull_request', amend('two'))
  amend('three')
  expect(netChange(await hub.run('pull_request', amend('three')))).toEqual(['-two', '+three'])
  expect(firstLine(hub.comments[1])).toMatch(/v2 → v4: code changed.*1 earlier force-push that went unreported/)
})

test('each reviewer is told what is new to them, and those who saw the same share a line', async () => {
  const { hub, amend } = openPull()
  const approval = hub.review('ann', 'APPROVED')
  hub.review('bob')
  const second = amend('two')
  approval.commit.oid = second.after
  await hub.run('pull_request', second)
  hub.review('eve')
  await hub.run('pull_request', amend('three'))
  const { body } = hub.comments[1]
  expect(body).toContain('<p>Since <code>eve</code> reviewed v2: <b>code changed</b> in 1 file (+1 −1), as below</p>')
  expect(body).toMatch(/<details><summary>Since <code>bob<\/code>, <code>ann<\/code> reviewed v1: .*\n-one\n\+three\n/s)
})

test('text below a marker does not lose the comment, and outlives an edit', async () => {
  const { hub, amend } = openPull()
  await hub.run('pull_request', amend('two'), { comment: 'update' })
  hub.comments[0].body = `${hub.comments[0].body}\n\nFine by me`.replaceAll('\n', '\r\n')
  await hub.run('pull_request', amend('three'), { comment: 'update' })
  expect(hub.comments.map(({ body }) => body)).toEqual([expect.stringMatching(/^\*\*v2 → v3.* -->\n\nFine by me$/s)])
})

test("a catch-up does not cancel this push's own change", async () => {
  const { hub, amend } = openPull()
  await hub.run('pull_request', amend('two'))
  amend('three')
  expect(netChange(await hub.run('pull_request', amend('two')))).toEqual(['-three', '+two'])
})

test('a retarget gets one comment if it brings other code, and another edit gets none', async () => {
  const { hub } = openStack()
  const retarget = hub.retarget('main')
  await hub.run('pull_request', { ...retarget, changes: { title: { from: 'Old' } } })
  expect(hub.requests).toEqual([])
  await hub.run('pull_request', retarget)
  await hub.run('workflow_run', hub.relay())
  expect(hub.comments.map(firstLine)).toEqual([
    expect.stringMatching(/v1: code changed.*brings 1 commit from the former base `parent`/),
  ])
})

test('a timeline that trails the push still gives it its number', async () => {
  const { hub, amend } = openPull()
  amend('two')
  const event = amend('three')
  hub.timeline.pop()
  hub.activity.shift()
  await hub.run('pull_request', event)
  expect(firstLine(hub.comments[0])).toContain('v2 → v3')
})

test("workflow_run finds a fork's pull request and its last force-push", async () => {
  const { hub, amend } = openPull()
  hub.fork = 'author/uploader'
  const workflow_run = {
    event: 'pull_request',
    created_at: '2020-01-01T00:00:00Z',
    head_sha: amend('two').after,
    head_branch: 'topic',
    head_repository: { full_name: hub.fork },
    pull_requests: [],
  }
  expect(netChange(await hub.run('workflow_run', { workflow_run }))).toEqual(['-one', '+two'])
  expect(hub.comments).toHaveLength(1)
})

test('workflow_run falls back on the last known head when the timeline lacks the push', async () => {
  const { hub, amend } = openPull()
  hub.fork = 'author/uploader'
  amend('two')
  const head_sha = amend('three').after
  hub.timeline.pop()
  const workflow_run = {
    event: 'pull_request',
    created_at: '2020-01-01T00:00:00Z',
    head_sha,
    head_branch: 'topic',
    head_repository: { full_name: hub.fork },
  }
  expect(netChange(await hub.run('workflow_run', { workflow_run }))).toEqual(['-two', '+three'])
})

test('comment: update takes in a code change whose run came late, once', async () => {
  const { hub, amend } = openPull()
  const [edit, rebase] = [amend('two'), amend('two')]
  for (const event of [rebase, edit, edit]) await hub.run('pull_request', event, { comment: 'update' })
  expect(hub.comments[0].body.match(/^\*\*.*?\*\*/gm)).toEqual([
    '**v2 → v3: no code change**',
    '**v1 → v2: code changed**',
  ])
})

test('a re-run that can no longer compare leaves the comment as it is', async () => {
  const { hub, amend } = openPull()
  const event = amend('two')
  await hub.run('pull_request', event)
  hub.fail(/\/compare\//, { status: 404, json: {} })
  await hub.run('pull_request', event)
  expect(hub.comments.map(firstLine)).toEqual([expect.stringContaining('code changed** in 1 file')])
})

test('an unreported force-push whose head is lost counts as a change', async () => {
  const { hub, amend } = openPull()
  await hub.run('pull_request', amend('two'))
  amend('three')
  hub.timeline.at(-1).beforeCommit = null
  hub.fail(/activity/, { status: 404, json: {} })
  expect((await hub.run('pull_request', amend('three'))).outputs['code-changed']).toBe('true')
  expect(firstLine(hub.comments[1])).toContain('cannot be compared')
  expect(hidden(hub)).toEqual([false, false])
})

test('without a timeline, an unreported force-push shows in the last comment’s head', async () => {
  const { hub, amend } = openPull()
  const run = (event) => hub.run('pull_request', event, {}, { GITHUB_GRAPHQL_URL: '' })
  await run(amend('two'))
  amend('three')
  expect(netChange(await run(amend('three')))).toEqual(['-two', '+three'])
})

test('skip: unchanged tells a skipped force-push from a missed one', async () => {
  const { hub, amend } = openPull()
  const verdictOn = async (event) => (await hub.run('pull_request', event, { skip: 'unchanged' })).outputs.verdict
  await verdictOn(amend('two'))
  await verdictOn(amend('two'))
  hub.repo.branch('topic', hub.repo.id('topic'), [adds('more')])
  hub.push('topic', 'topic')
  const redo = (word) => {
    hub.repo.branch('topic', 'main', [adds('f', word), adds('more')])
    return hub.push('topic', 'topic')
  }
  expect(await verdictOn(redo('two'))).toBe('unchanged')
  redo('three')
  expect(await verdictOn(redo('three'))).toBe('changed')
})
