import type { Git, RunOptions } from './process.js'

/** The commits that `head` has and none of `excluded` has. All are full ids. */
export interface Range {
  readonly head: string
  readonly excluded: readonly string[]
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

export async function countCommits(git: Git, range: Range): Promise<number> {
  return Number(await git.text(['rev-list', '--count', ...rangeArguments(range), '--']))
}

function rangeArguments({ head, excluded }: Range): string[] {
  return [head, ...excluded.map((id) => `^${id}`)]
}

/** The parents of these commits that are not among them. */
export function boundaryOf(commits: readonly ListedCommit[]): string[] {
  const outside = new Set(commits.flatMap((commit) => commit.parents))
  for (const { id } of commits) outside.delete(id)
  return [...outside]
}

/** Where the range leaves what it excludes. Null if the two share no history. */
export async function forkPoint(git: Git, range: Range, commits: readonly ListedCommit[]): Promise<string | null> {
  if (!commits.length) return range.head
  const boundary = boundaryOf(commits)
  if (boundary.length <= 1) return boundary.at(0) ?? null
  const candidates = await git.lines(['merge-base', '--all', range.head, ...range.excluded])
  return range.excluded.find((id) => candidates.includes(id)) ?? candidates[0]
}

export function commitTree(git: Git, treeish: string, message: string, parent?: string): Promise<string> {
  return git.text(['commit-tree', '-m', message, ...(parent ? ['-p', parent] : []), `${treeish}^{tree}`])
}

/** The tree of a base, which is the empty tree for a series that starts at a root commit. */
export async function treeishOf(git: Git, base: string | null): Promise<string> {
  return base ?? git.text(['hash-object', '-w', '-t', 'tree', '--stdin'])
}
