import { allInOrder, unique } from '../collections.js'
import { markedPaths } from '../git/attributes.js'
import { treeOf } from '../git/tree-files.js'
import { type FilePatch, pathsOf } from '../hunks/hunk.js'
import { DEFAULT_CREATION_FACTOR, pairByContent } from '../pairing/by-content.js'
import { pairByHeader, pairByName } from '../pairing/by-name.js'
import { inListingOrder, type Link, unlinked } from '../pairing/links.js'
import { regroup } from '../pairing/regroup.js'
import { combinePatches } from '../series/combine.js'
import type { Sides } from '../series/read.js'
import type { Patch, Series } from '../series/series.js'
import { type BaseChange, readBaseChange } from './base-change.js'
import { type Comparison, type Ends, type Entry, hasNewCode, type Verdict } from './comparison.js'
import { markCopies } from './copies.js'
import { buildEntries, type EntryOptions } from './entries.js'
import { type MatchContext, matchFiles } from './file-match.js'
import { findLandedAndEdited } from './landed/edited-since.js'
import { findLandedParent, hasChange, hasCommits } from './landed/parent.js'
import { findLanded } from './landed/undo.js'
import { readNetDiff } from './net-diff.js'
import type { NetDiffOptions } from './replay-diff.js'

export interface SidesOptions extends EntryOptions, NetDiffOptions {
  readonly creationFactor?: number
  readonly classic?: boolean
}

/** A comparison with nothing left out, and what narrowing it to some paths needs. */
export interface Compared {
  readonly comparison: Comparison
  readonly patches: Readonly<Record<'before' | 'after', readonly Patch[]>>
  /** The net diff for `git apply`, if it was asked for. */
  readonly netPatch?: readonly FilePatch[]
}

export async function compareSides(sides: Sides, options: SidesOptions): Promise<Compared> {
  const { before, after, workspace } = sides
  const patches = { before: before.patches, after: after.patches }
  const { after: later, landed } = await pastLandedParent(sides)
  const baseChange = readBaseChange(workspace, before, later.trees?.base)
  const matchContext = baseChange.then(
    ({ renames }): MatchContext => ({
      readBlob: async (id) => workspace?.objects.findText(id),
      renames,
      fromMail: Boolean(before.mail ?? after.mail),
    }),
  )
  const findEntries = async (): Promise<Entry[]> => {
    const linked = await linkCommits(sides, landed, options, baseChange, matchContext)
    return buildEntries(patches, linked.links, linked.landed, await matchContext, options)
  }
  const base = after.tip ?? after.trees?.base
  const touched = unique([...before.patches, ...after.patches].flatMap(({ files }) => files.flatMap(pathsOf)))
  const [net, entries, generated] = await allInOrder([
    workspace && hasTrees(before) && hasTrees(after) && later.trees
      ? readNetDiff(workspace, { before, after, ownWork: later.trees }, options)
      : undefined,
    findEntries(),
    workspace && base ? markedPaths(workspace, base, touched, 'generated') : [],
    matchContext,
  ])
  const changed = net ? net.files.length > 0 : !(await sameByText(sides, entries, await matchContext))
  const marked =
    workspace && net && changed ? await markCopies(workspace, sides, { entries, files: net.files }) : undefined
  const comparison: Comparison = {
    version: 1,
    verdict: changed ? 'changed' : verdictOnSameCode(entries),
    resolvedOnly: changed && !!net && !net.files.some(hasNewCode),
    basis: net ? 'replay' : 'patches',
    before: endsOf(before),
    after: endsOf(later),
    entries: marked?.entries ?? entries,
    netDiff: marked?.files ?? net?.files ?? null,
    atTip: net?.atTip,
    generated: generated.length ? generated : undefined,
    outsidePaths: 0,
  }
  return { comparison, patches, netPatch: net?.patch }
}

function hasTrees(series: Series): series is Series & Required<Pick<Series, 'trees'>> {
  return series.trees !== undefined
}

