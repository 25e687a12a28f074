import { allInOrder } from '../collections.js'
import { UserError } from '../errors.js'
import { isObjectId } from '../git/process.js'
import { resolveCommit } from '../github/commits.js'
import type { SideName } from '../pairing/links.js'
import type { PullHistory } from '../pull/history.js'
import { needsPull, sideOfCommit, sideOfName, withDefaults } from '../pull/named-sides.js'
import type { Plan } from '../pull/plan.js'
import { distinctlyNamed, type PullSide } from '../pull/sides.js'
import type { Remote } from './remote.js'

/** A comparison that someone asked for: by dispatch, by comment, or in a terminal. */
export interface ManualComparison {
  readonly before?: string
  readonly after?: string
  /** Whose review a bare `review` means. */
  readonly reviewer?: string
}

export async function planManualComparison(
  remote: Remote,
  history: PullHistory | undefined,
  asked: ManualComparison,
): Promise<Omit<Plan, 'marker'>> {
  const resolveEnd = async (name: string, role: SideName): Promise<PullSide> => {
    if (history && needsPull(name)) return sideOfName(history, name, role, asked.reviewer)
    // A full id that GitHub does not know may be a head that it has lost, which is no mistake of the user's.
    const id = isObjectId(name) ? name : await resolveCommit(remote.client, name)
    if (id) return sideOfCommit(history, id, name, role)
    const advice = needsPull(name) ? 'Iterations and reviews need pull-request.' : 'Check the name.'
    throw new UserError(`cannot find the commit, branch or tag '${name}'. ${advice}`)
  }
  const resolveSide = async (role: SideName): Promise<PullSide | undefined> => {
    const text = asked[role]
    const ends = text?.split('..') ?? []
    if (ends.length < 2) return text ? resolveEnd(text, role) : undefined
    if (ends.length > 2 || ends.some((end) => !end || end.startsWith('.')))
      throw new UserError(`'${text}' is not a range. Write BASE..HEAD, with both ends and two dots.`)
    const [base, head] = await allInOrder(ends.map((end) => resolveEnd(end, role)))
    if (!base.head) throw new UserError(`GitHub no longer has ${base.name}. Name another base.`)
    return { ...head, baseline: { kind: 'named', commit: base.head }, doubt: head.doubt ?? base.doubt }
  }

  const [before, after] = await allInOrder([resolveSide('before'), resolveSide('after')])
  const pair = before && after ? ([before, after] as const) : history && withDefaults(history, before, after)
  if (!pair) throw new UserError('there is nothing to compare. Give pull-request, or both before and after.')
  const overtaken = !before && !after && pair[1].head !== history?.pull.head
  return {
    own: distinctlyNamed(pair),
    reviewers: [],
    doubts: [],
    isLatest: false,
    ifSame: 'report',
    remark: overtaken ? 'commits pushed since then are not included' : undefined,
  }
}
