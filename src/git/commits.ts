import { decodeText, encodeText } from '../hunks/text.js'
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

/**
 * Where the range leaves what it excludes: nowhere if the two share no history, and in several places if both have
 * merged the same branches.
 */
export async function forkPoints(git: Git, range: Range, commits: readonly ListedCommit[]): Promise<string[]> {
  if (!commits.length) return [range.head]
  const boundary = boundaryOf(commits)
  if (boundary.length <= 1) return boundary
  // A branch that is up to date with its base leaves it at the tip, whichever older commits of the base it has merged.
  const isUpToDate = range.excluded.length === 1 && boundary.includes(range.excluded[0])
  return isUpToDate ? [...range.excluded] : git.lines(['merge-base', '--all', range.head, ...range.excluded])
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
