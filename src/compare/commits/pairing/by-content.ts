import { groupBy, sum } from '../../../basics/collections.js'
import type { ProgressListener } from '../../../basics/progress.js'
import { changesText, descriptionText } from '../../../series/patch-text.js'
import { type Patch, subjectOf } from '../../../series/series.js'
import { Differ } from '../../../text/diff/differ.js'
import { assign } from './assignment.js'
import { type CostedText, worthwhilePairs } from './costs.js'
import { type Link, unlinked } from './links.js'

// This folder pairs commits. Two lists of patches go in, and links come out that say which earlier commits became which
// later ones. This file pairs by content, `by-name.ts` by ids and subjects, and `regroup.ts` finds squashes and splits.

export interface ContentOptions {
  /** Leaving a commit unpaired costs this percentage of its size. */
  readonly creationFactor: number
  /** Leave out the text after `@@`, which depends on the tool that wrote a patch file. */
  readonly ignoreHeadings?: boolean
  /** Is given the commits that have no equal. If it returns true, they are left for the caller to pair. */
  readonly needsNoCosts?: (before: readonly Patch[], after: readonly Patch[]) => boolean
  readonly onProgress?: ProgressListener
}

/** Pairs equal diffs, then the rest for the least total cost, as `git range-diff` does. It leaves `settled` out. */
export async function pairByContent(
  before: readonly Patch[],
  after: readonly Patch[],
  { creationFactor, ignoreHeadings, needsNoCosts, onProgress }: ContentOptions,
  settled: readonly Link[] = [],
): Promise<Link[]> {
  // An empty commit has no diff, so its message is compared instead.
  const textOf = (patch: Patch): string[] =>
    patch.files.length ? changesText(patch, { ignoreHeadings }) : descriptionText(patch)
  const [beforeKeys, afterKeys] = [before, after].map((patches) => patches.map((patch) => textOf(patch).join('')))

  const links = [...settled]
  const waiting = groupBy(unlinked(links, 'before', before.length), (index) => beforeKeys[index])
  const pairEqual = (fits: (earlier: Patch, later: Patch) => boolean): void => {
    for (const index of unlinked(links, 'after', after.length)) {
      const rivals = waiting.get(afterKeys[index]) ?? []
      const at = rivals.findIndex((rival) => fits(before[rival], after[index]))
      if (at >= 0) links.push({ before: rivals.splice(at, 1), after: [index] })
    }
  }
  // Several commits can have one diff, such as a change made again after its revert. Subjects tell them apart.
  pairEqual((earlier, later) => subjectOf(earlier) === subjectOf(later))
  pairEqual(() => true)

  const rows = unlinked(links, 'before', before.length)
  const columns = unlinked(links, 'after', after.length)
  const [earlier, later] = [rows.map((index) => before[index]), columns.map((index) => after[index])]
  if (!rows.length || !columns.length || needsNoCosts?.(earlier, later)) return links.slice(settled.length)

  const hunks = [...earlier, ...later].flatMap(({ files }) => files.flatMap((file) => file.hunks))
  const differ = new Differ(sum(hunks, ({ lines }) => lines.length))
  const costed = (patch: Patch): CostedText => {
    const text = textOf(patch)
    // Leaving an empty commit unpaired costs nothing.
    const size = patch.files.length && text.length - (patch.files.length - 1)
    return { tokens: differ.tokenize(text), alone: Math.floor((size * creationFactor) / 100) }
  }
  const choices = await worthwhilePairs(differ, earlier.map(costed), later.map(costed), onProgress)
  const assigned = assign(choices, columns.length)
  return links
    .slice(settled.length)
    .concat(assigned.map(([row, column]) => ({ before: [rows[row]], after: [columns[column]] })))
}
