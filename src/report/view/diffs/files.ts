import { unique } from '../../../basics/collections.js'
import { type ConflictedFile, type FileHunk, hasNewCode, type NetFile } from '../../../compare/comparison.js'
import { type FileFact, isDeletion } from '../../../compare/facts.js'
import { PURPOSES, purposeOf } from '../../../compare/file-kinds.js'
import { isChange, isInLaterFile } from '../../../text/signs.js'
import { describeFact } from '../words/facts.js'
import { count, lineCounts, type Phrase } from '../words/phrases.js'
import type { Terms } from '../words/wording.js'
import { type Block, heightOf, lineNumberAt, sizeOf, sizeOfBlocks } from './changed-lines.js'
import type { Condensed } from './condense.js'

/** One changed file: the line that names it, and its diff. */
export interface ShownFile {
  readonly path: string
  /** Whether the later head has the file, so that it can be linked to. */
  readonly exists: boolean
  /** The number of its first changed line in the later head. */
  readonly line?: number
  /** Its size, and whatever else one line can say. */
  readonly remarks: readonly Phrase[]
  /** Why no diff of it is shown. */
  readonly whyNotShown?: string
  /**
   * This line tells of changes that no diff shows, such as a rename. So it must appear even where the list is
   * shortened.
   */
  readonly saysMore: boolean
  /** What there is to read. */
  readonly blocks: readonly Block[]
  /** The hunks of conflicts that have no new code. They are one click away. */
  readonly routine: readonly Block[]
  /** Its whole diff if `blocks` shortens or lacks that, for a format that keeps everything. */
  readonly inFull: readonly Block[]
}

export const MAX_FILES_LISTED = 10
const MAX_CONFLICTS_NAMED = 5

/** A file in the diff of one commit. */
export function fileOfCommit({ path, shown, routine, hunks, isShortened, oneLine }: Condensed): ShownFile {
  const remarks = [lineCounts(sizeOfBlocks(hunks)), oneLine].flatMap((remark) => (remark ? [[remark]] : []))
  return { path, exists: false, remarks, saysMore: false, blocks: shown, routine, inFull: isShortened ? hunks : [] }
}

/** A file of the net diff, given what was left out of its diff. */
export function fileOfNetDiff(file: NetFile, condensed: Condensed, terms: Terms): ShownFile {
  const { oneLine, whitespace, shown, routine, hunks } = condensed
  const asInBase = file.conflicted && file.asInBase
  const resolvedAt = (file.conflicted && !asInBase && file.resolvedAt) || []
  const facts = file.fileFacts
  // A file can have new code beside conflicts that are all resolved.
  const neededDecision =
    file.conflicted && !file.resolved && (!resolvedAt.length || file.hunks.some(({ conflict }) => conflict))
  const firstHunk = hunks.find((hunk) => hunk.line !== null && hunk.routine !== 'resolved')
  const reason = file.excluded ? 'excluded from view' : oneLine
  const remarks: Phrase[] = [
    [lineCounts(sizeOf(file))],
    ...facts.map((fact) => (fact.kind === 'deleted' ? [terms.deleted] : describeFact(fact))),
    [neededDecision && !facts.some((fact) => 'choice' in fact) ? decisionRemark(file, terms) : ''],
    [asInBase ? terms.asInBase : ''],
    [resolvedRemark(resolvedAt, neededDecision)],
    [reason === 'deleted' ? '' : (reason ?? '')],
    [whitespaceRemark(whitespace)],
    [routine.some((hunk) => hunk.routine !== 'resolved') ? `${shown.length ? 'partly ' : ''}folded` : ''],
  ].filter(([first]) => first !== '')
  return {
    ...fileOfCommit(condensed),
    exists: !isGone(file.fileFacts),
    line: (firstHunk && firstChange(firstHunk)) ?? resolvedAt.at(0),
    remarks: remarks.length ? remarks : [[hasNewCode(file) ? 'changed' : 'conflict resolved']],
    whyNotShown: shown.length ? undefined : (reason ?? (hasNewCode(file) ? routine.at(0)?.routine : 'resolved')),
    saysMore: !shown.length || whitespace > 0 || facts.length > 0,
  }
}

/** Source comes before docs, and docs before tests. Within each, the smallest come first. Files without a diff are last. */
export function inReadingOrder(files: readonly ShownFile[]): ShownFile[] {
  const ranked = files.map((file) => ({
    file,
    rank: file.blocks.length ? PURPOSES.indexOf(purposeOf(file.path)) : PURPOSES.length + Number(!!file.whyNotShown),
    height: heightOf(file.blocks),
  }))
  return ranked.sort((a, b) => a.rank - b.rank || a.height - b.height).map(({ file }) => file)
}

function isGone(facts: readonly FileFact[]): boolean {
  const endsDeleted = (fact: FileFact): boolean =>
    'choice' in fact ? fact.choice.kind === 'deleted' : fact.kind === 'stored' && fact.isDeleted
  return isDeletion(facts) || facts.some(endsDeleted)
}

/** Says whose version was taken, if that is the same for all of the file's conflicts. */
function decisionRemark({ hunks, asInBase }: ConflictedFile, terms: Terms): string {
  const where = asInBase ? '' : ' there'
  const wordsFor = ({ took, routine }: FileHunk): string | undefined =>
    took ? terms.took[took] : routine && 'kept both sides, with other whitespace'
  const [decision, ...others] = unique(hunks.filter(({ conflict }) => conflict).map(wordsFor))
  return decision && !others.length ? `conflicted, and ${decision}${where}` : 'conflicted'
}

function resolvedRemark(lines: readonly number[], areOthers: boolean): string {
  if (!lines.length) return ''
  const conflicts = count(lines.length, areOthers ? 'other conflict' : 'conflict')
  const places = `${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}`
  return `${conflicts} resolved${lines.length > MAX_CONFLICTS_NAMED ? '' : ` at ${places}`}`
}

/** The later file's line at which a block's first change is. In a conflict without one, that is its first line. */
export function firstChange(block: Block): number | undefined {
  return changeAt(block, Math.max(0, block.lines.findIndex(isChange)))
}

/** The later file's line for the block's line at this index. For a removed line, that is the one that follows it. */
export function changeAt(block: Block, at: number): number | undefined {
  const { lines, line } = block
  if (line === null) return undefined
  // If lines were removed from the end of the file, it is the last line that is left.
  const endsThere = !lines.slice(at).some(isInLaterFile)
  return Math.max(1, lineNumberAt(block, at) - Number(endsThere))
}

/** Such as `230 more files, 228 deleted`. */
export function countOfMore(files: readonly ShownFile[]): string {
  const kinds = ['deleted', 'generated', 'resolved'].flatMap((kind) => {
    const amount = files.filter(({ whyNotShown }) => whyNotShown === kind).length
    return amount ? `${amount === files.length ? 'all' : amount} ${kind}` : []
  })
  return [count(files.length, 'more file'), ...kinds].join(', ')
}

export function whitespaceRemark(lines: number): string {
  return lines ? `${count(lines, 'line')} changed in whitespace only` : ''
}
