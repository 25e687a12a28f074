import { allInOrder } from '../../../basics/collections.js'
import { hasChange, replay } from '../../../git/replay.js'
import { changesAt } from '../../../git/tree-files.js'
import type { Sides } from '../../../series/read.js'
import { pathsOf } from '../../../text/hunk.js'
import type { Comparison, Entry } from '../../comparison.js'
import { readBaseChange } from '../base-change.js'
import { findReversible } from './reversible.js'

/**
 * Marks the added commits whose change the base's tip has too, such as cherry-picks, and the files that only they change.
 * Nobody needs to read them. They stay a change all the same: if the base reverts one, a merge brings it back.
 */
export async function markInBase(comparison: Comparison, sides: Sides): Promise<Comparison> {
  const { entries, netDiff } = comparison
  const { before, after, workspace } = sides
  if (!netDiff?.length || !workspace || !before.trees || !after.trees || !after.tip) return comparison
  const indexOf = (entry: Entry): number => entry.after[0].position - 1
  const added = entries.filter(({ status }) => status === 'added').map(indexOf)
  if (!added.length || after.tip === after.trees.start) return comparison
  const inBase = await findReversible(
    workspace,
    after.patches,
    added,
    await readBaseChange(workspace, after, after.tip),
  )
  // If the tip has the whole version, the pull request may simply have been merged.
  if (!inBase.size || (await hasChange(workspace, after.tip, after.trees))) return comparison

  const paths = [...inBase].flatMap((index) => after.patches[index].files.flatMap(pathsOf))
  const merges = await allInOrder([
    replay(workspace, before.trees, after.tip),
    replay(workspace, after.trees, after.tip),
  ])
  const differing = await changesAt(workspace.objects, [merges[0].tree, merges[1].tree], paths)
  const conflicted = merges.flatMap(({ conflicts }) => conflicts.flatMap((conflict) => conflict.paths))
  const onlyInBase = new Set(paths.filter((path) => !differing.has(path) && !conflicted.includes(path)))
  const isInBase = (entry: Entry): boolean => entry.status === 'added' && inBase.has(indexOf(entry))
  return {
    ...comparison,
    entries: entries.map((entry) => (isInBase(entry) ? { ...entry, inBase: true } : entry)),
    netDiff: netDiff.map((file) => (!file.conflicted && onlyInBase.has(file.path) ? { ...file, inBase: true } : file)),
  }
}
