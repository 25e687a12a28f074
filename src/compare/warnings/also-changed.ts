import { allInOrder, unique } from '../../basics/collections.js'
import { readLines } from '../../git/text-files.js'
import { changesAt, filesAt } from '../../git/tree-files.js'
import { movedForwards } from '../../series/base-history.js'
import type { Sides } from '../../series/read.js'
import type { Edit } from '../../text/diff/differ.js'
import { pathsOf } from '../../text/hunk.js'
import { indexesOf, patchBetween, type TextPatch } from '../../text/merge/line-map.js'
import { baseHunksOf } from '../base-hunks.js'
import type { AlsoChanged, BaseHunk, Comparison, MovedEntry } from '../comparison.js'
import { isChangelog, isLockFile } from '../file-kinds.js'
import { findMovedEntries } from './changelog.js'

// After a clean rebase the code is the same, but the base may have changed something close to it. This file finds what
// the base did to the files that the pull request changes. It has no say in the verdict, and reads only files that the
// comparison has fetched already.

const MAX_DISTANCE = 10

/** Adds `alsoChanged` and `movedEntries`. `renames` has the base's renames, from the old path to the new. */
export async function markAlsoChanged(
  comparison: Comparison,
  sides: Sides,
  renames: ReadonlyMap<string, string>,
): Promise<Comparison> {
  const { before, after, workspace, baseHistory } = sides
  if (!workspace || !baseHistory || !before.trees || !after.trees || before.trees.start === after.trees.start)
    return comparison
  const { objects } = workspace
  const touched = unique(after.patches.flatMap(({ files }) => files.flatMap(pathsOf)))
  const laterChanges = await changesAt(objects, [after.trees.start, after.trees.head], touched)
  const oldPaths = new Map([...renames].map(([from, to]) => [to, from]))
  const oldPathOf = (path: string): string => oldPaths.get(path) ?? path
  const wanted = [...laterChanges.keys()].map(oldPathOf)
  const [ancestors, owns] = await allInOrder(
    [before.trees.start, before.trees.head].map((end) => filesAt(objects, end, wanted)),
  )
  const shared = [...laterChanges.values()].filter(
    ({ path, before: base }) => ancestors.get(oldPathOf(path))?.id !== base?.id,
  )
  if (!shared.length || !(await movedForwards(baseHistory, before, after))) return comparison

  const conflicted = new Set(comparison.netDiff?.filter((file) => file.conflicted).map(({ path }) => path))
  const generated = new Set(comparison.generated)
  const [alsoChanged, movedEntries]: [AlsoChanged[], MovedEntry[]] = [[], []]
  for (const { path, before: baseFile, after: laterFile } of shared.sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const files = [ancestors.get(oldPathOf(path)), baseFile ?? undefined, laterFile ?? undefined]
    const isRead = !isLockFile(path) && !generated.has(path)
    const [ancestor, base, later] = isRead ? await allInOrder(files.map((file) => readLines(workspace, file))) : []
    const [baseMove, laterPatch] =
      ancestor && base && later ? [patchBetween(ancestor, base), patchBetween(base, later)] : []
    // A conflict shows the base's diff by itself.
    if (!conflicted.has(path))
      alsoChanged.push({ path, hunks: baseMove && laterPatch ? hunksNear(baseMove, laterPatch.edits) : [] })
    const own = isChangelog(path) ? await readLines(workspace, owns.get(oldPathOf(path))) : undefined
    if (own && ancestor && laterPatch)
      movedEntries.push(
        ...findMovedEntries(patchBetween(ancestor, own), laterPatch).map((moved) => ({ path, ...moved })),
      )
  }
  return {
    ...comparison,
    alsoChanged: alsoChanged.length ? alsoChanged : undefined,
    movedEntries: movedEntries.length ? movedEntries : undefined,
  }
}

/** Both kinds of edit are measured in the base's file, where the one ends and the other starts. */
function hunksNear(baseMove: TextPatch, ownEdits: readonly Edit[]): BaseHunk[] {
  const near = new Uint8Array(baseMove.after.length + 1)
  for (const { beforeStart, beforeEnd } of ownEdits)
    near.fill(1, Math.max(0, beforeStart - MAX_DISTANCE), beforeEnd + MAX_DISTANCE)
  const nearLinesOf = ({ afterStart, afterEnd }: Edit): number[] =>
    indexesOf(afterStart, Math.max(afterEnd, afterStart + 1), (line) => near[line] === 1)
  const edits = baseMove.edits.filter((edit) => nearLinesOf(edit).length)
  return baseHunksOf({ ...baseMove, edits }, [{ '-': new Set(), '+': new Set(edits.flatMap(nearLinesOf)) }])
}
