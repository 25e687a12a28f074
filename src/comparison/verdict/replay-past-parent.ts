import type { Conflict } from '../../git/conflicts.js'
import { type Replay, replay, type Trees } from '../../git/replay.js'
import { filesAt, type TreeFile, withFiles } from '../../git/tree-files.js'
import { changedFiles } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import { findEdits } from '../../hunks/diff.js'
import { encodeText, splitLines } from '../../hunks/text.js'
import { regionsOf, type ThreeWay } from '../../hunks/three-way.js'
import type { Series } from '../../series/series.js'
import { findLandedParent } from './landed-parent.js'

/**
 * Replays a series, and settles the conflicts that it has only because its parent has landed.
 *
 *     F --- S          main: S is P, squashed
 *      \
 *       P --- C        P sets `limit = 2`, and C makes that `limit = 3`
 *
 * Replaying F..C on S conflicts, because both changed the limit. Replaying P..C does not, and gives `limit = 3`. But P
 * is left out only where there is a conflict. If C also deletes a line that P added, then F..C never showed that line
 * to a reviewer, so deleting it from S is a new change.
 */
export async function replayPastLandedParent(
  workspace: Workspace,
  series: Series & { readonly trees: Trees },
  onto: string,
): Promise<Replay> {
  const whole = await replay(workspace, series.trees, onto)
  const parent = whole.conflicts.length ? await findLandedParent(workspace, series, onto) : undefined
  if (!parent) return whole
  const start = await parentOnlyAtConflicts(workspace, { base: series.trees.base, head: parent.base }, whole.conflicts)
  const rest = await replay(workspace, { base: start, head: series.trees.head }, onto)
  const conflicted = new Set(whole.conflicts.flatMap(({ paths }) => paths))
  const conflicts = rest.conflicts.filter(({ paths }) => paths.some((path) => conflicted.has(path)))
  const places = [...whole.conflicts, ...conflicts].flatMap(({ places, paths }) => [...places, ...paths])
  const files = await filesAt(workspace.objects, rest.tree, places)
  const replacements = new Map(places.map((place) => [place, files.get(place)]))
  return { tree: await withFiles(workspace.objects, whole.tree, replacements), conflicts }
}

/** The tree after the parent, in which each file with conflicting lines has the parent's edits to those lines only. */
async function parentOnlyAtConflicts(
  { git, objects }: Workspace,
  parent: Trees,
  conflicts: readonly Conflict[],
): Promise<string> {
  const aboutLines = conflicts.filter(({ kinds, ancestor }) => ancestor && kinds.includes('lines'))
  const changes = aboutLines.length ? await changedFiles(git, parent.base, parent.head, ['--find-renames']) : []
  const narrowed = new Map<string, TreeFile>()
  for (const conflict of aboutLines) {
    // After a rename, git names all three versions by the new path, so the file is also looked for by its content.
    const candidates = changes.filter(({ before }) => before?.id === conflict.ancestor?.id)
    const change = candidates.find(({ path }) => conflict.paths.includes(path)) ?? candidates.at(0)
    if (!change?.before || !change.after) continue
    const files = [conflict.ancestor, conflict.own, conflict.base, change.after]
    const texts = await Promise.all(files.map((file) => objects.findText(file)))
    if (!texts.every((text): text is string => text !== undefined && !text.includes('\0'))) continue
    const [ancestor, own, base, afterParent] = texts.map(splitLines)
    const text = withEditsAtConflicts({ ancestor, own, base }, afterParent)
    const id = await objects.write('blob', encodeText(text))
    narrowed.set(change.path, { path: change.path, mode: change.before.mode, id })
  }
  return withFiles(objects, parent.head, narrowed)
}

/** The ancestor with those of the parent's edits that touch a place where the two sides disagree. */
function withEditsAtConflicts(versions: ThreeWay, afterParent: readonly string[]): string {
  const disputed: { start: number; end: number }[] = []
  let line = 0
  for (const { ancestor, own, base, edits } of regionsOf(versions)) {
    const disagree = edits.own.length > 0 && edits.base.length > 0 && own.join('') !== base.join('')
    if (disagree) disputed.push({ start: line, end: line + ancestor.length })
    line += ancestor.length
  }
  let [text, copied] = ['', 0]
  for (const edit of findEdits(versions.ancestor, afterParent)) {
    if (!disputed.some(({ start, end }) => edit.beforeStart <= end && start <= edit.beforeEnd)) continue
    text += versions.ancestor.slice(copied, edit.beforeStart).join('')
    text += afterParent.slice(edit.afterStart, edit.afterEnd).join('')
    copied = edit.beforeEnd
  }
  return text + versions.ancestor.slice(copied).join('')
}
