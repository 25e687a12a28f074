import { allInOrder } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import type { Git } from '../git/process.js'
import { findCommit, type Repository, requireCommit } from '../git/repository.js'

/** The full name of the ref that `name` stands for, or nothing. */
export function refOf(git: Git, name: string): Promise<string> {
  return git.text(['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name], { allow: [1, 128] })
}

/** The default branch of each of these remotes that has one here, and then the local `main` or `master`. */
export async function defaultBranches(
  git: Git,
  remotes: readonly string[] = ['upstream', 'origin'],
): Promise<string[]> {
  const places = [
    ...remotes.map((remote) => ['HEAD', 'main', 'master'].map((name) => `refs/remotes/${remote}/${name}`)),
    ['refs/heads/main', 'refs/heads/master'],
  ]
  const lines = await git.lines(['for-each-ref', '--format=%(refname) %(symref)', ...places.flat()])
  const targets = new Map(lines.map((line) => line.split(' ')).map(([ref, target]) => [ref, target || ref]))
  return places.flatMap((refs) => refs.flatMap((ref) => targets.get(ref) ?? []).slice(0, 1))
}

export function shortRef(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes)\//, '')
}

export async function requireBase(git: Git, base: string): Promise<string> {
  await requireCommit(git, base, '--base')
  return base
}

/** The base from which sides that are single commits start: `base` if it is given, and else the default branch. */
export async function baseOfCommits({ git }: Repository, names: readonly string[], base?: string): Promise<string> {
  if (base !== undefined) return requireBase(git, base)
  const [branch] = await defaultBranches(git)
  if (!branch)
    throw new UserError(`'${names[0]}' needs a base, and there is no default branch here. Name one with --base.`)
  const own = await allInOrder(
    names.map((name) => git.text(['rev-list', '--max-count=1', '--end-of-options', `${branch}..${name}`, '--'])),
  )
  // Two such commits would both be empty series, and so the same.
  const inBase = names.find((_, index) => !own[index])
  if (inBase === undefined) return branch
  // For a merge, `^!` would show only what the merge did by itself, which is mostly nothing.
  const alone = (await findCommit(git, `${inBase}^2`))
    ? `${inBase}^- for what that merge brought`
    : `${inBase}^! for that commit alone`
  throw new UserError(
    `'${inBase}' has no commits that ${shortRef(branch)} lacks. Name an earlier base with --base, or write BASE..${inBase}, or ${alone}.`,
  )
}
