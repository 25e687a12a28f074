import { UserError } from '../../basics/errors.js'
import { LimitError } from '../../basics/limits.js'
import { emptyTreeLike, type ListedCommit, type Range, rangeArguments } from '../../git/commits.js'
import type { Trees } from '../../git/replay.js'
import type { TreeFile } from '../../git/tree-files.js'
import { filesChangedByEach, type TreeChange } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Described } from './originals.js'

/** The branch that holds the originals, whether it is in a clone or on a server. */
export interface SourceBranch {
  readonly name: string
  /** The commits that it has gained since the backport's target left it. They are in the workspace, without trees. */
  readonly gained: Range
  /** The commits that only the target has. */
  readonly onTarget: Range
  /** The title and the description of the backport's pull request, if it has one. */
  readonly description?: string
  /** Brings the trees of these commits into the workspace, in one batch. */
  readonly fetchTrees: (commits: readonly string[]) => Promise<void>
  /** The same for the content of these files. */
  readonly fetchFiles: (files: readonly (TreeFile | null)[]) => Promise<void>
}

export interface BranchCommit extends ListedCommit, Described {
  /** When it was written and when it was committed, in seconds since 1970. */
  readonly authorTime: number
  readonly commitTime: number
}

const MAX_BRANCH_COMMITS = 200_000

export function checkBranchLength(name: string, length: number): void {
  if (length <= MAX_BRANCH_COMMITS) return
  throw new LimitError(
    `${name} has gained more than ${MAX_BRANCH_COMMITS} commits since the backport's target left it, which is too many to search. Name a branch that is closer to the target.`,
  )
}

/** The commits of a range with their messages, parents before children. No tree is read. */
export async function readBranchCommits(
  { git, shallowCommits }: Workspace,
  name: string,
  range: Range,
): Promise<BranchCommit[]> {
  const format = [
    '--topo-order',
    '--no-commit-header',
    '--format=%x00%H %h %T %at %ct %P%n%ae %at%n%B',
    `--max-count=${MAX_BRANCH_COMMITS + 1}`,
  ]
  const records = (await git.text(['rev-list', ...format, ...rangeArguments(range), '--'])).split('\0').slice(1)
  checkBranchLength(name, records.length)
  const commits = records.reverse().map((record) => {
    const [ids, authorship, ...message] = record.trimEnd().split(/\r?\n/)
    const [id, shortId, tree, authorTime, commitTime, ...parents] = ids.trim().split(' ')
    return {
      id,
      shortId,
      tree,
      parents,
      authorship,
      authorTime: Number(authorTime),
      commitTime: Number(commitTime),
      message,
    }
  })
  const cutOff = new Set(shallowCommits)
  if (commits.some(({ id }) => cutOff.has(id)))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`)
  return commits
}

/** The commits that were made or merged on the branch itself, oldest first. */
export function firstParentLine(commits: readonly BranchCommit[]): BranchCommit[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]))
  const line: BranchCommit[] = []
  for (let commit = commits.at(-1); commit; commit = byId.get(commit.parents[0])) line.push(commit)
  return line.reverse()
}

/** For each commit that is off the branch's first-parent line, the merge on that line which brought it in. */
export function findBringingMerges(commits: readonly BranchCommit[]): Map<BranchCommit, BranchCommit> {
  const byId = new Map(commits.map((commit) => [commit.id, commit]))
  const mainLine = firstParentLine(commits)
  const seen = new Set(mainLine)
  const broughtBy = new Map<BranchCommit, BranchCommit>()
  for (const merge of mainLine) {
    const waiting = merge.parents.slice(1)
    for (let id = waiting.pop(); id; id = waiting.pop()) {
      const commit = byId.get(id)
      if (!commit || seen.has(commit)) continue
      seen.add(commit)
      broughtBy.set(commit, merge)
      waiting.push(...commit.parents)
    }
  }
  return broughtBy
}

/** What a commit changes. For a merge, that is its diff against its first parent. */
export function changeOfCommit({ id, parents }: ListedCommit): Trees {
  return { start: parents.at(0) ?? emptyTreeLike(id), head: id }
}

/** The files that each of these commits changes. The Action fetches their trees, and those of the `others` with them. */
export async function readChanges(
  { git }: Workspace,
  branch: SourceBranch,
  commits: readonly ListedCommit[],
  others: readonly string[] = [],
): Promise<Map<string, TreeChange[]>> {
  await branch.fetchTrees([...commits.flatMap(({ id, parents }) => [id, ...parents.slice(0, 1)]), ...others])
  return filesChangedByEach(git, commits)
}
