// The rules of src/pull/, each from a table. Commits are letters, and times are small numbers.
import { describe, expect, test } from 'vitest'
import { withHeadOfItsTime } from '../../src/forge/github/moved-reviews.js'
import { approvalsOf } from '../../src/pull/approvals.js'
import { isCatchUpTheReport, unreportedHeads } from '../../src/pull/catch-up.js'
import { wordsOfCommand } from '../../src/pull/commands.js'
import { planComments } from '../../src/pull/comments.js'
import { headsOf } from '../../src/pull/heads.js'
import { factsBetweenReadings, headAfterEvent, withMissingEvents } from '../../src/pull/missing-events.js'
import { headSeenBy } from '../../src/pull/reviews.js'
import { afterSide, beforeSide, reviewedSide, unreviewedSide } from '../../src/pull/sides.js'
import { bestTip, candidateTips, isRecordedAncestor } from '../../src/pull/tips.js'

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

const review = (commit, time, more) => ({ id: `${time}`, login: 'ann', state: 'approved', commit, time, ...more })

function historyOf(
  pushes,
  { head = updates(pushes).at(-1)?.after ?? 'A', closed = Infinity, facts = {}, ...more } = {},
) {
  const pull = { author: 'author', opened: 0, closed, head, target: 'main', baseAtLastPush: 'R' }
  const lists = { pushes: updates(pushes), retargets: [], baseRewrites: [], reviews: [] }
  const record = { pull, hasAllForcePushes: true, eventRecord: 'read', pushRecord: 'read', ...lists, ...more }
  return withMissingEvents({ ...record, pull: { ...pull, head: headAfterEvent(record, facts.push) ?? head } }, facts)
}

const fork = { pushRecord: 'absent' }
const retargets = [{ time: 15, from: 'parent', to: 'main' }]

