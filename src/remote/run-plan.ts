import { forReport } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import { changeLevelOf, judge } from '../compare/verdict/verdict.js'
import type { Links } from '../forge/forge.js'
import { isCatchUpTheReport, wasRightlySkipped } from '../pull/catch-up.js'
import { currentHead, lastingLabel } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import type { ManualPlan, Plan, PushPlan, RetargetPlan } from '../pull/plan.js'
import type { Remark } from '../pull/remarks.js'
import { inDoubt } from '../pull/sides.js'
import type { LineUrl, OwnView } from '../pull/status.js'
import { knownTips } from '../pull/tips.js'
import type { ComparedSides, Comparer, ComparisonResult } from './comparer.js'
import { lineUrlFor, ownViewOf } from './links.js'
import type { Remote } from './remote.js'

/** The comparison to report, and what there is to say around it. */
export interface PlanResult extends ComparedSides, Pick<ChosenReport, 'retargets'> {
  readonly about: Links & {
    readonly beforeName: string
    readonly afterName: string
    readonly baseName?: string
    readonly event?: 'force-push' | 'push' | 'retarget'
    readonly lineUrl?: LineUrl
    readonly ownView?: OwnView
    readonly pullName?: string
    readonly remarks: readonly Remark[]
  }
}

interface ChosenReport {
  readonly report: ComparisonResult
  readonly remarks?: readonly Remark[]
  /**
   * The reports on the earlier retargets from the number `first` on are over. If these `cancelOut` for every reader, the
   * last retarget needs no comment either.
   */
  readonly retargets?: { readonly first: number; readonly cancelOut: boolean }
}

/** Makes the plan's comparisons, and chooses the one to report. */
export async function runPlan(remote: Remote, comparer: Comparer, plan: Plan): Promise<PlanResult | { cause: string }> {
  const first = await (plan.kind === 'backport' ? comparer.compareBackport(plan) : comparer.compare(plan.pair))
  if ('cause' in first) return first
  const { pull } = comparer
  let choice: ChosenReport = { report: first }
  if (plan.kind === 'retarget') choice = await withEarlierRetargets(comparer, plan, first)
  else if ('catchUp' in plan) choice = await withCatchUp(remote, comparer, plan, first)
  const { report, retargets } = choice
  if ('cause' in report) return report
  const remarks = [...(await baseRemarks(remote, comparer, report)), ...(choice.remarks ?? [])]
  if ('marker' in plan && !plan.isLatest) remarks.push({ kind: 'overtaken' })
  if (plan.kind === 'manual' && pull) remarks.push(...manualRemarks(pull.history, plan, report.comparison))
  const { before, after } = report
  const about = {
    beforeName: before.name,
    afterName: after.name,
    baseName: pull && after.branch,
    event: 'marker' in plan ? plan.kind : undefined,
    ...remote.forge.links(after.head),
    lineUrl: await lineUrlFor(remote, comparer, after),
    ownView: ownViewOf(remote, comparer, report),
    pullName: pull && `${remote.forge.site.repository}#${pull.history.pull.number}`,
    remarks,
  }
  return { ...(await forReport(report)), about, retargets }
}

/** Chooses between the comparison of a push and its catch-up, by the rules of `pull/catch-up.ts`. */
async function withCatchUp(
  remote: Remote,
  comparer: Comparer,
  { pair, catchUp }: PushPlan,
  push: ComparedSides,
): Promise<ChosenReport> {
  if (!catchUp || (await wasRightlySkipped(catchUp, pair, (pairs) => comparer.areAllSame(pairs))))
    return { report: push }
  const whole = await comparer.compare(catchUp.pair)
  if ('cause' in whole) {
    remote.log.warning(`Could not catch up on earlier force-pushes: ${whole.cause}`)
    return { report: await comparer.compare([pair[0], inDoubt(pair[1], ['lost catch-up'])]) }
  }
  // A doubt makes both count as changed, so the choice goes by what each has found.
  const [own, all] = [push, whole].map(({ comparison }) => changeLevelOf(judge({ ...comparison, doubts: [] })))
  const { pushes } = catchUp
  if (isCatchUpTheReport(own, all)) return { report: whole, remarks: [{ kind: 'catches up', pushes }] }
  return { report: push, remarks: all === 'same' ? [{ kind: 'takes back', pushes, to: whole.before.name }] : [] }
}

/** A retarget can take earlier ones back, or go on from one that got no report. */
async function withEarlierRetargets(
  comparer: Comparer,
  { pair, earlier, lastReviewed }: RetargetPlan,
  own: ComparedSides,
): Promise<ChosenReport> {
  let choice: ChosenReport = { report: own }
  for (const { number: first, time, side, isCovered } of earlier) {
    const whole = await comparer.compare([side, pair[1]])
    if ('cause' in whole) continue
    // Whoever reviewed in between has seen other code, and still needs the report on this retarget.
    if (whole.comparison.verdict !== 'changed')
      return { report: own, retargets: { first, cancelOut: lastReviewed < time } }
    if (isCovered) choice = { report: whole, retargets: { first, cancelOut: false } }
  }
  return choice
}

function manualRemarks(history: PullHistory, { pair, isOvertaken }: ManualPlan, { verdict }: Comparison): Remark[] {
  const remarks: Remark[] = []
  const areCurrent = pair.every(({ head, baseline }) => head === history.pull.head && baseline.kind !== 'named')
  if (areCurrent && verdict !== 'changed')
    remarks.push({ kind: 'nothing pushed', label: lastingLabel(currentHead(history)) })
  if (pair[0].reviewer) remarks.push({ kind: 'since review', login: pair[0].reviewer })
  if (isOvertaken) remarks.push({ kind: 'overtaken' })
  return remarks
}

/** How the base differs between the two sides. */
async function baseRemarks(
  remote: Remote,
  { pull }: Comparer,
  { before, after, comparison }: ComparedSides,
): Promise<Remark[]> {
  if (!pull || comparison.backport || !before.branch || !after.branch) return []
  const remarks: Remark[] = []
  const retargeted = before.branch !== after.branch
  if (retargeted) remarks.push({ kind: 'retargeted', from: before.branch, to: after.branch })

  // If the later version still has commits of a former base, a merge would now bring those too.
  const formerTips = knownTips(pull.history, pull.bases).set(before.forkPoint, before.branch)
  const added = comparison.entries.flatMap((entry) => (entry.status === 'added' ? entry.after : []))
  const last = added.findLastIndex(({ id }) => formerTips.has(id))
  if (last >= 0) {
    const branch = formerTips.get(added[last].id) ?? before.branch
    remarks.push({ kind: 'brings former base', branch, isTarget: branch === after.branch, commits: last + 1 })
  }

  // In a restack, the parent's old commits are no longer below the pull request. They were never its own, so that is no
  // change.
  const mayHaveLeft = comparison.verdict !== 'changed' && before.forkPoint !== after.forkPoint && !retargeted
  const gone = mayHaveLeft ? (await remote.relation(before.forkPoint, after.forkPoint))?.behind : 0
  if (gone) remarks.push({ kind: 'restacked', branch: before.branch })
  return remarks
}
