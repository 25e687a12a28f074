import { unique } from '../collections.js'
import { UserError } from '../errors.js'
import { configValue } from '../git/config.js'
import type { Repository } from '../git/repository.js'
import { defaultBranches, refOf, requireBase } from './default-branch.js'

/** The current branch as it was last pushed and as it is now, each as a range from `base` or the default branch. */
export async function rangesSinceLastPush(
  { git, config }: Repository,
  named?: string,
): Promise<{ sides: [string, string]; base?: string }> {
  const head = await refOf(git, 'HEAD')
  if (!head.startsWith('refs/heads/'))
    throw new UserError('no branch is checked out, so there is no last push. Name the two sides; see --help.')
  const branch = head.slice('refs/heads/'.length)
  const tracked = configValue(config, `branch.${branch}.remote`)
  const remote = tracked && tracked !== '.' ? tracked : 'origin'
  const pushRemote =
    configValue(config, `branch.${branch}.pushremote`) ?? configValue(config, 'remote.pushdefault') ?? remote

  const defaults = await defaultBranches(git, unique(['upstream', 'origin', remote]))
  const ownName = `refs/remotes/${pushRemote}/${branch}`
  const candidates = await Promise.all(['@{push}', ownName, '@{upstream}'].map((name) => refOf(git, name)))
  // A branch that merely tracks a default branch was not pushed there.
  const pushed = candidates.find(
    (ref) => ref === ownName || (ref.startsWith('refs/remotes/') && !defaults.includes(ref)),
  )
  if (!pushed)
    throw new UserError(
      `'${branch}' has not been pushed, so it has no earlier version. Name the two sides; see --help.`,
    )
  if (named === undefined && defaults.includes(pushed)) return { sides: [`HEAD..${pushed}`, `${pushed}..HEAD`] }
  const base = named === undefined ? defaults.find((ref) => ref !== head) : await requireBase(git, named)
  if (base === undefined)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`)
  return { sides: [`${base}..${pushed}`, `${base}..HEAD`], base }
}
