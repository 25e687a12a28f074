import { limitsOf, sidesToRead } from './check-options.js'
import { compareSides } from './comparison/compare.js'
import type { Comparison } from './comparison/comparison.js'
import type { CompareOptions } from './options.js'
import { withSides } from './series/read.js'
import { narrow } from './view/narrow.js'
import { pathFilter } from './view/path-filter.js'

/** Compares two sides that are on this machine: ranges, files, bundles or stash entries. */
export async function compareLocally(options: CompareOptions): Promise<Comparison> {
  if (options.backportOf !== undefined) {
    const { compareLocalBackport } = await import('./backport/local.js')
    const compared = await compareLocalBackport(options.backportOf, options, { ...options, ...sidesToRead(options) })
    return narrow(compared, await pathFilter(options, compared.workTree), options)
  }
  return withSides(sidesToRead(options), async (sides) => {
    const filter = await pathFilter(options, sides.workTree)
    return narrow(await compareSides(sides, { ...options, limits: limitsOf(options) }), filter, options)
  })
}
