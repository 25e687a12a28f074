// Every line is distinct, so the oracle finds a line in the other text by searching for it, with no diff.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { diffText } from '../../../src/library/index.js'
import { Alignment, haveOnePlace } from '../../../src/text/patch/alignment.js'
import { lines } from '../../support/repo.js'
import { seeded } from '../../support/seeded.js'

const fate = fc.record({ insertedAbove: fc.nat(2), survives: fc.boolean() })

function versions(fates, insertedLast) {
  const inserted = (count, at) => Array.from({ length: count }, (_, i) => `new ${at} ${i}\n`)
  const source = fates.map((_, at) => `line ${at}\n`)
  const target = fates.flatMap(({ insertedAbove, survives }, at) => [
    ...inserted(insertedAbove, at),
    ...(survives ? [source[at]] : []),
  ])
  return { source, target: [...target, ...inserted(insertedLast, 'last')] }
}

function expectedPlace(source, target, at, removed) {
  if (removed.length) {
    const first = target.indexOf(removed[0])
    return first >= 0 && removed.every((line, i) => target[first + i] === line) ? { first, last: first } : undefined
  }
  const isGone = (line) => line !== undefined && !target.includes(line)
  if (isGone(source[at - 1]) && isGone(source[at])) return undefined
  const above = source.slice(0, at).findLast((line) => target.includes(line))
  const below = source.slice(at).find((line) => target.includes(line))
  return { first: target.indexOf(above) + 1, last: below ? target.indexOf(below) : target.length }
}

test('a change is placed among the lines that survive', () => {
  const property = fc.property(fc.array(fate, { maxLength: 12 }), fc.nat(2), fc.nat(3), (fates, last, length) => {
    const { source, target } = versions(fates, last)
    const alignment = new Alignment(source.join(''), target.join(''))
    for (let at = 0; at <= source.length; at++) {
      const removed = source.slice(at, at + length)
      expect(alignment.place({ at, removed })).toEqual(expectedPlace(source, target, at, removed))
    }
  })
  fc.assert(property, seeded(300))
})

const [block, edited] = [lines('x', 9), lines('x', 9, { 5: 'y' })]

test.each([
  { story: 'lines were added above', target: lines('top', 9) + block, later: edited, expected: true },
  { story: 'the block has a twin', target: block + block, later: edited, expected: false },
  { story: 'the block is gone', target: lines('top', 9), later: edited, expected: false },
  { story: 'the edits differ', target: block, later: lines('x', 9, { 5: 'z' }), expected: false },
])('whether two patches have one place, where $story', ({ target, later, expected }) => {
  expect(haveOnePlace([diffText(block, edited), diffText(block, later)], [block, target])).toBe(expected)
})
