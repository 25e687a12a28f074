import { groupBy } from '../../basics/collections.js'
import type { Hunk } from '../../text/hunk.js'
import type { Comparison, DualHunk } from '../comparison.js'
import { changedLines } from '../verdict/file-versions.js'

/** Adds the paths in which the later version newly has a set of conflict markers, if there are any. */
export function markConflictMarkers(comparison: Comparison): Comparison {
  const { netDiff, entries } = comparison
  const fromCommits = (): { path: string; hunks: readonly DualHunk[] }[] =>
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
function addsMarkers(hunks: readonly (Hunk | DualHunk)[]): boolean {
  const suspects = hunks.filter(({ lines }) => lines.some((line) => /^.{1,2}[<>]{7}/.test(line))).flatMap(changedLines)
  return [/^\+<{7}\s/, /^\+>{7}(\s|$)/].every((marker) => suspects.some((line) => marker.test(line)))
}
