import { groupBy, unique } from '../../collections.js'
import type { ListedCommit } from '../../git/commits.js'
import { replay, type Trees } from '../../git/replay.js'
import { changesAt, treeOf } from '../../git/tree-files.js'
import type { Workspace } from '../../git/workspace.js'
import { type FilePatch, pathOf, pathsOf } from '../../hunks/hunk.js'
import { addEffect, effectOf, sizeOf } from '../../pairing/effect.js'
import type { Patch, Series } from '../../series/series.js'
import { mayHaveAdded } from './undo.js'

/** A run of leading commits whose combined change the base already holds. */
export interface LandedParent {
  /** From where they start to the last of them. */
  readonly change: Trees
  readonly commits: ReadonlySet<string>
  /** The series' fork point with their change: where the rest of the series starts. */
  readonly base: string
}

/** Each try is a replay. Giving up only ever shows more as changed. */
const MAX_TRIES = 8

/** The longest run of leading commits whose combined change is not empty, and which `holder` has. */
export async function findLandedParent(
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
    const outside = run.flatMap(({ parents }) => parents).filter((parent) => !ids.has(parent))
    const change = { base: outside.includes(trees.base) ? trees.base : (outside.at(-1) ?? origin), head: last.id }
    if (last.tree === (await treeOf(objects, change.base))) continue
    if (!(await hasChange(workspace, holder, change))) continue
    const history = await replay(workspace, change, trees.base)
    if (!history.conflicts.length) return { change, commits: ids, base: history.tree }
  }
  return undefined
}

/** Whether replaying the change on `holder` would do nothing. */
export async function hasChange(workspace: Workspace, holder: string, change: Trees): Promise<boolean> {
  const { tree, conflicts } = await replay(workspace, change, holder)
  const [replayed, own] = await Promise.all([tree, holder].map((end) => treeOf(workspace.objects, end)))
  return !conflicts.length && replayed === own
}

/** Whether a series has each of these commits, as it is or rebased. */
export function hasCommits({ patches }: Series, commits: readonly Patch[]): boolean {
  const own = groupBy(patches.map(effectOf), sizeOf)
  return commits.map(effectOf).every((effect) =>
    own.get(sizeOf(effect))?.some((other) => {
      const difference = new Map(effect)
      addEffect(difference, other, -1)
      return !sizeOf(difference)
    }),
  )
}

/** The commits that such a run could end at, latest first. Most are ruled out by their paths and their new lines. */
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
    if (!texts.has(path)) texts.set(path, await objects.findText(change.after?.id))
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
