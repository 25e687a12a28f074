// Long bases, and holes in GitHub's record of them.
import { expect, test } from 'vitest'
import { adds, netChange, openPull, openStack } from '../support/pull.js'
import { commit } from '../support/repo.js'

const TITLE_EDITED = (hub) => ({ action: 'edited', changes: {}, pull_request: hub.pull })

async function judge(hub, payload = TITLE_EDITED(hub), event = 'pull_request_target') {
  const { status, outputs, log } = await hub.run(event, payload, { approvals: 'dismiss', comment: 'none' })
  return { status, log, stand: JSON.parse(outputs['approved-by']), stale: JSON.parse(outputs['stale-approvals']) }
}

function approvedPull() {
  const pull = openPull()
  pull.hub.review('ann', 'APPROVED')
  return pull
}

function forgetBase(hub) {
  hub.activity = hub.activity.filter(({ ref }) => ref !== 'refs/heads/main')
}

/** Records this many more pushes to `main`, none of which moves it. */
function padRecord(hub, count) {
  const tip = hub.tips.get('main')
  for (let done = 0; done < count; done++)
    hub.activity.unshift({
      ref: 'refs/heads/main',
      before: tip,
      after: tip,
      timestamp: hub.now(),
      activity_type: 'push',
    })
}

test('a merge of a long base that brings a deleted file back ends the approval', async () => {
  const { hub, amend } = openPull()
  const { repo } = hub
  repo.branch('main', 'main', [adds('retired')])
  hub.push('main', 'main')
  repo.branch('sibling', 'main', [adds('sibling')])
  amend('one')
  hub.review('ann', 'APPROVED')
  const moves = Array.from({ length: 40 }, (_, at) => commit('Move on', { log: `${at}\n`, retired: null }))
  repo.branch('main', 'main', moves)
  repo.branch('topic', 'topic', [commit('Merge main', { log: '39\n' }, { merge: ['main'] })])
  repo.branch('main', 'main', [commit('Land', adds('sibling').files, { merge: ['sibling'] })])
  hub.push('main', 'main')
  expect(await judge(hub, hub.push('topic', 'topic'))).toMatchObject({ stand: [], stale: ['ann'] })
})

test.each([
  { record: 'is empty', prepare: forgetBase, stand: ['ann'] },
  { record: 'has 1,200 later pushes', prepare: (hub) => padRecord(hub, 1200), stand: ['ann'] },
  { record: 'has 5,000 later pushes', prepare: (hub) => padRecord(hub, 5000), stand: [] },
  { record: 'is refused', prepare: (hub) => hub.fail(/activity/, { status: 403, json: {} }), stand: [] },
])("where the base's record $record, the approvals that stand are $stand", async ({ prepare, stand }) => {
  const { hub } = approvedPull()
  prepare(hub)
  expect(await judge(hub)).toMatchObject({ status: 0, stand })
})

test('an empty record does not excuse a base that was rewound', async () => {
  const { hub, amend } = openPull()
  hub.repo.branch('main', 'main', [adds('secret')])
  hub.push('main', 'main')
  amend('one')
  hub.review('ann', 'APPROVED')
  hub.push('main', 'main~')
  forgetBase(hub)
  expect(await judge(hub)).toMatchObject({ stale: ['ann'] })
})

test('a merged pull request is never measured against a tip that holds it', async () => {
  const { hub } = openPull()
  hub.repo.branch('topic', 'main', [adds('g'), adds('f', 'one')])
  hub.push('topic', 'topic')
  hub.repo.branch('main', 'main', [commit('Squash', { ...adds('g').files, ...adds('f', 'one').files })])
  hub.push('main', 'main')
  hub.closed = hub.now()
  forgetBase(hub)
  padRecord(hub, 3)
  expect((await hub.command((url) => [url, '-s', '--exit-code'])).status).toBe(1)
})

test('a head branch that is deleted and created again has had one push', async () => {
  const { hub, amend } = openPull()
  const deletion = { before: hub.tips.get('topic'), after: '0'.repeat(40), activity_type: 'branch_deletion' }
  hub.activity.unshift({ ref: 'refs/heads/topic', timestamp: hub.now(), ...deletion })
  hub.tips.delete('topic')
  amend('two')
  const run = await hub.run('workflow_dispatch', {}, { 'pull-request': hub.number })
  expect([netChange(run), run.summary.includes('no record')]).toEqual([['-one', '+two'], false])
})

test('an approval waits while the approved head conflicts with its new target, and stands after the restack', async () => {
  const { hub, build } = openStack()
  hub.review('ann', 'APPROVED')
  build('main', 'main', adds('parent', 'amended'))
  const waiting = await judge(hub, hub.deleteBase('main'))
  expect(waiting).toMatchObject({ status: 1, stand: [], stale: [], log: expect.stringContaining('Rebase it onto') })
  expect(await judge(hub, build('topic', 'main', adds('child')))).toMatchObject({ status: 0, stand: ['ann'] })
})

test('a relay cannot block the merge, so it dismisses that approval', async () => {
  const { hub, build } = openStack()
  hub.review('ann', 'APPROVED')
  build('main', 'main', adds('parent', 'amended'))
  hub.deleteBase('main')
  expect(await judge(hub, hub.relay(), 'workflow_run')).toMatchObject({ status: 0, stale: ['ann'] })
})
