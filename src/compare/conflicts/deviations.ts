import { unique } from '../../basics/collections.js'
import { diffPatches, patchBetween } from '../../text/merge/four-way.js'
import type { Deviation } from '../../text/merge/resolution.js'
import { EDITORS } from '../../text/merge/three-way.js'
import { innerSign, isMarked, withoutSign } from '../../text/signs.js'
import type { DualHunk } from '../comparison.js'
import { cutIntoHunks } from '../dual-hunks.js'

/** The dual diff of a conflicted file. It has only the places where the later file does more than keep both sides. */
export function deviationHunks(
  path: string,
  deviations: readonly Deviation[],
  after: readonly string[],
  context?: number,
): DualHunk[] {
  if (!deviations.length) return []
  const lines: string[] = []
  /** For each line, the conflict that it is part of. */
  const conflicts: (Deviation | undefined)[] = []
  let copied = 0
  const copyUpTo = (end: number): void => {
    for (; copied < end; copied++) lines.push(`  ${after[copied]}`)
  }
  for (const deviation of deviations) {
    copyUpTo(deviation.start)
    for (const line of dualLines(deviation, after.slice(deviation.start, deviation.end))) {
      if (deviation.conflict) conflicts[lines.length] = deviation
      lines.push(line)
    }
    copied = deviation.end
  }
  copyUpTo(after.length)
  return cutIntoHunks(path, lines, 1, context).map(({ hunk, start, end }) => {
    const own = unique(conflicts.slice(start, end)).filter((each) => each !== undefined)
    if (!own.length) return hunk
    const choices = unique(own.map((each) => sideTaken(each, after)))
    return { ...hunk, conflict: true, took: choices.length === 1 ? choices[0] : undefined }
  })
}

function dualLines({ ancestor, own, base }: Deviation, after: readonly string[]): string[] {
  const lines = diffPatches(patchBetween(ancestor, own), patchBetween(base, after), { checkPlacement: true })
  // The two patches can read alike, as when both remove the lines around a line that the base has inserted. The result
  // still needs a look, so the later patch is then shown as if it were new.
  return lines.some(isMarked) ? lines : lines.map((line) => (innerSign(line) === ' ' ? line : `+${withoutSign(line)}`))
}

/** Whose version of a conflict the later file has, if it has one of the two as it was. */
function sideTaken(deviation: Deviation, after: readonly string[]): DualHunk['took'] {
  const text = after.slice(deviation.start, deviation.end).join('')
  return EDITORS.find((editor) => deviation[editor].join('') === text)
}
