import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { groupBy, unique } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import { type Config, configValue } from '../git/config.js'
import type { Git } from '../git/process.js'
import { findCommit, type Repository } from '../git/repository.js'
import { defaultBranches, refOf, requireBase, shortRef } from './default-branch.js'

/** The current branch as it was last pushed and as it is now, each as a range from `base` or the default branch. */
export async function rangesSinceLastPush(
  { git, config }: Repository,
  {
    base: named,
    worktree,
    onWarning,
  }: { readonly base?: string; readonly worktree?: boolean; readonly onWarning?: (message: string) => void },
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
  const remote = remoteOf(config, branch)
  const defaults = await defaultBranches(git, unique(['upstream', 'origin', remote]))
  const pushedRefOf = (name: string): Promise<string | undefined> => lastPushOf({ git, config }, name, defaults)
  const pushed = await pushedRefOf(branch)
  const earlier = pushed ?? (await previousVersion(git, branch, defaults))
  if (!pushed)
    onWarning?.(
      `'${branch}' has not been pushed, so it is compared with ${earlier}, where it was before its last change.`,
    )
  else if (!worktree && (await findCommit(git, pushed)) === (await findCommit(git, 'HEAD'))) {
    const beforePush = `${shortRef(pushed)}@{1}`
    const words = [...(named === undefined ? [] : [`--base=${named}`]), beforePush].join(' ')
    const hint = (await findCommit(git, `${pushed}@{1}`))
      ? ` To see what the last push changed, run: range-diff ${words}`
      : ''
    onWarning?.(`there is nothing to push, because ${shortRef(pushed)} is at HEAD already.${hint}`)
  }
  if (pushed && named === undefined && defaults.includes(pushed))
    return { sides: [`HEAD..${pushed}`, `${pushed}..HEAD`] }
  const base = named === undefined ? defaults.find((ref) => ref !== head) : await requireBase(git, named)
  if (base === undefined)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`)
  const formerBase = async (ref: string): Promise<string | undefined> => {
    const old = ref.startsWith('refs/heads/') ? await pushedRefOf(shortRef(ref)) : undefined
    return old && (await fitsBetter(git, earlier, { old, now: ref })) ? old : undefined
  }
  if (named !== undefined)
    return { sides: [`${(await formerBase(await refOf(git, named))) ?? base}..${earlier}`, `${base}..HEAD`], base }

  for (const below of await branchesBelow(git, head, base)) {
    if (!(await formerBase(below))) continue
    const name = shortRef(below)
    onWarning?.(
      `${name} is below this branch and was rewritten too, so its changes count here. To leave them out, add --base=${name}`,
    )
    break
  }
  return { sides: [`${base}..${earlier}`, `${base}..HEAD`], base }
}

function remoteOf(config: Config, branch: string): string {
  const tracked = configValue(config, `branch.${branch}.remote`)
  return tracked && tracked !== '.' ? tracked : 'origin'
}

/** The ref that has a local branch as it was last pushed. A branch that merely tracks a default branch was not pushed there. */
async function lastPushOf(
  { git, config }: Pick<Repository, 'git' | 'config'>,
  branch: string,
  defaults: readonly string[],
): Promise<string | undefined> {
  const remote =
    configValue(config, `branch.${branch}.pushremote`) ??
    configValue(config, 'remote.pushdefault') ??
    remoteOf(config, branch)
  const ownName = `refs/remotes/${remote}/${branch}`
  const candidates = await Promise.all(
    [`${branch}@{push}`, ownName, `${branch}@{upstream}`].map((name) => refOf(git, name)),
  )
  return candidates.find((ref) => ref === ownName || (ref.startsWith('refs/remotes/') && !defaults.includes(ref)))
}

/**
 * In a stack, the earlier version was built on its parent as that was last pushed. This says whether the parent has been
 * rewritten since, and its old form leaves the version fewer commits, but at least one. A branch that only lags has not.
 */
async function fitsBetter(git: Git, earlier: string, { old, now }: { old: string; now: string }): Promise<boolean> {
  const ranges = [`${old}..${now}`, `${old}..${earlier}`, `${now}..${earlier}`]
  const [unpushed, onOld, onNew] = await Promise.all(
    ranges.map(async (range) => Number(await git.text(['rev-list', '--count', range, '--']))),
  )
  return unpushed > 0 && onOld > 0 && onOld < onNew
}

/** The other local branches that end between the base and HEAD, the nearest to HEAD first. */
async function branchesBelow(git: Git, head: string, base: string): Promise<string[]> {
  const [own, branches] = await Promise.all([
    git.lines(['rev-list', '--topo-order', `${base}..HEAD`, '--']),
    git.lines(['for-each-ref', '--format=%(objectname) %(refname)', 'refs/heads/']),
  ])
  const refsAt = groupBy(
    branches.map((line) => line.split(' ')),
    ([id]) => id,
  )
  return own.flatMap((id) => (refsAt.get(id) ?? []).map(([, ref]) => ref)).filter((ref) => ref !== head)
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
