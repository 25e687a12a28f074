import { allInOrder, groupBy } from '../../basics/collections.js'
import { type Limits, patchMeter } from '../../basics/limits.js'
import type { Conflict } from '../../git/conflicts.js'
import { replay, type Trees } from '../../git/replay.js'
import { treeOf, withoutFiles } from '../../git/tree-files.js'
import { diffTrees } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Series } from '../../series/series.js'
import { countChangedLines, type FilePatch, pathOf } from '../../text/hunk.js'
import type { CleanFile, NetFile } from '../comparison.js'
import { factsOf } from '../facts.js'
import { judgeConflicts } from './conflicted-files.js'

export interface NetDiffOptions {
  readonly limits: Limits
  readonly context?: number
}

export interface ReplayDiff {
  readonly files: readonly NetFile[]
  /** Reads the same for `git apply`. That works for as long as the workspace is open. */
  readonly readPatch: () => Promise<readonly FilePatch[]>
}

/** A series whose two ends are in the workspace. */
export type Replayable = Series & { readonly trees: Trees }

/**
 * Replays the earlier version on `after.start`, and diffs the result against `after.head`. The files of the `ignored`
 * conflicts are left out, because `after.head` has conflict markers in them and not the author's code.
 */
export async function diffAgainstReplay(
  workspace: Workspace,
  before: Trees,
  after: Trees,
  ignored: readonly Conflict[],
  options: NetDiffOptions,
): Promise<ReplayDiff> {
  const { objects } = workspace
  const { tree, conflicts: all } = await replay(workspace, before, after.start)
  const passedOver = new Set(ignored.flatMap(({ paths, places }) => [...paths, ...places]))
  const conflicts = all.filter(({ paths }) => !paths.every((path) => passedOver.has(path)))
  const { files: conflicted, afterPaths } = await judgeConflicts(workspace, { tree, conflicts }, after, options.context)

  // Without the conflicted files in either tree, no rename can join one of them to a clean file.
  const cleanTrees = await allInOrder([
    withoutFiles(objects, tree, [...passedOver, ...all.flatMap(({ places }) => places)]),
    withoutFiles(objects, after.head, [...passedOver, ...afterPaths]),
  ])
  const clean = await diffCleanTrees(workspace, cleanTrees, options)
  const readPatch = async (): Promise<FilePatch[]> => {
    // A conflicted file has no replayed version, so its patch starts from the earlier head.
    const paths = new Set([...conflicts.flatMap((conflict) => conflict.paths), ...afterPaths])
    const unreplayed = paths.size ? await readDiff(workspace, [before.head, after.head], ['--binary'], options) : []
    return [...(await clean.readPatch()), ...unreplayed.filter((file) => paths.has(pathOf(file)))]
  }
  return { files: [...clean.files, ...conflicted], readPatch }
}

/** The ordinary diff of two trees. It is empty only if their ids are equal, whatever git printed and we parsed. */
export async function diffCleanTrees(
  workspace: Workspace,
  ends: readonly [string, string],
  options: NetDiffOptions,
): Promise<ReplayDiff> {
  const trees = await allInOrder(ends.map((end) => treeOf(workspace.objects, end)))
  if (trees[0] === trees[1]) return { files: [], readPatch: async () => [] }
  const files = cleanFiles(await readDiff(workspace, ends, ['--find-renames'], options))
  const fileFacts = [{ kind: 'content', blobs: trees }] as const
  return {
    files: files.length
      ? files
      : [{ path: '.', conflicted: false, excluded: false, fileFacts, added: 0, removed: 0, hunks: [] }],
    readPatch: () => readDiff(workspace, ends, ['--find-renames', '--binary'], options),
  }
}

/** A patch with `--binary` is for `git apply`, so it keeps the usual context whatever the report has. */
export function readDiff(
  { git }: Workspace,
  ends: readonly [string, string],
  flags: readonly string[],
  { limits, context }: NetDiffOptions,
): Promise<FilePatch[]> {
  const unified = context === undefined || flags.includes('--binary') ? [] : [`--unified=${context}`]
  return diffTrees(git, ends, [...flags, ...unified], { watch: patchMeter('the net diff', limits) })
}

/** An ordinary patch as files of a net diff. */
export function cleanFiles(patch: readonly FilePatch[]): CleanFile[] {
  return [...groupBy(patch, pathOf).values()].map(cleanFile)
}

/** A file that changes its type has two patches, a deletion and a creation. */
function cleanFile(patches: readonly FilePatch[]): CleanFile {
  const hunks = patches.flatMap((patch) => patch.hunks)
  return {
    path: pathOf(patches[0]),
    conflicted: false,
    excluded: false,
    fileFacts: patches.flatMap(factsOf),
    ...countChangedLines(hunks),
    hunks,
  }
}
