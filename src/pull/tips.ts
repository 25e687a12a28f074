import type { BaseBranch, Bases, Past } from './past.js'
import type { Baseline } from './sides.js'

export interface Tip {
  readonly id: string
  readonly branch: string
}

/** The time during which the pull request was aimed at one branch. */
export interface Target {
  readonly branch: string
  readonly start: number
  readonly end: number
}

export interface Candidates {
  /** Oldest first. Within a run each tip descends from the one before it, and so leaves a head no more commits. */
  readonly runs: readonly (readonly Tip[])[]
  /** No later tip has to stand in for one that GitHub has no record of. */
  readonly onRecord: boolean
}

export type PullBaseline = Extract<Baseline, { kind: 'current' | 'at' | 'during' }>

/** Each run costs a request, so of more only this many at each end are tried. */
const RUNS_AT_EACH_END = 3
const NO_RECORD: BaseBranch = { updates: [], activity: 'absent' }

export function targetsOf({ retargets, pull }: Past): Target[] {
  return [...retargets, undefined].map((next, index) => ({
    branch: next?.from ?? pull.target,
    start: index ? retargets[index - 1].time : -Infinity,
    end: next?.time ?? Infinity,
  }))
}

/** The tips that a baseline may choose from. */
export function candidateTips(past: Past, bases: Bases, baseline: PullBaseline): Candidates {
  const { target } = past.pull
  if (baseline.kind === 'current') {
    const id = bases.get(target)?.tip
    return { runs: id ? [[{ id, branch: target }]] : [], onRecord: true }
  }
  const [start, end] = baseline.kind === 'at' ? [baseline.time, baseline.time] : [baseline.start, baseline.end]
  const parts = targetsOf(past)
    .filter((each) => each.start < end && (each.end > start || each.end === end))
    .map((each) => {
      const during = { ...each, start: Math.max(start, each.start), end: Math.min(end, each.end) }
      const base = bases.get(each.branch) ?? NO_RECORD
      const recorded = recordedTips(base, during)
      const runs = recorded ?? standIns(past, base, during, each)
      return { runs: runs.map((run) => run.map((id) => ({ id, branch: each.branch }))), onRecord: !!recorded }
    })
  const runs = parts.flatMap((part) => part.runs).filter((run) => run.length)
  return {
    runs: runs.filter((_, at) => at < RUNS_AT_EACH_END || at >= runs.length - RUNS_AT_EACH_END),
    onRecord: parts.every((part) => part.onRecord),
  }
}

/** Times are whole seconds, so the tips on both sides of an update at either end count. A moment has the earlier. */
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
  const trails = end === Infinity && tip && tip !== runs.at(-1)?.at(-1)
  return trails ? [...runs, [tip]] : runs
}

/** Without the branch's activity, the timeline has the tips that were rewritten, and a later tip descends from the last. */
function standIns(past: Past, { tip, updates }: BaseBranch, during: Target, target: Target): string[][] {
  const rewrites = past.baseRewrites.filter(({ time }) => time >= during.start && time <= target.end)
  const lost = rewrites.filter(({ time }) => time <= during.end && during.start < during.end)
  const next = rewrites.at(lost.length)?.before ?? updates.find(({ time }) => time >= during.end)?.before
  // The current tip may have the whole head by now.
  const rough = target.end === Infinity ? past.pull.roughTip : undefined
  const last = next ? [next] : [rough, tip]
  return [...lost.map(({ before }) => [before]), last].map((run) => run.filter((id) => typeof id === 'string'))
}

/** Of tips in the order of time, the one that leaves a head the fewest commits without leaving it none. */
export function bestTip<Measured extends { readonly length: number }>(
  measured: readonly Measured[],
  ofEquals: 'latest' | 'earliest',
): Measured | undefined {
  const inOrder = ofEquals === 'latest' ? measured.toReversed() : measured
  return inOrder.toSorted((a, b) => (a.length || Infinity) - (b.length || Infinity) || 0).at(0)
}

/** Every commit that is known to have been the tip of a base, with its branch. */
export function knownTips(past: Past, bases: Bases): Map<string, string> {
  const targets = targetsOf(past)
  const rewritten = past.baseRewrites.map(({ time, before }) => [
    before,
    targets.findLast(({ start }) => start <= time)?.branch,
  ])
  const recorded = [...bases].flatMap(([branch, { updates, tip }]) =>
    [tip, ...updates.flatMap(({ before, after }) => [before, after])].map((id) => [id, branch]),
  )
  return new Map([...rewritten, ...recorded].flatMap(([id, branch]) => (id && branch ? [[id, branch]] : [])))
}
