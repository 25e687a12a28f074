import { groupBy } from '../../basics/collections.js'
import type { SignedLines } from '../../text/signs.js'
import type { Comparison, FileHunk } from '../comparison.js'

/** Adds the paths in which the later version newly has a set of conflict markers, if there are any. */
export function markConflictMarkers(comparison: Comparison): Comparison {
  const { netDiff, entries } = comparison
  const fromCommits = (): { path: string; hunks: readonly FileHunk[] }[] =>
    [
      ...groupBy(
        entries.flatMap(({ hunks }) => hunks),
        ({ path }) => path,
      ),
    ].map(([path, hunks]) => ({ path, hunks }))
  const paths = (netDiff ?? fromCommits()).filter(({ hunks }) => addsMarkers(hunks)).map(({ path }) => path)
  return paths.length ? { ...comparison, conflictMarkers: paths } : comparison
}

/** The line of equal signs between the two does not count, because it is also how some documents underline a title. */
function addsMarkers(hunks: readonly SignedLines[]): boolean {
  const has = (marker: RegExp): boolean => hunks.some(({ lines }) => lines.some((line) => marker.test(line)))
  return has(/^\+<{7}\s/) && has(/^\+>{7}(\s|$)/)
}
