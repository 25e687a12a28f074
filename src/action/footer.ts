import { isNumbered, iterationsOf } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import type { PlanResult } from '../remote/run-plan.js'
import { fence, GUTTER } from '../render/markdown/fence.js'
import { details } from '../render/markdown/inline.js'
import { commitLink } from '../render/markdown/table.js'
import { shortId } from '../view/phrases.js'

const MAX_ITERATIONS_LISTED = 10
const ID_LENGTH = 12

const PROJECT = process.env.GITHUB_ACTION_REPOSITORY ?? 'OWNER/range-diff-action'
const ITERATIONS = 'v1 is the pull request as it was opened, and each force-push starts the next version:'
const HOW_TO_READ = [
  'This report compares two versions of the pull request, and leaves out what changed only in its base branch.',
  `Green and red lines are what this update added and removed. Where a diff has a gutter, that says what the pull request as a whole does to the line: ${GUTTER['+']} adds it, ${GUTTER['-']} removes it, ${GUTTER[' ']} leaves it alone. So a green line with ${GUTTER['-']} was removed before and is back. A grey \`#\` line is removed by both versions.`,
]

/** A fold that explains the report, lists the latest iterations, and gives the commands for the same comparison. */
export function footerOf({ before, after, options }: PlanResult, history?: PullHistory): string {
  const iterations = history && isNumbered(history) ? iterationsOf(history).slice(-MAX_ITERATIONS_LISTED) : []
  const listed = iterations.map(
    ({ iteration, id }) =>
      `v${iteration}&nbsp;${id ? commitLink({ id, shortId: shortId(id) }, options.commitUrl) : '(lost)'}`,
  )
  const short = (id: string): string => id.slice(0, ID_LENGTH)
  // With --base, the command also compares at the tip, as the Action did.
  const hasTip = after.branch && after.tip !== after.base
  const ranges = [before, after].map(({ base, head }) => `${short(base)}..${short(head)}`)
  const sides = [...(hasTip ? [`--base=${short(after.tip)}`] : []), ...ranges]
  const needed = [before.head, after.head, ...(hasTip ? [after.tip] : [])]
  const commands = [
    `npm install --global --install-links --allow-git=root github:${PROJECT}`,
    `git fetch origin ${needed.join(' ')}`,
    `range-diff ${sides.join(' ')}`,
  ]
  const paragraphs = [
    ...HOW_TO_READ,
    ...(listed.length ? [`${ITERATIONS} ${listed.join(' · ')}`] : []),
    'To see the same in your clone, install the command once and run it:',
    fence('sh', commands.join('\n')),
  ]
  return details('<sub>How to read this</sub>', paragraphs.join('\n\n'))
}
