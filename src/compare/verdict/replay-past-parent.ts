import { allInOrder } from '../../basics/collections.js'
import { emptyTreeLike } from '../../git/commits.js'
import type { Conflict } from '../../git/conflicts.js'
import { type Replay, replay, type Trees } from '../../git/replay.js'
import { readLines } from '../../git/text-files.js'
import { filesAt, type TreeFile, withFiles } from '../../git/tree-files.js'
import { changedFiles, type TreeChange } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Series } from '../../series/series.js'
import { findEdits } from '../../text/diff/diff.js'
import { pairEditedLines, splitAtPairs } from '../../text/merge/edited-lines.js'
import { indexesOf, LineMap, patchBetween } from '../../text/merge/line-map.js'
import { hasWord } from '../../text/text.js'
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
  const { start, head } = series.trees
  const starts = await startsPastParent(workspace, { start, head: parent.tree }, [head, onto], inLines)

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

/** For each conflict that the parent settles, the file as the parent left it. */
async function startsPastParent(
  workspace: Workspace,
  parent: Trees,
  sides: readonly string[],
  conflicts: readonly Conflict[],
): Promise<Map<Conflict, TreeFile>> {
  const changesUpTo = (end: string): Promise<TreeChange[]> =>
    changedFiles(workspace.git, parent.start, end, ['--find-renames'])
  const [byParent, ...bySides] = await allInOrder([parent.head, ...sides].map(changesUpTo))
  const firstPathOf = ({ before, path }: TreeChange): string => before?.path ?? path
  const starts = new Map<Conflict, TreeFile>()
  for (const conflict of conflicts) {
    // After a rename on either side, git names all three versions by the new path.
    const ofSide = bySides
      .flat()
      .find(({ path, before }) => path === conflict.paths[0] && before?.id === conflict.ancestor?.id)
    const change = ofSide && byParent.find((each) => firstPathOf(each) === firstPathOf(ofSide))
    if (!change?.after) continue
    const [ancestor, afterParent, own] = await Promise.all(
      [conflict.ancestor, change.after, conflict.own].map((file) => readLines(workspace, file)),
    )
    if (ancestor && afterParent && own && wasAllShown(ancestor, afterParent, own))
      starts.set(conflict, { ...change.after, mode: (change.before ?? change.after).mode })
  }
  return starts
}

/**
 * Whether the diff F..C showed a reviewer all that the later commits, P..C, do to a file. If P adds a line and C deletes
 * it, then F..C never had that line, so deleting it from the base is a new change. The same goes for a line that P
 * deletes and C brings back. A line of P may go only if C writes a new one for it, as `limit = 3` is for `limit = 2`.
 */
function wasAllShown(ancestor: readonly string[], afterParent: readonly string[], own: readonly string[]): boolean {
  const byParent = new LineMap(patchBetween(ancestor, afterParent))
  const asReviewed = new LineMap(patchBetween(ancestor, own))
  const edits = findEdits(afterParent, own)
  // A blank line, or one that C only moved here, is no new form of a line of P.
  const goneFromParent = new Set(edits.flatMap((edit) => afterParent.slice(edit.beforeStart, edit.beforeEnd)))
  const isWritten = (line: string): boolean => hasWord(line) && !goneFromParent.has(line)
  return splitAtPairs(edits, pairEditedLines(afterParent, own, edits)).every((edit) => {
    const removed = afterParent.slice(edit.beforeStart, edit.beforeEnd)
    const added = own.slice(edit.afterStart, edit.afterEnd)
    const rewritesEach =
      added.length >= removed.length && added.filter(isWritten).length >= removed.filter(hasWord).length
    const mayGo = (line: number): boolean =>
      byParent.adds(line) ? rewritesEach : asReviewed.removes(byParent.toBefore[line])
    return (
      indexesOf(edit.beforeStart, edit.beforeEnd).every(mayGo) &&
      indexesOf(edit.afterStart, edit.afterEnd).every((line) => asReviewed.adds(line))
    )
  })
}
