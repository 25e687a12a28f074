import type { BaseBranch, Bases, BranchUpdate, PullHistory } from './history.js'
import type { Baseline } from './sides.js'

// Finds out which commit was the base's tip at some time in the past, from the server's records of that branch.

export interface Tip {
  readonly id: string
  readonly branch: string
  /** Nothing is known of `branch` at that time, so this is a tip of the pull request's last base instead. */
  readonly isOfAnotherBranch?: boolean
}

/** The time during which the pull request was aimed at one branch. */
export interface Target {
  readonly branch: string
  readonly start: number
  readonly end: number
}

export interface Candidates {
  /**
   * The tips, oldest first, in runs that end at each force-push or retarget. Within a run each tip descends from the
   * one before it, so a later one never leaves a head more commits of its own.
   */
  readonly runs: readonly (readonly Tip[])[]
  /** All of these tips are on record. If false, some are only substitutes, which is not enough to keep an approval. */
  readonly onRecord: boolean
}

export type PullBaseline = Extract<Baseline, { kind: 'current' | 'at' | 'during' }>

/** Trying a run costs a request. If there are many, only this many of the oldest and of the newest are tried. */
const RUNS_AT_EACH_END = 3
const NO_RECORD: BaseBranch = { updates: [], pushRecord: 'absent' }

/** Each branch that the pull request has been aimed at, oldest first. */
export function targetsOf({ retargets, pull }: PullHistory): Target[] {
  return [...retargets, undefined].map((next, index) => ({
    branch: next?.from ?? pull.target,
    start: index ? retargets[index - 1].time : -Infinity,
    end: next?.time ?? Infinity,
  }))
}

/** The tips that a baseline may choose from. */
export function candidateTips(history: PullHistory, bases: Bases, baseline: PullBaseline): Candidates {
  const { target } = history.pull
  if (baseline.kind === 'current') {
    const id = bases.get(target)?.tip
    return { runs: id ? [[{ id, branch: target }]] : [], onRecord: true }
  }
  const [start, end] = baseline.kind === 'at' ? [baseline.time, baseline.time] : [baseline.start, baseline.end]
  const parts = targetsOf(history)
    .filter((each) => each.start < end && (each.end > start || each.end === end))
    .map((each) => {
      const during = { ...each, start: Math.max(start, each.start), end: Math.min(end, each.end) }
      const base = bases.get(each.branch) ?? NO_RECORD
      const recorded = recordedTips(base, during) ?? tipsBeforeRecord(history, base, during, each)
      const runs = recorded ?? substituteTips(history, base, during, each)
      if (!runs.at(-1)?.length && history.pull.closed !== Infinity) return withTipAtClosing(history, runs, each)
      return { runs: asTips(runs, each), onRecord: !!recorded }
    })
  const runs = parts.flatMap((part) => part.runs).filter((run) => run.length)
  return {
    runs: runs.filter((_, at) => at < RUNS_AT_EACH_END || at >= runs.length - RUNS_AT_EACH_END),
    onRecord: parts.every((part) => part.onRecord),
  }
}

const asTips = (runs: readonly string[][], { branch }: Target): Tip[][] =>
  runs.map((run) => run.map((id) => ({ id, branch })))

/**
 * The server keeps the base commit of a closed pull request for good. That is on record for its last target. For an
 * earlier target it is only the best that there is.
 */
function withTipAtClosing({ pull }: PullHistory, runs: readonly string[][], target: Target): Candidates {
  const isOfAnotherBranch = target.branch !== pull.target
  const atClosing = pull.baseAtLastPush ? [{ id: pull.baseAtLastPush, branch: target.branch, isOfAnotherBranch }] : []
  return { runs: [...asTips(runs, target), atClosing], onRecord: target.end === Infinity && runs.length === 1 }
}

/**
 * The tips that the branch had in this time, in runs. Undefined if the record does not reach back that far. The server
 * gives times in whole seconds. If the base was pushed in the very second of a review, we assume that the reviewer's
 * page still showed the tip from before that push. For a span of time, the tips on both sides of such a push count.
 */
