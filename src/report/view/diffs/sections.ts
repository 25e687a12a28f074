import { groupBy } from '../../../basics/collections.js'
import type { CleanFile, ConflictedFile, Entry, FileHunk, NetFile } from '../../../compare/comparison.js'
import { isDeletion } from '../../../compare/facts.js'
import { withNewlineRemarks } from '../../../compare/file-hunks.js'
import { printedLines } from '../../../text/patch/print.js'
import { IN_NEITHER, isAdded, isChange, signOf } from '../../../text/signs.js'
import { linesWithFacts } from '../words/facts.js'
import { lineCounts, type Phrase, pathList } from '../words/phrases.js'
import type { Terms } from '../words/wording.js'
import { baseBlocks } from './base-blocks.js'
import { type Block, sizeOfBlocks } from './changed-lines.js'
import type { Condensed, FileDiff, OneLine } from './condense.js'
import { inReadingOrder, type ShownFile, whitespaceRemark } from './files.js'

/** All that is shown of one entry's code, or of the net diff. */
export interface Section {
  /** In the order to read them in. */
  readonly files: readonly ShownFile[]
  /** The blocks of all of its files. */
  readonly blocks: readonly Block[]
  /** Sentences on how to read the blocks, and on what they leave out. */
  readonly notes: readonly Phrase[]
}

/** The hunks of one file of the net diff, before anything is left out. The file's own line has its facts. */
export function netFileDiff(file: NetFile, terms: Terms): FileDiff {
  const { path } = file
  if (file.excluded) return { path, hunks: [] }
  if (file.conflicted)
    return { path, hunks: conflictBlocks(file, terms, true), shortHunks: conflictBlocks(file, terms, false) }
  const hunks = file.hunks.map(({ beforeStart, afterStart, afterCount, heading, lines }) => ({
    path,
    line: afterCount ? afterStart : null,
    earlierLine: beforeStart,
    heading,
    lines: printedLines(lines),
  }))
  return { path, oneLine: oneLineFor(file), hunks }
}

/** Each conflict is the base's diff and then the author's. Neither has a gutter. */
function conflictBlocks(file: ConflictedFile, terms: Terms, isWhole: boolean): Block[] {
  const { path, hunks, resolvedHunks = [] } = file
  const ofHunks = [...hunks, ...resolvedHunks].flatMap((hunk) => {
    const { line, earlierLine, heading, conflict, routine, baseHunks = [] } = hunk
    // The lines that neither version has are the base's, which its own diff shows.
    const lines = printedLines(hunk.lines.filter((each) => signOf(each) !== IN_NEITHER))
    return [
      ...baseBlocks(path, baseHunks, terms.baseChanged, isWhole).map((block) => ({ ...block, conflict, routine })),
      { path, line, earlierLine, heading, conflict, routine, tag: conflictTag(hunk, terms), lines },
    ]
  })
  return [...baseBlocks(path, file.baseHunks ?? [], terms.baseChanged, isWhole), ...ofHunks]
}

function oneLineFor({ inBase, onlyUndoes, fileFacts }: CleanFile): OneLine | undefined {
  if (inBase) return 'already in the base'
  if (fileFacts.some((fact) => fact.kind === 'not removed' && !fact.isEdited)) return 'left as it was'
  if (onlyUndoes) return 'only undoes work on the base'
  return isDeletion(fileFacts) ? 'deleted' : undefined
}

function conflictTag(
  { conflict, took, routine, displaced, revives, earlierLine, lines, patchSigns }: FileHunk,
  terms: Terms,
): string | undefined {
  const decision = (): string => {
    if (took === 'own' && !patchSigns?.includes(' +')) return `${terms.took.own}, which has no lines there`
    if (took) return terms.took[took]
    if (routine) return routine === 'indented' ? 'both sides kept, with other whitespace' : 'both sides kept'
    if (displaced && lines.some(isChange)) return `${terms.changed}; some lines only moved, perhaps into another block`
    return lines.some(isChange) ? terms.changed : 'no new lines, and it now reads like this'
  }
  const words = [
    earlierLine && `lines of ${terms.earlier}`,
    conflict && `conflict: ${decision()}`,
    revives && terms.revives,
  ]
  return words.filter(Boolean).join('; ') || undefined
}

