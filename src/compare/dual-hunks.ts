import { stretchesAround } from '../text/diff/diff.js'
import { printedLines } from '../text/patch/print.js'
import {
  GONE_FROM_BOTH,
  innerSign,
  isInLaterFile,
  isMarked,
  NEW_IN_BASE,
  outerSign,
  withoutSign,
} from '../text/signs.js'
import { hasNewline } from '../text/text.js'
import type { DualHunk } from './comparison.js'

// Cuts the lines of a dual diff into hunks, and converts between a hunk's published lines and the ones we work with.

const MAX_HEADING_LENGTH = 80
const MAX_REMOVED_BETWEEN = 10
/** A heading is looked for this many lines above a hunk. */
export const MAX_HEADING_DISTANCE = 500

/** A hunk, and the indexes of the lines that it was cut from. `end` is excluded. */
export interface Cut {
  readonly hunk: DualHunk
  readonly start: number
  readonly end: number
}

/** One hunk around each run of lines that matter. `lines` are consecutive, and start at the file's line `firstLine`. */
export function cutIntoHunks(
  path: string,
  lines: readonly string[],
  firstLine: number,
  context?: number,
  matters: (line: string, at: number) => boolean = isMarked,
): Cut[] {
  let [counted, line] = [0, firstLine]
  let [heading, headingAt] = ['', -Infinity]
  return joinAcrossRemovals(stretchesAround(lines, matters, context), lines).map(({ start, end }) => {
    for (; counted < start; counted++) {
      if (!isInLaterFile(lines[counted])) continue
      // As in git's patches, the heading is the nearest line above that starts like a declaration.
      if (/^..[A-Za-z_$]/.test(lines[counted])) [heading, headingAt] = [lines[counted], line]
      line++
    }
    const text = line - headingAt > MAX_HEADING_DISTANCE ? '' : withoutSign(withoutSign(heading))
    const place = { path, line, heading: text.slice(0, MAX_HEADING_LENGTH).trimEnd() }
    const own = lines.slice(start, end)
    const printed = own.every(hasNewline)
      ? own
      : own.flatMap((each) => printedLines([each], `${publishedSign(each)}\\ No newline at end of file\n`))
    return { hunk: { ...place, ...publishedLines(printed) }, start, end }
  })
}

/** Two stretches with only a few removed lines between them are at one place in the later file, so they are one hunk. */
function joinAcrossRemovals(stretches: Omit<Cut, 'hunk'>[], lines: readonly string[]): Omit<Cut, 'hunk'>[] {
  const joined: Omit<Cut, 'hunk'>[] = []
  for (const { start, end } of stretches) {
    const last = joined.at(-1)
    const isSamePlace =
      last && start - last.end <= MAX_REMOVED_BETWEEN && !lines.slice(last.end, start).some(isInLaterFile)
    if (isSamePlace) joined[joined.length - 1] = { start: last.start, end }
    else joined.push({ start, end })
  }
  return joined
}

/** The outer sign as reports spell it. */
export function publishedSign(line: string): string {
  const sign = outerSign(line)
  return sign === GONE_FROM_BOTH ? '-' : sign === NEW_IN_BASE ? ' ' : sign
}

type PublishedLines = Pick<DualHunk, 'lines' | 'back' | 'newInBase'>

/** A report has only git's signs. `back` and `newInBase` say what our own signs say beyond those. */
export function publishedLines(lines: readonly string[]): PublishedLines {
  const [back, newInBase]: number[][] = [[], []]
  const published = lines.map((line, index) => {
    const sign = outerSign(line)
    if (sign === '-' && innerSign(line) === '-') back.push(index)
    if (sign === NEW_IN_BASE) newInBase.push(index)
    return sign === NEW_IN_BASE || sign === GONE_FROM_BOTH ? publishedSign(line) + withoutSign(line) : line
  })
  return { lines: published, ...(back.length > 0 && { back }), ...(newInBase.length > 0 && { newInBase }) }
}

/** The inverse of {@link publishedLines}. */
export function workingLines({ lines, back, newInBase }: PublishedLines): readonly string[] {
  if (!newInBase && !lines.some((line) => line.startsWith('--'))) return lines
  const [isBack, isNew] = [new Set(back), new Set(newInBase)]
  return lines.map((line, index) => {
    if (isNew.has(index)) return NEW_IN_BASE + withoutSign(line)
    return line.startsWith('--') && !isBack.has(index) ? GONE_FROM_BOTH + withoutSign(line) : line
  })
}
