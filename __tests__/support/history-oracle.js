// Plays one random history through the Action, and asks git alone for the truth.
import { compare } from '../../dist/library/index.js'
import { outline } from './product.js'
import { reportOf } from './pull.js'
import { randomHistory, TWISTS } from './random-history.js'
import { pickerFor } from './seeded.js'

/** The tree that merging gives, or nothing if it conflicts. */
function merge(repo, ...sides) {
  try {
    return repo.git('merge-tree', '--write-tree', ...sides)
  } catch {
    return undefined
  }
}

/** The tree that the change from `base` to `head` gives on `onto`, or nothing if it conflicts. */
function replay(repo, { base, head }, onto) {
  const commitOf = (treeish, ...parents) => repo.git('commit-tree', '-m', 'side', ...parents, `${treeish}^{tree}`)
  const root = commitOf(base)
  return merge(repo, commitOf(onto, '-p', root), commitOf(head, '-p', root))
}

/** Whether what a merge would have brought then, replayed on today's tip, is today's merge. Nothing if one conflicts. */
export function isSame(repo, then, now) {
  const [brought, today] = [then, now].map(({ tip, head }) => merge(repo, tip, head))
  if (!brought || !today) return undefined
  const replayed = replay(repo, { base: then.tip, head: brought }, now.tip)
  return replayed && replayed === today && !reachesOtherFile(repo, then, now, today)
}

/** Whether today's merge changes a file that the review did not show, although the base has not just moved on. */
function reachesOtherFile(repo, then, now, today) {
  const [oldFork, newFork] = [then, now].map(({ tip, head }) => repo.git('merge-base', tip, head))
  if (then.base === now.base && repo.git('merge-base', oldFork, newFork) === oldFork) return false
  const paths = (...ends) =>
    repo
      .git('diff-tree', '-r', '--name-only', ...ends)
      .split('\n')
      .filter(Boolean)
  return paths(now.tip, today).some((path) => !paths(oldFork, then.head).includes(path))
}

/** Cat made the last pushes and retargets, and then approved. That may stand only if a merge brings no line of Cat's. */
async function judgeCat(hub, { head, tip }, story) {
  const inputs = { approvals: 'check', 'trust-own-pushes': false, 'pull-request': hub.number, comment: 'none' }
  const { outputs } = await hub.run('workflow_dispatch', {}, inputs)
  const today = merge(hub.repo, tip, head)
  const truth = today && !/^\+.* by cat$/m.test(hub.repo.git('diff-tree', '-p', '-M', tip, today))
  return { kind: 'own pushes', story, said: JSON.parse(outputs['approved-by']).includes('cat'), truth }
}

/** Whether the author has changed something since, and the tip has all of that change too, as after a cherry-pick. */
function onlyCopiesBase(repo, then, now) {
  const [oldFork, newFork] = [then, now].map(({ tip, head }) => repo.git('merge-base', tip, head))
  const rebased = replay(repo, { base: oldFork, head: then.head }, newFork)
  const treeOf = (commit) => repo.git('rev-parse', `${commit}^{tree}`)
  if (!rebased || rebased === treeOf(now.head)) return false
  return replay(repo, { base: rebased, head: now.head }, now.tip) === treeOf(now.tip)
}

/**
 * Whether the Action's report is the one that the same two ranges give in a full clone. A clone knows nothing of the
 * earlier tip, so a report that has files from a tip may list more files than the clone's.
 */
async function agreesWithClone(repo, report, then, now) {
  const range = ({ tip, head }) => `${tip}..${head}`
  const inClone = await compare({ cwd: repo.dir, before: range(then), after: range(now), base: now.tip })
  const summary = (each) => [each.before.base, each.after.base, outline(each), report.atTip ? [] : each.netDiff]
  const paths = report.netDiff.map(({ path }) => path)
  return (
    JSON.stringify(summary(report)) === JSON.stringify(summary(inClone)) &&
    inClone.netDiff.every(({ path }) => paths.includes(path))
  )
}

/** What the Action said of each review, beside the truth. */
export async function play(seed) {
  const pick = pickerFor(seed)
  const { hub, names, events } = randomHistory(pick, [TWISTS.rename, TWISTS.reviewer][seed % 8])
  let atClosing
  const sideNow = () => atClosing ?? { head: hub.tips.get('topic'), tip: hub.tips.get(hub.base), base: hub.base }
  const seen = new Map()
  /** For each head, the side that its last review saw, or else the last one before it was replaced. */
  const sidesOfHeads = new Map()
  let [payload, lastSeen] = []
  for (const event of events) {
    // Most runs never happen.
    if (payload && !pick(12)) await hub.run('pull_request', payload)
    const side = sideNow()
    if (!sidesOfHeads.get(side.head)?.reviewed) sidesOfHeads.set(side.head, side)
    const played = event()
    if (played.closing) atClosing = side
    payload = played.payload
    if (played.review) {
      lastSeen = sideNow()
      seen.set(played.review.author.login, lastSeen)
      sidesOfHeads.set(lastSeen.head, { ...lastSeen, reviewed: true })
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
  const report = reportOf(run)
  // A catch-up starts at an earlier head. The code is then the same only if it is the same as that head's too.
  const isCatchUp = report.before.head !== lastSeen.head
  const answers = [lastSeen, ...(isCatchUp ? [sidesOfHeads.get(report.before.head)] : [])].map(truth)
  const sameSinceBoth = answers.includes(false) ? false : answers.includes(undefined) ? undefined : true
  const said = run.outputs['code-changed'] === 'false'
  const answer = (kind, side, said, truth) => {
    const hasCopy = truth && !said && onlyCopiesBase(hub.repo, side, sideNow())
    return { kind, story, said, truth, hasCopy }
  }
  // A clone does not know that the base is another branch now.
  const isComparable = !isCatchUp && !hub.closed && !(names.includes('renameInBase') && lastSeen.base !== hub.base)
  return [
    answer('verdicts', lastSeen, said, said ? answers[0] : sameSinceBoth),
    ...[...seen].map(([login, side]) =>
      answer('approvals', side, JSON.parse(run.outputs['approved-by']).includes(login), truth(side)),
    ),
    ...(seen.has('cat') ? [await judgeCat(hub, sideNow(), story)] : []),
    ...(isComparable
      ? [{ kind: 'clone', story, agrees: await agreesWithClone(hub.repo, report, lastSeen, sideNow()) }]
      : []),
  ]
}