/** The later fork point moves past a parent that the later side carries, the earlier does not, and the tip holds. */
async function pastLandedParent({ before, after, workspace }: Sides): Promise<{ after: Series; landed: Patch[] }> {
  const parent = workspace && after.tip ? await findLandedParent(workspace, after, after.tip) : undefined
  if (!workspace || !parent || !after.trees || !after.tip) return { after, landed: [] }
  // If the tip has the whole version, the pull request may simply have been merged, so no commit is the base's.
  if (await hasChange(workspace, after.tip, after.trees)) return { after, landed: [] }
  const landed = after.patches.filter(({ id }) => parent.commits.has(id))
  const bothHaveIt = hasCommits(before, landed)
  // A side that has merged a base with the parent in it has those commits, but no longer brings their change.
  const bothBringIt = bothHaveIt && !(before.trees && (await hasChange(workspace, before.trees.base, parent.change)))
  const [real, history] = await Promise.all(
    [after.trees.base, parent.base].map((end) => treeOf(workspace.objects, end)),
  )
  const moved = { ...after, base: parent.change.head, trees: { ...after.trees, base: parent.base } }
  return { after: bothBringIt || real === history ? after : moved, landed: bothHaveIt ? [] : landed }
}

async function linkCommits(
  sides: Sides,
  landedInAfter: readonly Patch[],
  { creationFactor = DEFAULT_CREATION_FACTOR, classic, onProgress }: SidesOptions,
  baseChange: Promise<BaseChange>,
  matchContext: Promise<MatchContext>,
): Promise<{ links: Link[]; landed: Set<Patch> }> {
  const [before, after] = [sides.before.patches, sides.after.patches]
  const listed = (links: Link[]): Link[] => inListingOrder(links, before.length, after.length)
  if (classic)
    return { links: listed(await pairByContent(before, after, { creationFactor, onProgress })), landed: new Set() }

  const apart = landedInAfter.map((patch): Link => ({ before: [], after: [after.indexOf(patch)] }))
  const settled = [...apart, ...pairByHeader(before, after, apart)]
  const byContent = await pairByContent(before, after, { creationFactor, onProgress }, settled)
  const links = [...settled, ...pairByName(before, after, byContent, settled)]
  const leftOver = unlinked(links, 'before', before.length)
  const { readBlob } = await matchContext
  const atForkPoint = await findLanded(before, leftOver, await baseChange, readBlob)
  const landed = await confirmAtTip(sides, atForkPoint, readBlob)
  if (leftOver.includes(0) && !landed.has(0)) {
    const ids = await findLandedAndEdited(sides, await baseChange)
    for (const index of leftOver) if (ids.has(before[index].id)) landed.add(index)
  }
  return {
    links: listed(regroup({ before, after }, links, landed)),
    landed: new Set([...landedInAfter, ...[...landed].map((index) => before[index])]),
  }
}

/**
 * A fork point can look as if it had a commit's change only because it is older: before a file was added, it is as if
 * that file had been deleted. So the base must have moved forwards, or its tip must have the change too.
 */
async function confirmAtTip(
  { before, after, workspace, baseHistory }: Sides,
  atForkPoint: Set<number>,
  readBlob: MatchContext['readBlob'],
): Promise<Set<number>> {
  if (!atForkPoint.size || !after.tip || after.tip === after.base || !before.base || !after.base) return atForkPoint
  const upToTip = await readBaseChange(workspace, before, after.tip)
  const atTip = await findLanded(before.patches, [...atForkPoint].reverse(), upToTip, readBlob)
  if (atTip.size === atForkPoint.size) return atForkPoint
  const movedForwards = (await baseHistory?.distance(before.base, after.base)) !== undefined
  return movedForwards ? atForkPoint : atTip
}

function verdictOnSameCode(entries: readonly Entry[]): Exclude<Verdict, 'changed'> {
  const inPlace = entries.every(
    ({ status, reordered }) => !reordered && (status === 'unchanged' || status === 'reworded'),
  )
  if (!inPlace) return 'reorganized'
  return entries.some(({ status }) => status === 'reworded') ? 'reworded' : 'unchanged'
}

/** With nothing to replay in, the code is the same if each commit's is, or if both series add up to one patch. */
async function sameByText(
  { before, after }: Sides,
  entries: readonly Entry[],
  matchContext: MatchContext,
): Promise<boolean> {
  if (verdictOnSameCode(entries) !== 'reorganized') return true
  const [earlier, later] = [before, after].map((series) => combinePatches(series.patches))
  if (!earlier.exact || !later.exact) return false
  return (await matchFiles(earlier.files, later.files, matchContext)).every((match) => match.same)
}

function endsOf({ base, head, mail }: Series): Ends {
  return { base, head, mailVersion: mail?.version }
}
