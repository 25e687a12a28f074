import { stretchesAround } from '../text/diff/diff.js'
import { NO_NEWLINE } from '../text/hunk.js'
import { printedLines } from '../text/patch/print.js'
import { differsAt, isInLaterFile, type SignedLines, sliceLines, withoutSign } from '../text/signs.js'
import { hasNewline } from '../text/text.js'
import type { FileHunk } from './comparison.js'

const MAX_HEADING_LENGTH = 80
const MAX_REMOVED_BETWEEN = 10
/** A heading is looked for this many lines above a hunk. */
export const MAX_HEADING_DISTANCE = 500

/** One hunk around each run of lines that matter. The lines are consecutive, and start at the file's line `firstLine`. */
export function cutIntoHunks(
  path: string,
  diff: SignedLines,
  firstLine: number,
  context?: number,
  matters = (at: number): boolean => differsAt(diff, at),
): FileHunk[] {
  const { lines } = diff
  let [counted, line] = [0, firstLine]
  let [heading, headingAt] = ['', -Infinity]
  const stretches = stretchesAround(lines, (_, at) => matters(at), context)
  return joinAcrossRemovals(stretches, lines).map(({ start, end }) => {
    for (; counted < start; counted++) {
      if (!isInLaterFile(lines[counted])) continue
      if (startsLikeDeclaration(lines[counted][1])) [heading, headingAt] = [lines[counted], line]
      line++
    }
    const text = line - headingAt > MAX_HEADING_DISTANCE ? '' : withoutSign(heading)
    return { path, line, heading: asHeading(text), ...sliceLines(diff, start, end) }
  })
}

/** As in git's patches, a hunk's heading is the nearest line above it that starts like a declaration. */
export function headingAbove(file: readonly string[], index: number): string {
  return asHeading(file.slice(Math.max(0, index - MAX_HEADING_DISTANCE), index).findLast(startsLikeDeclaration) ?? '')
}

const startsLikeDeclaration = (text = ''): boolean => /^[A-Za-z_$]/.test(text)
const asHeading = (text: string): string => text.slice(0, MAX_HEADING_LENGTH).trimEnd()

/** Two stretches with only a few removed lines between them are at one place in the later file, so they are one hunk. */
function joinAcrossRemovals(stretches: { start: number; end: number }[], lines: readonly string[]): typeof stretches {
  const joined: typeof stretches = []
  for (const { start, end } of stretches) {
    const last = joined.at(-1)
    const isSamePlace =
      last && start - last.end <= MAX_REMOVED_BETWEEN && !lines.slice(last.end, start).some(isInLaterFile)
    if (isSamePlace) last.end = end
    else joined.push({ start, end })
  }
  return joined
}

/** The lines as a patch spells them: each ends in a newline, and a remark follows one that had none. */
export function withNewlineRemarks({ lines, patchSigns }: SignedLines): SignedLines {
  if (lines.every(hasNewline)) return { lines, patchSigns }
  const withRemarks = patchSigns?.flatMap((signs, at) =>
    hasNewline(lines[at]) ? signs : [signs, signs[0] + NO_NEWLINE[0]],
  )
  return { lines: printedLines(lines), patchSigns: withRemarks }
}
