import { isDeepStrictEqual } from 'node:util'
import { memoized, once } from '../../basics/collections.js'
import { stretchesAround } from '../../text/diff/diff.js'
import type { Edit } from '../../text/diff/differ.js'
import { changesIn, type Hunk, pathOf, reverseHunks } from '../../text/hunk.js'
import { diffPatches, type FourWayOptions } from '../../text/merge/four-way.js'
import { patchBetween, type TextPatch } from '../../text/merge/line-map.js'
import { filterLines, isChange, isContext, signOf, sliceLines, withoutSign } from '../../text/signs.js'
import { hasWord, splitLines } from '../../text/text.js'
import { baseHunksOf } from '../base-hunks.js'
import type { BaseHunk, FileHunk } from '../comparison.js'
import { blobsOf, type FileFact, factsOf } from '../facts.js'
import { cutIntoHunks, MAX_HEADING_DISTANCE } from '../file-hunks.js'
import type { FileEdits, FileMatch, MatchContext } from '../verdict/patches/file-match.js'
import { GAP, omittedPieces, textsOf, trimmed } from './patch-texts.js'

// The dual diff between what two versions of one commit do to one file.

export interface DualDiffOptions {
  readonly context?: number
  /** Pieces that have moved to or from another commit. They are shown as moves, and not here. */
  readonly omitted: ReadonlySet<Hunk>
  readonly readBlob: MatchContext['readBlob']
  /** Reads a file as the later commit has it, for a file that only the earlier commit touches. */
  readonly readInAfter?: (path: string) => Promise<string | undefined>
}

const OPPOSITE: Readonly<Record<string, string>> = { '+': '-', '-': '+', ' ': ' ' }

const NO_LINES = { lines: [], patchSigns: [] }

type SignedFacts = NonNullable<FileHunk['fileFacts']>

/** Never empty for a file that the two commits treat differently, unless the difference has moved to another commit. */
export async function dualDiff(match: FileMatch, options: DualDiffOptions): Promise<FileHunk[]> {
  const { path, before, after } = match
  const { omitted } = options
  if (!before) return after ? wholePatch(path, after, '+', omitted) : []
  const texts = await wholeTexts(before, after, options)
  if (!after && !texts) return wholePatch(path, before, '-', omitted)

  const diff = (rules: FourWayOptions): FileHunk[] =>
    texts
      ? diffWholeTexts(path, texts, rules, options.context)
      : diffExcerpts(path, before, after as FileEdits, rules, options)
  const hunks = [...differingFacts(match), ...diff({ sameReplacements: true })]
  const hasMoved = [before, after].some((side) => side && omittedPieces(side, omitted).length)
  if (hunks.length || hasMoved) return hunks
  // The patches differ in nothing but what they replace, or in where they put their lines among the base's new ones.
  const strict = diff({ checkPlacement: true })
  if (strict.length) return strict
  const baseHunks = texts ? madeByBaseToo(...texts) : []
  return [baseHunks.length ? { path, line: null, heading: '', baseHunks, ...NO_LINES } : contentIds(match)]
}

/** The base's edits at the places that the earlier patch edits. Where no line tells the patches apart, these do. */
function madeByBaseToo(earlier: TextPatch, later: TextPatch): BaseHunk[] {
  const baseMove = patchBetween(earlier.before, later.before)
  const isShared = ({ beforeStart, beforeEnd }: Edit): boolean =>
    earlier.edits.some((own) => own.beforeStart <= beforeEnd && beforeStart <= own.beforeEnd)
  return baseHunksOf({ ...baseMove, edits: baseMove.edits.filter(isShared) })
}

