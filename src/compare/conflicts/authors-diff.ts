import { append } from '../../basics/collections.js'
import { findEdits, stretchesAround, walkSpan } from '../../text/diff/diff.js'
import type { Edit } from '../../text/diff/differ.js'
import { pairEditedLines } from '../../text/merge/edited-lines.js'
import type { FourTexts } from '../../text/merge/four-way.js'
import { indexesOf, LineMap, NONE, patchBetween } from '../../text/merge/line-map.js'
import type { Stretch } from '../../text/merge/resolution.js'
import { IN_NEITHER, isChange } from '../../text/signs.js'
import { hasWord } from '../../text/text.js'

// The author's diff of a conflict goes from the earlier file to the later, but colours only what the author did:
//
//     ancestor     own          base         after           shown
//     call(a)      call(a, b)   guard()      guard()          guard()          The base wrote it, so it is context.
//                               call(a)      call(a, c)      -call(a, b)
//                                                            +call(a, c)

/** Zero-based lines. `end` is excluded. */
interface IndexRange {
  readonly start: number
  readonly end: number
}

/** Where a conflict is in the earlier file, in the base's and in the later one. */
export type ConflictPlace = Readonly<Record<'own' | 'base' | 'after', IndexRange>>

export interface DecidedLine {
  readonly line: string
  /** What the two patches do with it. Only the JSON report tells that for a conflict. */
  readonly patchSigns: string
  /** It has no colour, but the reader needs to see where it stands. */
  readonly isShown?: boolean
}

/** A result that has no coloured line is shown whole up to this length. */
const MAX_WHOLE_RESULT = 20
const MAX_LINES_BETWEEN = 10

/** The `displaced` lines of the later file are in another block than before, and so are shown as moved. */
export function authorsDiff(four: FourTexts, place: ConflictPlace, displaced: ReadonlySet<number>): DecidedLine[] {
  const { texts, beforePatch, afterPatch, baseMove } = four
  const [own, after] = [place.own, place.after].map(({ start, end }) => indexesOf(start, end))
  const isBases = baseLineFinder(four, place)
  const ownTexts = new Set(own.filter((at) => beforePatch.adds(at)).map((at) => texts.own[at]))
  const mayBeOwn = (at: number): boolean => !isBases(at) || !hasWord(texts.after[at]) || ownTexts.has(texts.after[at])
  const inOwn = align(
    texts,
    own,
    after.filter((at) => mayBeOwn(at) && !displaced.has(at)),
  )
  const isNew = (at: number): boolean => !inOwn.has(at) && !isBases(at)
  const baseRemoved = (ownLine: number): boolean =>
    !beforePatch.adds(ownLine) && baseMove.removes(beforePatch.toBefore[ownLine])

  const lostAbove = placeLostLines(texts, gapsBetween(inOwn, place), isNew)
  const overwritten = overwrittenLines(four, place)
  const decided: DecidedLine[] = []
  for (const at of [...after, place.after.end]) {
    const lost = lostAbove.get(at) ?? []
    const [first, last] = [
      lost.findIndex((line) => !baseRemoved(line)),
      lost.findLastIndex((line) => !baseRemoved(line)),
    ]
    for (const line of first < 0 ? [] : lost.slice(first, last + 1))
      decided.push({ line: `-${texts.own[line]}`, patchSigns: beforePatch.adds(line) ? '-+' : '+-' })
    for (const line of overwritten.get(at) ?? [])
      decided.push({ line: IN_NEITHER + texts.base[line], patchSigns: OVERWRITTEN, isShown: true })
    if (at === place.after.end) break
    const [text, ownLine] = [texts.after[at], inOwn.get(at)]
    if (isNew(at)) decided.push({ line: `+${text}`, patchSigns: afterPatch.adds(at) ? '++' : '--' })
    else if (ownLine === undefined) decided.push({ line: ` ${text}`, patchSigns: NEW_IN_BASE })
    else
      decided.push({
        line: ` ${text}`,
        patchSigns: afterPatch.adds(at) ? ' +' : '  ',
        isShown: hasWord(text) && baseRemoved(ownLine),
      })
  }
  return withResultShown(decided)
}

