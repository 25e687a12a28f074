import type { Range } from './commits.js'
import type { Workspace } from './workspace.js'

/**
 * Whether a shallow clone may be wrong about a range. Where the history of its base is cut off, commits that the base
 * has can look like the range's own. Only a commit that is no older than those can have them behind it.
 */
export async function isBaseCutOff({ git, shallowCommits }: Workspace, { head, excluded }: Range): Promise<boolean> {
  if (!shallowCommits.length || !excluded.length) return false
  const list = async (
    tips: readonly string[],
    others: readonly string[],
  ): Promise<{ time: number; id: string; isRoot: boolean }[]> => {
    const lines = await git.lines(['rev-list', '--timestamp', '--parents', ...tips, '--not', ...others, '--'])
    return lines
      .map((line) => line.split(' '))
      .map(([time, id, parent]) => ({ time: Number(time), id, isRoot: !parent }))
  }
  const [own, onlyInBase] = await Promise.all([list([head], excluded), list(excluded, [head])])
  const cutOff = new Set(shallowCommits)
  const cuts = onlyInBase.filter(({ id }) => cutOff.has(id))
  return cuts.some((cut) => own.some(({ time, isRoot }) => isRoot || time <= cut.time))
}
