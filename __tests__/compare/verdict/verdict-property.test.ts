import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compare } from '../../../dist/library/index.js'
import { BASE, commitsOf, filesOf, PLANTS, rewrittenSeries } from '../../support/random-series.js'
import { commit, twoVersions } from '../../support/repo.js'
import { seeded } from '../../support/seeded.js'

function compareSeries(before, after, upstream) {
  const repo = twoVersions({
    base: BASE,
    old: commitsOf(BASE, before),
    upstream: Object.keys(upstream).length ? [commit('Upstream', filesOf({ ...BASE, ...upstream }))] : [],
    new: commitsOf({ ...BASE, ...upstream }, after),
  })
  return compare({ cwd: repo.dir, before: 'main..old', after: 'main..new' })
}

test('a rewrite that changes no code is never called changed', async () => {
  await fc.assert(
    fc.asyncProperty(rewrittenSeries, async ({ before, after, upstream }) => {
      const { verdict, netDiff } = await compareSeries(before, after, upstream)
      const same = (part) => JSON.stringify(before.map(part)) === JSON.stringify(after.map(part))
      const expected = !same((step) => step.edits)
        ? 'reorganized'
        : same((step) => step.message)
          ? 'unchanged'
          : 'reworded'
      expect({ verdict, netDiff }).toEqual({ verdict: expected, netDiff: [] })
    }),
    seeded(60),
  )
})

test.each(Object.keys(PLANTS))('a planted edit is always found, and shown: %s', async (kind) => {
  await fc.assert(
    fc.asyncProperty(rewrittenSeries, fc.nat(), async ({ before, after, upstream }, place) => {
      const plant = PLANTS[kind]
      // It goes into any commit that no later one overrules.
      const first = Math.max(
        0,
        after.findLastIndex(({ edits }) => edits.some((edit) => Object.keys(plant).some((key) => key in edit))),
      )
      const at = first + (place % (after.length - first))
      const planted = after.with(at, { ...after[at], edits: [...after[at].edits, plant] })
      const { verdict, netDiff, entries } = await compareSeries(before, planted, upstream)
      const path = Object.keys(plant).at(-1)
      expect(verdict).toBe('changed')
      expect(netDiff.map((file) => file.path)).toContain(path)
      expect(entries.flatMap((entry) => entry.hunks.map((hunk) => hunk.path))).toContain(path)
    }),
    seeded(5),
  )
})

test('a conflict with the new base is always a change', async () => {
  await fc.assert(
    fc.asyncProperty(rewrittenSeries, async ({ before, after, upstream, colliding }) => {
      fc.pre(Object.keys(colliding).length > 0)
      const { verdict, netDiff } = await compareSeries(before, after, { ...upstream, ...colliding })
      expect(verdict).toBe('changed')
      expect(netDiff).toMatchObject([{ path: Object.keys(colliding)[0].split('#')[0], conflicted: true }])
      expect(JSON.stringify(netDiff)).not.toContain('<<<<<<<')
    }),
    seeded(15),
  )
})
