import { append, sum } from '../../basics/collections.js'
import { findEdits } from '../diff/diff.js'
import type { Edit } from '../diff/differ.js'
import { GONE_FROM_BOTH, NEW_IN_BASE } from '../signs.js'
import { hasWord } from '../text.js'
import { pairEditedLines } from './edited-lines.js'
import { findDisplacedLines } from './placement.js'

// The one place where a diff of two patches is made. Each patch is given by its two texts, so there are four:
//
//     ancestor ──(earlier patch)──► own
//     base ──────(later patch)────► after
//
// The result has every line of `after` in order, with the lines that are gone standing where they were. So it is true
// to the later file, and it never colours what the base did between `ancestor` and `base`.

export interface TextPatch {
  readonly before: readonly string[]
  readonly after: readonly string[]
  readonly edits: readonly Edit[]
}

export interface FourWayOptions {
  /** A line that both patches replace counts as removed by both, although it reads differently in their two bases. */
  readonly sameReplacements?: boolean
  /** A line that has moved into another block is shown, although both patches add it at the same place. */
  readonly checkPlacement?: boolean
  /** The texts are only excerpts, so a line that the earlier patch removes may be missing from `base` by chance. */
  readonly excerpts?: boolean
  /**
   * Shows what the base did too: it marks the base's new lines, and shows the old ones of its small edits. The value
   * says whose version the later text is. Where it is the author's `own`, old lines that both sides replaced are shown as well, however many they are.
   */
  readonly withBaseEdits?: 'own' | 'base' | 'mixed'
}

export interface DualDiff {
  /** Each has its two signs. See `signs.ts` for what they mean. */
  readonly lines: string[]
  /** For each of those, its index in `own` if the earlier patch adds it, and -1 otherwise. */
  readonly inOwn: Int32Array
  /** Some lines are marked only because they are now in another block. */
  readonly hasDisplaced: boolean
}

/** A line that only the earlier patch has, with its signs. `ownLine` is its place in `own`. */
interface LostLine {
  readonly text: string
  readonly ownLine: number
}

const NONE = -1
const MAX_OLD_LINES = 3

/** For each line of either text of a diff, its index in the other, or NONE. */
export class LineMap {
  readonly toBefore: Int32Array
  readonly toAfter: Int32Array
  readonly edits: readonly Edit[]

  constructor({ before, after, edits }: TextPatch) {
    this.toBefore = new Int32Array(after.length).fill(NONE)
    this.toAfter = new Int32Array(before.length).fill(NONE)
    this.edits = edits
    let [from, to] = [0, 0]
    for (const edit of [...edits, undefined]) {
      for (const end = edit?.afterStart ?? after.length; to < end; from++, to++) {
        this.toBefore[to] = from
        this.toAfter[from] = to
      }
      ;[from, to] = [edit?.beforeEnd ?? from, edit?.afterEnd ?? to]
    }
  }

  adds(afterLine: number): boolean {
    return this.toBefore[afterLine] === NONE
  }

  removes(beforeLine: number): boolean {
    return this.toAfter[beforeLine] === NONE
  }

  /** Takes a line of the second text for one that was removed and added again. */
  unlink(afterLine: number): void {
    if (!this.adds(afterLine)) this.toAfter[this.toBefore[afterLine]] = NONE
    this.toBefore[afterLine] = NONE
  }
}

export function patchBetween(before: readonly string[], after: readonly string[]): TextPatch {
  return { before, after, edits: findEdits(before, after) }
}

/** The four texts, and how the lines of each lead to those of the next. */
export interface FourTexts {
  readonly texts: Readonly<Record<'ancestor' | 'own' | 'base' | 'after', readonly string[]>>
  /** From `ancestor` to `own`, and from `base` to `after`. */
  readonly beforePatch: LineMap
  readonly afterPatch: LineMap
  /** From `ancestor` to `base`, and from `own` to `after`. */
  readonly baseMove: LineMap
  readonly push: LineMap
}

