// The rules of src/pull/, each from a table. Commits are letters, and times are small numbers.
import { describe, expect, test } from 'vitest'
import { approvalsOf, stands } from '../src/pull/approvals.js'
import { isCatchUpTheReport, unreportedHeads } from '../src/pull/catch-up.js'
import { planComments } from '../src/pull/comments.js'
import { headsOf } from '../src/pull/heads.js'
import { factsOfMove, withMissingEvents } from '../src/pull/missing-events.js'
import { headSeenBy } from '../src/pull/reviews.js'
import { afterSide, beforeSide, otherSide, reviewedSide } from '../src/pull/sides.js'
import { bestTip, candidateTips } from '../src/pull/tips.js'

/** `A>B@10` is an ordinary push at time 10, and `A!B@10` a forced one. */
function updates(text) {
  return [...text.matchAll(/(\w)([>!])(\w)@(\d+)/g)].map(([, before, sign, after, time]) => ({
    before,
    after,
    forced: sign === '!',
    time: Number(time),
    earliest: Number(time),
  }))
}

const review = (commit, time, more) => ({ id: `${time}`, login: 'ann', state: 'APPROVED', commit, time, ...more })

function historyOf(
  pushes,
  { head = updates(pushes).at(-1)?.after ?? 'A', closed = Infinity, facts = {}, ...more } = {},
) {
  const pull = { author: 'author', opened: 0, closed, head, target: 'main', baseAtLastPush: 'R' }
  const lists = { pushes: updates(pushes), retargets: [], baseRewrites: [], reviews: [] }
  return withMissingEvents({ pull, timeline: 'read', activity: 'read', ...lists, ...more }, facts)
}

const fork = { activity: 'absent' }
const retargets = [{ time: 15, from: 'parent', to: 'main' }]

describe('the tip that a side is measured against', () => {
  const during = (start, end, ofEquals = 'latest') => ({ kind: 'during', start, end, ofEquals })
  const at = (time) => ({ kind: 'at', time })
  test.each([
    ['the current head, as the later side', afterSide, 2, {}, { kind: 'current' }],
    ['an older head, as the later side', afterSide, 1, {}, during(10, 20)],
    ['the last head of a closed pull request', afterSide, 2, { closed: 30 }, during(20, 30, 'earliest')],
    ['the earlier side, without a review', beforeSide, 1, {}, during(10, 20)],
    ['the earlier side, after two reviews', beforeSide, 1, { reviews: [review('B', 12), review('B', 14)] }, at(14)],
    ['the earlier side, after a review of another head', beforeSide, 1, { reviews: [review('A', 5)] }, during(10, 20)],
    [
      "the earlier side, after the author's review",
      beforeSide,
      1,
      { reviews: [review('B', 12, { login: 'author' })] },
      during(10, 20),
    ],
    ["the earlier side, after a bot's", beforeSide, 1, { reviews: [review('B', 12, { byBot: true })] }, during(10, 20)],
    ['any other head', otherSide, 1, { reviews: [review('B', 12)] }, during(10, 20)],
  ])('%s', (_, rule, index, more, baseline) => {
    const history = historyOf('A!B@10 B!C@20', more)
    expect(rule(history, headsOf(history)[index]).baseline).toEqual(baseline)
  })

  test.each([
    [12, 12],
    [25, 20],
  ])('a review at %i has the base of %i', (time, baseTime) => {
    expect(reviewedSide(historyOf('A!B@10 B!C@20'), review('B', time)).baseline).toEqual(at(baseTime))
  })

  const bases = new Map([
    ['main', { updates: updates('K>L@1 L>M@12 M!N@16 N>O@25'), tip: 'O' }],
    ['parent', { updates: updates('P>Q@1 Q!S@14'), tip: 'S' }],
  ])
  const unrecorded = new Map([['main', { updates: [], tip: 'O' }]])
  test.each([
    [{ kind: 'current' }, { retargets }, bases, 'O', true],
    [at(13), {}, bases, 'M', true],
    [at(13), { retargets }, bases, 'Q', true],
    [during(10, 20), {}, bases, 'LM N', true],
    [during(10, 20), { retargets }, bases, 'Q S M N', true],
    [during(10, 15), { retargets }, bases, 'Q S', true],
    [at(13), { baseRewrites: updates('M!N@16') }, unrecorded, 'M', false],
    [during(10, 20), { baseRewrites: updates('M!N@16') }, unrecorded, 'M RO', false],
  ])('%j with %j', (baseline, more, known, runs, onRecord) => {
    const found = candidateTips(historyOf('', more), known, baseline)
    expect([found.runs.map((run) => run.map(({ id }) => id).join('')).join(' '), found.onRecord]).toEqual([
      runs,
      onRecord,
    ])
  })

  test.each([
    [[3, 1, 2], 'latest', 1],
    [[1, 1, 0], 'latest', 1],
    [[1, 1, 0], 'earliest', 0],
    [[0, 0], 'latest', 1],
  ])('of tips that leave %j commits, the best with the %s of equals is at %i', (lengths, ofEquals, index) => {
    expect(
      bestTip(
        lengths.map((length, at) => ({ length, at })),
        ofEquals,
      ).at,
    ).toBe(index)
  })
})

