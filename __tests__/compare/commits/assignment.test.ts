import fc from 'fast-check'
import { expect, test } from 'vitest'
import { assign } from '../../../src/compare/commits/pairing/assignment.js'
import { pairCost, worthwhilePairs } from '../../../src/compare/commits/pairing/costs.js'
import { Differ } from '../../../src/text/diff/differ.js'
import { seeded } from '../../support/seeded.js'

const matrices = (most) =>
  fc.integer({ min: 1, max: most }).chain((width) =>
    fc.array(fc.array(fc.integer({ min: -6, max: 9 }), { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: most,
    }),
  )

function bruteForce([row, ...rest], taken = []) {
  if (!row) return 0
  const paired = row.map((saving, column) =>
    taken.includes(column) ? 0 : saving + bruteForce(rest, [...taken, column]),
  )
  return Math.max(bruteForce(rest, taken), ...paired)
}

function choicesOf(matrix) {
  return matrix.map((row) => {
    const columns = Int32Array.from([...row.keys()].filter((column) => row[column] > 0))
    return { columns, savings: columns.map((column) => row[column]) }
  })
}

function totalSaving(matrix, choices = choicesOf(matrix)) {
  const pairs = assign(choices, matrix[0].length)
  for (const side of [0, 1]) expect(new Set(pairs.map((pair) => pair[side])).size).toBe(pairs.length)
  return pairs.reduce((total, [row, column]) => total + matrix[row][column], 0)
}

test('the solver saves as much as brute force', () => {
  fc.assert(
    fc.property(matrices(6), (matrix) => totalSaving(matrix) === bruteForce(matrix)),
    seeded(300),
  )
})

test('so does the solver for large groups', () => {
  fc.assert(
    fc.property(fc.array(matrices(5), { minLength: 40, maxLength: 40 }), (blocks) => {
      // Blocks on a diagonal, joined into one group by cells too small to be worth a block's cell.
      const starts = blocks.map((_, index) => blocks.slice(0, index).flatMap((block) => block[0]).length)
      const width = starts.at(-1) + blocks.at(-1)[0].length
      const matrix = blocks.flatMap((block, index) =>
        block.map((row) =>
          Array.from({ length: width }, (_, column) => Math.max(1, 1000 * (row[column - starts[index]] ?? 0))),
        ),
      )
      expect(Math.floor(totalSaving(matrix) / 1000)).toBe(blocks.reduce((total, block) => total + bruteForce(block), 0))
    }),
    seeded(10),
  )
})

test('among equal totals, the order is kept', () => {
  expect(assign(choicesOf(Array(4).fill(Array(4).fill(5))), 4)).toEqual([0, 1, 2, 3].map((at) => [at, at]))
})

test('pruning does not change the least total cost', async () => {
  const side = fc.array(fc.array(fc.constantFrom(...'abcdefgh'), { minLength: 1, maxLength: 20, size: 'max' }), {
    minLength: 1,
    maxLength: 5,
  })
  await fc.assert(
    fc.asyncProperty(side, side, fc.integer({ min: 0, max: 150 }), async (earlier, later, factor) => {
      const differ = new Differ()
      const [before, after] = [earlier, later].map((texts) =>
        texts.map((text) => ({ tokens: differ.tokenize(text), alone: Math.floor((text.length * factor) / 100) })),
      )
      const unpruned = before.map((a) => after.map((b) => a.alone + b.alone - pairCost(differ, a.tokens, b.tokens)))
      expect(totalSaving(unpruned, await worthwhilePairs(differ, before, after))).toBe(bruteForce(unpruned))
    }),
    seeded(400),
  )
})
