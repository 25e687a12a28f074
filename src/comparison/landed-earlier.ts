import { pathsOf } from '../hunks/hunk.js'
import type { Sides } from '../series/read.js'
import type { BaseChange } from './base-change.js'
import { findLandedParent } from './landed-parent.js'

/** Of the base's commits that touch the first commit's files, the oldest this many are tried. */
const MAX_HOLDERS = 5
const MAX_PATHS = 20

/**
 * The ids of the earlier side's leading commits that some commit of the base held, although the base has edited their
 * lines since. This only says how they are listed, and has no say in the verdict.
 */
export async function findLandedAndEdited(
  { before, after, workspace, fetchBaseHistory }: Sides,
  { files }: BaseChange,
): Promise<ReadonlySet<string>> {
  const paths = before.patches[0].files.flatMap(pathsOf)
  const mayHaveLanded = paths.length > 0 && paths.every((path) => files.has(path))
  if (!workspace || !before.base || !after.base || !mayHaveLanded) return new Set()
  if (fetchBaseHistory && !(await fetchBaseHistory(before.base, after.base))) return new Set()

  const pathspecs = paths.slice(0, MAX_PATHS).map((path) => `:(literal)${path}`)
  const touching = await workspace.git.lines([
    'rev-list',
    '--reverse',
    after.base,
    `^${before.base}`,
    '--',
    ...pathspecs,
  ])
  let landed: ReadonlySet<string> = new Set()
  for (const holder of touching.slice(0, MAX_HOLDERS)) {
    const parent = await findLandedParent(workspace, before, holder)
    if (parent && parent.commits.size > landed.size) landed = parent.commits
  }
  return landed
}