/** A patch that has no counterpart. One of the earlier version has no place in the later file, so it names no line. */
export function wholePatch(path: string, side: FileEdits, sign: '-' | '+', omitted: ReadonlySet<Hunk>): FileHunk[] {
  const { file, pieces } = side
  const isWhole = !omittedPieces(side, omitted).length
  const keptPieces = isWhole ? [] : pieces().filter((piece) => !omitted.has(piece))
  const createsOrDeletes = !file.before || !file.after
  if (!isWhole && !keptPieces.length && createsOrDeletes) return []
  const hunks = isWhole
    ? file.hunks.map((hunk) => wholeHunk(path, hunk, sign))
    : keptPieces.map((piece) => lonePiece(path, piece, sign))
  const fileFacts = factsOf(file).map((fact) => ({ sign, fact }))
  if (!fileFacts.length) return hunks
  // A new or deleted file's facts and its only hunk read as one.
  const [first, others] = createsOrDeletes && hunks.length ? [hunks[0], hunks.slice(1)] : [NO_LINES, hunks]
  return [{ ...first, path, line: null, heading: '', fileFacts }, ...others]
}

function wholeHunk(path: string, hunk: Hunk, sign: '-' | '+'): FileHunk {
  const { heading } = hunk
  if (sign === '+') {
    const patchSigns = hunk.lines.map((line) => `+${signOf(line)}`)
    return { path, line: hunk.afterStart, heading, lines: hunk.lines, patchSigns }
  }
  // It reads as the patch reversed: first the lines that go again, and then the ones that come back.
  const [{ lines }] = reverseHunks([hunk])
  return { path, line: null, heading, lines, patchSigns: lines.map((line) => `-${OPPOSITE[signOf(line)]}`) }
}

/** Neighbouring pieces share their context, so each keeps only the lines that are nearest to it. */
function lonePiece(path: string, piece: Hunk, sign: '-' | '+'): FileHunk {
  const [{ start, end }] = stretchesAround(piece.lines, (line) => !isContext(line))
  return wholeHunk(path, { ...piece, afterStart: piece.afterStart + start, lines: piece.lines.slice(start, end) }, sign)
}

/** The four texts in full. Undefined where a blob cannot be read, as for mail, or where the hunks do not fit it. */
async function wholeTexts(
  before: FileEdits,
  after: FileEdits | undefined,
  { omitted, readBlob, readInAfter }: DualDiffOptions,
): Promise<[TextPatch, TextPatch] | undefined> {
  const untouched = (text?: string): TextPatch | undefined => {
    const lines = text === undefined ? undefined : splitLines(text)
    return lines && { before: lines, after: lines, edits: [] }
  }
  // Unless the base has changed the file, both patches start from one blob, which is then read only once.
  const linesOf = memoized(async (id: string | undefined) => {
    const text = await readBlob([before.file.before, after?.file.before].find((file) => file?.id === id))
    return text === undefined ? undefined : splitLines(text)
  })
  const read = async (side: FileEdits): Promise<TextPatch | undefined> => {
    const { file } = side
    if (file.binary) return undefined
    // A patch that only renames a file or changes its mode gives no id for the content.
    if (side === after && file.before && !file.hunks.length) return untouched(await readInAfter?.(pathOf(file)))
    const start = file.before ? await linesOf(file.before.id) : []
    return start && textsOf(side, omitted, { start })
  }
  const onlyEditsLines = before.file.hunks.length > 0 && !factsOf(before.file).length
  if (!after && !onlyEditsLines) return undefined
  const afterTexts = after ? await read(after) : untouched(await readInAfter?.(pathOf(before.file)))
  const beforeTexts = afterTexts && (await read(before))
  return beforeTexts && afterTexts && [beforeTexts, afterTexts]
}

function diffWholeTexts(
  path: string,
  texts: [TextPatch, TextPatch],
  rules: FourWayOptions,
  context?: number,
): FileHunk[] {
  const { patches, skipped } = trimmed(texts, MAX_HEADING_DISTANCE + (context ?? 0))
  return cutIntoHunks(path, diffPatches(patches[0], patches[1], rules), skipped + 1, context)
}

/**
 * The dual diff for mail whose files cannot be read, made from the hunks alone. An earlier hunk that shares no line
 * with a later one cannot be placed among them, so it is shown by itself.
 */
