import { UserError } from '../errors.js'
import { configValue } from '../git/config.js'
import { findCommit, type Repository } from '../git/repository.js'

/** The current branch as it was last pushed and as it is now, each as a range from `base` or the default branch. */
export async function rangesSinceLastPush({ git, config }: Repository, base?: string): Promise<[string, string]> {
  const refOf = (name: string): Promise<string> =>
    git.text(['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name], { allow: [1, 128] })
  const firstRef = async (names: string[]): Promise<string[]> => (await Promise.all(names.map(refOf))).filter(Boolean)

  const head = await refOf('HEAD')
  if (!head.startsWith('refs/heads/'))
    throw new UserError('no branch is checked out, so there is no last push. Name the two sides; see --help.')
  const branch = head.slice('refs/heads/'.length)
  const tracked = configValue(config, `branch.${branch}.remote`)
  const remote = tracked && tracked !== '.' ? tracked : 'origin'
  const pushRemote =
    configValue(config, `branch.${branch}.pushremote`) ?? configValue(config, 'remote.pushdefault') ?? remote

  const [defaultBranch] = await firstRef(['HEAD', 'main', 'master'].map((name) => `refs/remotes/${remote}/${name}`))
  const ownName = `refs/remotes/${pushRemote}/${branch}`
  const candidates = await firstRef(['@{push}', ownName, '@{upstream}'])
  // A branch that merely tracks the default branch was not pushed there.
  const pushed = candidates.find((ref) => ref === ownName || (ref.startsWith('refs/remotes/') && ref !== defaultBranch))
  if (!pushed)
    throw new UserError(
      `'${branch}' has not been pushed, so it has no earlier version. Name the two sides; see --help.`,
    )
  if (base === undefined && !defaultBranch)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`)
  if (base === undefined && pushed === defaultBranch) return [`HEAD..${pushed}`, `${pushed}..HEAD`]
  if (base !== undefined && !(await findCommit(git, base)))
    throw new UserError(`cannot find the commit '${base}' that --base names. Check the name, or fetch it first.`)
  return [`${base ?? defaultBranch}..${pushed}`, `${base ?? defaultBranch}..HEAD`]
}