function recordedTips({ updates, tip }: BaseBranch, { start, end }: Target): string[][] | undefined {
  const last = updates.findLast(({ time }) => time < start)
  const within = updates.filter(({ time }) => time >= start && time <= end && start < end)
  const first = last?.after ?? last?.before ?? (within.at(0)?.before === null ? within[0].after : undefined)
  if (!first) return undefined
  const runs = [[first]]
  for (const { before, after, forced } of within) {
    if (after && (forced || !before)) runs.push([after])
    else if (after) runs[runs.length - 1].push(after)
  }
  const recordLagsBehindTip = end === Infinity && tip && tip !== runs.at(-1)?.at(-1)
  return recordLagsBehindTip ? [...runs, [tip]] : runs
}

/**
 * A record that was read to its end and has no update before a moment says that the branch stood still until its oldest
 * entry, or until now if it is empty. The timeline may know of force-pushes that are older than that entry.
 */
function tipsBeforeRecord(
  history: PullHistory,
  base: BaseBranch,
  during: Target,
  target: Target,
): string[][] | undefined {
  if (!base.complete || history.pull.closed !== Infinity) return undefined
  const oldest = base.updates.at(0)
  const olderRewrites = history.baseRewrites.filter(
    ({ time, before, after }) =>
      time >= during.start &&
      time <= Math.min(target.end, oldest?.time ?? Infinity) &&
      !(before === oldest?.before && after === oldest.after),
  )
  const updates = [...olderRewrites, ...base.updates]
  const firstTip = updates.length ? updates[0].before : base.tip
  if (!firstTip) return undefined
  const creation: BranchUpdate = { time: -Infinity, before: null, after: firstTip, forced: false }
  return recordedTips({ ...base, updates: [creation, ...updates] }, during)
}

/**
 * Tips to try where the branch's record does not reach back. Each force-push in the timeline names the tip that it
 * replaced. After the last of them, the best guess is the next tip that is on record. Failing that, it is the base
 * commit that the server gives for the pull request, or the current tip. A tip from after the pull request was closed
 * is never used, because it may hold the head. The last run is then empty.
 */
function substituteTips(
  { baseRewrites, pull }: PullHistory,
  base: BaseBranch,
  during: Target,
  target: Target,
): string[][] {
  const rewrites = baseRewrites.filter(({ time }) => time >= during.start && time <= Math.min(target.end, pull.closed))
  const replaced = rewrites.filter(({ time }) => time <= during.end && during.start < during.end)
  const [isOpen, isLastTarget] = [pull.closed === Infinity, target.end === Infinity]
  const updates = isOpen || !isLastTarget ? base.updates.filter(({ time }) => time <= pull.closed) : []
  const next = rewrites.at(replaced.length)?.before ?? updates.find(({ time }) => time >= during.end)?.before
  const latest = isOpen ? [isLastTarget ? pull.baseAtLastPush : undefined, base.tip] : []
  const runs = [...replaced.map(({ before }) => [before]), next ? [next] : latest]
  return runs.map((run) => run.filter((id) => typeof id === 'string'))
}

/**
 * Chooses among tips, oldest first, each with the `length` of the series that a head has on top of it. The shortest
 * series wins, because its commits are the author's own. An empty one comes last: that tip has merged the pull request.
 */
export function bestTip<Measured extends { readonly length: number }>(
  candidates: readonly Measured[],
  ofEquals: 'latest' | 'earliest',
): Measured | undefined {
  const inOrder = ofEquals === 'latest' ? candidates.toReversed() : candidates
  return inOrder.toSorted((a, b) => (a.length || Infinity) - (b.length || Infinity) || 0).at(0)
}

/** Every commit that is known to have been the tip of a base, with its branch. */
export function knownTips(history: PullHistory, bases: Bases): Map<string, string> {
  const targets = targetsOf(history)
  const rewritten = history.baseRewrites.map(({ time, before }) => [
    before,
    targets.findLast(({ start }) => start <= time)?.branch,
  ])
  const recorded = [...bases].flatMap(([branch, { updates, tip }]) =>
    [tip, ...updates.flatMap(({ before, after }) => [before, after])].map((id) => [id, branch]),
  )
  return new Map([...rewritten, ...recorded].flatMap(([id, branch]) => (id && branch ? [[id, branch]] : [])))
}

/** Whether the record of a base shows it going from one commit to the other by ordinary pushes. False proves nothing. */
export function isRecordedAncestor(bases: Bases, ancestor: string, commit: string): boolean {
  return [...bases.values()].some(({ updates, provesDescent }) => {
    let reached = commit
    for (const { before, after, forced } of provesDescent ? updates.toReversed() : [])
      if (reached !== ancestor && after === reached && before && !forced) reached = before
    return reached === ancestor
  })
}
