// Random histories, with git alone as the oracle. HISTORIES=2000 plays more, and prints the counts.
import { expect, test } from 'vitest'
import { reportOf } from '../support/pull.js'
import { randomHistory } from '../support/random-history.js'
import { pickerFor } from '../support/seeded.js'

const COUNT = Number(process.env.HISTORIES ?? 24)
const FIRST_SEED = Number(process.env.SEED ?? 1) * 100_000
/** Runs spend much of their time waiting. */
const AT_ONCE = 3

/** The tree that merging gives, or nothing if it conflicts. */
function merge(repo, ...sides) {
  try {
    return repo.git('merge-tree', '--write-tree', ...sides)
  } catch {
    return undefined
  }
}

/** Whether what a merge would have brought then, replayed on today's tip, is today's merge. Nothing if one conflicts. */
function isSame(repo, then, now) {
  const [brought, today] = [then, now].map(({ tip, head }) => merge(repo, tip, head))
  if (!brought || !today) return undefined
  const root = repo.git('commit-tree', '-m', 'then', `${then.tip}^{tree}`)
  const replayed = merge(
    repo,
    ...[`${now.tip}^{tree}`, brought].map((tree) => repo.git('commit-tree', '-m', 'side', '-p', root, tree)),
  )
  return replayed && replayed === today
}

/** What the Action said of each review, beside the truth. */
async function play(seed) {
  const pick = pickerFor(seed)
  const { hub, names, events } = randomHistory(pick)
  const sideNow = () => ({ head: hub.tips.get('topic'), tip: hub.tips.get(hub.base) })
  const seen = new Map()
  let [payload, lastSeen] = []
  for (const event of events) {
    // Most runs never happen.
    if (payload && !pick(12)) await hub.run('pull_request', payload)
    const played = event()
    payload = played.payload
    if (played.review) {
      lastSeen = sideNow()
      seen.set(played.review.author.login, lastSeen)
    }
    // GitHub may move an approval to a newer head.
    if (payload?.after && hub.reviews.length && !pick(5)) hub.reviews.at(-1).commit.oid = payload.after
  }

  const followsReview = payload && (payload.before ?? hub.tips.get('topic')) === lastSeen.head
  const run = followsReview
    ? await hub.run('pull_request', payload, { approvals: 'check', 'on-push': 'any' })
    : await hub.run(
        'workflow_dispatch',
        {},
        { approvals: 'check', 'pull-request': hub.number, before: 'review', comment: 'none' },
      )
  const story = `seed ${seed}: ${names.join(', ')}`
  expect(run.status, `${story}\n${run.log}`).toBe(0)
  const truth = (side) => isSame(hub.repo, side, sideNow())
  // A catch-up starts further back, and may rightly find more.
  const isCatchUp = reportOf(run).before.head !== lastSeen.head
  const same = run.outputs['code-changed'] === 'false'
  return [
    { kind: 'verdicts', story, said: same, truth: isCatchUp && !same ? undefined : truth(lastSeen) },
    ...[...seen].map(([login, side]) => ({
      kind: 'approvals',
      story,
      said: JSON.parse(run.outputs['approved-by']).includes(login),
      truth: truth(side),
    })),
  ]
}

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
      wronglyChanged: stories(where(true, false)),
    }
  })
  if (process.env.HISTORIES) console.log(JSON.stringify(tallies, null, 2))
  for (const { same, changed, wronglySame, wronglyChanged } of tallies) {
    expect(wronglySame).toEqual([])
    expect(wronglyChanged.length, wronglyChanged.join('\n')).toBeLessThanOrEqual(Math.ceil(0.02 * same))
    expect(Math.min(same, changed)).toBeGreaterThan(COUNT / 10)
  }
})
