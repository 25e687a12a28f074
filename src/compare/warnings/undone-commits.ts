import { type ListedCommit, listCommits, readMessage } from '../../git/commits.js'
import { readLines } from '../../git/text-files.js'
import { changesAt } from '../../git/tree-files.js'
import { filesOfChanges, type TreeChange } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import { MAX_BASE_COMMITS } from '../../series/base-history.js'
import type { Sides } from '../../series/read.js'
import { subjectOf } from '../../series/series.js'
import { patchBetween } from '../../text/merge/line-map.js'
import type { UndoneEdit } from '../../text/merge/undone-edits.js'
import { hasWord } from '../../text/text.js'
import type { NamedCommit } from '../comparison.js'

export interface UndoneFile {
  /** Its names in the base. There are two if the base renamed it. */
  readonly paths: readonly string[]
  /** Absent if all that the base did to the file is undone. */
  readonly edits?: readonly UndoneEdit[]
}

/** The commits that made the undone edits, oldest first. None if the base has gained more commits than we search. */
export async function findBaseCommits(
  { before, after, workspace, baseHistory }: Sides,
  distance: number,
  files: readonly UndoneFile[],
): Promise<NamedCommit[]> {
  if (!workspace || !baseHistory || !before.forkPoint || !after.forkPoint || distance > MAX_BASE_COMMITS) return []
  const commits = await listCommits(workspace.git, await baseHistory.fetchRange(before.forkPoint, after.forkPoint))
  const allPaths = files.flatMap(({ paths }) => paths)
  const changesBy = new Map<ListedCommit, Map<string, TreeChange>>()
  for (const commit of commits.filter(({ parents }) => parents.length === 1))
    changesBy.set(commit, await changesAt(workspace.objects, [commit.parents[0], commit.id], allPaths))

  const toRead = files.flatMap(({ paths, edits }) =>
    edits ? [...changesBy.values()].flatMap((changes) => paths.flatMap((path) => changes.get(path) ?? [])) : [],
  )
  await baseHistory.fetchFiles(filesOfChanges(toRead))
  const found = new Set<ListedCommit>()
  for (const { paths, edits } of files) {
    const touching = [...changesBy].flatMap(([commit, changes]) =>
      paths.flatMap((path) => changes.get(path) ?? []).map((change) => ({ commit, change })),
    )
    for (const { commit, change } of touching)
      if (!edits || touching.length === 1 || (await madeAnyOf(workspace, change, edits))) found.add(commit)
  }
  const named = async ({ id }: ListedCommit): Promise<NamedCommit> => ({
    id,
    subject: subjectOf({ message: await readMessage(workspace, id) }),
  })
  return Promise.all(commits.filter((commit) => found.has(commit)).map(named))
}

/** Whether this change to a file adds a line that one of the edits adds, or removes one that it removes. */
async function madeAnyOf(workspace: Workspace, change: TreeChange, undone: readonly UndoneEdit[]): Promise<boolean> {
  const [before = [], after = []] = await Promise.all(
    [change.before, change.after].map((file) => readLines(workspace, file ?? undefined)),
  )
  const { edits } = patchBetween(before, after)
  const added = new Set(edits.flatMap((edit) => after.slice(edit.afterStart, edit.afterEnd)))
  const removed = new Set(edits.flatMap((edit) => before.slice(edit.beforeStart, edit.beforeEnd)))
  const isIn = (lines: ReadonlySet<string>, line: string): boolean => hasWord(line) && lines.has(line)
  return undone.some(
    (edit) => edit.added.some((line) => isIn(added, line)) || edit.removed.some((line) => isIn(removed, line)),
  )
}
