import { UserError } from '../errors.js'
import type { RemoteRange } from '../git/fetch.js'
import { type ForkPoints, rangeFrom } from '../github/fork-points.js'
import type { Job } from './job.js'
import type { PlannedSide } from './plan.js'

/** The comparison cannot be made, through no fault of the workflow's. */
export class Incomparable extends UserError {
  override name = 'Incomparable'
}

/** Gives each side its fork point: from the pull request's base if there is one, or else from the default branch. */
export async function findRanges(
  job: Job,
  sides: readonly [PlannedSide, PlannedSide],
  forkPoints?: ForkPoints,
): Promise<[RemoteRange, RemoteRange]> {
  const { graph } = job
  const heads = sides.map(({ name, version }) => version.head ?? lost(name))
  const trunk = forkPoints || sides.every(({ base }) => base) ? undefined : await defaultBranchTip(job)
  const rangeOf = async (
    index: number,
    inPull: (forks: ForkPoints) => Promise<RemoteRange | undefined>,
  ): Promise<RemoteRange> => {
    const [{ name, base = trunk }, head] = [sides[index], heads[index]]
    const range = base ? await rangeFrom(graph, base, head) : forkPoints && (await inPull(forkPoints))
    if (range) return range
    if (!(await graph.resolve(head))) lost(head.startsWith(name) ? head : `${name} (${head})`)
    throw new Incomparable(
      `${name} shares no history with its base, or GitHub no longer has that base. Give each side as BASE..HEAD.`,
    )
  }
  const before = await rangeOf(0, (forks) => forks.earlier(sides[0].version, heads[0]))
  const after = await rangeOf(1, (forks) => forks.later(sides[1].version, heads[1], before))
  // A commit of the base branch has no range of its own. Two of them would compare as equal, however they differ.
  const inBase = [before, after].some(
    ({ length }, index) => !length && !sides[index].base && !(forkPoints && sides[index].version.start),
  )
  if (!inBase) return [before, after]
  const [left, right] = await Promise.all([
    rangeFrom(graph, after.head, before.head),
    rangeFrom(graph, before.head, after.head),
  ])
  return left && right ? [left, right] : [before, after]
}

function lost(what: string): never {
  throw new Incomparable(`GitHub no longer has ${what}.`)
}

async function defaultBranchTip({ client, graph }: Job): Promise<string | undefined> {
  return graph.branchTip((await client.get<{ default_branch: string }>('')).default_branch)
}
