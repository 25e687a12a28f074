import { readLines } from '../../git/text-files.js'
import { filesAt, type TreeFile } from '../../git/tree-files.js'
import type { TreeChange } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import { regionsOf } from '../../text/merge/three-way.js'

/** Whether a tree has none of these changes yet, and would take them all without a conflict. No rename is followed. */
export async function appliesWhole(
  workspace: Workspace,
  changes: readonly TreeChange[],
  tree: string,
): Promise<boolean> {
  const files = await filesAt(
    workspace.objects,
    tree,
    changes.map(({ path }) => path),
  )
  for (const change of changes) if (!(await appliesToFile(workspace, change, files.get(change.path)))) return false
  return true
}

/** Whether a tree has all of these changes, so that they could be taken out of it without a conflict. */
export function hasWhole(workspace: Workspace, changes: readonly TreeChange[], tree: string): Promise<boolean> {
  return appliesWhole(
    workspace,
    changes.map(({ path, before, after }) => ({ path, before: after, after: before })),
    tree,
  )
}

async function appliesToFile(workspace: Workspace, { before, after }: TreeChange, file?: TreeFile): Promise<boolean> {
  if (!before || !after || !file) return before?.id === file?.id
  if (before.mode !== after.mode && file.mode !== before.mode) return false
  if (before.id === after.id || before.id === file.id) return true
  const [ancestor, own, base] = await Promise.all([before, after, file].map((each) => readLines(workspace, each)))
  return (
    !!ancestor &&
    !!own &&
    !!base &&
    !regionsOf({ ancestor, own, base }).some(({ edits }) => edits.own.length && edits.base.length)
  )
}
