import { emptyTreeLike } from '../../git/commits.js'
import type { Conflict } from '../../git/conflicts.js'
import { type Replay, replay, type Trees } from '../../git/replay.js'
import { readLines } from '../../git/text-files.js'
import { filesAt, type TreeFile, withFiles } from '../../git/tree-files.js'
import { changedFiles } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Series } from '../../series/series.js'
import { findEdits } from '../../text/diff/diff.js'
import { pairEditedLines, splitAtPairs } from '../../text/merge/edited-lines.js'
import { LineMap, patchBetween } from '../../text/merge/line-map.js'
import { encodeText } from '../../text/text.js'
import { findLandedParent } from './landed-parent.js'

export interface ReplayPastParent extends Replay {
  /** Git's merge had conflicts that this replay has not. */
  readonly settledByParent?: boolean
}

/**
 * Replays a series, and settles the conflicts in lines that it has only because its parent has landed.
 *
 *     F --- S          main: S is P, squashed
 *      \
 *       P --- C        P sets `limit = 2`, and C makes that `limit = 3`
 *
 * Replaying F..C on S conflicts, because both changed the limit. Replaying P..C does not, and gives `limit = 3`. Every
 * other kind of conflict stays, such as one about a binary file, or about a file that one side deleted.
 */
export async function replayPastLandedParent(
  workspace: Workspace,
  series: Series & { readonly trees: Trees },
  onto: string,
): Promise<ReplayPastParent> {
  const { objects } = workspace
  const whole = await replay(workspace, series.trees, onto)
  const inLines = whole.conflicts.filter(isOnlyAboutLines)
  const parent = inLines.length ? await findLandedParent(workspace, series, onto) : undefined
  if (!parent) return whole
  const starts = await startsPastParent(workspace, { start: series.trees.start, head: parent.tree }, inLines)

  // These files are merged again in trees of their own, so that git cannot take one of them for another file.
  const treeWith = (fileOf: (conflict: Conflict) => TreeFile | undefined): Promise<string> =>
    withFiles(objects, emptyTreeLike(onto), new Map([...starts.keys()].map((each) => [each.paths[0], fileOf(each)])))
  const change = { start: await treeWith((each) => starts.get(each)), head: await treeWith(({ own }) => own) }
  const rest = await replay(workspace, change, await treeWith(({ base }) => base))
  const paths = [...starts.keys()].map(({ paths }) => paths[0])
  return {
    tree: await withFiles(objects, whole.tree, await filesAt(objects, rest.tree, paths)),
    conflicts: [...whole.conflicts.filter((conflict) => !starts.has(conflict)), ...rest.conflicts],
    settledByParent: starts.size > 0,
  }
}

function isOnlyAboutLines({ kinds, paths, ancestor, base, own }: Conflict): boolean {
  const modesMerge = !!ancestor || base?.mode === own?.mode
  return kinds.every((kind) => kind === 'lines') && paths.length === 1 && !!base && !!own && modesMerge
}

/** For each conflict in a text that the parent changed, the file from which the later commits are replayed. */
async function startsPastParent(
  workspace: Workspace,
  parent: Trees,
  conflicts: readonly Conflict[],
): Promise<Map<Conflict, TreeFile>> {
  const changes = await changedFiles(workspace.git, parent.start, parent.head, ['--find-renames'])
  const starts = new Map<Conflict, TreeFile>()
  for (const conflict of conflicts) {
    // After a rename, git names all three versions by the new path, so the file is also looked for by its content.
    const candidates = changes.filter(({ before }) => before?.id === conflict.ancestor?.id)
    const change = candidates.find(({ path }) => path === conflict.paths[0]) ?? (conflict.ancestor && candidates.at(0))
    if (!change?.after) continue
    const [ancestor, afterParent, own] = await Promise.all(
      [conflict.ancestor, change.after, conflict.own].map((file) => readLines(workspace, file)),
    )
    if (!ancestor || !afterParent || !own) continue
    const id = await workspace.objects.write('blob', encodeText(withoutUnseenWork(ancestor, afterParent, own)))
    starts.set(conflict, { path: change.path, mode: (change.before ?? change.after).mode, id })
  }
  return starts
}

/**
 * The file after the parent, without what the later commits only take back. If P adds a line and C deletes it, then
 * F..C never showed that line to a reviewer, so deleting it from the base is a new change. The same goes for a line
 * that P deletes and C brings back. A line counts as rewritten, and not as deleted, only if C has a new line for it.
 */
function withoutUnseenWork(
  ancestor: readonly string[],
  afterParent: readonly string[],
  own: readonly string[],
): string {
  const byParent = new LineMap(patchBetween(ancestor, afterParent))
  const asReviewed = new LineMap(patchBetween(ancestor, own))
  const edits = findEdits(afterParent, own)
  let [text, copied] = ['', 0]
  for (const edit of splitAtPairs(edits, pairEditedLines(afterParent, own, edits))) {
    const added = own.slice(edit.afterStart, edit.afterEnd)
    const broughtBack = added.filter((_, at) => !asReviewed.adds(edit.afterStart + at))
    const removed = afterParent.slice(edit.beforeStart, edit.beforeEnd)
    const rewritesEach = added.length - broughtBack.length >= removed.length
    const seen = removed.filter((_, at) => rewritesEach || !byParent.adds(edit.beforeStart + at))
    text += [...afterParent.slice(copied, edit.beforeStart), ...seen, ...broughtBack].join('')
    copied = edit.beforeEnd
  }
  return text + afterParent.slice(copied).join('')
}
