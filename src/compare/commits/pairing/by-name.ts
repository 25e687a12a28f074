import { groupBy } from '../../../basics/collections.js'
import { type Patch, subjectOf } from '../../../series/series.js'
import { pathOf } from '../../../text/hunk.js'
import { isChange } from '../../../text/signs.js'
import { type Link, type Role, unlinked } from './links.js'

/** A version in a subject: dotted, after a `v`, or any word with a digit after "from" or "to". */
const VERSION = /(?<=\b(?:from|to) )\S*\d\S*|\bv?\d+(?:\.\d+)+\S*|\bv\d+\b/gi

/** The pairs that share a `change-id` header which occurs once on each side. */
export function pairByHeader(before: readonly Patch[], after: readonly Patch[], settled: readonly Link[]): Link[] {
  return namesakes({ before, after }, settled, (patch) => patch.headerId)
}

/**
 * Adds pairs of left-over commits to `paired`: by `Change-Id`, by a subject that occurs once on each side, and by a subject
 * that differs only in a version. If one is then left on each side, equal changed lines make them a pair. It leaves `settled` out.
 */
export function pairByName(
  before: readonly Patch[],
  after: readonly Patch[],
  paired: readonly Link[],
  settled: readonly Link[],
): Link[] {
  const subjects = [soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf)] as const
  const [beforeTaken, afterTaken] = [
    new Set([...settled, ...paired].map((link) => link.before[0])),
    new Set([...settled, ...paired].map((link) => link.after[0])),
  ]
  const isLeftOver = (index: number | undefined, taken: Set<number>): boolean =>
    index !== undefined && !taken.has(index)
  // Two small commits that changed places can each look like the other. Both their namesakes are then left over.
  const links = paired.filter(
    (link) =>
      !isLeftOver(subjects[1].get(subjectOf(before[link.before[0]])), afterTaken) ||
      !isLeftOver(subjects[0].get(subjectOf(after[link.after[0]])), beforeTaken),
  )
  const leftOverBy = (nameOf: NameOf): Link[] => namesakes({ before, after }, [...settled, ...links], nameOf)
  const soleSubject: NameOf = (patch) =>
    subjects.every((side) => side.has(subjectOf(patch))) ? subjectOf(patch) : undefined
  const shareFile = (link: Link): boolean => {
    const paths = new Set(before[link.before[0]].files.map(pathOf))
    return after[link.after[0]].files.some((file) => paths.has(pathOf(file)))
  }
  links.push(...leftOverBy((patch) => patch.changeId))
  links.push(...leftOverBy(soleSubject))
  links.push(...leftOverBy(withoutVersions).filter(shareFile))
  const isOneLeft = [before, after].every(
    (series, at) => unlinked([...settled, ...links], at ? 'after' : 'before', series.length).length === 1,
  )
  return isOneLeft ? [...links, ...leftOverBy(changedLinesOf)] : links
}

/** Around a small change, other context and another message can outweigh the change itself. */
function changedLinesOf({ files }: Patch): string {
  return files.flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines.filter(isChange))).join('')
}

/** Whether just one commit is left over on each side, and {@link pairByName} is sure to pair the two by their subject. */
export function isSoleNamesake(
  series: readonly (readonly Patch[])[],
  leftOver: readonly (readonly Patch[])[],
): boolean {
  if (leftOver.some((patches) => patches.length !== 1)) return false
  const [subject, other] = leftOver.map(([patch]) => subjectOf(patch))
  return (
    subject !== '' &&
    subject === other &&
    series.every((patches) => patches.filter((patch) => subjectOf(patch) === subject).length === 1)
  )
}

type NameOf = (patch: Patch) => string | undefined

function withoutVersions(patch: Patch): string | undefined {
  const general = subjectOf(patch).replace(VERSION, '\0')
  return general === subjectOf(patch) ? undefined : general
}

/** Pairs the commits outside `links` that alone bear a name on their side. */
function namesakes(series: Readonly<Record<Role, readonly Patch[]>>, links: readonly Link[], nameOf: NameOf): Link[] {
  const [before, after] = (['before', 'after'] as const).map((side) =>
    soleBearers(series[side], unlinked(links, side, series[side].length), nameOf),
  )
  return [...before].flatMap(([name, index]) => {
    const match = after.get(name)
    return match === undefined ? [] : { before: [index], after: [match] }
  })
}

/** The names that exactly one of the `candidates` has. */
function soleBearers(patches: readonly Patch[], candidates: Iterable<number>, nameOf: NameOf): Map<string, number> {
  const bearers = new Map<string, number>()
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0])
  return bearers
}
