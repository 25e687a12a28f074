import { allInOrder } from '../basics/collections.js'
import { decodeText } from '../text/text.js'
import { commitTree, emptyTreeLike } from './commits.js'
import { type Conflict, parseConflicts } from './conflicts.js'
import { treeOf } from './tree-files.js'
import type { Workspace } from './workspace.js'

/** The two ends of a change. Each is a commit or a tree. */
export interface Trees {
  readonly start: string
  readonly head: string
  /** Present if there are several. `start` is then our merge of them, which is good to start from but not to merge with. */
  readonly forkPoints?: readonly string[]
}

export interface Replay {
  /** Has conflict markers in the conflicted files. */
  readonly tree: string
  readonly conflicts: readonly Conflict[]
}

const replays = new WeakMap<Workspace, Map<string, Promise<Replay>>>()

/** Applies a whole change to another commit or tree, by a three-way merge that ignores history. Results are cached. */
export function replay(workspace: Workspace, change: Trees, onto: string): Promise<Replay> {
  const known = replays.get(workspace) ?? new Map<string, Promise<Replay>>()
  const key = `${change.forkPoints ?? change.start} ${change.head} ${onto}`
  const result = known.get(key) ?? replayWith(workspace, change, onto)
  replays.set(workspace, known.set(key, result))
  // A failure is not cached, because it may come from a fetch that will work the next time.
  result.catch(() => known.delete(key))
  return result
}

/** Whether the commit `holder` has this change already, so that replaying it there would do nothing. */
export async function hasChange(workspace: Workspace, holder: string, change: Trees): Promise<boolean> {
  const { tree, conflicts } = await replay(workspace, change, holder)
  const [replayed, own] = await Promise.all([tree, holder].map((end) => treeOf(workspace.objects, end)))
  return !conflicts.length && replayed === own
}

async function replayWith(workspace: Workspace, { start, head, forkPoints }: Trees, onto: string): Promise<Replay> {
  if (start === onto) return { tree: head, conflicts: [] }
  if (forkPoints) {
    // Git merges several fork points by rules of its own, so it gets the real commits. The commit that stands for
    // `onto` has them as its parents, because a partial fetch lacks the history between the two.
    const standIn = await commitTree(workspace, await treeOf(workspace.objects, onto), 'onto', ...forkPoints)
    return merge(workspace, [standIn, head])
  }
  const trees = await allInOrder([start, onto, head].map((end) => treeOf(workspace.objects, end)))
  const root = await commitTree(workspace, trees[0], 'base')
  const sides = [
    await commitTree(workspace, trees[1], 'onto', root),
    await commitTree(workspace, trees[2], 'own', root),
  ]
  return merge(workspace, sides)
}

/** A throw-away commit that merges these, conflict markers and all. One commit stands for itself. */
export async function mergeAll(workspace: Workspace, [first, ...others]: readonly string[]): Promise<string> {
  let merged = first
  for (const other of others)
    merged = await commitTree(workspace, (await merge(workspace, [merged, other])).tree, 'merge', merged, other)
  return merged
}

/** The ends of a series. Several fork points count as their merge, so that the work of none is taken for its own. */
export async function treesOf(workspace: Workspace, forkPoints: readonly string[], head: string): Promise<Trees> {
  if (forkPoints.length > 1) return { start: await mergeAll(workspace, forkPoints), head, forkPoints }
  return { start: forkPoints.at(0) ?? emptyTreeLike(head), head }
}

async function merge({ git }: Workspace, sides: readonly string[]): Promise<Replay> {
  const flags = ['--write-tree', '--allow-unrelated-histories', '-z']
  const { stdout, status } = await git.run(['merge-tree', ...flags, ...sides], { allow: [1] })
  const [tree, ...fields] = decodeText(stdout).split('\0')
  return { tree, conflicts: status ? parseConflicts(fields, sides) : [] }
}
