import { allInOrder, unique } from '../basics/collections.js'
import { generatedPaths } from '../git/attributes.js'
import type { ReadOptions } from '../series/range.js'
import type { Sides } from '../series/read.js'
import type { Patch, Series } from '../series/series.js'
import { pathsOf } from '../text/hunk.js'
import { type BaseChange, readBaseChange } from './commits/base-change.js'
import { buildEntries, type EntryOptions } from './commits/entries.js'
import { markInBase } from './commits/landed/in-base.js'
import { findLanded } from './commits/landed/landed.js'
import { pairByContent } from './commits/pairing/by-content.js'
import { isSoleNamesake, pairByHeader, pairByName } from './commits/pairing/by-name.js'
import { inListingOrder, type Link, unlinked } from './commits/pairing/links.js'
import { regroup } from './commits/pairing/regroup.js'
import type { Comparison, Ends, Entry } from './comparison.js'
import { movePastLandedParent } from './verdict/landed-parent.js'
import { readNetDiff } from './verdict/net-diff.js'
import { matchContextOf } from './verdict/patches/file-match.js'
import { haveSamePatches, mayBeCutDifferently } from './verdict/patches/unapplied-mail.js'
import type { NetDiffOptions, ReplayDiff } from './verdict/replay-diff.js'
import { type Evidence, judge } from './verdict/verdict.js'
import { markAlsoChanged } from './warnings/also-changed.js'
import { markConflictMarkers } from './warnings/conflict-markers.js'
import { markUndoneWork } from './warnings/undone.js'

// Two series go in, and a `Comparison` comes out, as plain data without any wording. It has two independent parts. The
// net diff compares trees, and decides whether the code changed. The entries pair the commits, and tell the story.

/** The options for reading two sides, and for comparing them. */
export interface Settings {
  readonly reading: ReadOptions
  readonly comparing: SidesOptions
}

export interface SidesOptions extends EntryOptions, NetDiffOptions {
  readonly creationFactor: number
  /** Pair commits by their content alone, as `git range-diff` does. */
  readonly classic?: boolean
}

/** A comparison before any path is filtered out of it, together with what that filtering needs. */
export interface Compared {
  readonly comparison: Comparison
  readonly patches: Readonly<Record<'before' | 'after', readonly Patch[]>>
  /** Reads the net diff for `git apply`, while the workspace is open. Absent if there is no net diff. */
  readonly readPatch?: ReplayDiff['readPatch']
  /**
   * Adds what the base did to the same files, while the workspace is open. Only a report tells of that, so the many
   * comparisons for a status or for approvals do not pay for it.
   */
  readonly withAlsoChanged?: (comparison: Comparison) => Promise<Comparison>
  /** The files of the net diff whose line numbers are those of the tip. */
  readonly pathsAtTip?: readonly string[]
  /** Old path to new path, for the files of the earlier version that the base has renamed. */
  readonly baseRenames?: BaseChange['renames']
}

export async function compareSides(sides: Sides, options: SidesOptions): Promise<Compared> {
  const { before, after, workspace, baseHistory, isRetargeted } = sides
  const patches = { before: before.patches, after: after.patches }
  const landed = await movePastLandedParent(sides)
  const afterWithoutParent = landed.after.trees
  const baseChange = await readBaseChange(workspace, before, afterWithoutParent?.start)
  const matchContext = matchContextOf(sides, baseChange.renames)
  const canReplay = workspace && baseHistory && hasTrees(before) && hasTrees(after) && afterWithoutParent
  const findEntries = async (): Promise<Entry[]> => {
    const linked = await linkCommits(sides, landed.parentCommits, options, baseChange)
    return buildEntries(patches, linked.links, linked.landed, matchContext, options)
  }
  const [net, entries, generated] = await allInOrder([
    canReplay
      ? readNetDiff({ workspace, history: baseHistory, options, before, after, afterWithoutParent, isRetargeted })
      : undefined,
    findEntries(),
    findGenerated(sides),
  ])
  const evidence: Evidence = {
    netDiff: net?.files ?? null,
    samePatches: !net && (await haveSamePatches(sides, entries, matchContext)),
    entries,
    doubts: mayBeCutDifferently(sides) ? ['cut-off mail'] : [],
  }
  const comparison: Comparison = {
    version: 1,
    ...judge(evidence),
    doubts: evidence.doubts,
    basis: net ? 'replay' : 'patches',
    before: endsOf(before),
    after: endsOf(landed.after),
    entries,
    netDiff: evidence.netDiff,
    atTip: net?.pathsAtTip && true,
    generated: generated.length ? generated : undefined,
    outsidePaths: 0,
  }
  const marked = await markConflictMarkers(await markUndoneWork(await markInBase(comparison, sides), sides), sides)
  return {
    comparison: marked,
    patches,
    readPatch: net?.readPatch,
    withAlsoChanged: (judged) => markAlsoChanged(judged, sides, baseChange.renames),
    pathsAtTip: net?.pathsAtTip,
    baseRenames: baseChange.renames,
  }
}

/** A comparison with all that a report on it tells. */
export async function forReport<Result extends Compared>(compared: Result): Promise<Result> {
  return { ...compared, comparison: (await compared.withAlsoChanged?.(compared.comparison)) ?? compared.comparison }
}

function hasTrees(series: Series): series is Series & Required<Pick<Series, 'trees'>> {
  return series.trees !== undefined
}

/** The touched paths that the base marks as generated. A series cannot hide a file by marking it itself. */
export async function findGenerated({ before, after, workspace }: Sides): Promise<string[]> {
  const base = after.tip ?? after.trees?.start
  const touched = unique([...before.patches, ...after.patches].flatMap(({ files }) => files.flatMap(pathsOf)))
  return workspace && base ? generatedPaths(workspace, base, touched) : []
}

/** Finds which earlier commits became which later ones, and which commits have landed and so need no partner. */
async function linkCommits(
  sides: Sides,
  parentCommits: readonly Patch[],
  { creationFactor, classic, onProgress }: SidesOptions,
  baseChange: BaseChange,
): Promise<{ links: Link[]; landed: Set<Patch> }> {
  const [before, after] = [sides.before.patches, sides.after.patches]
  const listed = (links: Link[]): Link[] => inListingOrder(links, before.length, after.length)
  if (classic)
    return { links: listed(await pairByContent(before, after, { creationFactor, onProgress })), landed: new Set() }

  const unpaired = parentCommits.map((patch): Link => ({ before: [], after: [after.indexOf(patch)] }))
  const settled = [...unpaired, ...pairByHeader(before, after, unpaired)]
  const ignoreHeadings = !hasTrees(sides.before) || !hasTrees(sides.after)
  const needsNoCosts = (...leftOver: (readonly Patch[])[]): boolean => isSoleNamesake([before, after], leftOver)
  const byContent = needsNoCosts(before, after)
    ? []
    : await pairByContent(before, after, { creationFactor, ignoreHeadings, needsNoCosts, onProgress }, settled)
  const links = [...settled, ...pairByName(before, after, byContent, settled)]
  const landed = await findLanded(sides, unlinked(links, 'before', before.length), baseChange)
  return {
    links: listed(regroup({ before, after }, links, landed)),
    landed: new Set([...parentCommits, ...[...landed].map((index) => before[index])]),
  }
}

export function endsOf({ forkPoint, head, mail }: Series): Ends {
  return { base: forkPoint, head, mailVersion: mail?.version }
}
