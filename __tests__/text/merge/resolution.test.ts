// The checker of resolutions. The oracle builds each resolution from the edits themselves, and uses no diff.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkResolution } from '../../../src/text/merge/resolution.js'
import { splitLines } from '../../../src/text/text.js'
import { seeded } from '../../support/seeded.js'

function isResolved(...texts) {
  const [ancestor, own, base, later] = texts.map(splitLines)
  return !checkResolution({ ancestor, own, base }, later).deviations.length
}

/** What happens to one line of the ancestor, and in front of it. */
const place = fc.record({
  inserted: fc.record({ own: fc.nat(2), base: fc.nat(2), ownFirst: fc.boolean() }),
  edit: fc.constantFrom(
    'none',
    'none',
    'own word',
    'base word',
    'both words',
    'same word',
    'own removal',
    'base removal',
  ),
})

/** The text with the edits of these sides. Every word occurs once, so the edits can be read in only one way. */
function textOf(places, sides) {
  const by = (side) => sides.includes(side)
  const lines = places.flatMap(({ inserted, edit }, at) => {
    // Beside an edit to the line, an insertion would read as part of that edit.
    const isPlain = edit === 'none' && (places[at - 1]?.edit ?? 'none') === 'none'
    const order = inserted.ownFirst ? ['own', 'base'] : ['base', 'own']
    const above = order.flatMap((side) =>
      isPlain && by(side) ? Array.from({ length: inserted[side] }, (_, n) => `${side}${at}n${n}\n`) : [],
    )
    const removed = ['own', 'base'].some((side) => edit === `${side} removal` && by(side))
    const first = (/own word|both/.test(edit) && by('own')) || (edit === 'same word' && sides.length) ? 'mine' : 'first'
    const last = /base word|both/.test(edit) && by('base') ? 'theirs' : 'last'
    const line = `${first}${at}(middle${at}, ${last}${at})\n`
    // A line apart keeps a removal from reading as a part of its neighbour's edit.
    return [...above, ...(/removal/.test(edit) ? [`above${at}\n`, ...(removed ? [] : [line]), `below${at}\n`] : [line])]
  })
  return lines.join('')
}

const twoSided = fc
  .array(place, { minLength: 1, maxLength: 7 })
  .map((places) => [[], ['own'], ['base'], ['own', 'base']].map((sides) => textOf(places, sides)))

const STRAYS = {
  lost: (lines, at) => lines.toSpliced(at, 1),
  repeated: (lines, at) => lines.toSpliced(at, 0, lines[at]),
  indented: (lines, at) => lines.with(at, ` ${lines[at]}`),
  'slipped in': (lines, at) => lines.toSpliced(at, 0, 'stray\n'),
  'a word undone': (lines, at) => lines.with(at, lines[at].replace('theirs', 'last')),
  // Two whole insertions at one place may come in either order.
  swapped: (lines, at) => {
    const [a, b] = [lines[at], lines.at(at + 1)]
    const sides = [a, b].map((line) => /^(own|base)/.exec(line)?.[0])
    return !b || (sides[0] && sides[1] && sides[0] !== sides[1]) ? lines : lines.toSpliced(at, 2, b, a)
  },
}

test("both sides' edits and nothing else are accepted", () => {
  fc.assert(
    fc.property(twoSided, (texts) => isResolved(...texts)),
    seeded(1500),
  )
})

test.each(Object.keys(STRAYS))('with one stray edit they never are: %s', (kind) => {
  fc.assert(
    fc.property(twoSided, fc.nat(), ([ancestor, own, base, later], place) => {
      const lines = splitLines(later)
      const strayed = STRAYS[kind](lines, place % lines.length).join('')
      fc.pre(strayed !== later)
      return !isResolved(ancestor, own, base, strayed)
    }),
    seeded(300),
  )
})