describe('the tip that a side is measured against', () => {
  const during = (start, end, ofEquals = 'latest') => ({ kind: 'during', start, end, ofEquals })
  const at = (time) => ({ kind: 'at', time })
  test.each([
    {
      story: 'the current head, as the later side',
      rule: afterSide,
      index: 2,
      more: {},
      baseline: { kind: 'current' },
    },
    { story: 'an older head, as the later side', rule: afterSide, index: 1, more: {}, baseline: during(10, 20) },
    {
      story: 'the last head of a closed pull request',
      rule: afterSide,
      index: 2,
      more: { closed: 30 },
      baseline: during(20, 30, 'earliest'),
    },
    {
      story: 'the same, after a retarget',
      rule: afterSide,
      index: 2,
      more: { closed: 30, retargets: [{ time: 25, from: 'parent', to: 'main' }] },
      baseline: during(26, 30, 'earliest'),
    },
    {
      story: 'the earlier side, without a review',
      rule: beforeSide,
      index: 1,
      more: {},
      baseline: during(10, 20),
    },
    {
      story: 'the earlier side, after two reviews',
      rule: beforeSide,
      index: 1,
      more: { reviews: [review('B', 12), review('B', 14)] },
      baseline: at(14),
    },
    {
      story: 'the earlier side, after a review of another head',
      rule: beforeSide,
      index: 1,
      more: { reviews: [review('A', 5)] },
      baseline: during(10, 20),
    },
    {
      story: "the earlier side, after the author's review",
      rule: beforeSide,
      index: 1,
      more: { reviews: [review('B', 12, { login: 'author' })] },
      baseline: during(10, 20),
    },
    {
      story: "the earlier side, after a bot's",
      rule: beforeSide,
      index: 1,
      more: { reviews: [review('B', 12, { byBot: true })] },
      baseline: during(10, 20),
    },
    {
      story: 'any other head',
      rule: unreviewedSide,
      index: 1,
      more: { reviews: [review('B', 12)] },
      baseline: during(10, 20),
    },
  ])('$story', ({ rule, index, more, baseline }) => {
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
  const baseRewrites = updates('M!N@16')
  const empty = new Map([['main', { updates: [], complete: true, tip: 'O' }]])
  const late = new Map([['main', { updates: updates('N>O@25'), complete: true, tip: 'O' }]])
  // In `tips`, a space ends a run of tips that descend from each other.
  test.each([
    { story: 'now, after a retarget', baseline: { kind: 'current' }, retargets, tips: 'O' },
    { story: 'at a moment', baseline: at(13), tips: 'M' },
    { story: 'at a moment before a retarget', baseline: at(13), retargets, tips: 'Q' },
    { story: 'across a force-push to the base', baseline: during(10, 20), tips: 'LM N' },
    { story: 'across a retarget', baseline: during(10, 20), retargets, tips: 'Q S M N' },
    { story: 'up to a retarget', baseline: during(10, 15), retargets, tips: 'Q S' },
    { story: 'with an empty record', baseline: at(13), known: empty, tips: 'O' },
    { story: 'with an empty record and a force-push', baseline: at(13), known: empty, baseRewrites, tips: 'M' },
    { story: 'with a record that starts late', baseline: at(13), known: late, tips: 'N' },
    { story: 'once closed, with a late record', baseline: at(13), known: late, closed: 20, tips: 'R' },
    {
      story: 'once closed, before a retarget',
      baseline: at(13),
      known: late,
      retargets,
      closed: 20,
      tips: 'R',
      onRecord: false,
    },
    {
      story: 'at a moment, with no record',
      baseline: at(13),
      known: unrecorded,
      baseRewrites,
      tips: 'M',
      onRecord: false,
    },
    {
      story: 'over time, with no record',
      baseline: during(10, 20),
      known: unrecorded,
      baseRewrites,
      tips: 'M RO',
      onRecord: false,
    },
  ])('$story: $tips', ({ story: _, baseline, known = bases, tips, onRecord = true, ...events }) => {
    const found = candidateTips(historyOf('', events), known, baseline)
    const spelled = found.runs.map((run) => run.map(({ id }) => id).join('')).join(' ')
    expect({ tips: spelled, onRecord: found.onRecord }).toEqual({ tips, onRecord })
  })

  test.each([
    { lengths: [3, 1, 2], ofEquals: 'latest', index: 1 },
    { lengths: [1, 1, 0], ofEquals: 'latest', index: 1 },
    { lengths: [1, 1, 0], ofEquals: 'earliest', index: 0 },
    { lengths: [0, 0], ofEquals: 'latest', index: 1 },
  ])(
    'of tips that leave $lengths commits, the best with the $ofEquals of equals is at $index',
    ({ lengths, ofEquals, index }) => {
      expect(
        bestTip(
          lengths.map((length, at) => ({ length, at })),
          ofEquals,
        ).at,
      ).toBe(index)
    },
  )
})

test.each([
  { story: 'its commit', pushes: 'A!B@10', more: {}, own: review('A', 5), id: 'A', certain: true },
  { story: 'a page left open', pushes: 'A!B@10', more: {}, own: review('A', 15), id: 'A', certain: true },
  {
    story: 'the head of its time, if it was moved',
    pushes: 'A>B@10 B!C@20',
    more: {},
    own: review('C', 5),
    id: 'A',
    certain: true,
  },
  {
    story: 'a guess, if it was moved on a fork',
    pushes: 'B!C@20',
    more: fork,
    own: review('C', 5),
    id: 'B',
    certain: false,
  },
  {
    story: "a guess, if it was moved onto this run's push to a fork",
    pushes: '',
    more: { ...fork, head: 'B', facts: { push: { before: 'A', after: 'B' } } },
    own: review('B', 5),
    id: 'B',
    certain: false,
  },
  {
    story: 'its commit, if that push is known to be older',
    pushes: '',
    more: { ...fork, head: 'B', facts: { push: { before: 'A', after: 'B', time: 3 } } },
    own: review('B', 5),
    id: 'B',
    certain: true,
  },
  {
    story: 'a guess, if the branch came back to its commit',
    pushes: 'A>B@10 B!A@20',
    more: {},
    own: review('A', 15),
    id: 'A',
    certain: false,
  },
  {
    story: 'a guess, if a fork may have done so',
    pushes: 'Z!A@5 B!A@20',
    more: fork,
    own: review('A', 15),
    id: 'A',
    certain: false,
  },
  {
    story: 'a guess, if its page may show a former base',
    pushes: '',
    more: { ...fork, head: 'B', retargets },
    own: review('A', 18),
    id: 'A',
    certain: false,
  },
  {
    story: 'a guess, if its commit was never a head',
    pushes: 'A!B@10',
    more: {},
    own: review('X', 5),
    id: 'X',
    certain: false,
  },
  {
    story: 'a guess, if its commit is lost',
    pushes: 'A!B@10',
    more: {},
    own: review(null, 5),
    id: 'A',
    certain: false,
  },
])('a review saw $story', ({ pushes, more, own, id, certain }) => {
  const history = historyOf(pushes, more)
  expect(headSeenBy(history, withHeadOfItsTime(history, own))).toMatchObject({ head: { id }, certain })
})

describe('the record is completed', () => {
  const told = (before, after) => ({ facts: { push: { before, after } } })
  test.each([
    { story: 'by nothing, if it has the push', pushes: 'A!B@10', more: told('A', 'B'), expected: 'AB' },
    { story: 'by a push that it trails', pushes: 'A!B@10', more: { head: 'C', ...told('B', 'C') }, expected: 'AB BC' },
    { story: 'by a push that the API is behind', pushes: 'A!B@10', more: told('B', 'C'), expected: 'AB BC' },
    {
      story: 'by a push that only looks like an old one',
      pushes: 'A!B@10 B!A@20',
      more: { head: 'B', ...told('A', 'B') },
      expected: 'AB BA AB',
    },
    { story: 'by a late ordinary push', pushes: 'B!C@20', more: told('A', 'B'), expected: 'AB BC' },
    { story: 'by a guess, up to the current head', pushes: 'A!B@10', more: { head: 'C' }, expected: 'AB BC?' },
    {
      story: 'by a guess, from the head that was reviewed',
      pushes: '',
      more: { head: 'C', reviews: [review('A', 5)], ...told('B', 'C') },
      expected: 'AB? BC',
    },
  ])('$story', ({ pushes, more, expected }) => {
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
    const facts = factsBetweenReadings(historyOf('', fork), historyOf('', now))
    expect(headSeenBy(historyOf('', { ...now, facts }), now.reviews[0]).certain).toBe(true)
  })
})

const marker = (iteration, more) => ({
  kind: 'push',
  before: 'ABCDE'[iteration - 2],
  after: 'ABCDE'[iteration - 1],
  iteration,
  outcome: 'changed',
  ...more,
})

describe('catching up', () => {
  test.each([
    { story: 'nothing, before any comment or review', markers: [], reviews: [], heads: '' },
    {
      story: 'what came since the last review, before our first comment',
      markers: [],
      reviews: [review('A', 5), review('B', 15)],
      heads: 'BC',
    },
    { story: 'what came since our last comment', markers: [marker(2)], reviews: [review('A', 5)], heads: 'BC' },
    { story: 'nothing, after a comment on the last push', markers: [marker(2), marker(4)], reviews: [], heads: '' },
    {
      story: 'as much, whatever a marker says of the future',
      markers: [marker(3), marker(99)],
      reviews: [],
      heads: 'C',
    },
    {
      story: 'as much after a comment on a retarget',
      markers: [marker(3, { retarget: 1, after: 'D' })],
      reviews: [],
      heads: 'C',
    },
  ])('takes in $story', ({ markers, reviews, heads }) => {
    const history = historyOf('A!B@10 B!C@20 C!D@30 D!E@40', { reviews })
    expect(
      unreportedHeads(history, markers, 3)
        .map(({ id }) => id)
        .join(''),
    ).toBe(heads)
  })

  test.each([
    { own: 'same', catchUp: 'same', expected: true },
    { own: 'same', catchUp: 'changed', expected: true },
    { own: 'changed', catchUp: 'changed', expected: true },
    { own: 'changed', catchUp: 'same', expected: false },
    { own: 'resolved', catchUp: 'same', expected: false },
    { own: 'changed', catchUp: 'resolved', expected: false },
  ])('own $own, catch-up $catchUp: the catch-up is the report: $expected', ({ own, catchUp, expected }) => {
    expect(isCatchUpTheReport(own, catchUp)).toBe(expected)
  })
})

test.each([
  {
    story: 'a change hides earlier comments',
    markers: [marker(2)],
    own: marker(3),
    mode: 'new',
    isLatest: true,
    expected: 'write new, hide 1',
  },
  {
    story: 'no change hides no change',
    markers: [marker(2), marker(3, { outcome: 'same' })],
    own: marker(4, { outcome: 'same' }),
    mode: 'new',
    isLatest: true,
    expected: 'write new, hide 2',
  },
  {
    story: 'a resolution hides no change',
    markers: [marker(2)],
    own: marker(3, { outcome: 'resolved' }),
    mode: 'new',
    isLatest: true,
    expected: 'write new, hide ',
  },
  {
    story: 'doubt hides no change',
    markers: [marker(2)],
    own: marker(3, { outcome: 'doubt' }),
    mode: 'new',
    isLatest: true,
    expected: 'write new, hide ',
  },
  {
    story: 'a late run hides nothing',
    markers: [marker(3)],
    own: marker(2),
    mode: 'new',
    isLatest: false,
    expected: 'write new, hide ',
  },
  {
    story: 'a re-run edits its comment',
    markers: [marker(2)],
    own: marker(2),
    mode: 'new',
    isLatest: true,
    expected: 'write 1, hide ',
  },
  {
    story: 'a re-run takes no change back',
    markers: [marker(2)],
    own: marker(2, { outcome: 'same' }),
    mode: 'new',
    isLatest: true,
    expected: 'stay 1',
  },
  {
    story: 'a late change goes below',
    markers: [marker(3, { outcome: 'same' })],
    own: marker(2),
    mode: 'update',
    isLatest: false,
    expected: 'add below 1',
  },
  {
    story: 'an edited marker cannot keep the latest push out',
    markers: [marker(3), marker(99)],
    own: marker(3),
    mode: 'update',
    isLatest: true,
    expected: 'write 2, hide ',
  },
])('$story', ({ markers, own, mode, isLatest, expected }) => {
  const comments = markers.map((each, at) => ({ id: at + 1, marker: each, reports: ['text'] }))
  const { kind, comment, hide } = planComments(comments, own, { editsOne: mode === 'update', isLatest })
  expect(`${kind} ${comment?.id ?? 'new'}${hide ? `, hide ${hide.map(({ id }) => id)}` : ''}`).toBe(expected)
})

describe('approvals', () => {
  test.each([
    ['approved commented', 1],
    ['changes_requested approved', 1],
    ['approved changes_requested', 0],
    ['approved dismissed', 0],
  ])('of the reviews %s, %i is an approval', (states, count) => {
    const reviews = states.split(' ').map((state, at) => review('A', at + 1, { state: state.replace('_', ' ') }))
    expect(approvalsOf(historyOf('', { reviews }))).toHaveLength(count)
  })
})

test.each([
  ['/Range-Diff', []],
  ['`/range-diff V1..V2.1`.', ['v1..v2.1']],
  ['/range-diff `v1`, `v2`', ['v1', 'v2']],
  ['/range-diff v1->Topic\nThanks!', ['v1', 'Topic']],
  ['/range-diff Review:Ann → V2-fix.', ['review:Ann', 'V2-fix']],
  ['/range-diff main..', ['main..']],
  ['/range-diffs', undefined],
  ['Try /range-diff', undefined],
])('the words of %j', (comment, words) => expect(wordsOfCommand(comment)).toEqual(words))

test.each([
  ['A>B@1 B>C@2', 'AC', true],
  ['A>B@1 B>C@2', 'CA', false],
  ['A>B@1 B!C@2 C>D@3', 'AD', false],
  ['A>B@1 C>D@3', 'AD', false],
  ['A>B@1 B!A@2 A>C@3', 'BC', false],
])('the record %s proves the descent %s: %s', (record, [from, to], expected) => {
  const bases = new Map([['main', { updates: updates(record), provesDescent: true }]])
  expect(isRecordedAncestor(bases, from, to)).toBe(expected)
})
