import { unique } from '../../basics/collections.js'
import { findEdits } from '../diff/diff.js'
import type { Edit } from '../diff/differ.js'
import { hasWord } from '../text.js'
import { matchTemplate, type Template, templatesOf } from './both-kept.js'
import { type Region, regionsOf, type ThreeWay } from './three-way.js'

/** A part of the later text, with the three versions that it was made from. */
export interface Stretch extends ThreeWay {
  /** Its zero-based lines in the later text, `end` excluded. */
  readonly start: number
  readonly end: number
  /** Both sides edited it. Otherwise it is an edit of the author's beside the conflicts. */
  readonly conflict: boolean
  /** For each line of `own`, its index in the whole of that text. Lines that the base has merged in have none. */
  readonly ownIndexes: readonly (number | undefined)[]
  /** Where `base` starts in the whole of that text. */
  readonly baseStart: number
}

export interface Resolution {
  /** The conflicts in which the later text keeps both sides' edits. */
  readonly resolved: readonly Stretch[]
  /** Where the later text is not the ancestor with both sides' edits. Empty if it has nothing new. */
  readonly deviations: readonly Stretch[]
}

/** A region, and the lines that it takes up in the expected text. */
interface Placed {
  readonly region: Region
  readonly start: number
  readonly end: number
  /** Where it starts in the author's earlier text, and in the base's. */
  readonly ownStart: number
  readonly baseStart: number
  /**
   * No resolution of this conflict was found. The expected text then has both sides' lines in a row, as a placeholder.
   */
  readonly open: boolean
}

/** A resolution is looked for this many lines around the place where a diff puts it. If none is found, it is new code. */
const MAX_DRIFT = 100
const MAX_LINES_BETWEEN = 2

const isConflict = ({ edits }: Region): boolean => edits.own.length > 0 && edits.base.length > 0

/**
 * Checks whether the later text is the ancestor with both sides' edits and nothing else. It builds the text that it
 * expects, taking each conflict as the author resolved it if that keeps both sides, and diffs the later text against
 * that. So a wrong guess at where a conflict is can only make it report too much.
 */
export function checkResolution(versions: ThreeWay, after: readonly string[]): Resolution {
  const regions = regionsOf(versions)
  const draft = expectedText(regions, () => undefined)
  const guess = lineMapper(findEdits(draft.lines, after))
  const known = new Map(regions.filter(isConflict).map((region) => [region, templatesOf(region, versions)]))
  const templates = (region: Region): Template[] => known.get(region) ?? []
  let drift = 0
  const { placed, lines } = expectedText(regions, (index, start) => {
    const next = regions.at(index + 1)?.ancestor.at(0)
    const places = [start + drift, guess(draft.placed[index].start)] as const
    const found = findResolution(regions[index], templates(regions[index]), after, places, next)
    if (found) drift = found.start - start
    return found?.lines
  })

  const edits = findEdits(lines, after)
  const disturbed = disturbedBy(edits, placed)
  const inAfter = lineMapper(edits)
  const resolved: Stretch[] = []
  for (const each of placed.filter((one) => isConflict(one.region) && !disturbed.has(one))) {
    // The search may have found the same lines in another place, among other neighbours. Only the real place counts.
    const start = inAfter(each.start)
    if (templates(each.region).some((template) => matchTemplate(each.region, template, after, start)))
      resolved.push({
        ...each.region,
        start,
        end: start + each.end - each.start,
        conflict: true,
        ownIndexes: ownIndexesOf(each),
        baseStart: each.baseStart,
      })
    else disturbed.add(each)
  }
  const ownIndexes = placed.flatMap((each) =>
    each.region.edits.base.length ? new Array<undefined>(each.end - each.start).fill(undefined) : ownIndexesOf(each),
  )
  return {
    resolved,
    deviations: deviationsOf(
      edits,
      unique([...disturbed, ...rewrittenAround(placed, edits), ...movedNearby(placed)]),
      lines,
      ownIndexes,
      placed,
    ),
  }
}

function expectedText(
  regions: readonly Region[],
  resolve: (index: number, start: number) => readonly string[] | undefined,
): { placed: Placed[]; lines: string[] } {
  const lines: string[] = []
  let [ownEnd, baseEnd] = [0, 0]
  const placed = regions.map((region, index) => {
    const start = lines.length
    const settled = isConflict(region) ? resolve(index, start) : region.edits.own.length ? region.own : region.base
    for (const line of settled ?? region.base.concat(region.own)) lines.push(line)
    const [ownStart, baseStart] = [ownEnd, baseEnd]
    ownEnd += region.own.length
    baseEnd += region.base.length
    return { region, start, end: lines.length, ownStart, baseStart, open: !settled }
  })
  return { placed, lines }
}

function ownIndexesOf({ region, ownStart }: Placed): number[] {
  return region.own.map((_, at) => ownStart + at)
}

/** Returns a function that says where a line went. It must be asked in ascending order. */
function lineMapper(edits: readonly Edit[]): (line: number) => number {
  let next = 0
  return (line) => {
    while (next < edits.length && edits[next].beforeEnd <= line) next++
    const [passed, ahead] = [next ? edits[next - 1] : undefined, edits.at(next)]
    if (ahead && ahead.beforeStart < line) return ahead.afterStart
    return passed ? line + passed.afterEnd - passed.beforeEnd : line
  }
}

type Found = { readonly start: number; readonly lines: string[] }

