import { limitsOf, sidesToRead } from './check-options.js'
import { compareSides } from './comparison/compare.js'
import type { Comparison } from './comparison/comparison.js'
import type { CompareOptions } from './options.js'
import { withSides } from './series/read.js'
import { narrow } from './view/narrow.js'
import { pathFilter } from './view/path-filter.js'

/** Compares two versions of a series. Rejects with a `UserError` for anything that the caller can mend. */
export async function compare(options: CompareOptions = {}): Promise<Comparison> {
  return withSides(sidesToRead(options), async (sides) => {
    const filter = await pathFilter(options, sides.workTree)
    return narrow(await compareSides(sides, { ...options, limits: limitsOf(options) }), filter, options)
  })
}
