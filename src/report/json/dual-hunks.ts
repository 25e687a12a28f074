import type { AboutHunk, FileHunk } from '../../compare/comparison.js'
import { NEW_IN_BASE, OVERWRITTEN } from '../../compare/conflicts/authors-diff.js'
import { withNewlineRemarks } from '../../compare/file-hunks.js'
import { stretchesAround } from '../../text/diff/diff.js'
import { indexesOf } from '../../text/merge/line-map.js'
import { IN_NEITHER, isAdded, isContext, signFor, signOf, withoutSign } from '../../text/signs.js'
import { linesWithFacts } from '../view/words/facts.js'
import { parseStoredFact } from './stored-facts.js'

/** A hunk of a commit or of a conflict, as the JSON report has it. */
export interface DualHunk extends AboutHunk {
  /**
   * Each line has an outer sign, an inner sign, and its text with the newline. The outer sign is `-` if only the
   * earlier patch has the line, `+` if only the later one has, and a space if both have. The inner sign is the one that
   * the line has in that patch, or `\` for a remark. There is one remark at the start for each of `fileFacts`.
   */
  readonly lines: readonly string[]
  /** The indexes of the `--` lines that are back: the earlier patch removed them, and they are lines of the later file. */
  readonly back?: readonly number[]
  /** In a conflict, the indexes of the lines that the base wrote. */
  readonly newInBase?: readonly number[]
}

const BY_BASE: Readonly<Record<string, string>> = { [NEW_IN_BASE]: '  ', [OVERWRITTEN]: '+-' }

export function toDualHunk({ patchSigns, ...hunk }: FileHunk): DualHunk {
  const signed = withNewlineRemarks(linesWithFacts({ ...hunk, patchSigns }))
  const [back, newInBase]: number[][] = [[], []]
  const lines = signed.lines.map((line, at) => {
    // A plain hunk is a dual hunk in which only the later patch changes anything.
    const signs = signed.patchSigns?.[at] ?? (isContext(line) ? '  ' : `+${signOf(line)}`)
    if (signs === '--' && isAdded(line)) back.push(at)
    if (signs in BY_BASE) newInBase.push(at)
    return (BY_BASE[signs] ?? signs) + withoutSign(line)
  })
  return { ...hunk, lines, ...(back.length > 0 && { back }), ...(newInBase.length > 0 && { newInBase }) }
}

export function fromDualHunk({ back, newInBase, ...hunk }: DualHunk): FileHunk {
  const fileFacts = hunk.fileFacts ?? (hunk.line === null ? parseLeadingFacts(hunk.lines) : [])
  const [isBack, isByBase, outdated] = [new Set(back), new Set(newInBase), outdatedContext(hunk.lines)]
  const kept = [...hunk.lines.entries()].filter(([at]) => at >= fileFacts.length && !outdated.has(at))
  const patchSigns = kept.map(([, line]) => line.slice(0, 2))
  const isInNeither = (signs: string, at: number): boolean =>
    (signs === '--' && !isBack.has(at)) || (signs === '+-' && isByBase.has(at))
  const lines = kept.map(
    ([at, line], index) =>
      (isInNeither(patchSigns[index], at) ? IN_NEITHER : signFor(patchSigns[index])) + line.slice(2),
  )
  return { ...hunk, fileFacts: fileFacts.length ? fileFacts : undefined, lines, patchSigns }
}

/** The first release stored both patches' versions of a line of context. These are the indexes of the earlier ones. */
function outdatedContext(lines: readonly string[]): Set<number> {
  const runs = stretchesAround(lines, (line) => !isContext(line), 0).map(({ start, end }) => indexesOf(start, end))
  const withLater = runs.filter((run) => run.some((at) => lines[at].startsWith('+ ')))
  return new Set(withLater.flat().filter((at) => lines[at].startsWith('- ')))
}

function parseLeadingFacts(lines: readonly string[]): NonNullable<FileHunk['fileFacts']> {
  const end = lines.findIndex((line) => line[1] !== '\\')
  return lines
    .slice(0, end < 0 ? lines.length : end)
    .map((line) => ({ sign: signOf(line), fact: parseStoredFact(line.slice('+\\ '.length, -1)) }))
}
