import { groupBy, unique } from '../../basics/collections.js'
import type { ListedCommit } from '../../git/commits.js'
import { hasChange, replay, type Trees } from '../../git/replay.js'
import { changesAt, treeOf } from '../../git/tree-files.js'
import type { Workspace } from '../../git/workspace.js'
import { addEffect, effectOf, weightOf } from '../../series/effect.js'
import type { Sides } from '../../series/read.js'
import type { Patch, Series } from '../../series/series.js'
import { type FilePatch, pathOf, pathsOf } from '../../text/hunk.js'
import { mayHaveAdded } from '../../text/patch/apply.js'

/** A run of leading commits whose combined change the base already holds. */
interface LandedParent {
  /** Their combined change: from the commit that they start at, to the last of them. */
  readonly change: Trees
  readonly commits: ReadonlySet<string>
  /** The tree of the series' fork point with their change applied. The rest of the series starts from it. */
  readonly tree: string
}

/** Each try costs a merge, so only this many are made. Missing a landed parent only makes a report show more. */
const MAX_TRIES = 8

/** The later version as the verdict takes it. */
export interface PastParent {
  /** If it newly brings a landed parent, its fork point is moved past that parent. */
  readonly after: Series
  /** The commits of that parent, unless the earlier version has them too. They are listed as landed and not paired. */
  readonly parentCommits: readonly Patch[]
}

/**
 * Looks for a landed parent at the start of the later version.
 *
 *     F --- S          main: S is P, squashed
 *      \
 *       P --- C        the pull request was aimed at P's branch, and is now aimed at main
 *
 * The later version now includes P. Nobody has to read it, because the tip has it, so only C counts as its own work.
 */
export async function movePastLandedParent({ before, after, workspace }: Sides): Promise<PastParent> {
  const { tip, trees } = after
  if (!workspace || !tip || !trees) return { after, parentCommits: [] }
  const parent = await findLandedParent(workspace, after, tip)
  // If the tip has the whole version, the pull request may simply have been merged, so no commit is the base's.
  if (!parent || (await hasChange(workspace, tip, trees))) return { after, parentCommits: [] }

  const commits = after.patches.filter(({ id }) => parent.commits.has(id))
  const bothHaveIt = hasCommits(before, commits)
  // The earlier version can have the parent's commits without bringing their change: it may have merged a base that
  // has them too. If both versions bring the change, it cancels out, and the fork point need not move. Nor need it if
  // it has the change already.
  const bothBringIt = bothHaveIt && !(before.trees && (await hasChange(workspace, before.trees.start, parent.change)))
  const [atForkPoint, pastParent] = await Promise.all(
    [trees.start, parent.tree].map((end) => treeOf(workspace.objects, end)),
  )
  const moved = { ...after, forkPoint: parent.change.head, trees: { start: parent.tree, head: trees.head } }
  return { after: bothBringIt || atForkPoint === pastParent ? after : moved, parentCommits: bothHaveIt ? [] : commits }
}

/**
 * The longest run of commits at the start of the series whose combined change the commit `holder` has. A run that
 * changes nothing does not count.
 */
async function findLandedParent(
  workspace: Workspace,
  series: Series,
  holder: string,
): Promise<LandedParent | undefined> {
  const { objects } = workspace
  const { commits = [], trees } = series
  const origin = commits.at(0)?.parents.at(0)
  if (!trees || !origin || origin === holder) return undefined
  let tries = 0
  for await (const last of plausibleEnds(workspace, series, origin, holder)) {
    if (tries++ === MAX_TRIES) break
    const run = runUpTo(last, commits)
    const ids = new Set(run.map(({ id }) => id))
    /**
     * If the run has merged the base, its change starts at the commit that it merged, and not at the first fork point.
     */
    const parentsOutside = run.flatMap(({ parents }) => parents).filter((parent) => !ids.has(parent))
    const change = {
      start: parentsOutside.includes(trees.start) ? trees.start : (parentsOutside.at(-1) ?? origin),
      head: last.id,
    }
    if (last.tree === (await treeOf(objects, change.start))) continue
    if (!(await hasChange(workspace, holder, change))) continue
    const rebased = await replay(workspace, change, trees.start)
    if (!rebased.conflicts.length) return { change, commits: ids, tree: rebased.tree }
  }
  return undefined
}

/** Whether a series has each of these commits, as it is or rebased. */
function hasCommits({ patches }: Series, commits: readonly Patch[]): boolean {
  const own = groupBy(patches.map(effectOf), weightOf)
  return commits.map(effectOf).every((effect) =>
    own.get(weightOf(effect))?.some((other) => {
      const difference = new Map(effect)
      addEffect(difference, other, -1)
      return !weightOf(difference)
    }),
  )
}

/**
 * The commits at which a landed parent could end, newest first. This is a cheap filter before the merges: a commit is
 * out if it touches a file that `holder` left alone, or adds lines that `holder` lacks.
 */
async function* plausibleEnds(
  { objects }: Workspace,
  { commits = [], patches }: Series,
  origin: string,
  holder: string,
): AsyncGenerator<ListedCommit> {
  const touches = groupBy(
    patches.flatMap(({ files }) => unique(files.flatMap(pathsOf))),
    (path) => path,
  )
  const changes = await changesAt(objects, [origin, holder], [...touches.keys()])
  const filesOf = new Map(patches.map(({ id, files }) => [id, files]))
  // A path that two commits touch may be back as it was by the end of the run.
  const mayBeHeld = (path: string): boolean => changes.has(path) || (touches.get(path)?.length ?? 0) > 1
  if (!changes.size) return
  const ruledOut = new Set<string>()
  for (const { id, parents } of commits) {
    const paths = (filesOf.get(id) ?? []).flatMap(pathsOf)
    if (parents.some((parent) => ruledOut.has(parent)) || !paths.every(mayBeHeld)) ruledOut.add(id)
  }

  const firstIds = new Map(
    patches.flatMap(({ files }) => files.map((file) => [pathOf(file), file.before?.id] as const)).reverse(),
  )
  const texts = new Map<string, string | undefined>()
  const mayEndAs = async (file: FilePatch): Promise<boolean> => {
    const [path, change] = [pathOf(file), changes.get(pathOf(file))]
    if (!change) return file.after?.id === firstIds.get(path)
    if (!texts.has(path)) texts.set(path, await objects.findText(change.after))
    const text = texts.get(path)
    return text === undefined || mayHaveAdded(text, file)
  }
  for (const commit of commits.filter(({ id }) => !ruledOut.has(id)).reverse()) {
    const verdicts = await Promise.all((filesOf.get(commit.id) ?? []).map(mayEndAs))
    if (verdicts.every(Boolean)) yield commit
  }
}

/** A commit and its ancestors in the series, oldest first. */
function runUpTo(last: ListedCommit, commits: readonly ListedCommit[]): ListedCommit[] {
  const reached = new Set([last.id])
  for (const { id, parents } of commits.toReversed())
    if (reached.has(id)) for (const parent of parents) reached.add(parent)
  return commits.filter(({ id }) => reached.has(id))
}
