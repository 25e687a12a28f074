import { isDeepStrictEqual } from 'node:util'
import { decodeText, encodeText } from '../text/text.js'
import type { Git, RunOptions } from './process.js'
import type { Workspace } from './workspace.js'

/** The commits that `head` has and none of `excluded` has. All are full ids. */
export interface Range {
  readonly head: string
  readonly excluded: readonly string[]
  /** For `A...B`, in which the commits of A count as well as those of B. */
  readonly otherHead?: string
  /** The tip of the base that the commits are to be merged into, where a base is named. */
  readonly tip?: string
}

export interface ListedCommit {
  readonly id: string
  readonly shortId: string
  readonly tree: string
  readonly parents: readonly string[]
}

export interface ListOptions extends RunOptions {
  readonly abbrev?: number
  readonly paths?: readonly string[]
}

/** Oldest first, in the order of `git range-diff`. */
export async function listCommits(git: Git, range: Range, options: ListOptions = {}): Promise<ListedCommit[]> {
  const abbrev = options.abbrev === undefined ? [] : [`--abbrev=${options.abbrev}`]
  const format = ['--reverse', '--date-order', '--no-commit-header', '--format=%H %h %T %P', ...abbrev]
  const lines = await git.lines(
    ['rev-list', ...format, ...rangeArguments(range), '--', ...(options.paths ?? [])],
    options,
  )
  return lines.map((line) => {
    const [id, shortId, tree, ...parents] = line.trim().split(' ')
    return { id, shortId, tree, parents }
  })
}

export function rangeArguments({ head, otherHead, excluded }: Range): string[] {
  return [...(otherHead ? [otherHead] : []), head, ...excluded.map((id) => `^${id}`)]
}

/** The parents of these commits that are not among them. */
export function boundaryOf(commits: readonly ListedCommit[]): string[] {
  const outside = new Set(commits.flatMap((commit) => commit.parents))
  for (const { id } of commits) outside.delete(id)
  return [...outside]
}

/** The newest commits that `head` shares with `others`. There are several if both have merged the same branches. */
export async function mergeBases(git: Git, head: string, others: readonly string[]): Promise<string[]> {
  return others.length ? git.lines(['merge-base', '--all', head, ...others], { allow: [1] }) : []
}

/**
 * The commits of a range and its fork points, whatever their dates are. Git ends its walk by date, so after a wrong
 * clock `git rev-list main..topic` can also list commits that `main` has. `git merge-base` is never misled.
 */
export async function listOwnCommits(
  git: Git,
  range: Range,
  options: ListOptions = {},
): Promise<{ commits: ListedCommit[]; forkPoints: string[] }> {
  const commits = await listCommits(git, range, options)
  // Most ranges start right at the commit that they exclude. All of their commits then descend from it.
  const startsAtExcluded =
    range.excluded.length === 1 &&
    !range.otherHead &&
    commits.every(({ parents }) => parents.length > 0) &&
    isDeepStrictEqual(boundaryOf(commits), range.excluded)
  const forkPoints = startsAtExcluded ? [...range.excluded] : await mergeBases(git, range.head, range.excluded)
  // If any listed commit is the base's, then so is one of the oldest. A child of a fork point cannot be.
  const listed = new Set(commits.map(({ id }) => id))
  const isSuspect = ({ parents }: ListedCommit): boolean =>
    parents.every((parent) => !listed.has(parent) && !forkPoints.includes(parent))
  const suspects = forkPoints.length ? commits.filter(isSuspect).map(({ id }) => id) : []
  const notBehind = suspects.length ? await git.lines(['merge-base', '--independent', ...suspects, ...forkPoints]) : []
  if (suspects.every((id) => notBehind.includes(id) && !forkPoints.includes(id))) return { commits, forkPoints }
  const inBase = new Set(await git.lines(['rev-list', ...forkPoints, '--']))
  return { commits: commits.filter(({ id }) => !inBase.has(id)), forkPoints }
}

/** In SHA-1 and in SHA-256. */
const EMPTY_TREES = [
  '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
]

/** Git searches history newest first, so a late date lets it find a throw-away commit's merge base at once. */
const THROWAWAY_IDENTITY = 'range-diff <range-diff@invalid> 4000000000 +0000'

/** A throw-away commit. `tree` is the id of a tree. The empty tree as a parent stands for none. */
export function commitTree(
  { objects }: Workspace,
  tree: string,
  message: string,
  ...parents: string[]
): Promise<string> {
  const headers = [
    `tree ${tree}`,
    ...parents.flatMap((parent) => (EMPTY_TREES.includes(parent) ? [] : `parent ${parent}`)),
    `author ${THROWAWAY_IDENTITY}`,
    `committer ${THROWAWAY_IDENTITY}`,
  ]
  return objects.write('commit', encodeText(`${headers.join('\n')}\n\n${message}\n`))
}

/** The `change-id` header that jj and GitButler write into a commit. */
export async function changeIdHeader({ objects }: Workspace, id: string): Promise<string | undefined> {
  const { data } = await objects.read(id)
  return /^change-id (.+)$/m.exec(data.toString('latin1', 0, data.indexOf('\n\n') + 1 || data.length))?.[1]
}

/** The empty tree in the object format of `id`. Every repository has it. */
export function emptyTreeLike(id: string): string {
  return EMPTY_TREES[id.length === EMPTY_TREES[0].length ? 0 : 1]
}

/** The lines of a commit's message. */
export async function readMessage({ objects }: Workspace, id: string): Promise<string[]> {
  const text = decodeText((await objects.read(id)).data)
  return text
    .slice(text.indexOf('\n\n') + 2)
    .trim()
    .split(/\r?\n/)
}
