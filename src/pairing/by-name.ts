import { groupBy } from '../collections.js'
import { type Patch, subjectOf } from '../series/series.js'
import { type Link, unlinked } from './links.js'

/** Adds pairs of left-over commits: by `Change-Id`, then by a subject that occurs once on each side. */
export function pairByName(before: readonly Patch[], after: readonly Patch[], paired: readonly Link[]): Link[] {
  const subjects = [soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf)] as const
  const [beforeTaken, afterTaken] = [
    new Set(paired.map((link) => link.before[0])),
    new Set(paired.map((link) => link.after[0])),
  ]
  const isLeftOver = (index: number | undefined, taken: Set<number>): boolean =>
    index !== undefined && !taken.has(index)
  // Two small commits that changed places can each look like the other. Both their namesakes are then left over.
  const links = paired.filter(
    (link) =>
      !isLeftOver(subjects[1].get(subjectOf(before[link.before[0]])), afterTaken) ||
      !isLeftOver(subjects[0].get(subjectOf(after[link.after[0]])), beforeTaken),
  )
  const pairOn = (beforeNames: Map<string, number>, afterNames: Map<string, number>): void => {
    const beforeFree = new Set(unlinked(links, 'before', before.length))
    const afterFree = new Set(unlinked(links, 'after', after.length))
    for (const [name, index] of beforeNames) {
      const match = afterNames.get(name)
      if (match !== undefined && beforeFree.has(index) && afterFree.has(match))
        links.push({ before: [index], after: [match] })
    }
  }
  const changeId = (patch: Patch): string | undefined => patch.changeId
  pairOn(
    soleBearers(before, unlinked(links, 'before', before.length), changeId),
    soleBearers(after, unlinked(links, 'after', after.length), changeId),
  )
  pairOn(...subjects)
  return links
}

/** The names that exactly one of the `candidates` has. */
function soleBearers(
  patches: readonly Patch[],
  candidates: Iterable<number>,
  nameOf: (patch: Patch) => string | undefined,
): Map<string, number> {
  const bearers = new Map<string, number>()
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0])
  return bearers
}
