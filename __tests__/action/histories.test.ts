// Random histories, with git alone as the oracle. HISTORIES=2000 plays more, and prints the counts.
import { expect, test } from 'vitest'
import { play } from '../support/history-oracle.js'

const COUNT = Number(process.env.HISTORIES ?? 20)
const FIRST_SEED = Number(process.env.SEED ?? 1) * 100_000
/** Runs spend much of their time waiting. */
const AT_ONCE = 3

test('a review on a former base of a closed pull request is not measured against its last base', async () => {
  const [verdict] = await play(101_914)
  expect(verdict).toMatchObject({ story: expect.stringMatching(/review.*retarget.*close/), said: false, truth: false })
})

test('no random history is wrongly the same, and few are wrongly changed', { timeout: COUNT * 20_000 }, async () => {
  const seeds = Array.from({ length: COUNT }, (_, at) => FIRST_SEED + at).values()
  const results = []
  const worker = async () => {
    for (const seed of seeds) results.push(...(await play(seed)))
  }
  await Promise.all(Array.from({ length: AT_ONCE }, worker))

  const tallies = ['verdicts', 'approvals'].map((kind) => {
    const where = (truth, said) =>
      results.filter((each) => each.kind === kind && each.truth === truth && each.said === said)
    const stories = (list) => list.map(({ story }) => story)
    return {
      kind,
      same: where(true, true).length + where(true, false).length,
      changed: where(false, false).length + where(false, true).length,
      undecided: where(undefined, false).length + where(undefined, true).length,
      wronglySame: stories(where(false, true)),
      wronglyChanged: stories(where(true, false).filter(({ hasCopy }) => !hasCopy)),
      // A copy of what the base has counts as a change on purpose, although git's merge gives the same tree.
      changedForCopies: where(true, false).filter(({ hasCopy }) => hasCopy).length,
    }
  })
  // A reviewer who brings no line of their own may still have changed the code, so only one answer can be wrong.
  const ownPushes = results.filter(({ kind }) => kind === 'own pushes')
  const withOwnCode = ownPushes.filter(({ truth }) => truth === false)
  const besideClone = results.filter(({ kind }) => kind === 'clone')
  const unlikeClone = besideClone.filter(({ agrees }) => !agrees).map(({ story }) => story)
  if (process.env.HISTORIES)
    console.log(
      JSON.stringify(
        { tallies, ownPushes: [ownPushes.length, withOwnCode.length], besideClone: besideClone.length, unlikeClone },
        null,
        2,
      ),
    )
  expect(besideClone.length).toBeGreaterThan(COUNT / 2)
  expect(unlikeClone).toEqual([])
  expect(withOwnCode.length).toBeGreaterThan(0)
  expect(withOwnCode.filter(({ said }) => said)).toEqual([])
  for (const { same, changed, wronglySame, wronglyChanged } of tallies) {
    expect(wronglySame).toEqual([])
    expect(wronglyChanged.length, wronglyChanged.join('\n')).toBeLessThanOrEqual(Math.ceil(0.02 * same))
    expect(Math.min(same, changed)).toBeGreaterThan(COUNT / 10)
  }
})