function diffExcerpts(
  path: string,
  before: FileEdits,
  after: FileEdits,
  rules: FourWayOptions,
  { omitted, context }: DualDiffOptions,
): FileHunk[] {
  const inAfter = new Set(after.file.hunks.flatMap(({ lines }) => lines.map(withoutSign)))
  const hasCounterpart = ({ lines }: Hunk): boolean =>
    !before.file.before || lines.some((line) => hasWord(line) && inAfter.has(withoutSign(line)))
  const placed = new Set(before.file.hunks.filter(hasCounterpart))
  const [beforeTexts, afterTexts] = [textsOf(before, omitted, { only: placed }), textsOf(after, omitted)] as TextPatch[]
  const diff = diffPatches(beforeTexts, afterTexts, { ...rules, excerpts: true })
  const gaps = diff.lines.flatMap((line, index) => (line.endsWith(GAP) ? index : []))
  const hunks = after.file.hunks.flatMap(({ afterStart, heading }, at) => {
    const own = filterLines(sliceLines(diff, at ? gaps[at] : 0, gaps.at(at + 1)), (line) => !line.endsWith(GAP))
    return cutIntoHunks(path, own, afterStart, context).map((hunk) => ({
      ...hunk,
      heading: hunk.heading || heading,
    }))
  })
  const unplaced = before.file.hunks.filter((hunk) => !placed.has(hunk) || !after.file.hunks.length)
  const lonePieces = before
    .pieces()
    .filter((piece) => !omitted.has(piece) && unplaced.some((hunk) => holdsPiece(hunk, piece)))
  return [...hunks, ...lonePieces.map((piece) => lonePiece(path, piece, '-'))]
}

function holdsPiece({ beforeStart, beforeCount }: Hunk, piece: Hunk): boolean {
  return piece.beforeStart >= beforeStart && piece.beforeStart + piece.beforeCount <= beforeStart + beforeCount
}

/** One hunk with the facts about the file, if the two patches differ in them. */
function differingFacts({ path, before, after }: FileMatch): FileHunk[] {
  const [beforeName, afterName] = [before?.file.after?.path, after?.file.after?.path]
  // Where the two patches start from different paths too, it is the base that renamed the file.
  const isRenamed =
    beforeName && afterName && beforeName !== afterName && before?.file.before?.path === after?.file.before?.path
  const [beforeFacts, afterFacts] = [before, after].map((side): FileFact[] =>
    side ? [...factsOf(side.file), ...(isRenamed ? [{ kind: 'named', path: pathOf(side.file) } as const] : [])] : [],
  )
  const isIn = (facts: readonly FileFact[], fact: FileFact): boolean =>
    facts.some((each) => isDeepStrictEqual(each, fact))
  const fileFacts: SignedFacts = [
    ...beforeFacts.map((fact) => ({ sign: isIn(afterFacts, fact) ? ' ' : '-', fact })),
    ...afterFacts.filter((fact) => !isIn(beforeFacts, fact)).map((fact) => ({ sign: '+', fact })),
  ]
  return fileFacts.some(({ sign }) => sign !== ' ') ? [{ path, line: null, heading: '', fileFacts, ...NO_LINES }] : []
}

/** For two patches that differ although no line shows it: the ids of the content that each starts from and leads to. */
function contentIds({ path, before, after }: FileMatch): FileHunk {
  const factOf = (sign: string, side?: FileEdits): SignedFacts => [
    { sign, fact: side?.file.before?.id ? { kind: 'content', blobs: blobsOf(side.file) } : { kind: 'untouched' } },
  ]
  return { path, line: null, heading: '', fileFacts: [...factOf('-', before), ...factOf('+', after)], ...NO_LINES }
}

/** How many of the later patch's hunks make the same edits as the earlier one, among other context lines. */
export function countContextOnly({ before, after }: FileMatch): number {
  // A new file has no context lines.
  if (!before?.file.before || !after) return 0
  const changesOf = ({ lines }: Hunk): string => lines.filter(isChange).join('')
  const sizes = new Set(before.file.hunks.map(changesIn))
  const changes = once(() => new Set(before.file.hunks.map(changesOf)))
  const withSameEdits = after.file.hunks.filter((hunk) => sizes.has(changesIn(hunk)) && changes().has(changesOf(hunk)))
  if (!withSameEdits.length) return 0
  const texts = new Set(before.file.hunks.map(({ lines }) => lines.join('')))
  return withSameEdits.filter(({ lines }) => !texts.has(lines.join(''))).length
}
