// The search for a diff, held against the textbook table for the longest common subsequence.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { matchTokens } from '../../../src/text/diff/subsequence.js'
import { pickerFor, seeded } from '../../support/seeded.js'

function longestCommonLength(before, after) {
  let row = new Int32Array(after.length + 1)
  for (const token of before) {
    const next = new Int32Array(after.length + 1)
    for (let at = 0; at < after.length; at++)
      next[at + 1] = token === after[at] ? row[at] + 1 : Math.max(row[at + 1], next[at])
    row = next
  }
  return row[after.length]
}

/** How many tokens are matched. Throws unless the matches are equal tokens, in order. */
function matchedLength(before, after) {
  let [beforeEnd, afterEnd, length] = [0, 0, 0]
  matchTokens(Int32Array.from(before), Int32Array.from(after), (beforeStart, afterStart, count) => {
    if (beforeStart < beforeEnd || afterStart < afterEnd) throw new Error('The matches are out of order.')
    ;[beforeEnd, afterEnd, length] = [beforeStart + count, afterStart + count, length + count]
    expect(before.slice(beforeStart, beforeEnd)).toEqual(after.slice(afterStart, afterEnd))
  })
  return length
}

test('finds a longest common subsequence', () => {
  const tokens = (values) => fc.array(fc.nat(values), { maxLength: 400, size: 'max' })
  const sides = fc.integer({ min: 1, max: 60 }).chain((values) => fc.tuple(tokens(values), tokens(values)))
  fc.assert(
    fc.property(sides, ([before, after]) => matchedLength(before, after) === longestCommonLength(before, after)),
    seeded(150),
  )
})

test('with too many edits for that, it still finds most of one', () => {
  const pick = pickerFor(1)
  const [before, after] = [4000, 3500].map((length) => Array.from({ length }, () => pick(20)))
  expect(matchedLength(before, after)).toBeGreaterThan(0.8 * longestCommonLength(before, after))
})