test.each([
  ['its commit', 'A!B@10', {}, review('A', 5), 'A', true],
  ['a page left open', 'A!B@10', {}, review('A', 15), 'A', true],
  ['the head of its time, if it was moved', 'A>B@10 B!C@20', {}, review('C', 5), 'A', true],
  ['a guess, if it was moved on a fork', 'B!C@20', fork, review('C', 5), 'B', false],
  [
    "a guess, if it was moved onto this run's push to a fork",
    '',
    { ...fork, head: 'B', facts: { push: { before: 'A', after: 'B' } } },
    review('B', 5),
    'B',
    false,
  ],
  [
    'its commit, if that push is known to be older',
    '',
    { ...fork, head: 'B', facts: { push: { before: 'A', after: 'B', time: 3 } } },
    review('B', 5),
    'B',
    true,
  ],
  ['a guess, if the branch came back to its commit', 'A>B@10 B!A@20', {}, review('A', 15), 'A', false],
  ['a guess, if a fork may have done so', 'Z!A@5 B!A@20', fork, review('A', 15), 'A', false],
  ['a guess, if its page may show a former base', '', { ...fork, head: 'B', retargets }, review('A', 18), 'A', false],
  ['a guess, if its commit was never a head', 'A!B@10', {}, review('X', 5), 'X', false],
  ['a guess, if its commit is lost', 'A!B@10', {}, review(null, 5), 'A', false],
])('a review saw %s', (_, pushes, more, own, id, certain) => {
  expect(headSeenBy(historyOf(pushes, more), own)).toMatchObject({ head: { id }, certain })
})

describe('the record is completed', () => {
  const told = (before, after) => ({ facts: { push: { before, after } } })
  test.each([
    ['by nothing, if it has the push', 'A!B@10', told('A', 'B'), 'AB'],
    ['by a push that it trails', 'A!B@10', { head: 'C', ...told('B', 'C') }, 'AB BC'],
    ['by a push that the API is behind', 'A!B@10', told('B', 'C'), 'AB BC'],
    ['by a push that only looks like an old one', 'A!B@10 B!A@20', { head: 'B', ...told('A', 'B') }, 'AB BA AB'],
    ['by a late ordinary push', 'B!C@20', told('A', 'B'), 'AB BC'],
    ['by a guess, up to the current head', 'A!B@10', { head: 'C' }, 'AB BC?'],
    [
      'by a guess, from the head that was reviewed',
      '',
      { head: 'C', reviews: [review('A', 5)], ...told('B', 'C') },
      'AB? BC',
    ],
  ])('%s', (_, pushes, more, expected) => {
    const spelled = historyOf(pushes, more).pushes.map(
      ({ before, after, inferred }) => before + after + (inferred ? '?' : ''),
    )
    expect(spelled.join(' ')).toBe(expected)
  })

  test('by a retarget that the API is behind', () => {
    expect(historyOf('', { tip: 'M', facts: { retarget: { from: 'main', to: 'next' } } })).toMatchObject({
      pull: { target: 'next' },
      tip: undefined,
    })
  })

  test('by a push during the run, before the review that came with it', () => {
    const now = { ...fork, head: 'B', reviews: [review('B', 50)] }
    const facts = factsOfMove(historyOf('', fork), historyOf('', now))
    expect(headSeenBy(historyOf('', { ...now, facts }), now.reviews[0]).certain).toBe(true)
  })
})