/** Finds lines that keep both sides' edits to the region: at `exact`, or near `rough`, and best above the line `next`. */
function findResolution(
  region: Region,
  templates: readonly Template[],
  after: readonly string[],
  [exact, rough]: readonly [exact: number, rough: number],
  next?: string,
): Found | undefined {
  const starts = [exact, rough]
  for (let by = 1; by <= MAX_DRIFT && templates.length; by++) starts.push(rough - by, rough + by)
  for (const start of starts.filter((line) => line >= 0 && line <= after.length)) {
    const matches = templates.map((each) => matchTemplate(region, each, after, start)).filter((lines) => !!lines)
    const lines = matches.find(({ length }) => after.at(start + length) === next) ?? matches.at(0)
    if (lines) return { start, lines }
  }
  return undefined
}

/** The regions with an edit of the author's that the later text does not have as expected. */
function disturbedBy(edits: readonly Edit[], placed: readonly Placed[]): Set<Placed> {
  const disturbed = new Set<Placed>()
  let first = 0
  for (const each of placed.filter(({ region }) => region.edits.own.length)) {
    while (first < edits.length && edits[first].beforeEnd < each.start) first++
    // A new edit right beside a resolved conflict leaves it resolved. One right beside an earlier edit of the author's
    // may be undoing that edit.
    const hits = ({ beforeStart, beforeEnd }: Edit): boolean =>
      isConflict(each.region) ? beforeStart < each.end && each.start < beforeEnd : beforeStart <= each.end
    if (each.open || edits.slice(first, first + 2).some(hits)) disturbed.add(each)
  }
  return disturbed
}

/**
 * Where the base reformatted a file, only blank lines and braces are left to align it by, so we may expect the author's
 * lines a little above or below their real place. This gives the regions between an unresolved conflict and the edits
 * near it, if no untouched line with a word lies between. Taken together, the author's lines have not moved.
 */
function rewrittenAround(placed: readonly Placed[], edits: readonly Edit[]): Placed[] {
  const isVague = ({ region }: Placed): boolean =>
    !region.edits.own.length && (region.edits.base.length > 0 || !region.base.some(hasWord))
  const isEdited = ({ start, end }: Placed): boolean =>
    edits.some((edit) => edit.beforeStart <= end && start <= edit.beforeEnd)
  return placed.flatMap(({ open }, index) =>
    (open ? [-1, 1] : []).flatMap((step) => {
      const neighbours: Placed[] = []
      for (let at = index + step; placed[at] && isVague(placed[at]); at += step) neighbours.push(placed[at])
      // The nearest neighbour touches the conflict's own edits, which is no reason to take it in.
      const farthest = neighbours.findLastIndex(isEdited)
      return farthest > 0 ? neighbours.slice(0, farthest + 1) : []
    }),
  )
}

/**
 * Where the author only removed lines in an unresolved conflict, an edit of theirs close by often has those lines, as
 * when they were wrapped in a block. This gives such edits and the lines up to them, so that all is seen together.
 */
function movedNearby(placed: readonly Placed[]): Placed[] {
  const onlyRemoves = ({ region }: Placed): boolean =>
    region.edits.own.every((edit) => edit.afterStart === edit.afterEnd)
  return placed.flatMap((conflict, index) =>
    (conflict.open && onlyRemoves(conflict) ? [-1, 1] : []).flatMap((step) => {
      const [between, near] = [placed[index + step], placed[index + 2 * step]]
      const isOwnEdit = near?.region.edits.own.length > 0 && !isConflict(near.region)
      return isOwnEdit && between.region.ancestor.length <= MAX_LINES_BETWEEN ? [between, near] : []
    }),
  )
}

/** Joins the edits and the disturbed regions that touch, and gives each such stretch its four versions. */
function deviationsOf(
  edits: readonly Edit[],
  disturbed: readonly Placed[],
  expected: readonly string[],
  inOwn: Stretch['ownIndexes'],
  placed: readonly Placed[],
): Stretch[] {
  const inBase = (line: number): number => {
    const { start = 0, baseStart = 0, region } = placed.findLast((each) => each.start <= line) ?? {}
    return baseStart + Math.min(line - start, region?.base.length ?? 0)
  }
  const spans = [
    ...edits.map((edit) => ({
      start: edit.beforeStart,
      end: edit.beforeEnd,
      growth: edit.afterEnd - edit.afterStart - (edit.beforeEnd - edit.beforeStart),
      region: undefined,
    })),
    ...disturbed.map((each) => ({ ...each, growth: 0 })),
  ].sort((a, b) => a.start - b.start)

  const deviations: Stretch[] = []
  for (let next = 0, growth = 0; next < spans.length; ) {
    const start = spans[next].start + growth
    const pieces: (ThreeWay & Pick<Stretch, 'ownIndexes'>)[] = []
    let [copied, end, conflict] = [spans[next].start, spans[next].end, false]
    let baseStart = inBase(copied)
    const copyUpTo = (line: number): void => {
      const lines = expected.slice(copied, line)
      pieces.push({ ancestor: lines, own: lines, base: lines, ownIndexes: inOwn.slice(copied, line) })
    }
    for (; next < spans.length && spans[next].start <= end; next++) {
      const span = spans[next]
      end = Math.max(end, span.end)
      growth += span.growth
      if (!span.region) continue
      copyUpTo(span.start)
      pieces.push({ ...span.region, ownIndexes: ownIndexesOf(span) })
      copied = span.end
      baseStart = Math.min(baseStart, span.baseStart)
      conflict ||= isConflict(span.region)
    }
    copyUpTo(end)
    const joined = (version: keyof ThreeWay): string[] => pieces.flatMap((piece) => piece[version])
    const versions = { ancestor: joined('ancestor'), own: joined('own'), base: joined('base') }
    const ownIndexes = pieces.flatMap((piece) => piece.ownIndexes)
    deviations.push({ ...versions, ownIndexes, baseStart, start, end: end + growth, conflict })
  }
  return deviations
}
