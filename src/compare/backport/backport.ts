import { allInOrder, groupBy } from '../../basics/collections.js'
import { mergeBases } from '../../git/commits.js'
import { type Trees, treesOf } from '../../git/replay.js'
import type { Workspace } from '../../git/workspace.js'
import { readPatches } from '../../series/range.js'
import type { Sides } from '../../series/read.js'
import type { Series } from '../../series/series.js'
import { buildEntries } from '../commits/entries.js'
import { type Compared, endsOf, findGenerated, type Settings, type SidesOptions } from '../compare.js'
import { type Comparison, type Entry, type Flaw, hasNewCode, type NetFile } from '../comparison.js'
import { diffBackport, diffCopy } from '../verdict/backport-diff.js'
import { joinFiles } from '../verdict/file-versions.js'
import { matchContextOf } from '../verdict/patches/file-match.js'
import { cleanFiles, type ReplayDiff } from '../verdict/replay-diff.js'
import { judge } from '../verdict/verdict.js'
import { markConflictMarkers } from '../warnings/conflict-markers.js'
import {
  type BranchCommit,
  changeOfCommit,
  findBringingMerges,
  firstParentLine,
  readBranchCommits,
  type SourceBranch,
} from './branch.js'
import { type Copy, findCopies, type Search } from './copies.js'
import { checkOriginals } from './flaws.js'
import { OriginalFinder, withoutOriginalIds } from './originals.js'

// A series and the branch that it was backported from go in. An ordinary comparison comes out, whose earlier side is
// the originals. The whole backport is held against all of them for the verdict, and each commit against its own.

export async function compareBackport(
  workspace: Workspace,
  after: Series,
  branch: SourceBranch,
  { reading, comparing: options }: Settings,
): Promise<Compared> {
  const trees = after.trees as Trees
  const commits = await readBranchCommits(workspace, branch.name, branch.gained)
  const search: Search = { workspace, branch, commits, finder: new OriginalFinder(commits) }
  const copies = await findCopies(search, after, trees)
  const originals = search.finder.inBranchOrder(copies.flatMap((copy) => copy.originals))
  const { flawOf, ...findings } = await checkOriginals(search, originals, trees)

  const whole = await diffBackport(workspace, originals.map(changeOfCommit), trees, options)
  const held: (ReplayDiff | undefined)[] = []
  for (const copy of copies)
    held.push(whole && copies.length === 1 ? whole : await diffOfCopy(workspace, after, copy, options))
  // A commit that cannot be held against anything is new code as a whole.
  const diffs = held.map((diff, at): ReplayDiff => {
    const files = copies[at].patches.flatMap((patch) => patch.files)
    return diff ?? { files: cleanFiles(files), readPatch: async () => files }
  })
  // Where the originals conflict with the fork point, what differs is known only commit by commit.
  const net = whole ?? joinDiffs(diffs)
  const flaws = flawsOfCopies(search, copies, flawOf, { isProved: !!whole, files: net.files }).map(
    (flaw, at) => flaw ?? (!whole && !held[at] && copies[at].originals.length ? 'not combined' : undefined),
  )

  const patches = await readPatches(workspace, branch.name, originals, { ...reading, merges: 'first-parent' })
  const before: Series = { patches, forkPoint: null, head: null }
  const sides = { before, after, workspace }
  const entries = await entriesOf(sides, copies, diffs, flaws, options)
  // With several fork points, `trees.start` is our merge of them, and git's merge of the backport may start elsewhere.
  const isReplayedInFull = !!whole && !trees.forkPoints
  const isUnproved = (!isReplayedInFull && !net.files.length) || (!originals.length && copies.length > 0)
  const generated = await findGenerated(sides)
  const comparison: Comparison = {
    version: 1,
    ...judge({ netDiff: net.files, entries, doubts: isUnproved || flaws.some(Boolean) ? ['flawed backport'] : [] }),
    // The entries and the follow-ups say what is wrong with a backport.
    doubts: [],
    basis: 'replay',
    before: endsOf(before),
    after: endsOf(after),
    entries,
    netDiff: net.files,
    backport: { branch: branch.name, ...findings, byCommit: !whole || undefined },
    generated: generated.length ? generated : undefined,
    outsidePaths: 0,
  }
  return {
    comparison: await markConflictMarkers(comparison, sides),
    patches: { before: before.patches, after: after.patches },
    readPatch: net.readPatch,
  }
}

