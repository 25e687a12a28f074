import { groupBy } from '../../../basics/collections.js'
import type { CleanFile, DualHunk, Entry, NetFile } from '../../../compare/comparison.js'
import { publishedSign, workingLines } from '../../../compare/dual-hunks.js'
import { isDeletion } from '../../../compare/facts.js'
import { printedLines } from '../../../text/patch/print.js'
import { innerSign, isMarked, outerSign, withoutSign } from '../../../text/signs.js'
import { linesWithFacts, sentenceOf } from '../words/facts.js'
import { count, lineCounts, type Phrase, pathList } from '../words/phrases.js'
import type { Terms } from '../words/wording.js'
import { type ShownHunk, sizeOfHunks } from './changed-lines.js'
import type { Condensed, FileDiff, OneLine } from './condense.js'

/** A hunk of code, or of a commit message. A message has no path. */
export type Block = Omit<ShownHunk, 'path'> & { readonly path: string | null }

/** All that is shown of one entry's code, or of the net diff. */
export interface Section {
  readonly blocks: readonly Block[]
  /** The hunks of conflicts that have no new code. They are one click away. */
  readonly routine: readonly Block[]
  /** Sentences on how to read the blocks, and on what they leave out. */
  readonly notes: readonly Phrase[]
  /** The whole diffs of the files that `blocks` shortens or lacks, for a format that keeps everything. */
  readonly inFull: readonly Block[]
}

/** The hunks of one file of the net diff, before anything is left out. */
export function netFileDiff(file: NetFile, terms: Terms): FileDiff {
  const { path, fileFacts } = file
  if (file.excluded) return { path, hunks: [] }
  const factLines = fileFacts.map((fact) => `\\ ${sentenceOf(fact)}\n`)
  const facts: ShownHunk[] = factLines.length ? [{ path, line: null, heading: '', dual: false, lines: factLines }] : []
  if (file.conflicted) {
    const hunks = [...file.hunks, ...(file.resolvedHunks ?? [])].map((hunk) =>
      shownDualHunk(hunk, conflictTag(hunk, terms)),
    )
    return { path, hunks: file.resolved ? hunks : [...facts, ...hunks] }
  }

  const hunks = file.hunks.map(({ afterStart, afterCount, beforeCount, heading, lines }) => ({
    path,
    line: beforeCount && afterCount ? afterStart : null,
    heading,
    dual: false,
    lines: printedLines(lines),
  }))
  // The list of files has the facts. They are repeated only where a file changes its type, to tell its two hunks apart.
  const changesType = fileFacts.some(({ kind }) => kind === 'deleted') && !isDeletion(fileFacts)
  const oneLine = oneLineFor(file)
  return { path, oneLine, hunks: changesType ? [...facts, ...hunks] : hunks }
}

function oneLineFor({ inBase, onlyUndoes, fileFacts }: CleanFile): OneLine | undefined {
  if (inBase) return 'already in the base'
  if (fileFacts.some((fact) => fact.kind === 'not removed' && !fact.isEdited)) return 'left as it was'
  if (onlyUndoes) return 'only undoes work on the base'
  return isDeletion(fileFacts) ? 'deleted' : undefined
}

function conflictTag(
  { conflict, took, routine, displaced, revives, earlierLine, lines }: DualHunk,
  terms: Terms,
): string | undefined {
  const decision = (): string | undefined => {
    if (took) return terms.took[took]
    if (routine) return routine === 'indented' ? 'both sides kept, with other whitespace' : 'both sides kept'
    if (displaced) return 'some lines are not new, but now stand in another block'
    return lines.some(isMarked) ? undefined : 'the same lines, among new neighbours'
  }
  const words = [
    earlierLine && `lines of ${terms.earlier}`,
    conflict && ['conflict', decision()].filter(Boolean).join(': '),
    revives && terms.revives,
  ]
  return words.filter(Boolean).join('; ') || undefined
}

