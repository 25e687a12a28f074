import { dirname, resolve } from 'node:path'
import { isNumbered } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import { versionsOf } from '../pull/versions.js'
import type { PlanResult } from '../remote/run-plan.js'
import { fence } from '../report/markdown/fence.js'
import { details } from '../report/markdown/inline.js'
import { versionList } from '../report/markdown/versions.js'
import { ABOUT_BACKPORTS, ABOUT_GUTTER, ABOUT_UPDATES, CAPTIONS } from '../report/view/words/captions.js'

const ID_LENGTH = 12

/** The repository that this Action comes from. With `uses: ./` the runner names none, and it is the workflow's own. */
function projectOf({
  GITHUB_ACTION_REPOSITORY,
  GITHUB_REPOSITORY,
  GITHUB_WORKSPACE,
}: NodeJS.ProcessEnv): string | undefined {
  const isOwn = GITHUB_WORKSPACE && resolve(GITHUB_WORKSPACE, 'dist') === dirname(process.argv[1])
  return GITHUB_ACTION_REPOSITORY || (isOwn ? GITHUB_REPOSITORY : undefined)
}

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
  const project = projectOf(process.env)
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
    ...(project ? [`npm install --global --install-links --allow-git=root github:${project}`] : []),
    `git fetch origin ${[...(branch ? [branch] : []), ...sides.map(({ head }) => head), ...tips].join(' ')}`,
    `range-diff ${words.join(' ')}`,
  ]
}
