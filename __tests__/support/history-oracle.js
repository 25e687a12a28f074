// Plays one random history through the Action, and asks git alone for the truth.
import { reportOf } from './pull.js'
import { randomHistory } from './random-history.js'
import { pickerFor } from './seeded.js'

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
export async function play(seed) {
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
  if (run.status !== 0) throw new Error(`${story}\n${run.log}`)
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
