import { allInOrder, groupBy, sum } from '../collections.js'
import type { Conflict } from '../git/conflicts.js'
import { type Replay, replay, type Trees } from '../git/replay.js'
import { filesAt, withFiles, withoutFiles } from '../git/tree-files.js'
import { diffTrees } from '../git/trees.js'
import type { Workspace } from '../git/workspace.js'
import { countSign, type FilePatch, pathOf } from '../hunks/hunk.js'
import { type Limits, patchMeter } from '../limits.js'
import type { Series } from '../series/series.js'
import { type CleanFile, hasNewCode, type NetFile } from './comparison.js'
import { factsOf } from './facts.js'
import { findLandedParent } from './landed-parent.js'

export interface NetDiffOptions {
  readonly limits: Limits
  readonly context?: number
  readonly patch?: boolean
}

export interface NetDiff {
  readonly files: NetFile[]
  /** It was taken at the later side's tip, not at its fork point. */
  readonly atTip?: true
  /** For `git apply`, if that was asked for. */
  readonly patch?: FilePatch[]
}

type Replayable = Series & { readonly trees: Trees }

/**
 * The code is the same, or only resolved, only if that holds at the later fork point and at the later tip. `later` is
 * the later side past any landed parent, whereas git would merge `after` from its real fork point.
 */
export async function readNetDiff(
  workspace: Workspace,
  [before, after]: readonly [Replayable, Replayable],
  later: Trees,
  options: NetDiffOptions,
): Promise<NetDiff> {
  const atFork = await holdAgainst(workspace, before, later, [], options)
  const { tip, trees } = after
  if (!tip || atFork.files.some(hasNewCode)) return atFork
  const mergesAlike = before.trees.base === trees.base && later.base === trees.base
  const needsTip = tip !== later.base && !mergesAlike
  const earlierTip = before.tip === tip || before.tip === before.trees.base ? undefined : before.tip
  if (!needsTip && !earlierTip) return atFork

  const merged = await replay(workspace, trees, tip)
  const asMerged = { base: tip, head: merged.tree }
  const atTip = needsTip ? await holdAgainst(workspace, before, asMerged, merged.conflicts, options) : atFork
  if (atTip.files.some(hasNewCode)) return { ...atTip, atTip: true }

  // What the earlier side's own tip had already, that side did not bring. If the base has lost it since, it is new.
  if (earlierTip) {
    const brought = await replay(workspace, before.trees, earlierTip)
    const then = { ...before, commits: [], trees: { base: earlierTip, head: brought.tree } }
    const { files, patch } = await holdAgainst(
      workspace,
      then,
      asMerged,
      [...merged.conflicts, ...brought.conflicts],
      options,
    )
    const clean = files.filter((file) => !file.conflicted)
    if (clean.length) return { files: clean, patch, atTip: true }
  }
  return atFork.files.length || !atTip.files.length ? atFork : { ...atTip, atTip: true }
}

/** Replays the earlier side on `later.base`, and holds it against `later.head`, but for the files in `unmerged`. */
async function holdAgainst(
  workspace: Workspace,
  before: Replayable,
  later: Trees,
  unmerged: readonly Conflict[],
  { limits, context, patch }: NetDiffOptions,
): Promise<NetDiff> {
  const { git, objects } = workspace
  const diff = (trees: [string, string], flags: string[]): Promise<FilePatch[]> =>
    diffTrees(git, trees, flags, { watch: patchMeter('the net diff', limits) })
  const { tree, conflicts: all } = await replayPastLandedParent(workspace, before, later.base)
  const passedOver = new Set(unmerged.flatMap(({ paths, places }) => [...paths, ...places]))
  const conflicts = all.filter(({ paths }) => !paths.every((path) => passedOver.has(path)))
  const { files: conflicted, laterPaths } = conflicts.length
    ? await (await import('./conflicted-files.js')).judgeConflicts(
        workspace,
        [before.trees, later],
        { tree, conflicts },
        context,
      )
    : { files: [], laterPaths: [] }

  // Without the conflicted files in either tree, no rename can join one of them to a clean file.
  const cleanTrees = await allInOrder([
    withoutFiles(objects, tree, [...passedOver, ...all.flatMap(({ places }) => places)]),
    withoutFiles(objects, later.head, [...passedOver, ...laterPaths]),
  ])
  const clean = await diff(cleanTrees, ['--find-renames', ...(context === undefined ? [] : [`--unified=${context}`])])
  const files = [...[...groupBy(clean, pathOf).values()].map(cleanFile), ...conflicted]
  if (!patch) return { files }

  // A conflicted file has no replayed version, so its patch starts from the earlier head.
  const conflictedPaths = new Set([...conflicts.flatMap(({ paths }) => paths), ...laterPaths])
  const unreplayed = conflicts.length ? await diff([before.trees.head, later.head], ['--binary']) : []
  const replayed = await diff(cleanTrees, ['--find-renames', '--binary'])
  return { files, patch: [...replayed, ...unreplayed.filter((file) => conflictedPaths.has(pathOf(file)))] }
}

/** If a replay conflicts and `onto` holds a landed parent, the conflicted files alone are replayed without that. */
async function replayPastLandedParent(workspace: Workspace, series: Replayable, onto: string): Promise<Replay> {
  const whole = await replay(workspace, series.trees, onto)
  const parent = whole.conflicts.length ? await findLandedParent(workspace, series, onto) : undefined
  if (!parent) return whole
  const rest = await replay(workspace, { base: parent.base, head: series.trees.head }, onto)
  const conflicted = new Set(whole.conflicts.flatMap(({ paths }) => paths))
  const conflicts = rest.conflicts.filter(({ paths }) => paths.some((path) => conflicted.has(path)))
  const places = [...whole.conflicts, ...conflicts].flatMap(({ places, paths }) => [...places, ...paths])
  const files = await filesAt(workspace.objects, rest.tree, places)
  const replacements = new Map(places.map((place) => [place, files.get(place)]))
  return { tree: await withFiles(workspace.objects, whole.tree, replacements), conflicts }
}

/** A file that changes its type has two patches, a deletion and a creation. */
function cleanFile(patches: readonly FilePatch[]): CleanFile {
  const hunks = patches.flatMap((patch) => patch.hunks)
  const count = (sign: string): number => sum(hunks, ({ lines }) => countSign(lines, sign))
  return {
    path: pathOf(patches[0]),
    conflicted: false,
    excluded: false,
    facts: patches.flatMap(factsOf),
    added: count('+'),
    removed: count('-'),
    hunks,
  }
}