const marker = (iteration, more) => ({
  kind: 'push',
  before: 'ABCDE'[iteration - 2],
  after: 'ABCDE'[iteration - 1],
  iteration,
  changed: true,
  ...more,
})

describe('catching up', () => {
  test.each([
    ['nothing, before any comment or review', [], [], ''],
    ['what came since the last review, before our first comment', [], [review('A', 5), review('B', 15)], 'BC'],
    ['what came since our last comment', [marker(2)], [review('A', 5)], 'BC'],
    ['nothing, after a comment on the last push', [marker(2), marker(4)], [], ''],
    ['as much, whatever a marker says of the future', [marker(3), marker(99)], [], 'C'],
    ['as much after a comment on a retarget', [marker(3, { retarget: 1, after: 'D' })], [], 'C'],
  ])('takes in %s', (_, markers, reviews, heads) => {
    const history = historyOf('A!B@10 B!C@20 C!D@30 D!E@40', { reviews })
    expect(
      unreportedHeads(history, markers, 3)
        .map(({ id }) => id)
        .join(''),
    ).toBe(heads)
  })

  test.each([
    ['same', 'same', true],
    ['same', 'changed', true],
    ['changed', 'changed', true],
    ['changed', 'same', false],
    ['resolved', 'same', false],
    ['changed', 'resolved', false],
  ])('own %s, catch-up %s: the catch-up is the report: %s', (own, catchUp, expected) => {
    expect(isCatchUpTheReport(own, catchUp)).toBe(expected)
  })
})

test.each([
  ['a change hides earlier comments', [marker(2)], marker(3), 'new', true, 'write new, hide 1'],
  [
    'no change hides no change',
    [marker(2), marker(3, { changed: false })],
    marker(4, { changed: false }),
    'new',
    true,
    'write new, hide 2',
  ],
  ['a resolution hides no change', [marker(2)], marker(3, { resolved: true }), 'new', true, 'write new, hide '],
  ['doubt hides no change', [marker(2)], marker(3, { gap: true }), 'new', true, 'write new, hide '],
  ['a late run hides nothing', [marker(3)], marker(2), 'new', false, 'write new, hide '],
  ['a re-run edits its comment', [marker(2)], marker(2), 'new', true, 'write 1, hide '],
  ['a re-run takes no change back', [marker(2)], marker(2, { changed: false }), 'new', true, 'stay 1'],
  ['a late change goes below', [marker(3, { changed: false })], marker(2), 'update', false, 'add below 1'],
  [
    'an edited marker cannot keep the latest push out',
    [marker(3), marker(99)],
    marker(3),
    'update',
    true,
    'write 2, hide ',
  ],
])('%s', (_, markers, own, mode, isLatest, expected) => {
  const comments = markers.map((each, at) => ({ id: at + 1, marker: each, reports: ['text'] }))
  const { kind, comment, hide } = planComments(comments, own, { mode, isLatest })
  expect(`${kind} ${comment?.id ?? 'new'}${hide ? `, hide ${hide.map(({ id }) => id)}` : ''}`).toBe(expected)
})

describe('approvals', () => {
  test.each([
    ['APPROVED COMMENTED', 1],
    ['CHANGES_REQUESTED APPROVED', 1],
    ['APPROVED CHANGES_REQUESTED', 0],
    ['APPROVED DISMISSED', 0],
  ])('of the reviews %s, %i is an approval', (states, count) => {
    const reviews = states.split(' ').map((state, at) => review('A', at + 1, { state }))
    expect(approvalsOf(historyOf('', { reviews }))).toHaveLength(count)
  })

  test.each([
    ['same', true, false, true],
    ['same', false, false, false],
    ['resolved', true, false, false],
    ['resolved', true, true, true],
    ['changed', true, true, false],
    [undefined, true, true, false],
  ])('%s, on record: %s, trusting resolutions: %s, stands: %s', (level, onRecord, trust, expected) => {
    expect(stands({ level, onRecord }, trust)).toBe(expected)
  })
})
