import { allInOrder, groupBy, unique } from '../../basics/collections.js'
import type { Workspace } from '../../git/workspace.js'
import { readPatches } from '../../series/range.js'
import type { Sides } from '../../series/read.js'
import type { Patch, Series } from '../../series/series.js'
import { pathOf } from '../../text/hunk.js'
import { buildEntries } from '../commits/entries.js'
import type { Settings } from '../compare.js'
import { type Compared, endsOf, findGenerated, type SidesOptions } from '../compare.js'
import type { Comparison, Entry } from '../comparison.js'
import { joinFiles } from '../verdict/file-versions.js'
import { matchContextOf } from '../verdict/patches/file-match.js'
import { cleanFiles, type ReplayDiff } from '../verdict/replay-diff.js'
import { judge } from '../verdict/verdict.js'
import { markConflictMarkers } from '../warnings/conflict-markers.js'
import {
  type BranchCommit,
  changeOfCommit,
  findBringingMerges,
  readBranchCommits,
  type SourceBranch,
} from './branch.js'
import { findMissingFollowUps } from './follow-ups.js'
import { pathsTakenBack } from './held.js'
import { OriginalFinder, withoutOriginalIds } from './originals.js'
import { diffAgainstOriginals } from './replay-originals.js'

// A series and the branch that it was backported from go in. An ordinary comparison comes out, whose earlier side is
// the originals. Each commit is held against its own originals, and the net diff is what differs in any of them.

/** One commit of the backport, and what it is a copy of. */
interface PickedCommit {
  readonly copy: Patch
  readonly originals: readonly BranchCommit[]
  /** Why it cannot be an exact copy, whatever its code is. */
  readonly flaw?: Entry['flaw']
  /** The paths in which the branch never had the originals' changes. The copy's changes to them are new code. */
  readonly takenBack?: readonly string[]
}

export async function compareBackport(
  workspace: Workspace,
  after: Series,
  branch: SourceBranch,
  { reading, comparing: options }: Settings,
): Promise<Compared> {
  const commits = await readBranchCommits(workspace, branch.name, branch.gained)
  const finder = new OriginalFinder(commits)
  const broughtBy = findBringingMerges(commits)
  const onTarget = await readBranchCommits(workspace, 'the target branch', branch.onTarget)
  const found = findPicks(after, finder, new Set(onTarget.flatMap((commit) => finder.namedBy(commit))))

  const picked = unique(found.flatMap(({ originals }) => originals))
  const needed = unique([...picked, ...picked.flatMap((commit) => broughtBy.get(commit) ?? [])])
  await branch.fetchChanges(needed.map(changeOfCommit))
  const read = await readPatches(workspace, branch.name, needed, { ...reading, merges: 'first-parent' })
  const patchOf = new Map(read.map((patch) => [patch.id, patch]))
  const filesOf = (commit: BranchCommit): Patch['files'] => patchOf.get(commit.id)?.files ?? []
  const takenBackOf = (commit: BranchCommit): string[] => {
    const merge = broughtBy.get(commit)
    return merge ? pathsTakenBack(filesOf(merge), filesOf(commit)) : []
  }
  const picks = found.map((pick): PickedCommit => {
    const originals = pick.originals.filter(({ id }) => patchOf.has(id))
    const takenBack = originals.flatMap(takenBackOf)
    return { ...pick, originals, takenBack, flaw: pick.flaw ?? (takenBack.length ? 'taken back' : undefined) }
  })

  const diffs: (ReplayDiff | undefined)[] = []
  for (const pick of picks) diffs.push(await diffOfPick(workspace, after, pick, options))
  const before: Series = { patches: picked.flatMap(({ id }) => patchOf.get(id) ?? []), forkPoint: null, head: null }
  const sides = { before, after, workspace }
  const entries = await entriesOf(sides, picks, diffs, options)
  // A commit that could not be held against an original is new code as a whole.
  const differences = diffs.map(
    (diff, at): ReplayDiff =>
      diff ?? { files: cleanFiles(picks[at].copy.files), readPatch: async () => picks[at].copy.files },
  )
  const netDiff = [
    ...groupBy(
      differences.flatMap(({ files }) => files),
      ({ path }) => path,
    ).values(),
  ].map(joinFiles)
  const followUps = findMissingFollowUps(finder, picked, broughtBy)
  const isInDoubt =
    diffs.includes(undefined) || picks.some(({ flaw }) => flaw) || followUps.some(({ kind }) => kind === 'revert')
  const generated = await findGenerated(sides)
  const comparison: Comparison = {
    version: 1,
    ...judge({ netDiff, entries, doubts: isInDoubt ? ['flawed backport'] : [] }),
    // The entries and the follow-ups say what is wrong with a backport.
    doubts: [],
    basis: 'replay',
    before: endsOf(before),
    after: endsOf(after),
    entries,
    netDiff,
    backport: { branch: branch.name, followUps },
    generated: generated.length ? generated : undefined,
    outsidePaths: 0,
  }
  return {
    comparison: markConflictMarkers(comparison),
    patches: { before: before.patches, after: after.patches },
    readPatch: async () => (await allInOrder(differences.map(({ readPatch }) => readPatch()))).flat(),
    settledByParent: false,
  }
}