/** In place of git's two signs, for the lines that the base wrote: one that is context, and one that is gone. */
export const [NEW_IN_BASE, OVERWRITTEN] = ['= ', '=-']

/** The base's new lines that the later patch removes, by the later line above which they stood. The base's diff shows them. */
function overwrittenLines({ afterPatch, baseMove }: FourTexts, { base, after }: ConflictPlace): Map<number, number[]> {
  const found = new Map<number, number[]>()
  for (const { beforeStart, beforeEnd, afterStart } of afterPatch.edits)
    for (let line = Math.max(beforeStart, base.start); line < Math.min(beforeEnd, base.end); line++)
      if (baseMove.adds(line)) append(found, Math.min(Math.max(afterStart, after.start), after.end), line)
  return found
}

/**
 * Shows the places where the author's lines meet the base's, because their order was the author's choice. If no line has
 * a colour, it shows the whole result, or else both of its ends.
 */
function withResultShown(decided: readonly DecidedLine[]): DecidedLine[] {
  const inFile = decided.filter(({ patchSigns }) => patchSigns !== OVERWRITTEN)
  const withWords = inFile.filter(({ line }) => hasWord(line))
  const meetsBase = withWords.filter(
    ({ patchSigns }, at) =>
      patchSigns === ' +' && [at - 1, at + 1].some((other) => withWords[other]?.patchSigns === NEW_IN_BASE),
  )
  const shown = new Set([...meetsBase, ...decided.filter(({ isShown }) => isShown)])
  if (!decided.some(({ line }) => isChange(line))) {
    const ends = shown.size ? [] : [inFile[0], inFile[inFile.length - 1]]
    for (const each of inFile.length <= MAX_WHOLE_RESULT ? inFile : ends) shown.add(each)
  }
  // A few lines between two parts of one conflict are read sooner than a second heading.
  const matters = (each: DecidedLine): boolean => isChange(each.line) || shown.has(each)
  for (const { start, end } of stretchesAround(decided, (each) => !matters(each), 0))
    if (start > 0 && end < decided.length && end - start <= MAX_LINES_BETWEEN)
      for (const each of decided.slice(start, end)) shown.add(each)
  return decided.map((each) => ({ ...each, isShown: shown.has(each) }))
}

/** Returns a test for whether the base wrote a line of the later file. The author may have moved it within the conflict. */
function baseLineFinder(
  { texts, afterPatch, baseMove }: FourTexts,
  { base, after }: ConflictPlace,
): (line: number) => boolean {
  const isHere = (line: number): boolean => after.start <= line && line < after.end
  // A brace that the base wrote is no more the base's than any other brace.
  const isMissing = (at: number): boolean =>
    baseMove.adds(at) &&
    !isHere(afterPatch.toAfter[at]) &&
    (hasWord(texts.base[at]) ? afterPatch.removes(at) : !texts.base[at].trim())
  const missing = indexesOf(base.start, base.end, isMissing).map((at) => texts.base[at])
  const written = indexesOf(after.start, after.end, (at) => {
    if (!afterPatch.adds(at)) return baseMove.adds(afterPatch.toBefore[at])
    const index = missing.indexOf(texts.after[at])
    return index >= 0 && !!missing.splice(index, 1)
  })
  const found = new Set(written)
  return (line) => found.has(line)
}

/**
 * Maps lines of the later file to the lines of the earlier one that they are. Lines with words are matched first, or
 * the braces and blank lines in the base's new code would be matched in place of the author's own.
 */
