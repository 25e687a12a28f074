import { unique } from '../collections.js'
import { decodeText } from '../hunks/text.js'
import { commitTree, emptyTreeLike } from './commits.js'
import type { Git } from './process.js'

/** The two ends of a series: a commit, and its ancestor or the empty tree. */
export interface Trees {
  readonly base: string
  readonly head: string
}

export interface Replay {
  /** Has conflict markers in the conflicted files. */
  readonly tree: string
  /** Some conflicts, such as a directory renamed two ways, belong to no file. */
  readonly clean: boolean
  readonly conflictedPaths: readonly string[]
}

/** Carries a series' whole change onto another base, by merging it with that base's tree committed on its own. */
export async function replay(git: Git, series: Trees, onto: string): Promise<Replay> {
  if (series.base === onto) return { tree: series.head, clean: true, conflictedPaths: [] }
  return merge(git, [await commitTree(git, onto, 'onto', series.base), series.head])
}

/** A throw-away commit that merges these, conflict markers and all. One commit stands for itself. */
export async function mergeAll(git: Git, [first, ...others]: readonly string[]): Promise<string> {
  let merged = first
  for (const other of others)
    merged = await commitTree(git, (await merge(git, [merged, other])).tree, 'merge', merged, other)
  return merged
}

/** The ends of a series. Several fork points count as their merge, so that the work of none is taken for its own. */
export async function treesOf(git: Git, forkPoints: readonly string[], head: string): Promise<Trees> {
  if (forkPoints.length <= 1) return { base: forkPoints.at(0) ?? emptyTreeLike(head), head }
  const base = await mergeAll(git, forkPoints)
  return { base, head: await commitTree(git, head, 'head', base) }
}

async function merge(git: Git, sides: readonly [string, string]): Promise<Replay> {
  const flags = ['--write-tree', '--allow-unrelated-histories', '--name-only', '--no-messages', '-z']
  const { stdout, status } = await git.run(['merge-tree', ...flags, ...sides], { allow: [1] })
  const [tree, ...paths] = decodeText(stdout).split('\0').filter(Boolean)
  // Where a file and a directory collide, git moves the file aside to PATH~COMMIT.
  const movedAside = new RegExp(`~(${sides.join('|')})$`)
  return { tree, clean: status === 0, conflictedPaths: unique(paths.map((path) => path.replace(movedAside, ''))) }
}
