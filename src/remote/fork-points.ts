import { allInOrder } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import type { Doubt } from '../compare/verdict/verdict.js'
import { boundaryOf } from '../git/commits.js'
import type { RemoteRange } from '../git/fetch/commit-fetcher.js'
import type { Bases, PullHistory } from '../pull/history.js'
import type { PullSide, SidePair } from '../pull/sides.js'
import { bestTip, type Candidates, candidateTips, isRecordedAncestor, type Tip } from '../pull/tips.js'
import type { Remote } from './remote.js'

/** The comparison cannot be made, through no fault of the user's. */
export class Incomparable extends UserError {
  override name = 'Incomparable'
}

/** A side with its tip chosen and its fork point found. */
export interface ResolvedSide extends RemoteRange {
  readonly name: string
  /** The branch whose tip it is measured against. Absent where the user gave the range. */
  readonly branch?: string
  /** For `C^!`: the side is only its head, without the history of any of these parents. */
  readonly parents?: readonly string[]
  readonly tipOnRecord: boolean
  readonly doubts: readonly Doubt[]
}

export interface PullContext {
  readonly history: PullHistory
  readonly bases: Bases
  /** Ranges that need no request, by their tip and head. See `deduceRanges`. */
  readonly deduced: Map<string, RemoteRange>
}

/** If the newest tips of a run have merged the whole head, this many are tried, and then the run's first. */
const MAX_STEPS_BACK = 3

export async function resolvePair(
  remote: Remote,
  pair: SidePair,
  pull?: PullContext,
): Promise<[ResolvedSide, ResolvedSide]> {
  const [before, after] = await allInOrder([resolveSide(remote, pair[0], pull), resolveSide(remote, pair[1], pull)])
  // A commit that the base has is an empty series, and two empty series are always equal. So each is measured from the
  // other instead.
  const inBase = [before, after].some(
    ({ length }, at) => !length && pair[at].neverHead && pair[at].baseline.kind !== 'named',
  )
  if (!inBase) return [before, after]
  const [left, right] = await allInOrder([
    rangeFrom(remote, after.head, before.head),
    rangeFrom(remote, before.head, after.head),
  ])
  if (!left || !right) return [before, after]
  return [
    { ...before, ...left, branch: undefined },
    { ...after, ...right, branch: undefined },
  ]
}

export async function resolveSide(remote: Remote, side: PullSide, pull?: PullContext): Promise<ResolvedSide> {
  const { name, head, baseline, mustLeadTo } = side
  if (!head)
    throw new Incomparable(`the server no longer has ${side.iteration ? name : 'a record of the earlier head'}.`)
  const { runs, onRecord } = await candidatesFor(remote, side, pull)
  const ofEquals = baseline.kind === 'during' ? baseline.ofEquals : 'latest'
  const measure = async (tip: string): Promise<RemoteRange | undefined> =>
    pull?.deduced.get(`${tip} ${head}`) ?? rangeFrom(remote, tip, head)
  const tried = await allInOrder(runs.map((run) => tryRun(measure, run, ofEquals)))
  const best = bestTip(tried.flat(), ofEquals)
  if (!best) {
    if (!(await remote.forge.findCommit(head)))
      throw new Incomparable(`the server no longer has ${side.iteration ? `${name} (${head})` : head}.`)
    throw new Incomparable(
      `${name} shares no history with its base, or the server no longer has that base. Give each side as BASE..HEAD.`,
    )
  }
  const strays = mustLeadTo !== undefined && (await remote.relation(head, mustLeadTo))?.behind !== 0
  // A tip that the server has lost might have been the one to choose.
  const tipOnRecord = onRecord && tried.every((ranges) => ranges.length)
  const isBorrowed = runs
    .flat()
    .some((tip) => tip.isOfAnotherBranch && tip.id === best.tip && tip.branch === best.branch)
  const doubts = [...(side.doubts ?? [])]
  if (isBorrowed) doubts.push('unrecorded former base')
  if (strays) doubts.push('unrecorded review')
  return {
    ...best,
    branch: best.branch || undefined,
    name,
    parents: baseline.kind === 'named' ? baseline.parents : undefined,
    tipOnRecord,
    doubts,
  }
}

