import { groupBy } from '../basics/collections.js'
import type { Doubt } from '../compare/verdict/verdict.js'
import { withDoubts } from '../compare/verdict/verdict.js'
import type { Plan } from '../pull/plan.js'
import type { ComparedSides, Comparer, ComparisonResult } from '../remote/comparer.js'
import { failedRecords } from '../remote/run-plan.js'
import type { SinceReview } from '../report/markdown/folds.js'
import { narrow } from '../report/view/narrow.js'
import type { Job } from './job.js'

export interface Reviewed {
  readonly login: string
  /** What the report calls the head that was reviewed. */
  readonly name: string
  readonly outcome: ComparisonResult
}

/** A value that is identical for two results if they come from the same comparison. */
export function identityOf(outcome: ComparisonResult): unknown {
  return 'cause' in outcome ? outcome.cause : outcome.patches
}

/** What is new to each of the plan's reviewers, and which comparisons the comment then shows. */
export async function compareWithReviews(
  job: Job,
  comparer: Comparer,
  { reviewers, own }: Plan,
  report: ComparedSides,
): Promise<{ sinceReviews: SinceReview[]; shows: unknown[] }> {
  const reviewed: Reviewed[] = []
  for (const { login, side } of reviewers)
    reviewed.push({ login, name: side.name, outcome: await comparer.compare([side, own[1]]) })
  const shows = [report, ...reviewed.map(({ outcome }) => outcome)].map(identityOf)
  const doubts = comparer.pull ? failedRecords(comparer.pull.history, comparer.pull.bases) : []
  return { sinceReviews: groupReviews(job, reviewed, doubts, report), shows }
}

/** Reviewers who saw the same head against the same tip share a line. */
export function groupReviews(
  { filter }: Job,
  reviewed: readonly Reviewed[],
  doubts: readonly Doubt[],
  report?: ComparedSides,
): SinceReview[] {
  const isDoubted = ({ outcome }: Reviewed): boolean => 'cause' in outcome || !!outcome.before.doubt
  const groups = [...groupBy(reviewed, isDoubted).values()].flatMap((group) => [
    ...groupBy(group, ({ outcome }) => identityOf(outcome)).values(),
  ])
  return groups.map((group) => {
    const [{ name, outcome }] = group
    return {
      logins: group.map(({ login }) => login),
      name,
      comparison:
        'cause' in outcome
          ? undefined
          : narrow(
              { ...outcome, comparison: withDoubts(outcome.comparison, [...doubts, outcome.before.doubt]) },
              filter,
              {},
            ),
      isReport: !!report && identityOf(outcome) === identityOf(report),
    }
  })
}
