import { type ClassicEntry, classicEntries } from '../compare/classic.js'
import { compareSides, forReport } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import { pathFilter } from '../git/path-filter.js'
import type { CompareOptions } from '../options/compare-options.js'
import { asAsked, settingsOf, viewOptionsOf } from '../options/layers.js'
import type { ReadOptions } from '../series/range.js'
import { type SidesToRead, withSides } from '../series/read.js'
import { compareLocalBackport } from './local-backport.js'

/** Compares two sides that are on this machine: ranges, files, bundles or stash entries. */
export async function compareLocally(options: CompareOptions): Promise<Comparison> {
  const { reading, comparing } = settingsOf(options)
  if (options.backportOf !== undefined) return compareLocalBackport(options.backportOf, options)
  return withSides(sidesToRead(options, reading), async (sides) => {
    const filter = await pathFilter(options, sides.workTree)
    return asAsked(await forReport(await compareSides(sides, comparing)), filter, options)
  })
}

/** The same as `git range-diff` does it. */
export function compareClassic(options: CompareOptions): Promise<ClassicEntry[]> {
  const { reading, comparing } = settingsOf({ ...options, merges: options.merges ?? 'off' })
  return withSides({ ...sidesToRead(options, reading), gitPaths: options.paths ?? [] }, (sides) =>
    classicEntries(sides, comparing, viewOptionsOf(options)),
  )
}

function sidesToRead(
  { before, after, cwd, base, worktree, onWarning }: CompareOptions,
  reading: ReadOptions,
): SidesToRead {
  return { before, after, cwd, base, worktree, onWarning, reading }
}
