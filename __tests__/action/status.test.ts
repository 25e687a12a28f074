import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { BOT } from '../support/github/identity.js'
import { adds, openPull, openStack } from '../support/pull.js'
import { commit, lines } from '../support/repo.js'

const STATUS = { status: true }
const statuses = (hub) => hub.ownComments.map(({ body }) => body).filter((body) => body.startsWith('**Review status'))
const rowOf = (hub, login) =>
  statuses(hub)[0]
    .split('\n')
    .find((line) => line.startsWith(`| \`${login}\``))
const ask = async (hub, words) => {
  await hub.run('issue_comment', hub.comment({ login: 'author' }, `/range-diff ${words}`))
  return hub.ownComments.at(-1).body
}

test('a label names one head, and a tag of that form still works', async () => {
  const { hub, build } = openStack()
  hub.repo.git('tag', 'v2.5', 'topic')
  build('topic', 'topic', adds('more'))
  build('topic', 'parent', adds('child'), adds('more'))
  expect(await ask(hub, 'v1.0 v1')).toMatch(/^\*\*v1\.0 → v1\.1: code changed/)
  expect(await ask(hub, 'v1')).toMatch(/^\*\*v1\.1 → v2: no code change/)
  expect(await ask(hub, 'v2.5')).toMatch(/^\*\*v1\.0 → v2: code changed/)
  expect(await ask(hub, 'v2')).toMatch(/^\*\*Nothing has been pushed since v2\.0\*\*[\s\S]*v1\.1 · push/)
  expect(await ask(hub, 'v1.2')).toMatch(/no version v1\.2.*v1\.0.*v1\.1/)
  expect(await ask(hub, 'help')).toMatch(/range-diff review[\s\S]*v2 · force-push/)
})

test("patch-path has the author's change and none of the base's", async () => {
  const { hub, build } = openStack()
  build('parent', 'parent', adds('theirs'))
  const { outputs } = await hub.run('pull_request', build('topic', 'parent', adds('child', 'new')))
  expect(readFileSync(outputs['patch-path'], 'utf8').match(/^[-+].*/gm)).toEqual([
    '--- a/child',
    '+++ b/child',
    '-five',
    '+new',
  ])
})

test('there is no status before a review, and a reply moves nobody on', async () => {
  const { hub, amend } = openPull()
  await hub.run('pull_request', amend('two'), STATUS)
  expect(statuses(hub)).toEqual([])
  hub.review('ann', 'CHANGES_REQUESTED')
  const event = amend('three')
  hub.reply('ann')
  hub.reply('bob')
  await hub.run('pull_request', event, STATUS)
  expect([rowOf(hub, 'ann'), rowOf(hub, 'bob')]).toEqual([
    expect.stringContaining('| `ann`<br>requested changes at v2 | 1 file to read (+1 −1)'),
    undefined,
  ])
  expect(hub.ownComments.at(-1).body).toContain(`[review status](${hub.ownComments[1].html_url})`)
  expect(hub.ownComments[1].minimized).toBe(null)
})

test.each([
  ['a relay for a fork', (hub) => ['workflow_run', Object.assign(hub, { fork: 'someone/uploader' }).relay()]],
  ['a retarget', (hub) => ['pull_request_target', hub.retarget('main')]],
  ['any comment', (hub) => ['issue_comment', hub.comment({ login: 'eve' }, 'Hello')]],
])('%s writes it, and leaves one of two', async (_, eventOf) => {
  const { hub, build } = openStack()
  hub.review('ann', 'APPROVED')
  for (const _ of [1, 2]) hub.comment(BOT, '**Review status** of old <!-- range-diff-action:1 {"kind":"status"} -->')
  build('topic', 'topic', adds('more'))
  await hub.run(...eventOf(hub), { ...STATUS, comment: 'none' })
  expect(statuses(hub)).toEqual([expect.stringMatching(/^.*`ann` has something to read/)])
})

test('it starts over if the head moves while it is written', async () => {
  const { hub, amend } = openPull()
  hub.review('ann', 'APPROVED')
  hub.faults.push(({ line }) => void (line.startsWith('POST') && line.endsWith('/comments') && amend('two')))
  await hub.run('pull_request_review', { pull_request: hub.pull }, STATUS)
  expect(rowOf(hub, 'ann')).toContain('to read')
})

test.each([
  ['a comparison', /compare/, { status: 400, json: {} }, /^.*cannot tell/],
  [
    'the timeline',
    /timelineItems/,
    { json: { errors: [{ message: 'No' }] } },
    /^.*cannot tell[\s\S]*reviews could not/,
  ],
  ['the threads', /reviewThreads/, { json: { errors: [{ message: 'No' }] } }, /threads could not[\s\S]*1 file to read/],
])('if %s fails, an old "nothing new" does not stay', async (_, pattern, reply, expected) => {
  const { hub, amend } = openPull()
  hub.review('ann', 'APPROVED')
  await hub.run('pull_request', amend('one'), STATUS)
  expect(rowOf(hub, 'ann')).toContain('nothing new')
  hub.fail(pattern, reply)
  await hub.run('pull_request', amend('two'), STATUS)
  expect(statuses(hub)[0]).toMatch(expected)
  expect(statuses(hub)[0]).not.toContain('nothing new')
})

test('threads on a whole file or on removed lines go by the file, and their words stay text', async () => {
  const { hub, build } = openStack()
  build('topic', 'parent', adds('a'), adds('b'))
  const review = hub.review('ann')
  hub.thread(review, 'a', null, 'Whole @bob <img> #1\nsecond line')
  hub.thread(review, 'a', 12, 'Removed', { diffSide: 'LEFT' })
  hub.thread(review, 'b', null, 'Other')
  hub.thread(review, 'a', 5, 'Settled', { isResolved: true })
  await hub.run('pull_request', build('topic', 'topic', adds('a', 'new')), { ...STATUS, exclude: 'a' })
  const listed = statuses(hub)[0]
    .match(/^- .*discussion.*/gm)
    .map((line) => line.replace(/\(http.*\)/, ''))
  expect(listed).toEqual([
    '- [`Whole @bob <img> #1`] · `a` · changed',
    '- [`Removed`] · `a` · changed',
    '- [`Other`] · `b` · untouched',
  ])
})

test('when room runs out, the diffs go before the threads and the rows', async () => {
  const { hub, build } = openStack()
  const review = hub.review('ann')
  for (let at = 0; at < 120; at++) hub.thread(review, 'child', 1 + (at % 12), `Remark ${at}`)
  await hub.run(
    'pull_request',
    build('topic', 'topic', commit('Grow', { child: lines('a rather long line', 9000) })),
    STATUS,
  )
  expect(Buffer.byteLength(statuses(hub)[0])).toBeLessThan(65_536)
  expect(statuses(hub)[0]).toMatch(/120 changed[\s\S]*Cut to fit[\s\S]*Remark 119/)
})

test('a step for backports warns of status', async () => {
  const { hub, amend } = openPull()
  expect((await hub.run('pull_request', amend('two'), { ...STATUS, 'backport-of': 'main' })).log).toMatch(
    /::warning::.*reports no pushes/,
  )
})
