import { append } from '../../basics/collections.js'
import type { Edit } from '../diff/differ.js'
import type { SignedLines } from '../signs.js'
import { hasWord } from '../text.js'
import { dualLinesOf } from './dual-lines.js'
import { indexesOf, LineMap, NONE, patchBetween, type TextPatch } from './line-map.js'
import { findDisplacedLines } from './placement.js'

// The one place where a diff of two patches is made. Each patch is given by its two texts, so there are four:
//
//     ancestor ──(earlier patch)──► own
//     base ──────(later patch)────► after
//
// The result has every line of `after` in order, with the lines that are gone standing where they were. So it is true
// to the later file, and it never colours what the base did between `ancestor` and `base`.

export interface FourWayOptions {
  /** A line that both patches replace counts as removed by both, although it reads differently in their two bases. */
  readonly sameReplacements?: boolean
  /** A line that has moved into another block is shown, although both patches add it at the same place. */
  readonly checkPlacement?: boolean
  /** The texts are only excerpts, so a line that the earlier patch removes may be missing from `base` by chance. */
  readonly excerpts?: boolean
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

export function fourTextsOf(beforePatch: TextPatch, afterPatch: TextPatch): FourTexts {
  return {
    texts: { ancestor: beforePatch.before, own: beforePatch.after, base: afterPatch.before, after: afterPatch.after },
    beforePatch: new LineMap(beforePatch),
    afterPatch: new LineMap(afterPatch),
    baseMove: new LineMap(patchBetween(beforePatch.before, afterPatch.before)),
    push: new LineMap(patchBetween(beforePatch.after, afterPatch.after)),
  }
}

export function diffPatches(beforePatch: TextPatch, afterPatch: TextPatch, options: FourWayOptions = {}): SignedLines {
  const four = fourTextsOf(beforePatch, afterPatch)
  const displaced = options.checkPlacement ? findDisplacedLines(four) : []
  for (const { index, editor } of displaced) (editor === 'own' ? four.push : four.afterPatch).unlink(index)
  const additions = matchAdditions(four, new Set(displaced.map(({ index }) => index)))
  return dualLinesOf(four, additions, matchRemovals(four, options), options)
}

export interface Additions {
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
function matchRemovals(four: FourTexts, { sameReplacements }: FourWayOptions): Set<number> {
  const { beforePatch, afterPatch, baseMove, push } = four
  const removed = new Set<number>()
  baseMove.toAfter.forEach((baseLine, line) => {
    if (baseLine !== NONE && beforePatch.removes(line)) removed.add(baseLine)
  })
  // Among equal lines, the two patches can each call another one the removed line. Those cancel out too.
  for (const baseLine of [...removed].filter((line) => !afterPatch.removes(line))) {
    const ownLine = push.toBefore[afterPatch.toAfter[baseLine]]
    const twin = ownLine === NONE || beforePatch.adds(ownLine) ? NONE : baseMove.toAfter[beforePatch.toBefore[ownLine]]
    if (twin !== NONE && afterPatch.removes(twin) && removed.delete(baseLine)) removed.add(twin)
  }
  for (const edit of sameReplacements ? baseMove.edits : []) {
    const replaced = indexesOf(edit.beforeStart, edit.beforeEnd, (line) => beforePatch.removes(line))
    const replacedNow = indexesOf(edit.afterStart, edit.afterEnd, (line) => afterPatch.removes(line))
    if (replaced.length) for (const line of replacedNow) removed.add(line)
  }
  return removed
}
