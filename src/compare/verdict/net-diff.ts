import { allInOrder, unique } from '../../basics/collections.js'
import { replay, type Trees } from '../../git/replay.js'
import { filesAt } from '../../git/tree-files.js'
import type { Workspace } from '../../git/workspace.js'
import type { BaseHistory } from '../../series/base-history.js'
import { type FilePatch, pathOf } from '../../text/hunk.js'
import { hasNewCode, namesOf } from '../comparison.js'
import { compareCarriedFiles } from './carried-files.js'
import { chooseVersion, showsAllOf } from './file-versions.js'
import { diffAgainstReplay, type NetDiffOptions, type Replayable, type ReplayDiff } from './replay-diff.js'
import { compareGitsMerges } from './veto.js'

// The net diff is what a reviewer of the earlier version has not seen. It is the union of three comparisons, each of
// which finds changes that the other two miss, and of what git's own merge finds beyond those. The code is the same
// only if none of them finds anything, and no replay has carried an edit into another file.

export interface NetDiff extends ReplayDiff {
  /** The files that are shown as they would be after a merge into the base's tip. */
  readonly pathsAtTip?: readonly string[]
}

export interface NetDiffSides {
  readonly workspace: Workspace
  readonly history: BaseHistory
  readonly options: NetDiffOptions
  readonly before: Replayable
  readonly after: Replayable
  /** The ends of the later version without a landed parent that it carries. Most often they are `after.trees`. */
  readonly afterWithoutParent: Trees
  /** The later version is aimed at another branch than the earlier one was. */
  readonly isRetargeted?: boolean
}

const NOTHING: ReplayDiff = { files: [], readPatch: async () => [] }

export async function readNetDiff(sides: NetDiffSides): Promise<NetDiff> {
  const [atForkPoint, ...atTips] = await allInOrder([
    compareAtForkPoint(sides),
    compareAtTip(sides),
    compareMerges(sides),
  ])
  let net: NetDiff = atForkPoint
  const add = async (atTip: ReplayDiff = NOTHING): Promise<void> => {
    net = join(net, await withoutRenamedTwins(sides, atTip, net), true)
  }
  for (const atTip of atTips) await add(atTip)
  const known = new Set(net.files.filter(hasNewCode).flatMap(namesOf))
  await add(await compareGitsMerges(sides, known))
  for (const onto of unique([sides.afterWithoutParent.start, sides.after.tip]))
    if (onto) net = join(net, await compareCarriedFiles(sides, onto), onto !== sides.afterWithoutParent.start)
  return net
}

/**
 * The fork point comparison: what would differ if the author had only rebased?
 *
 *     F1 --- F2         main
 *      \      \
 *       A      B        A is replayed on F2, and diffed against B
 *
 * This finds every edit that the author made, with the line numbers of B.
 */
function compareAtForkPoint({ workspace, before, afterWithoutParent, options }: NetDiffSides): Promise<ReplayDiff> {
  return diffAgainstReplay(workspace, before.trees, afterWithoutParent, [], options)
}

/**
 * The tip comparison: would merging each version today give the same code?
 *
 *     F --- T           main: T adds the file `notes`
 *      \     \
 *       B     A         A deletes `notes`, and B was rebased backwards without that commit
 *
 * At F there are no notes to delete, so the fork point comparison finds nothing. At T, merging B keeps the file.
 */
async function compareAtTip({
  workspace,
  before,
  after,
  afterWithoutParent,
  options,
}: NetDiffSides): Promise<ReplayDiff> {
  const { tip, trees } = after
  // Two versions with one fork point are merged in the same way, so they can differ at the tip only if they do there.
  const shareForkPoint = before.trees.start === trees.start && afterWithoutParent.start === trees.start
  if (!tip || tip === afterWithoutParent.start || shareForkPoint) return NOTHING
  const merged = await replay(workspace, trees, tip)
  return diffAgainstReplay(workspace, before.trees, { start: tip, head: merged.tree }, merged.conflicts, options)
}

/**
 * The merge comparison: does a merge bring now what a merge would have brought then?
 *
 *     F --- T1 --- T2   main: T1 has the same fix as A, and T2 reverts it
 *      \
 *       A               the head has not moved
 *
 * When the tip was T1, merging A did not bring the fix. Now it does, although both other comparisons see A and A.
 */
async function compareMerges({ workspace, before, after, options }: NetDiffSides): Promise<ReplayDiff> {
  const [oldTip, tip] = [before.tip, after.tip]
  if (!tip || !oldTip || oldTip === tip || oldTip === before.trees.start) return NOTHING
  const [then, now] = await allInOrder([replay(workspace, before.trees, oldTip), replay(workspace, after.trees, tip)])
  const broughtThen = { start: oldTip, head: then.tree }
  const ignored = [...then.conflicts, ...now.conflicts]
  const diff = await diffAgainstReplay(workspace, broughtThen, { start: tip, head: now.tree }, ignored, options)
  // Conflicts with the base's new commits are judged by the other two comparisons.
  return { ...diff, files: diff.files.filter((file) => !file.conflicted) }
}

/** If the base has renamed a file since the fork point, a tip shows the same edit again under the new name. */
async function withoutRenamedTwins(sides: NetDiffSides, atTip: ReplayDiff, known: ReplayDiff): Promise<ReplayDiff> {
  const pathsAtTip = atTip.files.map(({ path }) => path)
  const goneAtTip = known.files.filter(({ path }) => !pathsAtTip.includes(path))
  if (!goneAtTip.length) return atTip
  const inHead = await filesAt(sides.workspace.objects, sides.afterWithoutParent.head, pathsAtTip)
  const files = atTip.files.filter(
    (file) => inHead.has(file.path) || file.fileFacts.length || !goneAtTip.some((other) => showsAllOf(other, file)),
  )
  return { ...atTip, files }
}

/** Adds what another comparison has found, file by file. */
function join(known: NetDiff, more: ReplayDiff | undefined, isAtTip: boolean): NetDiff {
  if (!more) return known
  const files = new Map(known.files.map((file) => [file.path, file]))
  const taken = new Set<string>()
  for (const file of more.files) {
    const shown = files.get(file.path)
    const chosen = shown ? chooseVersion(shown, file) : file
    if (chosen !== shown) taken.add(file.path)
    files.set(file.path, chosen)
  }
  if (!taken.size) return known
  const readPatch = async (): Promise<FilePatch[]> => [
    ...(await known.readPatch()).filter((file) => !taken.has(pathOf(file))),
    ...(await more.readPatch()).filter((file) => taken.has(pathOf(file))),
  ]
  const pathsAtTip = isAtTip ? [...(known.pathsAtTip ?? []), ...taken] : known.pathsAtTip
  return { files: [...files.values()], readPatch, pathsAtTip }
}
