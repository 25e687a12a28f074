import { commitTree } from '../../git/commits.js'
import { findCommit, type Repository, requireCommit } from '../../git/repository.js'
import { patchedTree } from '../../git/snapshots.js'
import { changedFiles } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import { pathOf, sameId } from '../../text/hunk.js'
import { printPatch } from '../../text/patch/print.js'
import { combinePatches } from '../combine.js'
import { type Patch, type Series, subjectLength, subjectOf } from '../series.js'

interface Surroundings {
  readonly repository?: Repository
  readonly workspace?: Workspace
  /** The base that the user named for mail. */
  readonly base?: string
}

/**
 * Makes two sides comparable when one or both are mail. A mail without a `base-commit` is tried on the other side's
 * base, and two such mails on HEAD. Never on two different guesses: what lay between them would count as the
 * base's work, and could hide a change.
 */
export async function alongsideMail(
  sides: readonly Series[],
  { repository, workspace, base }: Surroundings,
): Promise<Series[]> {
  const mailed = sides.map((side) => ({ ...side, patches: side.patches.map(asMailed) }))
  if (!repository || !workspace) return mailed
  const named = base === undefined ? undefined : await requireCommit(repository.git, base)
  const stated = sides.map((side) => side.trees?.start ?? side.forkPoint ?? named)
  const shared = stated.find(Boolean) ?? (await findCommit(repository.git, 'HEAD'))
  return Promise.all(
    mailed.map((side, index) => {
      const onto = stated[index] ?? shared
      return side.mail && onto ? applied(workspace, side, onto) : side
    }),
  )
}

/** Mail carries no notes, and has its subject on one line. */
function asMailed(patch: Patch): Patch {
  const rest = patch.message.slice(subjectLength(patch.message))
  return { ...patch, notes: [], message: patch.message.length ? [subjectOf(patch), ...rest] : [] }
}

/** The series with its trees, if it applies to `base` and starts from exactly the blobs that it names. */
async function applied(workspace: Workspace, series: Series, base: string): Promise<Series> {
  const { files, exact } = combinePatches(series.patches)
  const tree = exact ? await patchedTree(workspace, base, printPatch(files)) : undefined
  if (!tree) return series
  const changes = new Map((await changedFiles(workspace.git, base, tree)).map((change) => [change.path, change]))
  const fits = files.every((file) => {
    const found = changes.get(file.before?.path ?? pathOf(file))?.before
    return !file.before?.id || file.copied || sameId(file.before.id, found?.id)
  })
  return fits
    ? { ...series, forkPoint: base, trees: { start: base, head: await commitTree(workspace, tree, 'mail', base) } }
    : series
}
