import { UserError } from '../basics/errors.js'
import { absolutePath } from '../basics/folders.js'
import { compareBackport } from '../compare/backport/backport.js'
import type { Comparison } from '../compare/comparison.js'
import { pathFilter } from '../git/path-filter.js'
import { findCommit, findRepository, requireRepository, suggestRef } from '../git/repository.js'
import { Workspace } from '../git/workspace.js'
import type { CompareOptions } from '../options/compare-options.js'
import { asAsked, settingsOf } from '../options/layers.js'
import { readRange } from '../series/range.js'
import { isRange, resolveRanges } from '../series/revisions.js'

/** Compares a backport in a clone with its originals. The one side is `after`, or `before`, and by default HEAD. */
export async function compareLocalBackport(name: string, options: CompareOptions): Promise<Comparison> {
  const { before, after, base, cwd = '.', worktree } = options
  const settings = settingsOf(options)
  const side = after ?? before ?? 'HEAD'
  if ((before !== undefined && after !== undefined) || typeof side !== 'string' || worktree)
    throw new UserError('--backport-of takes one side, the commits of the backport, such as release..topic.')
  if (!isRange(side) && base === undefined)
    throw new UserError(
      `--backport-of needs the branch that ${side} is aimed at. Write RELEASE..${side}, or add --base=RELEASE.`,
    )
  const repository = requireRepository(await findRepository(absolutePath(cwd)), '--backport-of')
  const { git } = repository
  const head = (await findCommit(git, name)) ?? (await findCommit(git, `refs/remotes/origin/${name}`))
  if (!head)
    throw new UserError(
      `cannot find the branch '${name}' that --backport-of names.${(await suggestRef(git, name)) || ' Check the name, or fetch it first.'}`,
    )
  const [range] = await resolveRanges(git, [isRange(side) ? side : `${base}..${side}`], base)
  const target = range.tip ?? range.excluded.at(0)
  if (!target)
    throw new UserError(`${side} starts at a root commit, so it is no backport. Give a range such as release..topic.`)

  const workspace = new Workspace({ objectFormat: repository.objectFormat, repository })
  try {
    const series = await readRange(workspace, side, range, { ...settings.reading, merges: 'remerge' })
    const branch = {
      name,
      gained: { head, excluded: [target, ...range.excluded] },
      onTarget: { head: target, excluded: [head] },
      fetchTrees: async (): Promise<void> => {},
      fetchFiles: async (): Promise<void> => {},
    }
    const compared = await compareBackport(workspace, series, branch, settings)
    return await asAsked(compared, await pathFilter(options, repository.workTree), options)
  } finally {
    await workspace.close()
  }
}