export function diffPatches(beforePatch: TextPatch, afterPatch: TextPatch, options: FourWayOptions = {}): DualDiff {
  const four: FourTexts = {
    texts: { ancestor: beforePatch.before, own: beforePatch.after, base: afterPatch.before, after: afterPatch.after },
    beforePatch: new LineMap(beforePatch),
    afterPatch: new LineMap(afterPatch),
    baseMove: new LineMap(patchBetween(beforePatch.before, afterPatch.before)),
    push: new LineMap(patchBetween(beforePatch.after, afterPatch.after)),
  }
  const displaced = options.checkPlacement ? findDisplacedLines(four) : []
  for (const { index, editor } of displaced) (editor === 'own' ? four.push : four.afterPatch).unlink(index)
  const additions = matchAdditions(four, new Set(displaced.map(({ index }) => index)))
  return { ...dualLinesOf(four, additions, matchRemovals(four, options), options), hasDisplaced: displaced.length > 0 }
}

interface Additions {
  /** For each line of `after`, 1 if both patches add it. */
  readonly inBoth: Uint8Array
  /** For each line that the earlier patch adds, its line in `after`, or NONE if it is gone. */
  readonly kept: Int32Array
}

function matchAdditions(four: FourTexts, displaced: ReadonlySet<number>): Additions {
  const { texts, beforePatch, afterPatch, baseMove, push } = four
  const found: Additions = {
    inBoth: new Uint8Array(texts.after.length),
    kept: new Int32Array(texts.own.length).fill(NONE),
  }
  // Among equal lines, such as blank ones, the two patches can each call another one the added line. Those cancel out.
  const addedOnlyInOwn = new Map<string, number[]>()
  const addedOnlyInAfter: number[] = []
  for (let line = 0; line < texts.after.length; line++) {
    const ownLine = push.toBefore[line]
    if (ownLine === NONE) continue
    if (beforePatch.adds(ownLine) && afterPatch.adds(line)) link(found, ownLine, line)
    else if (beforePatch.adds(ownLine) && baseMove.adds(afterPatch.toBefore[line])) found.kept[ownLine] = line
    else if (beforePatch.adds(ownLine)) append(addedOnlyInOwn, texts.after[line], ownLine)
    else if (afterPatch.adds(line) && !baseMove.removes(beforePatch.toBefore[ownLine])) addedOnlyInAfter.push(line)
  }
  for (const line of addedOnlyInAfter) {
    const ownLine = addedOnlyInOwn.get(texts.after[line])?.shift()
    if (ownLine === undefined) continue
    found.inBoth[line] = 1
    found.kept[ownLine] = push.toAfter[ownLine]
  }

  // Where the base rewrote the lines around them, a diff may match blank lines and braces in place of the author's lines.
  for (const stretch of stretchesThatBaseRewrote(four)) {
    const linked = (line: number): boolean => found.inBoth[found.kept[line]] === 1
    const own = indexesOf(stretch.beforeStart, stretch.beforeEnd, (line) => beforePatch.adds(line) && !linked(line))
    const isFree = (line: number): boolean => afterPatch.adds(line) && !found.inBoth[line] && !displaced.has(line)
    const after = indexesOf(stretch.afterStart, stretch.afterEnd, isFree)
    if (!own.length || !after.length) continue
    const [ownTexts, afterTexts] = [own.map((line) => texts.own[line]), after.map((line) => texts.after[line])]
    for (const [at, from] of new LineMap(patchBetween(ownTexts, afterTexts)).toBefore.entries())
      if (from !== NONE) link(found, own[from], after[at])
  }
  return found
}

function link({ inBoth, kept }: Additions, ownLine: number, afterLine: number): void {
  inBoth[afterLine] = 1
  kept[ownLine] = afterLine
}

function indexesOf(start: number, end: number, isWanted: (line: number) => boolean): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset).filter(isWanted)
}

/** The edits from `own` to `after` that hold new lines of the base, joined where no line with a word lies between them. */
function stretchesThatBaseRewrote({ texts, afterPatch, baseMove, push }: FourTexts): Edit[] {
  if (!baseMove.edits.length) return []
  const stretches: Edit[] = []
  for (const edit of push.edits) {
    const last = stretches.at(-1)
    const between = last && texts.after.slice(last.afterEnd, edit.afterStart)
    if (last && !between?.some((line) => hasWord(line)))
      stretches[stretches.length - 1] = { ...last, beforeEnd: edit.beforeEnd, afterEnd: edit.afterEnd }
    else stretches.push(edit)
  }
  const isNewInBase = (line: number): boolean => !afterPatch.adds(line) && baseMove.adds(afterPatch.toBefore[line])
  return stretches.filter(({ afterStart, afterEnd }) => indexesOf(afterStart, afterEnd, isNewInBase).length)
}

