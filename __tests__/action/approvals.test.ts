import { expect, test } from 'vitest'
import { GitHub } from '../support/github/github.js'
import { restReview } from '../support/github/rest.js'
import { adds, openPull, openStack } from '../support/pull.js'
import { commit, lines, Repo } from '../support/repo.js'

function approved(open = openPull) {
  const pull = open()
  pull.hub.review('ann', 'APPROVED')
  return pull
}

async function judged(hub, event, payload, inputs) {
  const { status, outputs } = await hub.run(event, payload, { approvals: 'dismiss', comment: 'none', ...inputs })
  const dismissed = hub.reviews.filter(({ state }) => state === 'DISMISSED').map(({ author }) => author.login)
  return { status, stand: JSON.parse(outputs['approved-by']), stale: JSON.parse(outputs['stale-approvals']), dismissed }
}

const STANDS = { status: 0, stand: ['ann'], stale: [], dismissed: [] }
const DISMISSED = { status: 0, stand: [], stale: ['ann'], dismissed: ['ann'] }
const FAILS_CLOSED = { status: 1, stand: [], stale: [], dismissed: [] }

test('an approval outlives a rewrite, ends with a change, and the dismissal says what changed', async () => {
  const { hub, amend } = approved()
  expect(await judged(hub, 'pull_request', amend('one'))).toEqual(STANDS)
  expect(await judged(hub, 'pull_request', amend('two'), { comment: 'new' })).toEqual(DISMISSED)
  expect(hub.reviews[0].message).toBe(
    `The code changed since this approval in 1 file (+1 −1): \`f\`. See ${hub.comments[0].html_url}`,
  )
})

test.each([
  ['ignore', { ...DISMISSED, stale: [], dismissed: [] }],
  ['check', { ...DISMISSED, dismissed: [] }],
])('approvals: %s dismisses nothing', async (approvals, expected) => {
  const { hub, amend } = approved()
  expect(await judged(hub, 'pull_request', amend('two'), { approvals })).toEqual(expected)
})

test.each([
  [
    'a skipped push',
    (_, push) => ['pull_request', { ...push, sender: { login: 'x[bot]', type: 'Bot' } }, { skip: 'bots' }],
  ],
  ['a new title', (hub) => ['pull_request', { action: 'edited', pull_request: hub.pull }]],
  ['a relay', (hub) => ['workflow_run', hub.relay()]],
  ['a dispatch with nothing to compare', (hub) => ['workflow_dispatch', {}, { 'pull-request': hub.number }]],
])('%s finds the ordinary push that had no run', async (_, eventOf) => {
  const { hub, build } = approved(openStack)
  expect(await judged(hub, ...eventOf(hub, build('topic', 'topic', adds('more'))))).toEqual(DISMISSED)
})

test.each([
  [false, DISMISSED],
  [true, STANDS],
])('with trust-resolutions: %s', async (trust, expected) => {
  const { hub, build } = openStack()
  build('topic', 'parent', commit('Log', { README: 'Read me.\nmine\n' }))
  hub.review('ann', 'APPROVED')
  build('parent', 'parent', commit('Other', { README: 'Read me.\ntheirs\n' }))
  const event = build('topic', 'parent', commit('Log', { README: 'Read me.\ntheirs\nmine\n' }))
  expect(await judged(hub, 'pull_request', event, { 'trust-resolutions': trust })).toEqual(expected)
})

test('a child that replaces the lines of its landed parent has new code, even with trust-resolutions', async () => {
  const { hub, build } = openStack()
  build('topic', 'parent', adds('api', 'auth'), adds('api', 'skip'))
  hub.review('ann', 'APPROVED')
  build('parent', 'parent', adds('api', 'auth'))
  const event = build('topic', 'parent', adds('api', 'skip'))
  expect(await judged(hub, 'pull_request', event, { 'trust-resolutions': true })).toEqual(DISMISSED)
})

test('it ends when the base loses what the pull request did not have to bring', async () => {
  const { hub, build } = openStack()
  build('main', 'main', { ...adds('parent', 'first'), message: 'Squashed' })
  hub.deleteBase('main')
  hub.review('ann', 'APPROVED')
  build('main', 'main', commit('Revert', { parent: null }))
  expect(await judged(hub, 'pull_request', { action: 'reopened', pull_request: hub.pull })).toEqual(DISMISSED)
})

