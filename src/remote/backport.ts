import { UserError } from '../basics/errors.js'
import { checkBranchLength, type SourceBranch } from '../compare/backport/branch.js'
import type { Range } from '../git/commits.js'
import type { Remote } from './remote.js'

/** Fetches the commits that a branch and a backport's target have gained since they parted, without their trees. */
export async function fetchSourceBranch(remote: Remote, name: string, target: string): Promise<SourceBranch> {
  const tip = await remote.forge.branchTip(name)
  if (!tip) throw new UserError(`there is no branch '${name}' to hold the originals of a backport. Check the name.`)
  const relation = await remote.relation(target, tip)
  if (relation) checkBranchLength(name, relation.ahead)
  const [gained, onTarget] = await remote.fetching(tip, async ({ fetcher }): Promise<Range[]> => {
    if (relation)
      return fetcher.fetchWithoutTrees([
        { head: tip, tip: target, forkPoint: relation.forkPoint, length: relation.ahead },
        { head: target, tip, forkPoint: relation.forkPoint, length: relation.behind },
      ])
    // A release branch can have a history of its own. Any commit of the other branch may then be an original.
    await fetcher.commits.fetchWholeHistory([tip, target])
    return [
      { head: tip, excluded: [target] },
      { head: target, excluded: [tip] },
    ]
  })
  return {
    name,
    gained,
    onTarget,
    fetchTrees: (commits) => remote.fetching(tip, ({ fetcher }) => fetcher.fetchTrees(commits)),
    fetchFiles: (files) => remote.fetching(tip, ({ fetcher }) => fetcher.fetchFiles(files)),
  }
}