/** The lines of `base` that count as removed by the earlier patch. */
function matchRemovals(four: FourTexts, { sameReplacements, withBaseEdits }: FourWayOptions): Set<number> {
  const { texts, beforePatch, afterPatch, baseMove, push } = four
  const removed = new Set<number>()
  for (const [line, baseLine] of baseMove.toAfter.entries())
    if (baseLine !== NONE && beforePatch.removes(line)) removed.add(baseLine)
  // Among equal lines, the two patches can each call another one the removed line. Those cancel out too.
  for (const baseLine of [...removed].filter((line) => !afterPatch.removes(line))) {
    const ownLine = push.toBefore[afterPatch.toAfter[baseLine]]
    const twin = ownLine === NONE || beforePatch.adds(ownLine) ? NONE : baseMove.toAfter[beforePatch.toBefore[ownLine]]
    if (twin !== NONE && afterPatch.removes(twin) && removed.delete(baseLine)) removed.add(twin)
  }
  // If the base has only edited a line that the earlier patch removes, and the later patch keeps it, that line is back.
  // But where the base's version has taken the place of the author's lines, those say enough.
  const isReplaced = withBaseEdits === 'base' && beforePatch.edits.some((edit) => edit.afterStart < edit.afterEnd)
  for (const [baseLine, line] of withBaseEdits && !isReplaced
    ? pairEditedLines(texts.ancestor, texts.base, baseMove.edits)
    : []) {
    const isNewToAuthor = !afterPatch.removes(baseLine) && push.adds(afterPatch.toAfter[baseLine])
    if (beforePatch.removes(line) && isNewToAuthor) removed.add(baseLine)
  }
  for (const edit of sameReplacements ? baseMove.edits : []) {
    const replaced = indexesOf(edit.beforeStart, edit.beforeEnd, (line) => beforePatch.removes(line))
    const replacedNow = indexesOf(edit.afterStart, edit.afterEnd, (line) => afterPatch.removes(line))
    if (replaced.length) for (const line of replacedNow) removed.add(line)
  }
  return removed
}

function dualLinesOf(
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
  { beforePatch, baseMove, push }: FourTexts,
  { withBaseEdits }: FourWayOptions,
): Map<number, number[]> {
  // An old line that the author has kept is in the later file, where it is shown anyway.
  const isGone = (line: number): boolean => beforePatch.removes(line) || push.removes(beforePatch.toAfter[line])
  const edits = (withBaseEdits ? baseMove.edits : []).flatMap(
    ({ beforeStart, beforeEnd, afterStart }): [number, number[]][] => {
      const old = indexesOf(beforeStart, beforeEnd, () => true)
      const isBesideOwnEdits = old.length <= MAX_OLD_LINES && !old.some((line) => beforePatch.removes(line))
      return old.some(isGone) && (withBaseEdits === 'own' || isBesideOwnEdits) ? [[afterStart, old]] : []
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
    for (const unseen of edit ? indexesOf(edit.beforeStart, edit.beforeEnd, (each) => baseMove.removes(each)) : [])
      append(lost, next, { text: `${GONE_FROM_BOTH}-${texts.ancestor[unseen]}`, ownLine: line })
    if (line === texts.own.length) break
    const now = beforePatch.adds(line) ? kept[line] : push.toAfter[line]
    if (now !== NONE) [next, place] = [Math.max(next, now + 1), NONE]
    else if (beforePatch.adds(line)) {
      if (place === NONE) place = placeFrom(next)
      append(lost, place, { text: `-+${texts.own[line]}`, ownLine: line })
    }
  }
  // Lines that only have a new parent would be replaced by themselves. It is enough to show them where they are now.
  for (const [start, run] of checkPlacement ? lost : [])
    if (run.every(({ text }, at) => isNew(start + at) && text === `-+${texts.after[start + at]}`)) lost.delete(start)
  return lost
}