function align(texts: FourTexts['texts'], own: readonly number[], after: readonly number[]): Map<number, number> {
  const match = (from: readonly number[], to: readonly number[]): [number, number][] => {
    const { toBefore } = new LineMap(
      patchBetween(
        from.map((at) => texts.own[at]),
        to.map((at) => texts.after[at]),
      ),
    )
    return to.flatMap((line, at): [number, number][] => (toBefore[at] === NONE ? [] : [[line, from[toBefore[at]]]]))
  }
  const anchors = match(
    own.filter((at) => hasWord(texts.own[at])),
    after.filter((at) => hasWord(texts.after[at])),
  )
  const pairs: [number, number][] = []
  let [nextOwn, nextAfter] = [0, 0]
  for (const anchor of [...anchors, undefined]) {
    const [afterEnd, ownEnd] = anchor
      ? [after.indexOf(anchor[0], nextAfter), own.indexOf(anchor[1], nextOwn)]
      : [after.length, own.length]
    if (nextOwn < ownEnd && nextAfter < afterEnd)
      for (const pair of match(own.slice(nextOwn, ownEnd), after.slice(nextAfter, afterEnd))) pairs.push(pair)
    if (anchor) pairs.push(anchor)
    ;[nextOwn, nextAfter] = [ownEnd + 1, afterEnd + 1]
  }
  return new Map(pairs)
}

/** The edits from the earlier file to the later that lie between the matched lines. */
function gapsBetween(inOwn: ReadonlyMap<number, number>, { own, after }: ConflictPlace): Edit[] {
  let [beforeStart, afterStart] = [own.start, after.start]
  return [...inOwn, [after.end, own.end]].flatMap(([afterEnd, beforeEnd]) => {
    const gap = { beforeStart, beforeEnd, afterStart, afterEnd }
    ;[beforeStart, afterStart] = [beforeEnd + 1, afterEnd + 1]
    return gap.beforeStart < beforeEnd ? gap : []
  })
}

/**
 * The lost lines of the earlier file, by the later line above which they are shown. The base's lines can cut a gap's new
 * lines into several runs. A lost line then goes above the run that has its new form.
 */
function placeLostLines(
  texts: FourTexts['texts'],
  gaps: readonly Edit[],
  isNew: (line: number) => boolean,
): Map<number, number[]> {
  const lostAbove = new Map<number, number[]>()
  for (const gap of gaps) {
    const editedFrom = pairEditedLines(texts.own, texts.after, [gap])
    const newLines = indexesOf(gap.afterStart, gap.afterEnd, isNew)
    let [next, runStart, place] = [gap.beforeStart, NONE, newLines.at(0) ?? gap.afterStart]
    const placeUpTo = (end: number): void => {
      lostAbove.set(place, [...(lostAbove.get(place) ?? []), ...indexesOf(next, end)])
      next = end
    }
    for (const [at, line] of newLines.entries()) {
      if (newLines[at - 1] !== line - 1) runStart = line
      const from = editedFrom.get(line)
      if (from === undefined || runStart === place) continue
      if (next > gap.beforeStart || newLines.slice(0, at).some((above) => editedFrom.has(above))) placeUpTo(from)
      place = runStart
    }
    placeUpTo(gap.beforeEnd)
  }
  return lostAbove
}

/** Edits beside the conflicts are shown as in a file that had none: as a diff from git's merge to the later file. */
export function plainDiff(after: readonly string[], stretches: readonly Stretch[]): DecidedLine[] {
  return stretches.flatMap(({ own, ancestor, base, start, end }, index) => {
    const later = after.slice(start, end)
    const [inAncestor, inBase] = [new Set(ancestor), new Set(base)]
    const between = after.slice(index ? stretches[index - 1].end : start, start)
    const decided = between.map((text): DecidedLine => ({ line: ` ${text}`, patchSigns: '  ' }))
    const whole = { beforeStart: 0, beforeEnd: own.length, afterStart: 0, afterEnd: later.length }
    walkSpan({ ...whole, edits: findEdits(own, later) }, (sign, at) => {
      const text = (sign === '-' ? own : later)[at]
      const patchSigns = {
        '-': inAncestor.has(text) ? '+-' : '-+',
        '+': inBase.has(text) ? '--' : '++',
        ' ': inBase.has(text) ? '  ' : ' +',
      }
      decided.push({ line: sign + text, patchSigns: patchSigns[sign] })
    })
    return decided
  })
}
