import { compareSides } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import { pathFilter } from '../git/path-filter.js'
import { limitsOf, sidesToRead } from '../options/check-options.js'
import type { CompareOptions } from '../options/compare-options.js'
import { narrow } from '../report/view/narrow.js'
import { withSides } from '../series/read.js'

/** Compares two sides that are on this machine: ranges, files, bundles or stash entries. */
export async function compareLocally(options: CompareOptions): Promise<Comparison> {
  if (options.backportOf !== undefined) {
    const { compareLocalBackport } = await import('./local-backport.js')
    const compared = await compareLocalBackport(options.backportOf, options, { ...options, ...sidesToRead(options) })
    return narrow(compared, await pathFilter(options, compared.workTree), options)
  }
  return withSides(sidesToRead(options), async (sides) => {
    const filter = await pathFilter(options, sides.workTree)
    return narrow(await compareSides(sides, { ...options, limits: limitsOf(options) }), filter, options)
  })
}
