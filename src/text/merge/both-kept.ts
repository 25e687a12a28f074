import { groupBy, sum } from '../../basics/collections.js'
import { Differ, type Edit } from '../diff/differ.js'
import { hasWord, wordsOf } from '../text.js'
import { pairEditedLines, splitAtPairs } from './edited-lines.js'
import { dependentLines, findMisplacedLines, type MergedLine } from './placement.js'
import { EDITORS, type Editor, partsOf, type Region, type ThreeWay } from './three-way.js'

// Tells whether some lines are the ancestor with both sides' edits and nothing else. The author's only freedom is the
// order of two insertions at one place. So all right answers fit one template, and checking against it needs no search.

/** What may stand at each place in turn: one thing, or the two orders of two insertions. */
type Alternatives<Unit> = readonly (readonly (readonly Unit[])[])[]

interface LineTemplate extends Omit<MergedLine, 'text'> {
  readonly matches: (line: string) => boolean
}

export type Template = Alternatives<LineTemplate>

/** For each side, which line of the ancestor each of its edited lines came from. */
type Pairs = Readonly<Record<Editor, ReadonlyMap<number, number>>>

/** Where a part starts in each of the three versions of its region. */
type Offsets = Readonly<Record<keyof ThreeWay, number>>

/** The words of longer lines are not merged. */
const MAX_WORDS = 20_000

/** The templates that a resolution of a region of `whole` can fit. There are none if the two sides' edits clash. */
export function templatesOf(region: Region, whole: ThreeWay): Template[] {
  // A diff can often be placed in several ways. We try it as people read it, and as low as it goes, as a merge does.
  const readings = [region, diffAgain(region)].map((reading) => ({ reading, pairs: editedLinesOf(reading) }))
  const byLines = readings.map(({ reading, pairs }) => templateOf(reading, whole, pairs)).filter((found) => !!found)
  // Where whole lines merge, merging words could only move an edit onto another line that looks alike.
  if (byLines.length) return byLines
  return readings
    .map(({ reading, pairs }) => {
      const [own, base] = EDITORS.map((editor) => splitAtPairs(reading.edits[editor], pairs[editor]))
      return templateOf({ ...reading, edits: { own, base } }, whole, pairs, mergeWords)
    })
    .filter((found) => !!found)
}

/** The lines of `text` from `start` on that fit the template, if they do and each is where it belongs. */
export function matchTemplate(
  region: Region,
  template: Template,
  text: readonly string[],
  start: number,
): string[] | undefined {
  const merged: MergedLine[] = []
  for (const choices of template) {
    const from = start + merged.length
    const fits = ({ matches }: LineTemplate, at: number): boolean => from + at < text.length && matches(text[from + at])
    const chosen = choices.find((choice) => choice.every(fits))
    if (!chosen) return undefined
    for (const [at, { source, changedBy }] of chosen.entries())
      merged.push({ text: text[from + at], source, changedBy })
  }
  const end = start + merged.length
  const below = dependentLines(region.own.concat(region.base), text, end)
  for (const [at, line] of below.entries())
    merged.push({ text: line, source: { own: region.own.length + at, base: region.base.length + at }, changedBy: [] })
  const sides = { own: region.own.concat(below), base: region.base.concat(below) }
  return findMisplacedLines(sides, merged).length ? undefined : text.slice(start, end)
}

function diffAgain({ ancestor, own, base }: ThreeWay): Region {
  const differ = new Differ()
  const editsTo = (text: readonly string[]): Edit[] => differ.edits(differ.tokenize(ancestor), differ.tokenize(text))
  return { ancestor, own, base, edits: { own: editsTo(own), base: editsTo(base) } }
}

function editedLinesOf(region: Region): Pairs {
  const [own, base] = EDITORS.map((editor) => pairEditedLines(region.ancestor, region[editor], region.edits[editor]))
  return { own, base }
}

/** `mergeLine` is asked about a line that both sides edited. Without it, such a line is a clash. */
function templateOf(
  region: Region,
  whole: ThreeWay,
  pairs: Pairs,
  mergeLine?: typeof mergeWords,
): Template | undefined {
  const template: LineTemplate[][][] = []
  const at = { ancestor: 0, own: 0, base: 0 }
  for (const part of partsOf(region)) {
    const orders = ordersFor(part, whole)
    const isOneEditedLine = EDITORS.every(
      (editor) => part.ancestor.length === 1 && part[editor].length === 1 && pairs[editor].has(at[editor]),
    )
    const matches = !orders && isOneEditedLine ? mergeLine?.(part) : undefined
    if (orders) template.push(orders.map((order) => order.flatMap((editor) => linesOf(part, editor, at, pairs))))
    else if (matches) template.push([[{ matches, source: { own: at.own, base: at.base }, changedBy: EDITORS }]])
    else return undefined
    for (const version of ['ancestor', ...EDITORS] as const) at[version] += part[version].length
  }
  return template
}