/** The hunks of one entry, file by file, before anything is left out. */
export function entryFileDiffs(entry: Entry): FileDiff[] {
  // A patch that stands alone is a plain diff, and needs no gutter.
  const isPlain = entry.status === 'added' || entry.rewritten
  const blocksOf = (hunk: FileHunk, tag?: string): Block[] => {
    const { path, heading, baseHunks, fileFacts = [] } = hunk
    if (baseHunks) return baseBlocks(path, baseHunks, 'the base changed this too, so the commit no longer does')
    const { lines, patchSigns } = withNewlineRemarks(linesWithFacts(hunk))
    const isNewFile =
      hunk.lines.length > 0 && hunk.lines.every(isAdded) && fileFacts.some(({ fact }) => fact.kind === 'created')
    return [
      {
        path,
        line: isNewFile ? 1 : hunk.line,
        heading,
        tag,
        lines,
        patchSigns: isPlain && !tag ? undefined : patchSigns,
      },
    ]
  }
  const shown = [
    ...entry.hunks.flatMap((hunk) => blocksOf(hunk)),
    ...entry.moves.flatMap(({ hunks, position }) => hunks.flatMap((hunk) => blocksOf(hunk, `moved from ${position}`))),
  ]
  const blocks = groupBy(shown, ({ path }) => path)
  const originals = groupBy([...entry.hunks, ...entry.moves.flatMap(({ hunks }) => hunks)], ({ path }) => path)
  return [...originals].map(([path, hunks]) => {
    const facts = hunks.flatMap(({ fileFacts = [] }) => fileFacts)
    const laterFacts = facts.filter(({ sign, fact }) => sign === '+' || fact.kind === 'created').map(({ fact }) => fact)
    return { path, hunks: blocks.get(path) ?? [], oneLine: isDeletion(laterFacts) ? 'deleted' : undefined }
  })
}

export function sectionOf(unordered: readonly ShownFile[], notes: readonly Phrase[] = []): Section {
  const files = inReadingOrder(unordered)
  return { files, blocks: files.flatMap(({ blocks }) => blocks), notes }
}

/**
 * The notes below one commit's diff, which say what was left out of it. The paths in `listed` need none, because the
 * list of files says so.
 */
export function entryNotes(entry: Entry, files: readonly Condensed[], listed: ReadonlySet<string>): Phrase[] {
  const leftOut = files.flatMap(({ path, oneLine, whitespace, hunks }): Phrase[] => {
    const what = oneLine
      ? [oneLine, lineCounts(sizeOfBlocks(hunks))].filter(Boolean).join(', ')
      : whitespaceRemark(whitespace)
    return what && !listed.has(path) ? [[{ quoted: path }, `: ${what}.`]] : []
  })
  const excluded = entry.excluded.filter((path) => !listed.has(path))
  const shows = files.some(({ shown }) => shown.length)
  return [
    ...(entry.rewritten && shows
      ? [['Rewritten: this is the whole new commit, because the two versions have too little in common.']]
      : []),
    ...(entry.status === 'dropped' && shows
      ? [['Dropped: this is the commit, undone. Another commit may now make some of these changes.']]
      : []),
    ...leftOut,
    ...(excluded.length ? [['Changed, but excluded from view: ', ...pathList(excluded), '.']] : []),
  ]
}

/** The heading of a block, such as `src/retry.js:4 (conflict) function retry`. The caller must make it safe to show. */
export function titleOf({ path, line, tag, heading }: Block): string {
  return [path && line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(' ')
}
