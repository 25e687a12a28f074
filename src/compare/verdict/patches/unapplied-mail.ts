import { combinePatches } from '../../../series/combine.js'
import type { Sides } from '../../../series/read.js'
import type { Entry } from '../../comparison.js'
import { whatBecameOfCommits } from '../verdict.js'
import { type MatchContext, matchFiles } from './file-match.js'

/**
 * For mail that could not be applied, there are no trees to compare. The code then counts as the same if each commit's
 * patch is the same, or if the patches of both series add up to the same patch.
 */
export async function haveSamePatches(
  { before, after }: Sides,
  entries: readonly Entry[],
  context: MatchContext,
): Promise<boolean> {
  if (whatBecameOfCommits(entries) !== 'reorganized') return true
  const totals = [before, after].map((series) => combinePatches(series.patches))
  if (!totals.every(({ exact }) => exact)) return false
  return (await matchFiles(totals[0].files, totals[1].files, context)).every((match) => match.same)
}

/** Two mails that may both have been cut off can be the same only if they lack the same files. */
export function mayBeCutDifferently({ before, after }: Sides): boolean {
  const [first, second] = [before, after].map(({ patches }) => patches.flatMap(({ mayLack = [] }) => mayLack).sort())
  return first.join('\0') !== second.join('\0')
}
