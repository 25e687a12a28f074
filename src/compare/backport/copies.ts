import { isDeepStrictEqual } from 'node:util'
import { groupBy } from '../../basics/collections.js'
import { boundaryOf } from '../../git/commits.js'
import type { Trees } from '../../git/replay.js'
import { readLines } from '../../git/text-files.js'
import { treeOf } from '../../git/tree-files.js'
import { changedFiles, filesOfChanges, type TreeChange } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Patch, Series } from '../../series/series.js'
import { replayOriginals } from '../verdict/backport-diff.js'
import {
  type BranchCommit,
  changeOfCommit,
  firstParentLine,
  readBranchCommits,
  readChanges,
  type SourceBranch,
} from './branch.js'
import type { OriginalFinder } from './originals.js'

// Finds what a backport copies: by its commits' messages, then by their content, and last by its pull request's words.
// Originals are only candidates. Whether the code is theirs is decided afterwards.

/** One commit of the backport, or all of them together, and what that is a copy of. */
export interface Copy {
  readonly patches: readonly Patch[]
  readonly trees: Trees
  /** In the branch's order. */
  readonly originals: readonly BranchCommit[]
}

/** The branch with the originals, and what has been read of it. */
export interface Search {
  readonly workspace: Workspace
  readonly branch: SourceBranch
  readonly commits: readonly BranchCommit[]
  readonly finder: OriginalFinder<BranchCommit>
}

/** Content is searched for among this many commits, because the Action has to fetch their trees. */
const MAX_SEARCHED = 1000

export async function findCopies(search: Search, { patches, commits = [] }: Series, trees: Trees): Promise<Copy[]> {
  const { workspace, branch, finder } = search
  const own = await readBranchCommits(workspace, 'the backport', {
    head: trees.head,
    excluded: commits.length ? boundaryOf(commits) : [trees.head],
  })
  const byId = new Map(own.map((commit) => [commit.id, commit]))
  const named = patches.map((patch): Copy => {
    const commit = byId.get(patch.id) as BranchCommit
    // A merge is in a series only for edits of its own, and those copy nothing.
    return { patches: [patch], trees: changeOfCommit(commit), originals: patch.merge ? [] : finder.originalsOf(commit) }
  })
  const unnamed = named.filter(({ patches: [patch], originals }) => patch.files.length && !originals.length)
  if (!unnamed.length) return named

  const whole: Copy = { patches, trees, originals: [] }
  const time = byId.get(unnamed[0].patches[0].id)?.authorTime ?? 0
  const found = await findByContent(search, [whole, ...unnamed.filter(({ patches: [patch] }) => !patch.merge)], time)
  const ofWhole = found.get(whole)
  // An empty commit promises the originals that it names, so those still count.
  const promised = named.flatMap(({ patches: [patch], originals }) => (patch.files.length ? [] : originals))
  if (ofWhole) return [{ ...whole, originals: finder.inBranchOrder([...ofWhole, ...promised]) }]
  const copies = named.map((copy) => ({ ...copy, originals: found.get(copy) ?? copy.originals }))
  const described = copies.some(({ originals }) => originals.length)
    ? []
    : finder.originalsInDescription(branch.description ?? '')
  return described.length ? [{ ...whole, originals: described }] : copies
}

/** For each of these that is an exact copy of a commit of the branch, the one such commit that is nearest to `time`. */
async function findByContent(
  { workspace, branch, commits }: Search,
  copies: readonly Copy[],
  time: number,
): Promise<Map<Copy, BranchCommit[]>> {
  const { git, objects } = workspace
  const distance = ({ commitTime }: BranchCommit): number => Math.abs(commitTime - time)
  const nearest = firstParentLine(commits)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MAX_SEARCHED)
  const changesOf = await readChanges(workspace, branch, nearest)
  const pathsOf = (changes: readonly TreeChange[] = []): string => changes.map(({ path }) => path).join('\0')
  const byPaths = groupBy(nearest, ({ id }) => pathsOf(changesOf.get(id)))
  const searches: { copy: Copy; changes: TreeChange[]; candidates: BranchCommit[] }[] = []
  for (const copy of copies) {
    const changes = await changedFiles(git, copy.trees.start, copy.trees.head)
    if (changes.length) searches.push({ copy, changes, candidates: byPaths.get(pathsOf(changes)) ?? [] })
  }
  await branch.fetchFiles(
    filesOfChanges(searches.flatMap(({ candidates }) => candidates.flatMap(({ id }) => changesOf.get(id) ?? []))),
  )

  const found = new Map<Copy, BranchCommit[]>()
  const balances = new Map<BranchCommit, Map<string, number>>()
  for (const { copy, changes, candidates } of searches) {
    const balance = candidates.length ? await lineBalance(workspace, changes) : undefined
    for (const candidate of candidates) {
      balances.set(
        candidate,
        balances.get(candidate) ?? (await lineBalance(workspace, changesOf.get(candidate.id) ?? [])),
      )
      if (!isDeepStrictEqual(balance, balances.get(candidate))) continue
      const replayed = await replayOriginals(workspace, [changeOfCommit(candidate)], copy.trees.start)
      if (!replayed || (await treeOf(objects, replayed)) !== (await treeOf(objects, copy.trees.head))) continue
      found.set(copy, [candidate])
      break
    }
  }
  return found
}

/** How many more of each line there are after these changes. Exact copies agree in that, and it costs less than a replay. */
async function lineBalance(workspace: Workspace, changes: readonly TreeChange[]): Promise<Map<string, number>> {
  const balance = new Map<string, number>()
  for (const [at, file] of filesOfChanges(changes).entries())
    for (const line of (await readLines(workspace, file ?? undefined)) ?? [])
      balance.set(line, (balance.get(line) ?? 0) + (at % 2 ? 1 : -1))
  return new Map([...balance].filter(([, amount]) => amount))
}