/** The hunks of one entry, file by file, before anything is left out. */
export function entryFileDiffs(entry: Entry): FileDiff[] {
  // A patch that stands alone is a plain diff, and needs no outer sign.
  const isPlain = entry.status === 'added' || entry.rewritten
  const plainHunk = (hunk: DualHunk): ShownHunk => ({
    ...hunk,
    dual: false,
    lines: linesWithFacts(hunk).map(withoutSign),
  })
  const movedHunks = entry.moves.flatMap(({ hunks, position }) =>
    hunks.map((hunk) => shownDualHunk(hunk, `moved from ${position}`)),
  )
  const shown = [...entry.hunks.map((hunk) => (isPlain ? plainHunk(hunk) : shownDualHunk(hunk))), ...movedHunks]
  const originals = groupBy([...entry.hunks, ...entry.moves.flatMap(({ hunks }) => hunks)], ({ path }) => path)
  return [...groupBy(shown, ({ path }) => path)].map(([path, hunks]) => {
    const facts = (originals.get(path) ?? []).flatMap(({ fileFacts = [] }) => fileFacts)
    const laterFacts = facts.filter(({ sign, fact }) => sign === '+' || fact.kind === 'created').map(({ fact }) => fact)
    return { path, hunks, oneLine: isDeletion(laterFacts) ? 'deleted' : undefined }
  })
}

function shownDualHunk(hunk: DualHunk, tag?: string): ShownHunk {
  const { path, line, earlierLine, heading, conflict, routine } = hunk
  const lines = withPlainContext(linesWithFacts({ ...hunk, lines: workingLines(hunk) }))
  return { path, line, earlierLine, heading, conflict, routine, dual: true, tag, lines }
}

/**
 * A context line can have an outer sign, because only one patch has it. It is no change, so it loses that sign. Reports
 * of older releases can have both patches' versions of a context line, and then only the later one is kept.
 */
function withPlainContext(lines: readonly string[]): readonly string[] {
  const isSignedContext = (line: string): boolean => publishedSign(line) !== ' ' && innerSign(line) === ' '
  if (!lines.some(isSignedContext)) return lines
  const shown: string[] = []
  for (let start = 0, end = 0; end <= lines.length; end++) {
    if (end < lines.length && outerSign(lines[end]) !== ' ') continue
    const run = lines.slice(start, end + 1)
    const hasLaterContext = run.some((line) => isSignedContext(line) && outerSign(line) === '+')
    for (const line of run) {
      if (!isSignedContext(line)) shown.push(line)
      else if (outerSign(line) === '+' || !hasLaterContext) shown.push(` ${withoutSign(line)}`)
    }
    start = end + 1
  }
  return shown
}

export function sectionOf(files: readonly Condensed[], notes: readonly Phrase[] = []): Section {
  return {
    blocks: files.flatMap(({ shown }) => shown),
    routine: files.flatMap(({ routine }) => routine),
    notes,
    inFull: files.flatMap(({ isShortened, hunks }) => (isShortened ? hunks : [])),
  }
}

/**
 * The notes below one commit's diff, which say what was left out of it. The paths in `listed` need none, because the
 * list of files says so.
 */
export function entryNotes(entry: Entry, files: readonly Condensed[], listed: ReadonlySet<string>): Phrase[] {
  const leftOut = files.flatMap(({ path, oneLine, whitespace, hunks }): Phrase[] => {
    const what = oneLine
      ? [oneLine, lineCounts(sizeOfHunks(hunks))].filter(Boolean).join(', ')
      : whitespaceRemark(whitespace)
    return what && !listed.has(path) ? [[{ quoted: path }, `: ${what}.`]] : []
  })
  const excluded = entry.excluded.filter((path) => !listed.has(path))
  const shows = files.some(({ shown }) => shown.length)
  return [
    ...(entry.rewritten && shows ? [['Rewritten: this is the new patch, which is shorter than the difference.']] : []),
    ...leftOut,
    ...(excluded.length ? [['Changed, but excluded from view: ', ...pathList(excluded), '.']] : []),
  ]
}

export function whitespaceRemark(lines: number): string {
  return lines ? `${count(lines, 'line')} changed in whitespace only` : ''
}

/** The heading of a block, such as `src/retry.js:4 (conflict) function retry`. The caller must make it safe to show. */
export function titleOf({ path, line, tag, heading }: Block): string {
  return [path && line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(' ')
}
