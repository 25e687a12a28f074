import { groupBy } from '../basics/collections.js'
import type { PushPlan, RetargetPlan } from '../pull/plan.js'
import { inDoubt, type PullSide } from '../pull/sides.js'
import type { ComparedSides, Comparer, ComparisonResult } from '../remote/comparer.js'
import type { SinceReview } from '../report/markdown/folds.js'
import { narrow } from '../report/narrow.js'
import type { Job } from './job.js'

export interface Reviewed {
  readonly login: string
  readonly side: PullSide
  readonly result: ComparisonResult
}

/** A value that is identical for two results if they come from the same comparison. Undefined if none was made. */
export function identityOf(result: ComparisonResult): unknown {
  return 'cause' in result ? undefined : result.patches
}

/** What is new to each of the plan's reviewers, and which comparisons the comment then shows. */
export async function compareWithReviews(
  job: Job,
  comparer: Comparer,
  plan: PushPlan | RetargetPlan | undefined,
  report: ComparedSides,
): Promise<{ sinceReviews: SinceReview[]; shows: unknown[] }> {
  const reviewed: Reviewed[] = []
  // These lines stand below the report's first line. If that is in doubt, they must not say that the code is the same.
  for (const { login, side } of plan?.reviewers ?? [])
    if (plan)
      reviewed.push({
        login,
        side,
        result: await comparer.compare([side, inDoubt(plan.pair[1], report.comparison.doubts)]),
      })
  const shows = [report, ...reviewed.map(({ result }) => result)].map(identityOf)
  return { sinceReviews: groupReviews(job, reviewed, report), shows }
}

/** Reviewers who saw the same head against the same tip share a line. */
export function groupReviews({ filter }: Job, reviewed: readonly Reviewed[], report?: ComparedSides): SinceReview[] {
  const isDoubted = ({ result }: Reviewed): boolean => 'cause' in result || result.comparison.doubts.length > 0
  const groups = [...groupBy(reviewed, isDoubted).values()].flatMap((group) => [
    ...groupBy(group, ({ side, result }) => identityOf(result) ?? side.head).values(),
  ])
  return groups.map((group) => {
    const [{ side, result }] = group
    return {
      logins: group.map(({ login }) => login),
      name: side.name,
      comparison: 'cause' in result ? undefined : narrow(result, filter, {}),
      isReport: !!report && identityOf(result) === identityOf(report),
    }
  })
}
