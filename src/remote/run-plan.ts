import type { Doubt } from '../compare/verdict/verdict.js'
import { changeLevelOf, withDoubts } from '../compare/verdict/verdict.js'
import { isCatchUpTheReport } from '../pull/catch-up.js'
import type { Bases, PullHistory } from '../pull/history.js'
import type { Plan } from '../pull/plan.js'
import type { SidePair } from '../pull/sides.js'
import { knownTips } from '../pull/tips.js'
import { count, type Phrase } from '../report/view/phrases.js'
import { nameOf, type RenderOptions } from '../report/view/wording.js'
import type { ComparedSides, Comparer, ComparisonResult } from './comparer.js'
import type { Remote } from './remote.js'

/** The comparison to report, with any doubt in its verdict, and what to say around it. */
export interface PlanResult extends ComparedSides {
  readonly options: RenderOptions
}

type Comparisons = Omit<Plan, 'marker'>

export function pairsOf({ own, catchUp, reviewers, otherwise }: Comparisons): SidePair[] {
  return [
    own,
    ...(otherwise ? pairsOf(otherwise) : []),
    ...(catchUp ? [catchUp.pair] : []),
    ...reviewers.map(({ side }): SidePair => [side, own[1]]),
  ]
}

/** A doubt for each record of the pull request and its bases that the server failed to hand over. */
export function failedRecords({ eventRecord, pushRecord }: PullHistory, bases?: Bases): Doubt[] {
  const doubts: Doubt[] = []
  if (eventRecord === 'failed') doubts.push('unread timeline')
  if (pushRecord === 'failed') doubts.push('unread pushes')
  if ([...(bases?.values() ?? [])].some((base) => base.pushRecord === 'failed')) doubts.push('unread base')
  return doubts
}

/** Makes the push's own comparison and the catch-up, and chooses the report. */
export async function runPlan(
  remote: Remote,
  comparer: Comparer,
  plan: Comparisons,
): Promise<PlanResult | { cause: string }> {
  const own = await (plan.backportOf
    ? comparer.compareBackport(plan.own[1], plan.backportOf)
    : comparer.compare(plan.own))
  if ('cause' in own) return own
  const attempt = plan.catchUp && (await catchUpOn(comparer, plan.catchUp, own))
  if (attempt && 'cause' in attempt) remote.log.warning(`Could not catch up on earlier force-pushes: ${attempt.cause}`)
  const catchUp = attempt && !('cause' in attempt) ? attempt : undefined
  const report =
    catchUp && isCatchUpTheReport(changeLevelOf(own.comparison), changeLevelOf(catchUp.comparison)) ? catchUp : own
  const { pull } = comparer
  const restsOnRecord = !plan.backportOf && plan.own.some(({ baseline }) => baseline.kind !== 'named')
  const comparison = withDoubts(report.comparison, [
    ...plan.doubts,
    ...(pull && restsOnRecord ? failedRecords(pull.history, pull.bases) : []),
    ...[own, catchUp].flatMap((each) => [each?.before.doubt, each?.after.doubt]),
    attempt && !catchUp ? 'lost catch-up' : undefined,
  ])

  const remarks = await baseRemarks(remote, comparer, { ...report, comparison })
  const unreported = count(plan.catchUp?.pushes ?? 0, 'earlier force-push', 'earlier force-pushes')
  if (report === catchUp) remarks.push([`also covers ${unreported} that went unreported`])
  else if (catchUp && changeLevelOf(catchUp.comparison) === 'same')
    remarks.push([
      `takes back ${unreported} that went unreported, so the code is again that of `,
      ...nameOf(catchUp.before.name),
    ])
  if (plan.remark) remarks.push([plan.remark])
  const { before, after } = report
  const options = {
    beforeName: before.name,
    afterName: after.name,
    baseName: pull && after.branch,
    event: plan.event,
    ...remote.forge.links(after.head),
    remarks,
  }
  return { ...report, comparison, options }
}

/**
 * Makes the catch-up comparison. Undefined if each force-push that it covers was rightly skipped for changing nothing.
 */
async function catchUpOn(
  comparer: Comparer,
  { pair, stretches }: NonNullable<Plan['catchUp']>,
  own: ComparedSides,
): Promise<ComparisonResult | undefined> {
  const isSame = (result: ComparisonResult): boolean =>
    !('cause' in result) && !result.before.doubt && changeLevelOf(result.comparison) === 'same'
  const result = await comparer.compare(pair)
  if (!stretches || !isSame(own) || isSame(result)) return result
  await comparer.prefetch(stretches)
  for (const stretch of stretches) if (!isSame(await comparer.compare(stretch))) return result
  return undefined
}

/** Clauses for the first line that say how the base differs between the two sides. */
async function baseRemarks(
  remote: Remote,
  { pull }: Comparer,
  { before, after, comparison }: ComparedSides,
): Promise<Phrase[]> {
  if (!pull || comparison.backport || !before.branch || !after.branch) return []
  const remarks: Phrase[] = []
  const retargeted = before.branch !== after.branch
  if (retargeted) remarks.push(['base changed from ', { quoted: before.branch }, ' to ', { quoted: after.branch }])

  // If the later version still has commits of a former base, a merge would now bring those too.
  const formerTips = knownTips(pull.history, pull.bases).set(before.forkPoint, before.branch)
  const added = comparison.entries.flatMap((entry) => (entry.status === 'added' ? entry.after : []))
  const last = added.findLastIndex(({ id }) => formerTips.has(id))
  if (last >= 0) {
    const branch = { quoted: formerTips.get(added[last].id) ?? before.branch }
    const source = branch.quoted === after.branch ? ['that ', branch, ' once had'] : ['from the former base ', branch]
    remarks.push([`now also brings ${count(last + 1, 'commit')} `, ...source])
  }

  // In a restack, the parent's old commits are no longer below the pull request. They were never its own, so that is no
  // change.
  const mayHaveLeft = comparison.verdict !== 'changed' && before.forkPoint !== after.forkPoint && !retargeted
  const gone = mayHaveLeft ? (await remote.relation(before.forkPoint, after.forkPoint))?.behind : 0
  if (gone) remarks.push(['before that it was based on another version of ', { quoted: before.branch }])
  return remarks
}