async function candidatesFor({ forge }: Remote, { baseline }: PullSide, pull?: PullContext): Promise<Candidates> {
  if (baseline.kind === 'named') return { runs: [[{ id: baseline.commit, branch: '' }]], onRecord: true }
  if (pull && baseline.kind !== 'default branch') return candidateTips(pull.history, pull.bases, baseline)
  const branch = await forge.defaultBranch()
  const id = await forge.branchTip(branch)
  return { runs: id ? [[{ id, branch }]] : [], onRecord: true }
}

/**
 * Counts the head's own commits on top of some tips of a run. Only the newest tip that leaves the head any can be the
 * best, so the search stops there. The first tip is tried too if the earliest of equals is wanted.
 */
async function tryRun(
  measure: (tip: string) => Promise<RemoteRange | undefined>,
  run: readonly Tip[],
  ofEquals: 'latest' | 'earliest',
): Promise<(RemoteRange & { branch: string })[]> {
  const ranges: (RemoteRange & { branch: string })[] = []
  const tips = run.filter((_, at) => at === 0 || at >= run.length - MAX_STEPS_BACK)
  for (const [at, { id, branch }] of [...tips.entries()].reverse()) {
    if (ranges.at(0)?.length && (at > 0 || ofEquals === 'latest')) continue
    const range = await measure(id)
    if (range) ranges.unshift({ ...range, branch })
  }
  return ranges
}

/**
 * Halves the requests for reviewed heads. Each is measured against the tip of its review, and the verdict also needs it
 * against today's. If the older tip had every commit at which the head leaves today's, the two ranges are the same.
 */
export async function deduceRanges(
  remote: Remote,
  { history, bases, deduced }: PullContext,
  sides: readonly PullSide[],
  maxCommits: number,
): Promise<void> {
  const today = bases.get(history.pull.target)?.tip
  const wanted = new Map<string, { tip: string; head: string }>()
  for (const { head, baseline } of sides) {
    const tip = baseline.kind === 'at' ? candidateTips(history, bases, baseline).runs.at(0)?.at(0)?.id : undefined
    const isOlderTip = today && tip && tip !== today && isRecordedAncestor(bases, tip, today)
    if (head && isOlderTip && !deduced.has(`${tip} ${head}`)) wanted.set(`${tip} ${head}`, { tip, head })
  }
  // It takes a fetch to see all of those commits, which a single request is not worth.
  if (!today || wanted.size < 2) return
  const measured = await allInOrder(
    [...wanted.values()].map(async ({ tip, head }) => {
      const range = await rangeFrom(remote, today, head)
      const isUsable = range && range.length <= maxCommits && isRecordedAncestor(bases, range.forkPoint, tip)
      return isUsable ? [{ tip, range }] : []
    }),
  )
  const likely = measured.flat()
  if (!likely.length) return
  const commits = await remote.fetching(today, ({ fetcher }) =>
    fetcher.commits.fetchRanges(likely.map(({ range }) => range)),
  )
  for (const [at, { tip, range }] of likely.entries())
    if (boundaryOf(commits[at]).every((id) => isRecordedAncestor(bases, id, tip)))
      deduced.set(`${tip} ${range.head}`, { ...range, tip })
}

/** The commits that `head` has and `tip` lacks. Nothing if either is gone, or if they share no history. */
export async function rangeFrom(remote: Remote, tip: string, head: string): Promise<RemoteRange | undefined> {
  const relation = await remote.relation(tip, head)
  return relation && { head, tip, forkPoint: relation.forkPoint, length: relation.ahead }
}
