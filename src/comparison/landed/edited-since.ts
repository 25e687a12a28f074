import { listCommits } from '../../git/commits.js'
import { pathsOf } from '../../hunks/hunk.js'
import { MAX_BASE_COMMITS } from '../../series/base-history.js'
import type { Sides } from '../../series/read.js'
import type { BaseChange } from '../base-change.js'
import { findLandedParent } from '../verdict/landed-parent.js'

/** Of the base's commits that touch the first commit's files, the oldest this many are tried. */
const MAX_HOLDERS = 5
const MAX_PATHS = 20

/**
 * Finds leading commits of the earlier version that landed and whose lines the base has edited since, so that they
 * cannot be undone there any more. It searches the base's own commits for one that had their change. The result only
 * decides whether they are listed as landed or as dropped, and never the verdict.
 */
export async function findLandedAndEdited(
  { before, after, workspace, baseHistory }: Sides,
  { files }: BaseChange,
): Promise<ReadonlySet<string>> {
  const paths = before.patches[0].files.flatMap(pathsOf)
  const mayHaveLanded = paths.length > 0 && paths.every((path) => files.has(path))
  if (!workspace || !baseHistory || !before.base || !after.base || !mayHaveLanded) return new Set()
  // It takes one commit to land a change, and another to edit it.
  const distance = (await baseHistory.distance(before.base, after.base)) ?? 0
  if (distance < 2 || distance > MAX_BASE_COMMITS) return new Set()

  const range = await baseHistory.fetchRange(before.base, after.base)
  const pathspecs = paths.slice(0, MAX_PATHS).map((path) => `:(literal)${path}`)
  const touching = await listCommits(workspace.git, range, { paths: pathspecs })
  let landed: ReadonlySet<string> = new Set()
  for (const holder of touching.slice(0, MAX_HOLDERS)) {
    const parent = await findLandedParent(workspace, before, holder.id)
    if (parent && parent.commits.size > landed.size) landed = parent.commits
  }
  return landed
}
