import { unique } from '../../basics/collections.js'
import { changesAt } from '../../git/tree-files.js'
import { changedFiles, type TreeChange } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Series } from '../../series/series.js'
import { pathsOf } from '../../text/hunk.js'

/** What the base did between a series' fork point and a later commit. */
export interface BaseChange {
  /** The files that the base changed, of those that the series touches. */
  readonly files: ReadonlyMap<string, TreeChange>
  /** Old path to new path. Only looked for if the base lost a file that the earlier series touches. */
  readonly renames: ReadonlyMap<string, string>
}

export async function readBaseChange(
  workspace: Workspace | undefined,
  before: Series,
  to: string | undefined,
): Promise<BaseChange> {
  const from = before.trees?.start
  if (!workspace || !from || !to || from === to) return { files: new Map(), renames: new Map() }
  const touched = unique(before.patches.flatMap((patch) => patch.files.flatMap(pathsOf)))
  const files = await changesAt(workspace.objects, [from, to], touched)
  const lostOne = before.patches.some((patch) =>
    patch.files.some((file) => file.before && files.get(file.before.path)?.after === null),
  )
  const renames = new Map<string, string>()
  for (const { before: old, path } of lostOne ? await changedFiles(workspace.git, from, to, ['--find-renames']) : [])
    if (old && old.path !== path) renames.set(old.path, path)
  return { files, renames }
}
