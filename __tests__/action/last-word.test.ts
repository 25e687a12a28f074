// What a reviewer sees last is true of the pull request as it is now, whatever the order of events and runs.
import { expect, test } from 'vitest'
import { GitHub } from '../support/github/github.js'
import { restReview } from '../support/github/rest.js'
import { adds } from '../support/pull.js'
import { Repo } from '../support/repo.js'
import { pickerFor, seeded } from '../support/seeded.js'

const README = { status: true, 'on-push': 'merges' }
const isStatus = ({ body }) => body.startsWith('**Review status')
const inSight = (hub) =>
  hub.ownComments.filter((comment) => !comment.minimized && !isStatus(comment)).map(({ body }) => body.split('\n')[0])

/** Each step returns its event. `release` lacks a commit of `main`, so a pull request that is aimed at it brings that too. */
function openStory() {
  const repo = Repo.create()
  const hub = new GitHub(repo)
  hub.push('release', 'main')
  repo.branch('main', 'main', [adds('feature')])
  hub.push('main', 'main')
  let [word, extras, steps] = [0, [], 0]
  const push = (base, commits) => {
    repo.branch('topic', base, commits)
    return ['pull_request', hub.push('topic', 'topic')]
  }
  const rewrite = () => push('main', [{ ...adds('f', `take ${word}`), message: `Step ${++steps}` }, ...extras])
  const code = () => `${word} ${extras.length} ${hub.base}`
  const read = new Map()
  rewrite()
  return {
    hub,
    reword: rewrite,
    amend() {
      word++
      return rewrite()
    },
    add() {
      extras = [...extras, adds(`extra${extras.length}`)]
      return push('topic', extras.slice(-1))
    },
    retarget: () => ['pull_request', hub.retarget(hub.base === 'main' ? 'release' : 'main')],
    review(login, state = 'APPROVED') {
      read.set(login, code())
      return ['pull_request_review', { review: restReview(hub.review(login, state)), pull_request: hub.pull }]
    },
    command: (words, login = 'author') => ['issue_comment', hub.comment({ login }, `/range-diff ${words}`)],
    unread: () => [...read].filter(([, seen]) => seen !== code()).map(([login]) => login),
  }
}

/** Holds the first request of a run that `isHeld` picks, until `meanwhile` has ended. */
function runWith(hub, event, inputs, isHeld, meanwhile) {
  return hub.run(...event, inputs, (port) => {
    let wasHeld = false
    hub.faults.push(async (request) => {
      if (wasHeld || request.url.port !== String(port) || !isHeld(request)) return
      wasHeld = true
      await meanwhile()
    })
    return {}
  })
}

const { seed, numRuns } = seeded(6)
test.concurrent.for(Array.from({ length: numRuns }, (_, at) => `${seed}.${at}`))(
  'story %s ends with one true status and no wrongly quiet last word',
  async (name, { expect }) => {
    const pick = pickerFor(name)
    const story = openStory()
    const { hub } = story
    const inputs = { ...README, comment: pick(3) ? 'new' : 'update' }
    const review = () => story.review(['ann', 'bob'][pick(2)], ['APPROVED', 'CHANGES_REQUESTED'][pick(2)])
    const kinds = [
      story.reword,
      story.reword,
      story.amend,
      story.add,
      story.retarget,
      review,
      review,
      () => story.command('v1'),
    ]
    const waiting = [story.review('ann')]
    let eventsLeft = 6
    const step = async () => {
      if (eventsLeft && (!waiting.length || pick(2))) {
        eventsLeft--
        return void waiting.push(kinds[pick(kinds.length)]())
      }
      if (!waiting.length) return
      // A run may come late, twice, or in the middle of another: before that one's nth request, or before it writes.
      const at = pick(waiting.length)
      const [event] = pick(8) ? waiting.splice(at, 1) : [waiting[at]]
      let requestsLeft = pick(24)
      const isHeld = pick(2) ? () => !requestsLeft-- : ({ line }) => /^(POST|PATCH) .*comments/.test(line)
      const run = await runWith(hub, event, inputs, isHeld, async () => {
        for (let steps = pick(4); steps > 0; steps--) await step()
      })
      expect(run.status, run.log).toBe(0)
    }
    while (eventsLeft || waiting.length) await step()

    const statuses = hub.ownComments.filter(isStatus).map(({ body }) => body)
    const lastWord = inSight(hub).findLast((line) => /code change|Nothing has been pushed/.test(line)) ?? ''
    if (/no code change|Nothing has been pushed/.test(lastWord))
      expect(lastWord.split('<!-- unread -->')[1]?.match(/(?<=`)\w+(?=`)/g) ?? [], lastWord).toEqual(story.unread())
    hub.comments = []
    await hub.run('pull_request', { action: 'reopened', pull_request: hub.pull }, inputs)
    const withoutPort = (text) => text.replace(/127\.0\.0\.1:\d+/g, '')
    expect(statuses.map(withoutPort)).toEqual([withoutPort(hub.comments[0].body)])
  },
)

