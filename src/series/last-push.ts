import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { unique } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import { configValue } from '../git/config.js'
import type { Git } from '../git/process.js'
import { findCommit, type Repository } from '../git/repository.js'
import { defaultBranches, refOf, requireBase } from './default-branch.js'

/** The current branch as it was last pushed and as it is now, each as a range from `base` or the default branch. */
export async function rangesSinceLastPush(
  { git, config }: Repository,
  { base: named, onWarning }: { readonly base?: string; readonly onWarning?: (message: string) => void },
): Promise<{ sides: [string, string]; base?: string }> {
  const head = await refOf(git, 'HEAD')
  if (!head.startsWith('refs/heads/')) {
    const folders = await git.lines(['rev-parse', '--git-path', 'rebase-merge', '--git-path', 'rebase-apply'])
    throw new UserError(
      folders.some((folder) => existsSync(resolve(git.cwd, folder)))
        ? 'a rebase is in progress. Finish it with git rebase --continue, or compare what is done so far: range-diff ORIG_HEAD'
        : 'no branch is checked out, so there is no last push. Name the two sides; see --help.',
    )
  }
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
  const earlier = pushed ?? (await previousVersion(git, branch, defaults))
  if (!pushed)
    onWarning?.(
      `'${branch}' has not been pushed, so it is compared with ${earlier}, where it was before its last change.`,
    )
  if (pushed && named === undefined && defaults.includes(pushed))
    return { sides: [`HEAD..${pushed}`, `${pushed}..HEAD`] }
  const base = named === undefined ? defaults.find((ref) => ref !== head) : await requireBase(git, named)
  if (base === undefined)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`)
  return { sides: [`${base}..${earlier}`, `${base}..HEAD`], base }
}

/** For a branch that was never pushed: its last position in the reflog, if it had commits of its own there. */
async function previousVersion(git: Git, branch: string, defaults: readonly string[]): Promise<string> {
  const previous = `${branch}@{1}`
  const id = await findCommit(git, previous)
  if (id && (await git.text(['rev-list', '--max-count=1', id, '--not', ...defaults, '--']))) return previous
  throw new UserError(
    `'${branch}' has not been pushed, and its reflog has no earlier version at ${previous}. Name the earlier side; git reflog ${branch} lists them.`,
  )
}
