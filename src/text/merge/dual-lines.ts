import { append, sum } from '../../basics/collections.js'
import { GONE_FROM_BOTH, NEW_IN_BASE } from '../signs.js'
import type { Additions, DualDiff, FourTexts, FourWayOptions } from './four-way.js'
import { indexesOf, NONE } from './line-map.js'

// Writes out a diff of two patches, once `four-way.ts` has found which lines both add and both remove.

/** A line that only the earlier patch has, with its signs. `ownLine` is its place in `own`. */
interface LostLine {
  readonly text: string
  readonly ownLine: number
}

const MAX_OLD_LINES = 3

export function dualLinesOf(
  four: FourTexts,
  additions: Additions,
  removedEarlier: ReadonlySet<number>,
  options: FourWayOptions,
): Omit<DualDiff, 'hasDisplaced'> {
  const { texts, beforePatch, afterPatch, baseMove } = four
  const lostAt = lostAbove(four, additions, options)
  const oldLinesAt = oldLinesAbove(four, options)
  const keptFrom = new Int32Array(texts.after.length).fill(NONE)
  additions.kept.forEach((line, ownLine) => {
    if (line !== NONE) keptFrom[line] = ownLine
  })
  const lines: string[] = []
  const inOwn = new Int32Array(sum(Object.values(texts), ({ length }) => length)).fill(NONE)
  let lost: readonly LostLine[] | undefined
  let [nextLost, nextInBase] = [0, 0]
  const showLostAbove = (ownLine: number): void => {
    for (; lost && nextLost < lost.length && lost[nextLost].ownLine < ownLine; nextLost++) {
      inOwn[lines.length] = lost[nextLost].ownLine
      lines.push(lost[nextLost].text)
    }
  }
  const showOldLines = (): void => {
    if (!oldLinesAt.size) return
    for (const old of oldLinesAt.get(nextInBase) ?? []) lines.push(`${GONE_FROM_BOTH}-${texts.ancestor[old]}`)
    oldLinesAt.delete(nextInBase)
  }
  const contextSigns = (baseLine: number): string => {
    if (removedEarlier.has(baseLine)) return '--'
    return options.withBaseEdits && baseMove.adds(baseLine) ? `${NEW_IN_BASE} ` : '  '
  }
  for (let line = 0; line <= texts.after.length; line++) {
    lost = lostAt.get(line)
    nextLost = 0
    for (; nextInBase < texts.base.length && afterPatch.removes(nextInBase); nextInBase++) {
      const isNewlyRemoved = !removedEarlier.has(nextInBase)
      // The lines that go stand in the order that the earlier file had them in. The base's new lines follow those.
      const ownLine = baseMove.adds(nextInBase) ? NONE : beforePatch.toAfter[baseMove.toBefore[nextInBase]]
      if (isNewlyRemoved) showLostAbove(ownLine === NONE ? Infinity : ownLine)
      showOldLines()
      lines.push((isNewlyRemoved ? '+-' : ' -') + texts.base[nextInBase])
    }
    showLostAbove(Infinity)
    if (line === texts.after.length || !afterPatch.adds(line)) showOldLines()
    if (line === texts.after.length) break
    inOwn[lines.length] = keptFrom[line]
    if (afterPatch.adds(line)) lines.push((additions.inBoth[line] ? ' +' : '++') + texts.after[line])
    else lines.push(contextSigns(nextInBase++) + texts.after[line])
  }
  return { lines, inOwn }
}

/** The lines of `ancestor` to show for the base's edits, by the line of `base` at which each edit starts. */
function oldLinesAbove(
  { beforePatch, afterPatch, baseMove, push }: FourTexts,
  { withBaseEdits }: FourWayOptions,
): Map<number, number[]> {
  // An old line that the author has kept is in the later file, where it is shown anyway.
  const isGone = (line: number): boolean => beforePatch.removes(line) || push.removes(beforePatch.toAfter[line])
  const edits = (withBaseEdits ? baseMove.edits : []).flatMap(
    ({ beforeStart, beforeEnd, afterStart, afterEnd }): [number, number[]][] => {
      const old = indexesOf(beforeStart, beforeEnd)
      const isBesideOwnEdits = !old.some((line) => beforePatch.removes(line))
      // If the author overwrites all of an edit, only its old lines tell what is lost.
      const isOverwritten =
        afterStart < afterEnd && indexesOf(afterStart, afterEnd).every((line) => afterPatch.removes(line))
      const isWorthShowing =
        withBaseEdits === 'own' || (old.length <= MAX_OLD_LINES && (isBesideOwnEdits || isOverwritten))
      return isWorthShowing && old.some(isGone) ? [[afterStart, old]] : []
    },
  )
  return new Map(edits)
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
        append(lost, next, { text: `${GONE_FROM_BOTH}-${texts.ancestor[unseen]}`, ownLine: line })
    if (line === texts.own.length) break
    const now = beforePatch.adds(line) ? kept[line] : push.toAfter[line]
    if (now !== NONE) {
      next = Math.max(next, now + 1)
      place = NONE
    } else if (beforePatch.adds(line)) {
      if (place === NONE) place = placeFrom(next)
      append(lost, place, { text: `-+${texts.own[line]}`, ownLine: line })
    }
  }
  // Lines that only have a new parent would be replaced by themselves. It is enough to show them where they are now.
  for (const [start, run] of checkPlacement ? lost : [])
    if (run.every(({ text }, at) => isNew(start + at) && text === `-+${texts.after[start + at]}`)) lost.delete(start)
  return lost
}