test('"no code change" names who has code to read, for as long as they have', async () => {
  const { hub, ...story } = openStory()
  story.review('ann')
  await hub.run(...story.reword(), README)
  expect(inSight(hub)[0]).not.toMatch(/to read/)
  await hub.run(...story.add(), README)
  expect(inSight(hub)).toEqual([expect.stringMatching(/no code change.*`ann` still has code to read/)])
  await hub.run(...story.review('ann'), README)
  expect(inSight(hub)[0]).not.toMatch(/to read/)
  story.add()
  await hub.run(...story.reword())
  expect(inSight(hub)).toEqual([expect.stringMatching(/v3: no code change.*`ann` still has code to read/)])
})

test.each(['new', 'update'])(
  'with comment: %s, a retarget that is taken back leaves only the pushes in sight',
  async (comment) => {
    const { hub, amend, retarget } = openStory()
    for (const step of [amend, retarget]) await hub.run(...step(), { comment })
    expect(inSight(hub).at(-1)).toMatch(/code changed.*base changed/)
    await hub.run(...retarget(), { comment })
    expect(inSight(hub)).toEqual([expect.stringMatching(/v1 → v2: code changed/)])
  },
)

test('a change that is pushed between a retarget and its taking back is the last word', async () => {
  const { hub, add, retarget } = openStory()
  for (const step of [retarget, add, retarget]) await hub.run(...step())
  expect(inSight(hub)).toEqual([expect.stringMatching(/v1\.0 → v1\.1: code changed\*\* in 1 file \(\+12 −0\)/)])
})

test('a slow run withdraws its own report on a retarget that was taken back meanwhile', async () => {
  const { hub, retarget } = openStory()
  const isPost = ({ line }) => /^POST .*comments/.test(line)
  await runWith(hub, retarget(), {}, isPost, () => hub.run(...retarget()))
  expect([hub.ownComments.length, inSight(hub)]).toEqual([1, []])
})

test("a slow run puts back a later push's report that it overwrote at the last moment", async () => {
  const { hub, amend, reword } = openStory()
  const inputs = { comment: 'update' }
  await hub.run(...reword(), inputs)
  await runWith(
    hub,
    reword(),
    inputs,
    ({ method }) => method === 'PATCH',
    () => hub.run(...amend(), inputs),
  )
  expect(inSight(hub)).toEqual([expect.stringMatching(/v3 → v4: code changed/)])
})

test("a new answer to someone's /range-diff review hides their earlier one, and nobody else's", async () => {
  const { hub, review, amend, command } = openStory()
  hub.permissions = { ann: 'write', bob: 'write' }
  for (const login of ['ann', 'bob']) review(login)
  amend()
  for (const login of ['ann', 'bob', 'ann']) await hub.run(...command('Review.', login))
  expect(hub.ownComments.map(({ minimized }) => Boolean(minimized))).toEqual([true, false, false])
  await hub.run(...command('v1...v2'))
  expect(inSight(hub).at(-1)).toMatch(/v1 → v2: code changed/)
})

test('one comment in passing is no reading, and a request for changes waits for the author', async () => {
  const { hub, review, add } = openStory()
  const status = () => hub.ownComments.find(isStatus).body.split('\n')[0]
  await hub.run(...review('ann', 'CHANGES_REQUESTED'), README)
  expect(status()).toMatch(/waiting for the author/)
  const push = add()
  hub.thread(hub.review('ann'), 'f', 5, 'By the way')
  await hub.run(...push, README)
  expect(status()).toMatch(/`ann` has something to read/)
})

test('a run that cannot read the comments posts no status, and fails', async () => {
  const { hub, review } = openStory()
  hub.fail(/^GET .*comments|isMinimized/, { status: 403, json: { message: 'Forbidden' } })
  const { status, log } = await hub.run(...review('ann'), README)
  expect([status, hub.comments, log]).toEqual([1, [], expect.stringContaining('the status was not updated')])
})

test('the requests of each kind of event are as the docs say', async () => {
  const { hub, review, amend, add, reword } = openStory()
  const moveBase = (name) => {
    hub.repo.branch('main', 'main', [adds(name)])
    hub.push('main', 'main')
  }
  let event = []
  for (const login of ['ann', 'bob', 'cat']) {
    review(login)
    moveBase(login)
    event = amend()
  }
  await hub.run(...event, README)
  const requestsOf = async (...next) => {
    hub.requests = []
    await hub.run(...next, README)
    return ['/api/v3', '/api/graphql'].map((part) => hub.requests.filter((line) => line.includes(part)).length)
  }
  const counts = { push: await requestsOf(...add()) }
  moveBase('more')
  counts.rebase = await requestsOf(...reword())
  counts.review = await requestsOf(...review('ann'))
  counts.title = await requestsOf('pull_request', { action: 'edited', changes: { title: {} }, pull_request: hub.pull })
  expect(counts).toEqual({ push: [10, 4], rebase: [12, 4], review: [9, 4], title: [0, 0] })
})
