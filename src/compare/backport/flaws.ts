import { allInOrder, groupBy, unique } from '../../basics/collections.js'
import { hasChange, type Trees } from '../../git/replay.js'
import { filesAt } from '../../git/tree-files.js'
import { filesOfChanges } from '../../git/trees.js'
import { subjectOf } from '../../series/series.js'
import type { Backport, Flaw, NamedCommit } from '../comparison.js'
import { replayOriginals } from '../verdict/backport-diff.js'
import { type BranchCommit, changeOfCommit, findBringingMerges, readBranchCommits, readChanges } from './branch.js'
import type { Search } from './copies.js'
import { findMissingFollowUps } from './follow-ups.js'

// An exact copy can still be code that the branch does not have, or never had. This file looks at what became of each
// original there.

export interface Findings extends Pick<Backport, 'followUps' | 'lacks'> {
  readonly flawOf: ReadonlyMap<BranchCommit, Flaw>
}

/** Also brings all that is needed to replay the originals on the backport into the workspace. */
export async function checkOriginals(
  search: Search,
  originals: readonly BranchCommit[],
  backport: Trees,
): Promise<Findings> {
  const { workspace, branch, commits, finder } = search
  const tip = branch.gained.head
  const broughtBy = findBringingMerges(commits)
  const merges = unique(originals.flatMap((original) => broughtBy.get(original) ?? []))
  await fetchChanges(search, originals, merges, [tip, backport.start, backport.head])
  const flawOf = new Map<BranchCommit, Flaw>()

  const followUps: Backport['followUps'][number][] = []
  for (const { kind, commit, original } of findMissingFollowUps(finder, originals, broughtBy)) {
    if (kind === 'revert' && (await hasChange(workspace, tip, changeOfCommit(original)))) continue
    if (kind === 'revert') flawOf.set(original, 'taken out')
    if (!followUps.some(({ id }) => id === commit.id)) followUps.push({ kind, ...named(commit), original: original.id })
  }
  for (const original of originals) {
    // A tree has none of a change if reverting that change there would do nothing.
    const { start, head } = changeOfCommit(original)
    const isLackedBy = (tree: string): Promise<boolean> => hasChange(workspace, tree, { start: head, head: start })
    if ((await isLackedBy(tip)) && !(await isLackedBy(backport.head))) flawOf.set(original, 'taken out')
  }

  const onTarget = await readBranchCommits(workspace, 'the target branch', branch.onTarget)
  const pickedBefore = new Set(onTarget.flatMap((commit) => finder.namedBy(commit)))
  const membersOf = groupBy(finder.inBranchOrder([...broughtBy.keys()]), (commit) => broughtBy.get(commit))
  const copied = new Set(originals)
  const lacks: BranchCommit[] = []
  for (const merge of merges) {
    const members = membersOf.get(merge) ?? []
    const picked = members.filter((member) => copied.has(member))
    if (!(await mergeHas(search, merge, picked))) for (const member of picked) flawOf.set(member, 'taken back')
    if (copied.has(merge)) continue
    lacks.push(
      ...members.filter((member) => member.parents.length < 2 && !copied.has(member) && !pickedBefore.has(member)),
    )
  }
  for (const original of originals) if (pickedBefore.has(original)) flawOf.set(original, 'picked twice')
  return { flawOf, followUps, lacks: lacks.length ? lacks.map(named) : undefined }
}

function named(commit: BranchCommit): NamedCommit {
  return { id: commit.id, subject: subjectOf(commit) }
}

/** Fetches every version of the files that the originals touch, in them, around their merges and at the `ends`. */
async function fetchChanges(
  { workspace, branch }: Search,
  originals: readonly BranchCommit[],
  merges: readonly BranchCommit[],
  ends: readonly string[],
): Promise<void> {
  const aroundMerges = merges.flatMap(({ id, parents }) => [id, parents[0]])
  const changesOf = await readChanges(workspace, branch, originals, [...ends, ...aroundMerges])
  const changes = [...changesOf.values()].flat()
  const paths = unique(changes.map(({ path }) => path))
  const elsewhere = await allInOrder([...ends, ...aroundMerges].map((end) => filesAt(workspace.objects, end, paths)))
  await branch.fetchFiles([...filesOfChanges(changes), ...elsewhere.flatMap((files) => [...files.values()])])
}

/** Whether a merge has the combined change of these of its commits. Its other commits, or the merge itself, may alter it. */
async function mergeHas({ workspace }: Search, merge: BranchCommit, picked: readonly BranchCommit[]): Promise<boolean> {
  // If the commits conflict with what they were merged into, their change is taken where they were written.
  for (const start of [merge.parents[0], changeOfCommit(picked[0]).start]) {
    const head = await replayOriginals(workspace, picked.map(changeOfCommit), start)
    if (head) return hasChange(workspace, merge.id, { start, head })
  }
  return false
}