test('it ends when the event is ahead of the API', async () => {
  const { hub, amend } = approved()
  const event = amend('two')
  hub.tips.set('topic', event.before)
  hub.timeline.pop()
  hub.activity.shift()
  expect(await judged(hub, 'pull_request', event)).toEqual(DISMISSED)
})

test.each([
  ['git names the current head', true, DISMISSED],
  ['git has no ref for the pull request', false, FAILS_CLOSED],
])(
  'a re-run for a rewind that a later push took back does not believe its event if %s',
  async (_, hasRef, expected) => {
    const { hub, build } = openStack()
    hub.fork = 'visitor/fork'
    const { before: read, after: unread } = build('topic', 'topic', adds('unread'))
    const rewind = hub.push('topic', read)
    hub.review('ann', 'APPROVED')
    hub.push('topic', unread)
    if (!hasRef) hub.repo.git('update-ref', '-d', 'refs/pull/7/head')
    expect(await judged(hub, 'pull_request_target', rewind)).toEqual(expected)
  },
)

test('one of a page left open is stale, even before the timeline has it', async () => {
  const { hub, amend } = openPull()
  const review = restReview(hub.review('ann', 'APPROVED', amend('two').before))
  hub.timeline.pop()
  expect(await judged(hub, 'pull_request_review', { review, pull_request: hub.pull })).toEqual(DISMISSED)
})

test('one that was given to a newer head during the run is left alone', async () => {
  const { hub, amend } = approved()
  const event = amend('one')
  hub.faults.push(({ line }) => {
    if (!line.includes('/compare/') || hub.reviews.length > 1) return
    amend('two')
    hub.review('bob', 'APPROVED')
  })
  expect(await judged(hub, 'pull_request', event)).toEqual({ ...DISMISSED, stand: ['bob'] })
})

test('a reviewer who cannot push vouches for nothing', async () => {
  const { hub, amend } = openPull()
  hub.permissions.ann = 'read'
  hub.review('ann', 'APPROVED')
  expect(await judged(hub, 'pull_request', amend('one'))).toEqual({ ...STANDS, stand: [] })
})

test.each([
  { story: 'the base has no activity', pattern: /activity/, reply: { status: 404, json: {} }, expected: DISMISSED },
  { story: 'the activity fails', pattern: /activity/, reply: { status: 400, json: {} }, expected: FAILS_CLOSED },
  {
    story: 'the timeline fails',
    pattern: /timelineItems/,
    reply: { json: { errors: [{ message: 'No' }] } },
    expected: FAILS_CLOSED,
  },
  {
    story: 'a rate limit outlasts the run',
    pattern: /compare/,
    reply: { status: 429, headers: { 'retry-after': '3000' }, json: {} },
    expected: FAILS_CLOSED,
  },
])('it fails closed if $story', async ({ pattern, reply, expected }) => {
  const { hub, amend } = approved()
  hub.fail(pattern, reply)
  expect(await judged(hub, 'pull_request', amend('one'))).toEqual(expected)
})

test('a refused dismissal fails the run after the comment, and names the setting', async () => {
  const { hub, amend } = approved()
  hub.fail(/dismissals/, { status: 403, json: { message: 'Branch protections do not permit dismissing this review' } })
  const { status, log } = await hub.run('pull_request', amend('two'), { approvals: 'dismiss' })
  expect([status, hub.comments.length]).toEqual([1, 1])
  expect(log).toMatch(/::error::could not dismiss.*ann.*Restrict who can dismiss/)
})

/** The author's own base renames `prod` to `demo`, and Ann approves an edit to `demo`. */
function approvedUnderAnotherName(more = {}) {
  const { hub, build } = openStack()
  const [checked, unchecked] = ['verify', 'skip'].map((word) => lines('key', 12, { 6: word }))
  build('main', 'main', commit('Settings', { prod: checked }))
  build('parent', 'main', commit('Move', { prod: null, demo: checked }))
  build('topic', 'parent', commit('Relax', { demo: unchecked, ...more }))
  hub.review('ann', 'APPROVED')
  const moveBack = () => build('parent', 'parent', commit('Move back', { demo: null, prod: checked }))
  return { hub, build, moveBack, restack: (base) => build('topic', base, commit('Relax', { prod: unchecked })) }
}