/** A merge is held against what git would have merged, as if its first parent had been picked onto its second. */
async function diffOfCopy(
  workspace: Workspace,
  { commits = [] }: Series,
  { patches, trees, originals }: Copy,
  options: SidesOptions,
): Promise<ReplayDiff | undefined> {
  if (originals.length) return diffCopy(workspace, originals.map(changeOfCommit), trees, options)
  const parents = commits.find(({ id }) => id === patches[0].id)?.parents ?? []
  if (parents.length !== 2) return undefined
  const own = await treesOf(workspace, await mergeBases(workspace.git, parents[0], [parents[1]]), parents[0])
  return diffCopy(workspace, [own], { start: parents[1], head: trees.head }, options)
}

function joinDiffs(diffs: readonly ReplayDiff[]): ReplayDiff {
  const byPath = groupBy(
    diffs.flatMap(({ files }) => files),
    ({ path }) => path,
  )
  return {
    files: [...byPath.values()].map(joinFiles),
    readPatch: async () => (await allInOrder(diffs.map(({ readPatch }) => readPatch()))).flat(),
  }
}

/** For each copy, why it is not the same whatever its code is. How commits are cut or ordered matters only if the code differs. */
function flawsOfCopies(
  { commits, finder }: Search,
  copies: readonly Copy[],
  flawOf: ReadonlyMap<BranchCommit, Flaw>,
  net: { readonly isProved: boolean; readonly files: readonly NetFile[] },
): (Flaw | undefined)[] {
  const ofBranch = new Set(firstParentLine(commits).map(({ id }) => id))
  const isSame = net.isProved && !net.files.length
  // If each commit is its original and yet the whole is not proved to be, their order is what differs.
  const orderMatters = !net.isProved && !net.files.some(hasNewCode)
  const broughtBy = findBringingMerges(commits)
  const areOneWork = (a: BranchCommit, b: BranchCommit): boolean =>
    a === b || broughtBy.get(a) === b || broughtBy.get(b) === a
  const earlier: BranchCommit[] = []
  return copies.map(({ patches, originals }) => {
    const isRepeat = !isSame && originals.some((original) => earlier.some((other) => areOneWork(original, other)))
    const isLate =
      orderMatters && originals.length > 0 && finder.inBranchOrder([...earlier, originals[0]]).at(-1) !== originals[0]
    earlier.push(...originals)
    if (patches.some(({ id }) => ofBranch.has(id))) return 'of the branch'
    if (isRepeat) return 'picked twice'
    return originals.map((original) => flawOf.get(original)).find(Boolean) ?? (isLate ? 'out of order' : undefined)
  })
}

/** Pairing's entries, with each status as the replay has decided it. */
async function entriesOf(
  sides: Sides,
  copies: readonly Copy[],
  diffs: readonly ReplayDiff[],
  flaws: readonly (Flaw | undefined)[],
  options: SidesOptions,
): Promise<Entry[]> {
  const indexesIn = ({ patches }: Series, commits: readonly { readonly id: string }[]): number[] =>
    commits.map(({ id }) => patches.findIndex((patch) => patch.id === id)).filter((index) => index >= 0)
  const after = sides.after.patches.map((patch) => ({ ...patch, message: withoutOriginalIds(patch.message) }))
  const context = matchContextOf(sides, new Map())
  const entries: Entry[] = []
  // One at a time, because lines that differ in one commit have not moved to another: each has its own original.
  for (const [at, { patches, originals }] of copies.entries()) {
    const link = { before: indexesIn(sides.before, originals), after: indexesIn(sides.after, patches) }
    const [entry] = await buildEntries({ before: sides.before.patches, after }, [link], new Set(), context, options)
    const [flaw, differences] = [flaws[at], diffs[at].files]
    if (!link.before.length) entries.push({ ...entry, flaw, differences })
    else if (differences.length || flaw === 'not combined')
      entries.push({ ...entry, status: 'modified', flaw, differences })
    else entries.push({ ...entry, status: 'unchanged', flaw, hunks: [], rewritten: false })
  }
  return entries
}