/** Finds each commit's originals. `used` starts with those that the target has picked already, and is added to. */
function findPicks({ patches }: Series, finder: OriginalFinder<BranchCommit>, used: Set<BranchCommit>): PickedCommit[] {
  return patches.map((copy) => {
    // A merge is in a series only for edits of its own, and those copy nothing.
    const originals = copy.merge ? [] : finder.originalsOf(copy)
    const isRepeat = originals.some((original) => used.has(original))
    for (const original of originals) used.add(original)
    return { copy, originals, flaw: isRepeat ? 'picked twice' : undefined }
  })
}

async function diffOfPick(
  workspace: Workspace,
  { commits = [] }: Series,
  { copy, originals, flaw, takenBack = [] }: PickedCommit,
  options: SidesOptions,
): Promise<ReplayDiff | undefined> {
  const listed = commits.find(({ id }) => id === copy.id)
  if (!listed || !originals.length || flaw === 'picked twice') return undefined
  const diff = await diffAgainstOriginals(workspace, originals.map(changeOfCommit), changeOfCommit(listed), options)
  const unproved = copy.files.filter((file) => takenBack.includes(pathOf(file)))
  if (!diff || !unproved.length) return diff
  const paths = unproved.map(pathOf)
  return {
    files: [...diff.files.filter(({ path }) => !paths.includes(path)), ...cleanFiles(unproved)],
    readPatch: async () => [...(await diff.readPatch()).filter((file) => !paths.includes(pathOf(file))), ...unproved],
  }
}

/** Pairing's entries, with each status as the replay has decided it. */
async function entriesOf(
  sides: Sides,
  picks: readonly PickedCommit[],
  diffs: readonly (ReplayDiff | undefined)[],
  options: SidesOptions,
): Promise<Entry[]> {
  const indexOf = new Map(sides.before.patches.map(({ id }, index) => [id, index]))
  const after = sides.after.patches.map((patch) => ({ ...patch, message: withoutOriginalIds(patch.message) }))
  const context = matchContextOf(sides, new Map())
  const entries: Entry[] = []
  // One at a time, because lines that differ in one commit have not moved to another: each has its own original.
  for (const [at, { originals, flaw }] of picks.entries()) {
    const link = { before: originals.flatMap(({ id }) => indexOf.get(id) ?? []).sort((a, b) => a - b), after: [at] }
    const [entry] = await buildEntries({ before: sides.before.patches, after }, [link], new Set(), context, options)
    const isExact = !flaw && diffs[at]?.files.length === 0
    if (isExact) entries.push({ ...entry, status: 'unchanged', hunks: [], rewritten: false })
    else entries.push({ ...entry, status: originals.length ? 'modified' : 'added', flaw })
  }
  return entries
}
