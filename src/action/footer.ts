import { isNumbered, iterationsOf } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import type { PlanResult } from '../remote/run-plan.js'
import { fence } from '../report/markdown/fence.js'
import { details } from '../report/markdown/inline.js'
import { commitLink } from '../report/markdown/lists.js'
import { ABOUT_BACKPORTS, ABOUT_GUTTER, ABOUT_UPDATES, CAPTIONS } from '../report/view/captions.js'
import { shortId } from '../report/view/phrases.js'

const MAX_ITERATIONS_LISTED = 10
const ID_LENGTH = 12
const PROJECT = process.env.GITHUB_ACTION_REPOSITORY || 'OWNER/range-diff-action'

/** A fold that explains the report, lists the latest iterations, and gives the commands for the same comparison. */
export function footerOf(result: PlanResult, history?: PullHistory): string {
  const { backport } = result.comparison
  const iterations =
    history && !backport && isNumbered(history) ? iterationsOf(history).slice(-MAX_ITERATIONS_LISTED) : []
  const listed = iterations.map(
    ({ iteration, id }) =>
      `v${iteration}&nbsp;${id ? commitLink({ id, shortId: shortId(id) }, result.about.commitUrl) : '(lost)'}`,
  )
  const paragraphs = [
    backport ? ABOUT_BACKPORTS : ABOUT_UPDATES,
    ABOUT_GUTTER,
    ...(listed.length ? [`${CAPTIONS.iterations} ${listed.join(' · ')}`] : []),
    CAPTIONS.command,
    fence('sh', commandsFor(result).join('\n')),
  ]
  return details(`<sub>${CAPTIONS.howToRead}</sub>`, paragraphs.join('\n\n'))
}

function commandsFor({ before, after, comparison: { backport } }: PlanResult): string[] {
  const short = (id: string): string => id.slice(0, ID_LENGTH)
  // With --base, the command also compares at the tip, as the Action did.
  const tips = after.branch && after.tip !== after.forkPoint ? [after.tip] : []
  const sides = backport ? [after] : [before, after]
  // A branch's name may hold characters that a shell would act on.
  const branch = backport && (/^\w[\w./-]*$/.test(backport.branch) ? backport.branch : 'BRANCH')
  const words = [
    ...(branch ? [`--backport-of=origin/${branch}`] : []),
    ...tips.map((tip) => `--base=${short(tip)}`),
    ...sides.map(({ forkPoint, head }) => `${short(forkPoint)}..${short(head)}`),
  ]
  return [
    `npm install --global --install-links --allow-git=root github:${PROJECT}`,
    `git fetch origin ${[...(branch ? [branch] : []), ...sides.map(({ head }) => head), ...tips].join(' ')}`,
    `range-diff ${words.join(' ')}`,
  ]
}
