import { isNumbered } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import { versionsOf } from '../pull/versions.js'
import type { PlanResult } from '../remote/run-plan.js'
import { fence } from '../report/markdown/fence.js'
import { details } from '../report/markdown/inline.js'
import { versionList } from '../report/markdown/versions.js'
import { ABOUT_BACKPORTS, ABOUT_GUTTER, ABOUT_UPDATES, CAPTIONS } from '../report/view/captions.js'

const ID_LENGTH = 12
const PROJECT = process.env.GITHUB_ACTION_REPOSITORY || 'OWNER/range-diff-action'

/** A fold that explains the report, lists the latest versions, and gives the commands for the same comparison. */
export function footerOf(result: PlanResult, history?: PullHistory): string {
  const { backport } = result.comparison
  const versions = history && !backport && isNumbered(history) ? versionsOf(history) : []
  const paragraphs = [
    backport ? ABOUT_BACKPORTS : ABOUT_UPDATES,
    ABOUT_GUTTER,
    ...(versions.length ? [versionList(versions, result.about.commitUrl)] : []),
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