test.each([
  ['two names in one import', true, '{ a }', '{ a, b }', '{ a, c }', '{ a, c, b }'],
  ['runs that end alike', true, 'a {|}', 'a {|}|b {|}', 'a {|}|c {|}', 'a {|}|c {|}|b {|}'],
  ['deletions that overlap', true, 'a|b|c|d', 'a|d', 'a|b', 'a'],
  [
    'an edit below a new line that looks alike',
    true,
    'allow(a)',
    'deny(a)',
    'allow(z)|allow(a, 1)',
    'allow(z)|deny(a, 1)',
  ],
  ['a deleted line that the base has moved', false, 'a|admin|b|c|d', 'a|b|c|d', 'a|b|c|d|admin', 'a|b|c|d|admin'],
  [
    'a line that the base deleted, in a moved block',
    false,
    'a|admin|b|c|d',
    'b|c|d|a| admin',
    'a|b|c|d',
    'b|c|d|a| admin',
  ],
  [
    'a deleted word that the base has moved',
    false,
    '[a, b, c, guest, d]',
    '[a, b, c, d]',
    '[guest, a, b, c, d]',
    '[guest, a, b, c, d]',
  ],
  [
    'a line that one side indents, and the other edits',
    true,
    'if a|run(x)',
    'if a|run(x, 1)',
    'if a|  run(x)',
    'if a|  run(x, 1)',
  ],
  ['the same edit twice', false, 'a', 'a|b', 'a|b', 'a|b|b'],
  ['runs that are mixed', false, 'a', 'a|b|c', 'a|x|y', 'a|b|x|c|y'],
  ['an insertion inside a removal', false, 'a|b|c|d', 'a|b|x|c|d', 'a|d', 'a|x|d'],
  ['two words run together', false, 'f()', 'f(a)', 'f(b)', 'f(ab)'],
  [
    'an edit that lands on the new line',
    false,
    'allow(guest)',
    'deny(guest)',
    'allow(bot)|allow(guest)',
    'deny(bot)|allow(guest)',
  ],
  ['a prefix that lands on the new line', false, 'run()', '// run()', 'check()|run(1)', '// check()|run(1)'],
  ['a prefix whose line is gone', false, 'check(user)|run()', '// check(user)|run()', 'run(1)', '// run(1)'],
  ['a word that lands on another line', false, 'n: no|s: no', 's: no,|n: no,', 'n: yes|s: no', 's: yes,|n: no,'],
  ['a decorator that lands on a new function', false, 'def a', 'def b|def a', '@safe|def a', '@safe|def b|def a'],
  ['a decorator that stays', true, 'def a', 'def b|def a', '@safe|def a', 'def b|@safe|def a'],
  ['two decorators in either order', true, 'def a', '@one|def a', '@two|def a', '@two|@one|def a'],
  ['a decorator above an edited line', true, 'def a()', '@one|def a()', 'def a(x)', '@one|def a(x)'],
  ['a statement that lands in a new block', false, 'a:| r', 'a:| r| mine', 'a:| r|b:| p', 'a:| r|b:| p| mine'],
  ['a statement that stays', true, 'a:| r', 'a:| r| mine', 'a:| r|b:| p', 'a:| r| mine|b:| p'],
  ['a statement below an edited parent', true, 'if a:| r', 'if a:| mine| r', 'if a or b:| r', 'if a or b:| mine| r'],
  ['two inserted lines that are joined', false, 'f(1)', 'a b|f(2)', 'c|f(1);', 'a b c|f(2);'],
  ['an edit whose line is gone', false, 'allow(a)|allow(b)', 'deny(a)|allow(b)', 'allow(b, 1)', 'deny(b, 1)'],
])('%s: resolved is %s', (_, expected, ...texts) => {
  expect(isResolved(...texts.map((text) => `${text.replaceAll('|', '\n')}\n`))).toBe(expected)
})

test('a region with too many words is new code', () => {
  const line = (first, last, count) => `${first} ${'word '.repeat(count)}${last}\n`
  const texts = (count) => ['ab', 'xb', 'ay', 'xy'].map(([first, last]) => line(first, last, count))
  expect([isResolved(...texts(100)), isResolved(...texts(5000))]).toEqual([true, false])
})

const text = (...parts) => `${parts.join('').replaceAll('|', '\n')}\n`

test.each([
  ['if a:|  one', '|else:|  deny', '|if b:|  log', '|run'],
  ['try:|  one', '|finally:|  close', '|try:|  log', '|run'],
  ['if a:|  one', '|# Why not.|elif c:|  deny', '|if b:|  log', '|run'],
  ['if (a) {|  one|}', '|else {|  deny|}', '|if (b) {|  log|}', '|run'],
  ['try {|  one', '|} catch (error) {|  deny', '|}|try {|  log', '|}|run'],
])('a line that continues %j stays with it', (start, own, base, end) => {
  const sides = [text(start, end), text(start, own, end), text(start, base, end)]
  expect(isResolved(...sides, text(start, own, base, end))).toBe(true)
  expect(isResolved(...sides, text(start, base, own, end))).toBe(false)
})

test('a line gets another parent however far below the conflict it is', () => {
  const [start, end] = ['def a():|  one', `${'|'.repeat(300)}  last`]
  const [own, base] = ['|def mine():|  two', '|def theirs():|  three']
  const sides = [text(start, end), text(start, own, end), text(start, base, end)]
  expect(isResolved(...sides, text(start, own, base, end))).toBe(false)
})
