import { allInOrder } from '../collections.js'
import { replay } from '../git/replay.js'
import { changesAt } from '../git/tree-files.js'
import type { Workspace } from '../git/workspace.js'
import { pathsOf } from '../hunks/hunk.js'
import type { Sides } from '../series/read.js'
import { readBaseChange } from './base-change.js'
import type { Entry, NetFile } from './comparison.js'
import { hasChange } from './landed/parent.js'
import { findLanded } from './landed/undo.js'

interface Found {
  readonly entries: readonly Entry[]
  readonly files: readonly NetFile[]
}

/**
 * Marks the added commits that copy what the base's tip has, such as cherry-picks, and the files that only they change.
 * Nobody needs to read them. They stay a change all the same: if the base reverts one, a merge brings it back.
 */
export async function markCopies(workspace: Workspace, { before, after }: Sides, found: Found): Promise<Found> {
  const { tip, trees } = after
  const added = found.entries.flatMap(({ status, after: [commit] }) => (status === 'added' ? commit.position - 1 : []))
  if (!tip || !trees || !before.trees || tip === trees.base || !added.length) return found
  const sinceForkPoint = await readBaseChange(workspace, after, tip)
  const copies = await findLanded(after.patches, added, sinceForkPoint, (id) => workspace.objects.findText(id))
  // If the tip has the whole version, the pull request may simply have been merged.
  if (!copies.size || (await hasChange(workspace, tip, trees))) return found

  const paths = [...copies].flatMap((index) => after.patches[index].files.flatMap(pathsOf))
  const merges = await allInOrder([replay(workspace, before.trees, tip), replay(workspace, trees, tip)])
  const differing = await changesAt(workspace.objects, [merges[0].tree, merges[1].tree], paths)
  const conflicted = merges.flatMap(({ conflicts }) => conflicts.flatMap((conflict) => conflict.paths))
  const onlyCopied = new Set(paths.filter((path) => !differing.has(path) && !conflicted.includes(path)))
  return {
    entries: found.entries.map((entry) =>
      entry.status === 'added' && copies.has(entry.after[0].position - 1) ? { ...entry, inBase: true } : entry,
    ),
    files: found.files.map((file) =>
      !file.conflicted && onlyCopied.has(file.path) ? { ...file, inBase: true } : file,
    ),
  }
}
