import { stretchesAround } from '../hunks/diff.js'
import { diffPatches } from '../hunks/four-way.js'
import { printedLines } from '../hunks/print.js'
import type { Deviation } from '../hunks/resolution.js'
import { innerSign, isMarked, outerSign, withoutSign } from '../hunks/signs.js'
import type { DualHunk } from './comparison.js'

interface Row {
  /** Two signs and a line. */
  readonly text: string
  /** The zero-based line of the later text at which it stands. */
  readonly line: number
  readonly conflict: boolean
}

const MAX_HEADING_LENGTH = 80
const MAX_HEADING_DISTANCE = 500

/** What the earlier and the later patch do where a file departs from keeping both sides, in dual colour. */
export function deviationHunks(
  path: string,
  deviations: readonly Deviation[],
  after: readonly string[],
  context?: number,
): DualHunk[] {
  const rows: Row[] = []
  let line = 0
  const copyUpTo = (end: number): void => {
    for (; line < end; line++) rows.push({ text: `  ${after[line]}`, line, conflict: false })
  }
  for (const deviation of deviations) {
    copyUpTo(deviation.start)
    for (const text of dualLines(deviation, after.slice(deviation.start, deviation.end))) {
      rows.push({ text, line, conflict: deviation.conflict })
      if (outerSign(text) !== '-' && innerSign(text) !== '-') line++
    }
  }
  if (deviations.length) copyUpTo(after.length)
  return stretchesAround(rows, ({ text }) => isMarked(text), context).map(({ start, end }) => {
    const own = rows.slice(start, end)
    return {
      path,
      line: own[0].line + 1,
      heading: headingAbove(after, own[0].line),
      lines: own.flatMap(({ text }) => printedLines([text], `${outerSign(text)}\\ No newline at end of file\n`)),
      conflict: own.some(({ conflict }) => conflict) || undefined,
    }
  })
}

function dualLines(deviation: Deviation, after: readonly string[]): string[] {
  const lines = diffPatches(deviation, after)
  // The two patches can read alike, as when one removes the lines around a line that the base has inserted.
  return lines.some(isMarked) ? lines : lines.map((line) => (innerSign(line) === ' ' ? line : `+${withoutSign(line)}`))
}

/** As in a patch: the nearest line above that starts like a declaration. */
function headingAbove(lines: readonly string[], at: number): string {
  const above = lines.slice(Math.max(0, at - MAX_HEADING_DISTANCE), at)
  return (above.findLast((line) => /^[A-Za-z_$]/.test(line)) ?? '').slice(0, MAX_HEADING_LENGTH).trimEnd()
}
