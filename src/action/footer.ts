import { isNumbered, iterationsOf } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import type { PlanResult } from '../remote/run-plan.js'
import { fence } from '../render/markdown/fence.js'
import { details } from '../render/markdown/inline.js'
import { commitLink } from '../render/markdown/table.js'
import { shortId } from '../view/phrases.js'

const MAX_ITERATIONS_LISTED = 10
const ID_LENGTH = 12

/** The latest iterations, and the commands that give the same comparison in a clone. */
export function footerOf({ before, after, options }: PlanResult, history?: PullHistory): string {
  const iterations = history && isNumbered(history) ? iterationsOf(history).slice(-MAX_ITERATIONS_LISTED) : []
  const listed = iterations.map(
    ({ iteration, id }) =>
      `v${iteration}&nbsp;${id ? commitLink({ id, shortId: shortId(id) }, options.commitUrl) : '(lost)'}`,
  )
  const short = (id: string): string => id.slice(0, ID_LENGTH)
  // With --base, sameness must hold at that tip too.
  const hasTip = after.branch && after.tip !== after.base
  const ranges = [before, after].map(({ base, head }) => `${short(base)}..${short(head)}`)
  const sides = [...(hasTip ? [`--base=${short(after.tip)}`] : []), ...ranges]
  const needed = [before.head, after.head, ...(hasTip ? [after.tip] : [])]
  const commands = fence('sh', `git fetch origin ${needed.join(' ')}\nrange-diff ${sides.join(' ')}`)
  if (!listed.length) return details('<sub>Reproduce this</sub>', commands)
  return details('<sub>Iterations, and how to reproduce this</sub>', `${listed.join(' · ')}\n\n${commands}`)
}
