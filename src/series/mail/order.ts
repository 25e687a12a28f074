import { groupBy, unique } from '../../basics/collections.js'
import { UserError } from '../../basics/errors.js'
import { printPatch } from '../../text/patch/print.js'
import type { Patch } from '../series.js'
import { mailError } from './files.js'
import type { Letter } from './letter.js'

export interface Member {
  readonly patch: Patch
  readonly number?: number
  /** Absent for an empty file. */
  readonly letter?: Letter
}

const MOST_LISTED = 10

/** Sorts by number, and keeps one copy of each patch. Those without a number keep their order, after the rest. */
export function inSeriesOrder(name: string, given: readonly Member[], totals: readonly number[]): Patch[] {
  if (totals.length > 1)
    throw new UserError(`${name} holds several series, of ${totals.join(' and ')} patches. Save each on its own.`)
  const [total = 0] = totals
  // Git numbers the cover letter of a single patch as 0/1, and people often leave the patch itself without a number.
  const members = total === 1 && given.length === 1 ? [{ ...given[0], number: given[0].number ?? 1 }] : given
  const byNumber = groupBy(members, (member) => member.number)
  const missing: string[] = []
  for (let number = 1; number <= total && missing.length < MOST_LISTED; number++)
    if (!byNumber.has(number)) missing.push(`${number}/${total}`)
  if (missing.length)
    throw new UserError(
      `${name} is missing patch ${missing.join(', ')}. Add it, or if it is an empty commit, run git format-patch with --always.`,
    )

  const numbers = unique(members.flatMap((member) => member.number ?? [])).sort((a, b) => a - b)
  const copies = [...numbers.map((number) => byNumber.get(number) ?? []), ...copiesAmong(byNumber.get(undefined) ?? [])]
  return copies.map(lastCopy)
}

/** Equal text does not make a copy, since a series may make a change, undo it and make it again. */
function copiesAmong(unnumbered: readonly Member[]): Member[][] {
  const groups: Member[][] = []
  const [byIdentity, byTitle] = [new Map<string, Member[]>(), new Map<string | undefined, Member[]>()]
  const resentTitles = new Set(unnumbered.flatMap(({ letter }) => (letter?.resent ? letter.title : [])))
  for (const member of unnumbered) {
    const { messageId, commit, title = '' } = member.letter ?? {}
    const id = messageId ?? commit
    const identity = id && `${id}\n${title}\n${printPatch(member.patch.files)}`
    const known = (identity && byIdentity.get(identity)) || (resentTitles.has(title) && byTitle.get(title))
    const group = known || []
    if (!known) groups.push(group)
    group.push(member)
    if (identity) byIdentity.set(identity, group)
    byTitle.set(title, group)
  }
  return groups
}

/** A patch that is sent again may have gained a trailer, but its code has to be the same. */
function lastCopy([first, ...copies]: readonly Member[]): Patch {
  const rival = copies.find((copy) => printPatch(copy.patch.files) !== printPatch(first.patch.files))
  const source = (rival?.letter ?? first.letter)?.source
  const which = first.letter?.total ? `patch ${first.number}/${first.letter.total}` : 'this patch'
  if (rival && source) throw mailError(source, `there are several versions of ${which}. Keep one.`)
  return (copies.findLast((copy) => !copy.letter?.reply) ?? first).patch
}
