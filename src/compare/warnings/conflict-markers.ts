import { groupBy } from '../../basics/collections.js'
import { readLines } from '../../git/text-files.js'
import { filesAt } from '../../git/tree-files.js'
import type { Sides } from '../../series/read.js'
import { isAdded, isRemoved, withoutSign } from '../../text/signs.js'
import type { Comparison } from '../comparison.js'

/** The line of equal signs between the two does not count, because it is also how some documents underline a title. */
const MARKERS = [/^<{7}\s/, /^>{7}(\s|$)/]
const MAY_BE_MARKER = /^.[<>]{7}/

/**
 * Adds the paths in which the later version newly has a set of conflict markers, if there are any. One commit can add
 * markers that the next removes, so the later head has the last word.
 */
export async function markConflictMarkers(comparison: Comparison, { after, workspace }: Sides): Promise<Comparison> {
  const hunks =
    comparison.netDiff?.flatMap(({ path, hunks }) => hunks.map(({ lines }) => ({ path, lines }))) ??
    comparison.entries.flatMap(({ hunks }) => hunks)
  const suspects = hunks.filter(({ lines }) => lines.some((line) => MAY_BE_MARKER.test(line)))
  const paths: string[] = []
  for (const [path, own] of groupBy(suspects, (hunk) => hunk.path)) {
    const [added, removed] = [isAdded, isRemoved].map((hasSign) =>
      setsIn(own.flatMap(({ lines }) => lines.filter(hasSign).map(withoutSign))),
    )
    const file = workspace && after.trees && (await filesAt(workspace.objects, after.trees.head, [path])).get(path)
    const inHead = workspace && after.trees ? setsIn((await readLines(workspace, file)) ?? []) : added - removed
    if (added > 0 && inHead > 0) paths.push(path)
  }
  return paths.length ? { ...comparison, conflictMarkers: paths } : comparison
}

function setsIn(lines: readonly string[]): number {
  return Math.min(...MARKERS.map((marker) => lines.filter((line) => marker.test(line)).length))
}
