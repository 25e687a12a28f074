import { describe, expect, test } from 'vitest'
import { adds, netChange, openPull } from '../support/pull.js'

/** v1 to v4 say one to four. Ann reviewed v1 and Bob v2, and GitHub has moved Bob's approval to the last head. */
function reviewedPull() {
  const { hub, amend } = openPull()
  hub.review('ann')
  const second = amend('two')
  const approval = hub.review('bob')
  amend('three')
  approval.commit.oid = amend('four').after
  return { hub, second }
}

describe('a dispatch', () => {
  const { hub, second } = reviewedPull()
  const dispatch = (inputs) =>
    hub.run('workflow_dispatch', {}, { 'pull-request': hub.number, comment: 'none', ...inputs })

  test.each([
    ['nothing', {}, ['-three', '+four']],
    ['iterations', { before: 'v1', after: 'v3' }, ['-one', '+three']],
    ['only after', { after: 'v3' }, ['-two', '+three']],
    ['the last review', { before: 'review' }, ['-two', '+four']],
    ["someone's review", { before: 'review:ann' }, ['-one', '+four']],
    ['a short id and a branch', { before: second.after.slice(0, 9), after: 'topic' }, ['-two', '+four']],
    [
      'ranges, without a pull request',
      { 'pull-request': '', before: `main..${second.before}`, after: 'main..topic' },
      ['-one', '+four'],
    ],
    [
      'commits, without a pull request',
      { 'pull-request': '', before: second.before, after: second.after },
      ['-one', '+two'],
    ],
  ])('takes %s', async (_, inputs, change) => expect(netChange(await dispatch(inputs))).toEqual(change))

  test.each([
    [{ before: 'v9' }, /no version v9\. This pull request has v1 \(\w+\), v2 .*v4/],
    [{ before: 'review:eve' }, /eve has not reviewed/],
    [{ before: 'nowhere' }, /cannot find the commit, branch or tag 'nowhere'/],
    [{ 'pull-request': 99 }, /has no pull request 99/],
    [{ 'pull-request': '' }, /Give pull-request, or both before and after/],
    [{ comment: 'maybe' }, /comment must be one of new, update, none/],
  ])('refuses %j', async (inputs, message) => {
    const { status, log, outputs } = await dispatch(inputs)
    expect([status, outputs['code-changed']]).toEqual([1, 'true'])
    expect(log).toMatch(message)
    expect(log).not.toMatch(/ {4}at /)
  })
})

test('two commits of the base branch differ by what lies between them', async () => {
  const { hub } = openPull()
  hub.repo.branch('main', 'main', [adds('later')])
  hub.push('main', 'main')
  const run = await hub.run('workflow_dispatch', {}, { before: hub.repo.id('main~'), after: 'main' })
  expect(netChange(run)).toContain('+later 1')
})

test('a pull request that has been merged can still be compared', async () => {
  const { hub } = reviewedPull()
  hub.push('main', 'topic')
  hub.closed = hub.activity[0].timestamp
  expect(netChange(await hub.run('workflow_dispatch', {}, { 'pull-request': hub.number }))).toEqual(['-three', '+four'])
})

test('a long timeline is read to its end', async () => {
  const { hub, amend } = openPull()
  for (let count = 0; count < 150; count++) hub.review('ann')
  amend('two')
  hub.fail(/activity/, { status: 404, json: {} })
  expect(netChange(await hub.run('workflow_dispatch', {}, { 'pull-request': hub.number }))).toEqual(['-one', '+two'])
})

describe('/range-diff', () => {
  async function command(login, body) {
    const { hub } = reviewedPull()
    hub.permissions = { ann: 'write' }
    return { hub, run: await hub.run('issue_comment', hub.comment({ login, type: 'User' }, body)) }
  }

  test("takes review for the commenter's own, and is acknowledged", async () => {
    const { hub, run } = await command('ann', '/range-diff review\r\nThanks!')
    expect(netChange(run)).toEqual(['-one', '+four'])
    expect([hub.reactions, hub.ownComments.length]).toEqual([[{ comment: 1, content: 'eyes' }], 1])
  })

  test('is open to the author', async () => {
    expect(netChange((await command('author', '/range-diff v2 v3')).run)).toEqual(['-two', '+three'])
  })

  test.each([
    ['bob', '/range-diff'],
    ['ann', 'Try /range-diff'],
    ['ann', '/range-diffs'],
  ])('ignores %s saying %s', async (login, body) => {
    const { hub, run } = await command(login, body)
    expect([run.status, hub.reactions, hub.ownComments]).toEqual([0, [], []])
  })

  test('answers a mistake in the conversation', async () => {
    const { hub } = await command('ann', '/range-diff v9')
    expect(hub.ownComments[0].body).toMatch(/no version v9.*v4/)
  })
})