test('an approval does not follow a rename that is dropped from the base, and the report names both files', async () => {
  const { hub, build, restack } = approvedUnderAnotherName()
  build('parent', 'main', adds('other'))
  expect(await judged(hub, 'pull_request', restack('parent'), { comment: 'new' })).toEqual(DISMISSED)
  expect(hub.comments[0].body).toMatch(/`prod`.*the earlier version changed `demo`, not this file.*\+skip/s)
})

test('an empty file of the other name does not make that file a reviewed one', async () => {
  const { hub, build, restack } = approvedUnderAnotherName({ prod: '' })
  build('parent', 'main', adds('other'))
  expect(await judged(hub, 'pull_request', restack('parent'))).toEqual(DISMISSED)
})

test('nor does it follow a rename in another branch, even while the head stays as it is', async () => {
  const { hub, build, moveBack } = approvedUnderAnotherName()
  moveBack()
  build('main', 'parent')
  expect(await judged(hub, 'pull_request', hub.retarget('main'))).toEqual(DISMISSED)
})

test("but it follows a rename in the base's own history", async () => {
  const { hub, moveBack, restack } = approvedUnderAnotherName()
  moveBack()
  expect(await judged(hub, 'pull_request', restack('parent'))).toEqual(STANDS)
})

const NOT_OWN = { 'trust-own-pushes': false }
const annApproves = (hub) =>
  judged(
    hub,
    'pull_request_review',
    { review: restReview(hub.review('ann', 'APPROVED')), pull_request: hub.pull },
    NOT_OWN,
  )

test('a reviewer may not approve code that they brought in by way of a scratch base', async () => {
  const { hub } = openPull()
  hub.repo.branch('scratch', 'main', [adds('gate')])
  hub.repo.branch('topic', 'scratch', [adds('f', 'one')])
  hub.push('scratch', 'scratch', 'ann')
  hub.retarget('scratch', 'ann')
  hub.push('topic', 'topic', 'ann')
  hub.push('scratch', 'main', 'ann')
  expect(await annApproves(hub)).toEqual(DISMISSED)
})

test.each([
  ['leaves its commit in the pull request', () => {}, DISMISSED],
  ['is followed by a restack', ({ build }) => build('topic', 'main', adds('child')), STANDS],
  [
    'is followed by her comment, and by her push of the dropped commit',
    ({ hub }) => {
      hub.review('ann')
      hub.repo.branch('topic', 'main', [commit('Reworded', adds('parent', 'first').files), adds('child')])
      hub.push('topic', 'topic', 'ann')
    },
    DISMISSED,
  ],
])("a reviewer's force-push to the base that %s", async (_, next, expected) => {
  const stack = openStack()
  stack.hub.push('parent', 'main', 'ann')
  next(stack)
  expect(await annApproves(stack.hub)).toEqual(expected)
})

test.each([
  ['ann', 'tidy[bot]', DISMISSED],
  ['ann', 'author', STANDS],
])('before the pull request was opened, %s created the branch and %s changed it', async (creator, next, expected) => {
  const hub = new GitHub(Repo.create())
  hub.push('main', 'main')
  for (const login of [creator, next]) {
    hub.repo.branch('topic', 'main', [adds('f', login)])
    hub.push('topic', 'topic', login)
  }
  hub.opened = hub.now()
  expect(await annApproves(hub)).toEqual(expected)
})

test("a reviewer's clean rebase changes nothing, and the author's many rebases after it are fetched as one", async () => {
  const fetches = []
  for (const rebases of [2, 8]) {
    const { hub } = openPull()
    for (let at = 0; at < rebases; at++) {
      hub.repo.branch('main', 'main', [adds(`other${at}`)])
      hub.repo.branch('topic', 'main', [adds('f', 'one')])
      hub.push('main', 'main')
      hub.push('topic', 'topic', at ? 'author' : 'ann')
    }
    expect(await annApproves(hub)).toEqual(STANDS)
    fetches.push(hub.requests.filter((line) => line.endsWith('/info/refs')).length)
  }
  expect(fetches[1]).toBe(fetches[0])
})
