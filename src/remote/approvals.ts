import { UserError } from '../errors.js'
import { type Approval, approvalsOf, stands } from '../pull/approvals.js'
import type { Past } from '../pull/past.js'
import type { Comparer, Outcome } from './comparer.js'
import { failedRecords, findingOf } from './findings.js'

export interface Standing extends Approval {
  readonly outcome: Outcome
  readonly stands: boolean
}

/** Compares each approval directly with the current head. `comparer` may be absent only if there is none. */
export async function judgeApprovals(
  past: Past,
  comparer: Comparer | undefined,
  trustResolutions: boolean,
): Promise<Standing[]> {
  if (past.timeline === 'absent')
    throw new UserError(
      "approvals need the pull request's timeline, which this server does not offer. Set approvals: ignore.",
    )
  const [fault] = failedRecords(past, comparer?.pull?.bases)
  if (fault) throw new UserError(`no approval was judged, because ${fault}. Re-run the job when GitHub is back.`)
  const standings: Standing[] = []
  for (const approval of approvalsOf(past)) {
    const outcome = await (comparer as Comparer).compare(approval.pair)
    const evidence =
      'cause' in outcome
        ? { onRecord: false }
        : { finding: findingOf(outcome.comparison), onRecord: outcome.before.tipOnRecord && !outcome.before.doubt }
    standings.push({ ...approval, outcome, stands: stands(evidence, trustResolutions) })
  }
  return standings
}
