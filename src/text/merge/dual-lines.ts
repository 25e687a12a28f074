import { append } from '../../basics/collections.js'
import { IN_NEITHER, type SignedLines, signFor } from '../signs.js'
import type { Additions, FourTexts, FourWayOptions } from './four-way.js'
import { indexesOf, NONE } from './line-map.js'

// Writes out a diff of two patches, once `four-way.ts` has found which lines both add and both remove.

/** A line that only the earlier patch adds or removes, and that the later file lacks. `ownLine` is its place in `own`. */
interface LostLine {
  readonly wasAdded: boolean
  readonly text: string
  readonly ownLine: number
}

export function dualLinesOf(
  four: FourTexts,
  additions: Additions,
  removedEarlier: ReadonlySet<number>,
  options: FourWayOptions,
): SignedLines {
  const { texts, beforePatch, afterPatch, baseMove } = four
  const lostAt = lostAbove(four, additions, options)
  const [lines, patchSigns]: string[][] = [[], []]
  const show = (signs: string, text: string, sign = signFor(signs)): void => {
    lines.push(sign + text)
    patchSigns.push(signs)
  }
  let lost: readonly LostLine[] | undefined
  let [nextLost, nextInBase] = [0, 0]
  const showLostAbove = (ownLine: number): void => {
    for (; lost && nextLost < lost.length && lost[nextLost].ownLine < ownLine; nextLost++) {
      const { wasAdded, text } = lost[nextLost]
      if (wasAdded) show('-+', text)
      else show('--', text, IN_NEITHER)
    }
  }
  for (let line = 0; line <= texts.after.length; line++) {
    lost = lostAt.get(line)
    nextLost = 0
    for (; nextInBase < texts.base.length && afterPatch.removes(nextInBase); nextInBase++) {
      const isNewlyRemoved = !removedEarlier.has(nextInBase)
      // The lines that go stand in the order that the earlier file had them in. The base's new lines follow those.
      const ownLine = baseMove.adds(nextInBase) ? NONE : beforePatch.toAfter[baseMove.toBefore[nextInBase]]
      if (isNewlyRemoved) showLostAbove(ownLine === NONE ? Infinity : ownLine)
      show(isNewlyRemoved ? '+-' : ' -', texts.base[nextInBase])
    }
    showLostAbove(Infinity)
    if (line === texts.after.length) break
    if (afterPatch.adds(line)) show(additions.inBoth[line] ? ' +' : '++', texts.after[line])
    else show(removedEarlier.has(nextInBase++) ? '--' : '  ', texts.after[line])
  }
  return { lines, patchSigns }
}

/** The lines that only the earlier patch has and `after` lacks, by the line of `after` above which they are shown. */
function lostAbove(
  four: FourTexts,
  { inBoth, kept }: Additions,
  { excerpts, checkPlacement }: FourWayOptions,
): Map<number, LostLine[]> {
  const { texts, beforePatch, afterPatch, baseMove, push } = four
  const lost = new Map<number, LostLine[]>()
  const isNew = (line: number): boolean => afterPatch.adds(line) && !inBoth[line]
  // A lost line goes above the new line that takes its place, if the base's lines are all that lie between.
  const placeFrom = (start: number): number => {
    let line = start
    while (
      line < texts.after.length &&
      push.adds(line) &&
      !afterPatch.adds(line) &&
      baseMove.adds(afterPatch.toBefore[line])
    )
      line++
    return line < texts.after.length && isNew(line) ? line : start
  }
  const removalsAt = new Map(excerpts ? beforePatch.edits.map((edit) => [edit.afterStart, edit]) : [])
  let [next, place] = [0, NONE]
  for (let line = 0; line <= texts.own.length; line++) {
    const edit = removalsAt.get(line)
    if (edit)
      for (const unseen of indexesOf(edit.beforeStart, edit.beforeEnd, (each) => baseMove.removes(each)))
        append(lost, next, { wasAdded: false, text: texts.ancestor[unseen], ownLine: line })
    if (line === texts.own.length) break
    const now = beforePatch.adds(line) ? kept[line] : push.toAfter[line]
    if (now !== NONE) {
      next = Math.max(next, now + 1)
      place = NONE
    } else if (beforePatch.adds(line)) {
      if (place === NONE) place = placeFrom(next)
      append(lost, place, { wasAdded: true, text: texts.own[line], ownLine: line })
    }
  }
  // Lines that only have a new parent would be replaced by themselves. It is enough to show them where they are now.
  for (const [start, run] of checkPlacement ? lost : [])
    if (run.every(({ wasAdded, text }, at) => wasAdded && isNew(start + at) && text === texts.after[start + at]))
      lost.delete(start)
  return lost
}