/** One side's lines of a part, each with the line that it is in the other side. */
function linesOf(part: Region, editor: Editor, at: Offsets, pairs: Pairs): LineTemplate[] {
  const other = editor === 'own' ? 'base' : 'own'
  const changedBy = EDITORS.filter((side) => part.edits[side].length)
  const sidesAgree = areEqual(part.own, part.base)
  return part[editor].map((text, offset) => {
    const inAncestor = part.edits[other].length ? undefined : pairs[editor].get(at[editor] + offset)
    const offsetInOther = sidesAgree ? offset : inAncestor === undefined ? undefined : inAncestor - at.ancestor
    return {
      matches: (line) => line === text,
      source: {
        [editor]: at[editor] + offset,
        [other]: offsetInOther === undefined ? undefined : at[other] + offsetInOther,
      },
      changedBy: sidesAgree ? changedBy : [editor],
    }
  })
}

/** Returns a test for a line that has both sides' edits to its words. Undefined if those edits clash. */
function mergeWords(line: ThreeWay): ((line: string) => boolean) | undefined {
  const [ancestor, own, base] = [line.ancestor, line.own, line.base].map(([text]) => wordsOf(text))
  if (ancestor.length + own.length + base.length > MAX_WORDS) return undefined
  const words = diffAgain({ ancestor, own, base })
  const places = partsOf(words).map((part) =>
    ordersFor(part, words)?.map((order) => order.flatMap((editor) => part[editor])),
  )
  if (!places.every((choices) => choices !== undefined)) return undefined
  return (text) => fitsWords(places, text)
}

function fitsWords(places: Alternatives<string>, line: string): boolean {
  let at = 0
  for (const choices of places) {
    const found = choices.map((words) => words.join('')).find((choice) => line.startsWith(choice, at))
    if (found === undefined) return false
    at += found.length
  }
  // `f(a)` and `f(b)` do not merge into `f(ab)`, which has one word too few.
  return at === line.length && wordsOf(line).length === sum(places, ([words]) => words.length)
}

/**
 * Whether one side deletes a line or a word of the part that the other side only moves away, and so still has in the
 * `whole` text. That looks like one deletion by both sides. But keeping both sides' edits would bring the line back.
 */
function removesWhatMoved({ ancestor, edits }: Region, whole: ThreeWay): boolean {
  const [byOwn, byBase] = EDITORS.map(
    (editor) => new Set(edits[editor].flatMap((edit) => ancestor.slice(edit.beforeStart, edit.beforeEnd))),
  )
  const byBoth = [...byOwn].filter((unit) => byBase.has(unit) && hasWord(unit))
  if (!byBoth.length) return false
  const [inAncestor, ...inSides] = [whole.ancestor, whole.own, whole.base].map(unitsByText)
  return byBoth.some((unit) => {
    const timesIn = (units: ReadonlyMap<string, readonly string[]>): number => units.get(unit.trim())?.length ?? 0
    return inSides.filter((side) => timesIn(side) < timesIn(inAncestor)).length === 1
  })
}

const groupedUnits = new WeakMap<readonly string[], Map<string, string[]>>()

/** A line that moves often gets another indent, so that does not count. Each region of a file asks about the same texts. */
function unitsByText(units: readonly string[]): Map<string, string[]> {
  const grouped = groupedUnits.get(units) ?? groupBy(units, (unit) => unit.trim())
  groupedUnits.set(units, grouped)
  return grouped
}

/** Whose text may stand in place of a part of `whole`, and in which orders. Undefined if the edits clash. */
function ordersFor(part: Region, whole: ThreeWay): Editor[][] | undefined {
  const { ancestor, own, base, edits } = part
  const onlyRemoves = (editor: Editor): boolean => edits[editor].every((edit) => edit.afterStart === edit.afterEnd)
  if (removesWhatMoved(part, whole)) return undefined
  if (!edits.base.length || areEqual(own, base)) return [['own']]
  if (!edits.own.length) return [['base']]
  if (!ancestor.length)
    return [
      ['base', 'own'],
      ['own', 'base'],
    ]
  return EDITORS.every(onlyRemoves) ? [[]] : undefined
}

function areEqual(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((unit, at) => unit === second[at])
}
