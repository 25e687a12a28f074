import { groupBy } from '../collections.js'
import { type Patch, subjectOf } from '../series/series.js'
import { type Link, unlinked } from './links.js'

/** Adds pairs of left-over commits: by `Change-Id`, then by a subject that occurs once on each side. */
export function pairByName(before: readonly Patch[], after: readonly Patch[], paired: readonly Link[]): Link[] {
  const links = [...paired]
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
  pairOn(soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf))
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
