import { groupBy, sum } from '../collections.js'
import { Differ } from '../hunks/differ.js'
import type { ProgressListener } from '../progress.js'
import { changesText, descriptionText } from '../series/patch-text.js'
import { type Patch, subjectOf } from '../series/series.js'
import { assign } from './assignment.js'
import { type CostedText, worthwhilePairs } from './costs.js'
import { type Link, unlinked } from './links.js'

// This folder pairs commits. Two lists of patches go in, and links come out that say which earlier commits became which
// later ones. This file pairs by content, `by-name.ts` by ids and subjects, and `regroup.ts` finds squashes and splits.

export const DEFAULT_CREATION_FACTOR = 60

export interface ContentOptions {
  /** Leaving a commit unpaired costs this percentage of its size. */
  readonly creationFactor: number
  /** Leave out the text after `@@`, which depends on the tool that wrote a patch file. */
  readonly ignoreHeadings?: boolean
  readonly onProgress?: ProgressListener
}

/** Pairs equal diffs, then the rest for the least total cost, as `git range-diff` does. It leaves `settled` out. */
export async function pairByContent(
  before: readonly Patch[],
  after: readonly Patch[],
  { creationFactor, ignoreHeadings, onProgress }: ContentOptions,
  settled: readonly Link[] = [],
): Promise<Link[]> {
  const hunks = [...before, ...after].flatMap(({ files }) => files.flatMap((file) => file.hunks))
  const differ = new Differ(sum(hunks, ({ lines }) => lines.length))
  const costed = (patch: Patch): CostedText => {
    // An empty commit has no diff, so its message is compared instead. Leaving it unpaired costs nothing.
    if (!patch.files.length) return { tokens: differ.tokenize(descriptionText(patch)), alone: 0 }
    const text = changesText(patch, { ignoreHeadings })
    const size = text.length - (patch.files.length - 1)
    return { tokens: differ.tokenize(text), alone: Math.floor((size * creationFactor) / 100) }
  }
  const [beforeTexts, afterTexts] = [before.map(costed), after.map(costed)]
  const [beforeKeys, afterKeys] = [beforeTexts, afterTexts].map((texts) =>
    texts.map(({ tokens }) => Buffer.from(tokens.buffer).toString('latin1')),
  )

  const links = [...settled]
  const pairEqual = (keyOf: (key: string, patch: Patch) => string): void => {
    const waiting = groupBy(unlinked(links, 'before', before.length), (i) => keyOf(beforeKeys[i], before[i]))
    for (const index of unlinked(links, 'after', after.length)) {
      const match = waiting.get(keyOf(afterKeys[index], after[index]))?.shift()
      if (match !== undefined) links.push({ before: [match], after: [index] })
    }
  }
  // Several commits can have one diff, such as a change made again after its revert. Subjects tell them apart.
  pairEqual((key, patch) => `${subjectOf(patch)}\n${key}`)
  pairEqual((key) => key)

  const rows = unlinked(links, 'before', before.length)
  const columns = unlinked(links, 'after', after.length)
  const choices = await worthwhilePairs(
    differ,
    rows.map((index) => beforeTexts[index]),
    columns.map((index) => afterTexts[index]),
    onProgress,
  )
  const assigned = assign(choices, columns.length)
  return links
    .slice(settled.length)
    .concat(assigned.map(([row, column]) => ({ before: [rows[row]], after: [columns[column]] })))
}
