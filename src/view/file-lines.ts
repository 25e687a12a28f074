import { hasNewCode, type NetFile } from '../comparison/comparison.js'
import { directionOf, isInAfter, type ShownHunk, sizeOf } from './changed-lines.js'
import type { Condensed } from './condense.js'
import { whitespaceRemark } from './sections.js'
import { count, lineCounts, type Phrase } from './wording.js'

/** One file of the net diff, in the list of changed files. */
export interface FileLine {
  readonly path: string
  /** The later head has it. */
  readonly exists: boolean
  /** Its first changed line there. */
  readonly line?: number
  /** Its size, and whatever else one line can say. Never empty. */
  readonly remarks: readonly Phrase[]
  /** Why no diff of it is shown. */
  readonly whyNotShown?: string
  /** This line counts changes that no diff shows. */
  readonly saysMore: boolean
}

export const MAX_FILES_LISTED = 10
const MAX_CONFLICTS_NAMED = 5

export function fileLine(
  file: NetFile,
  { path, whyNotShown: condensedBecause, deleted, whitespace, shown, hunks }: Condensed,
): FileLine {
  const resolvedAt = (file.conflicted && file.resolvedAt) || []
  const facts = file.conflicted && !file.resolved && !condensedBecause ? [] : (file.facts ?? [])
  // A file can have new code beside conflicts that are all resolved.
  const neededDecision =
    file.conflicted && !file.resolved && (!resolvedAt.length || file.hunks.some(({ conflict }) => conflict))
  const why = file.excluded ? 'excluded from view' : condensedBecause
  const words = [
    lineCounts(sizeOf(file)),
    ...facts,
    neededDecision ? 'conflicted' : '',
    resolvedRemark(resolvedAt, neededDecision),
    why === 'deleted' ? '' : why,
    whitespaceRemark(whitespace),
  ].filter((word) => !!word) as string[]
  return {
    path,
    exists: !deleted && !facts.includes('deleted') && !file.facts?.at(0)?.endsWith('now it is deleted'),
    line: firstChange(hunks) ?? resolvedAt.at(0),
    remarks: (words.length ? words : [hasNewCode(file) ? 'changed' : 'conflict resolved']).map(phraseOf),
    whyNotShown: shown.length ? undefined : (why ?? (hasNewCode(file) ? undefined : 'resolved')),
    saysMore: !shown.length || whitespace > 0 || facts.length > 0,
  }
}

function resolvedRemark(lines: readonly number[], areOthers: boolean): string {
  if (!lines.length) return ''
  const conflicts = count(lines.length, areOthers ? 'other conflict' : 'conflict')
  const places = `${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}`
  return `${conflicts} resolved${lines.length > MAX_CONFLICTS_NAMED ? '' : ` at ${places}`}`
}

/** A fact is in our words, but for the paths in it. */
function phraseOf(fact: string): Phrase {
  const [, words, path] = /^((?:renamed|copied) from )(.*)$/s.exec(fact) ?? []
  if (path) return [words, { quoted: path }]
  return fact.startsWith('conflict: ') && fact.includes('named') ? [{ quoted: fact }] : [fact]
}

function firstChange(hunks: readonly ShownHunk[]): number | undefined {
  for (const { lines, line, dual } of hunks) {
    const at = lines.findIndex((each) => directionOf(each, dual))
    if (at < 0 || line === null) continue
    const above = lines.slice(0, at).filter((each) => isInAfter(each, dual)).length
    // Lines that were taken off the end leave no line of their own.
    const endsThere = !lines.slice(at).some((each) => isInAfter(each, dual))
    return Math.max(1, line + above - Number(endsThere))
  }
  return undefined
}

/** Such as `230 more files, 228 deleted`. */
export function countOfMore(files: readonly FileLine[]): string {
  const kinds = ['deleted', 'generated', 'resolved'].flatMap((kind) => {
    const amount = files.filter(({ whyNotShown }) => whyNotShown === kind).length
    return amount ? `${amount === files.length ? 'all' : amount} ${kind}` : []
  })
  return [count(files.length, 'more file'), ...kinds].join(', ')
}
