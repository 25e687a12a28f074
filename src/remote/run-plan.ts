import type { Comparison } from '../compare/comparison.js'
import { changeLevelOf, type Doubt, withDoubts } from '../compare/verdict/verdict.js'
import type { Links } from '../forge/forge.js'
import { isCatchUpTheReport, wasRightlySkipped } from '../pull/catch-up.js'
import { currentHead, lastingLabel } from '../pull/heads.js'
import type { Bases, PullHistory } from '../pull/history.js'
import type { ManualPlan, Plan, PushPlan } from '../pull/plan.js'
import type { Remark } from '../pull/remarks.js'
import { knownTips } from '../pull/tips.js'
import type { ComparedSides, Comparer } from './comparer.js'
import type { Remote } from './remote.js'

/** The comparison to report, with any doubt in its verdict, and what there is to say around it. */
export interface PlanResult extends ComparedSides {
  readonly about: Links & {
    readonly beforeName: string
    readonly afterName: string
    readonly baseName?: string
    readonly event?: 'force-push' | 'push' | 'retarget'
    readonly remarks: readonly Remark[]
  }
}

/** A doubt for each record of the pull request and its bases that the server failed to hand over. */
export function failedRecords({ eventRecord, pushRecord, isHeadInDoubt }: PullHistory, bases?: Bases): Doubt[] {
  const doubts: Doubt[] = []
  if (isHeadInDoubt) doubts.push('unknown head')
  if (eventRecord === 'failed') doubts.push('unread timeline')
  if (pushRecord === 'failed') doubts.push('unread pushes')
  if ([...(bases?.values() ?? [])].some((base) => base.pushRecord === 'failed')) doubts.push('unread base')
  return doubts
}

/** Makes the plan's comparisons, and chooses the one to report. */
export async function runPlan(remote: Remote, comparer: Comparer, plan: Plan): Promise<PlanResult | { cause: string }> {
  const first = await (plan.kind === 'backport' ? comparer.compareBackport(plan) : comparer.compare(plan.pair))
  if ('cause' in first) return first
  const { pull } = comparer
  const restsOnRecord = plan.kind !== 'backport' && plan.pair.some(({ baseline }) => baseline.kind !== 'named')
  const caughtUp = 'doubts' in plan ? await withCatchUp(remote, comparer, plan, first) : undefined
  const report = caughtUp?.report ?? first
  const comparison = withDoubts(report.comparison, [
    ...(caughtUp?.doubts ?? []),
    ...(pull && restsOnRecord ? failedRecords(pull.history, pull.bases) : []),
    first.before.doubt,
    first.after.doubt,
  ])
  const remarks = [...(await baseRemarks(remote, comparer, { ...report, comparison })), ...(caughtUp?.remarks ?? [])]
  if (plan.kind === 'manual' && pull) remarks.push(...manualRemarks(pull.history, plan, comparison))
  const { before, after } = report
  const about = {
    beforeName: before.name,
    afterName: after.name,
    baseName: pull && after.branch,
    event: 'marker' in plan ? plan.kind : undefined,
    ...remote.forge.links(after.head),
    remarks,
  }
  return { ...report, comparison, about }
}

/** Chooses between the comparison of a push and its catch-up, by the rules of `pull/catch-up.ts`. */
async function withCatchUp(
  remote: Remote,
  comparer: Comparer,
  { pair, catchUp, doubts }: PushPlan,
  push: ComparedSides,
): Promise<{ report: ComparedSides; doubts: readonly (Doubt | undefined)[]; remarks?: Remark[] }> {
  if (!catchUp || (await wasRightlySkipped(catchUp, pair, (pairs) => comparer.areAllSame(pairs))))
    return { report: push, doubts }
  const whole = await comparer.compare(catchUp.pair)
  if ('cause' in whole) {
    remote.log.warning(`Could not catch up on earlier force-pushes: ${whole.cause}`)
    return { report: push, doubts: [...doubts, 'lost catch-up'] }
  }
  const { pushes } = catchUp
  const level = changeLevelOf(whole.comparison)
  const allDoubts = [...doubts, whole.before.doubt]
  if (isCatchUpTheReport(changeLevelOf(push.comparison), level))
    return { report: whole, doubts: allDoubts, remarks: [{ kind: 'catches up', pushes }] }
  const takesBack = { kind: 'takes back', pushes, to: whole.before.name } as const
  return { report: push, doubts: allDoubts, remarks: level === 'same' ? [takesBack] : [] }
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
