import { groupBy } from '../collections.js'
import { Alignment, haveOnePlace } from '../hunks/alignment.js'
import { applyHunks } from '../hunks/apply.js'
import { combineSteps } from '../hunks/combine.js'
import { type FilePatch, type Hunk, modeChange, pathOf, reverseHunks, SUBMODULE_MODE, sameId } from '../hunks/hunk.js'
import { type Change, changeKey, changeOf, splitHunks } from '../hunks/split.js'
import { renamedNewFiles } from './renamed-files.js'

/** What there is to prove sameness with. */
export interface MatchContext {
  readonly readBlob: (id: string | undefined) => Promise<string | undefined>
  /** Old path to new path, for files that the base renamed. */
  readonly renames: ReadonlyMap<string, string>
  /** A side is mail. Its ids alone prove nothing, and similar context must stand in for a blob that cannot be read. */
  readonly fromMail: boolean
}

/** One side's patch to a file, as one piece for each run of changed lines. */
export interface FileSide {
  readonly file: FilePatch
  readonly pieces: readonly Hunk[]
  /** The pieces that the other side has too, in the same place. Both sides give such a pair the same number. */
  readonly shared: ReadonlyMap<Hunk, number>
}

export interface FileMatch {
  readonly path: string
  readonly before?: FileSide
  readonly after?: FileSide
  /** The two patches are proved to do the same. */
  readonly same: boolean
}

type SamePlace = (before: Change, after: Change) => boolean

interface ContentTests {
  readonly samePlace: SamePlace
  /** `allShared`: each side has all the other's pieces, in the same places. */
  readonly sameContent: (allShared: boolean) => boolean
}

/** Lines up two commits' files, and finds for each whether both do the same to it. */
export async function matchFiles(
  before: readonly FilePatch[],
  after: readonly FilePatch[],
  matchContext: MatchContext,
): Promise<FileMatch[]> {
  const matches: FileMatch[] = []
  for (const [beforeFiles, afterFiles] of lineUp(before, after, matchContext.renames)) {
    const alone = (file?: FilePatch): FileSide | undefined =>
      file && { file, pieces: splitHunks(file.hunks), shared: new Map() }
    const path = pathOf(afterFiles ?? (beforeFiles as FilePatch))
    if (beforeFiles && afterFiles) matches.push({ path, ...(await matchFile(beforeFiles, afterFiles, matchContext)) })
    else matches.push({ path, before: alone(beforeFiles), after: alone(afterFiles), same: false })
  }
  return matches.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path))
}

/** A change of type is a deletion and a creation at one path, so files of the same kind find each other first. */
function lineUp(
  before: readonly FilePatch[],
  after: readonly FilePatch[],
  renames: MatchContext['renames'],
): [FilePatch | undefined, FilePatch | undefined][] {
  const [beforeFiles, afterFiles] = [new Set(before), new Set(after)]
  const pairs: [FilePatch | undefined, FilePatch | undefined][] = []
  const pairOn = (keyOf: (file: FilePatch) => string, beforeKeyOf = keyOf): void => {
    const waiting = groupBy(afterFiles, keyOf)
    for (const file of beforeFiles) {
      const match = waiting.get(beforeKeyOf(file))?.shift()
      if (match && beforeFiles.delete(file) && afterFiles.delete(match)) pairs.push([file, match])
    }
  }
  pairOn((file) => `${file.before?.path}\0${file.after?.path}`)
  pairOn(pathOf)
  const origin = (file: FilePatch): string => file.before?.path ?? pathOf(file)
  pairOn(origin, (file) => renames.get(origin(file)) ?? origin(file))
  for (const [file, match] of renamedNewFiles([...beforeFiles], [...afterFiles]))
    if (beforeFiles.delete(file) && afterFiles.delete(match)) pairs.push([file, match])
  for (const file of beforeFiles) pairs.push([file, undefined])
  for (const file of afterFiles) pairs.push([undefined, file])
  return pairs
}

async function matchFile(
  before: FilePatch,
  after: FilePatch,
  matchContext: MatchContext,
): Promise<Omit<FileMatch, 'path'>> {
  const pieces = [splitHunks(before.hunks), splitHunks(after.hunks)] as const
  const { samePlace, sameContent } = await compareContent(before, after, pieces, matchContext)
  const [beforeShared, afterShared] = sharePieces(...pieces, samePlace)
  const allShared = beforeShared.size === pieces[0].length && afterShared.size === pieces[1].length
  return {
    before: { file: before, pieces: pieces[0], shared: beforeShared },
    after: { file: after, pieces: pieces[1], shared: afterShared },
    same: sameFacts(before, after, matchContext.renames) && sameContent(allShared),
  }
}

function sameFacts(before: FilePatch, after: FilePatch, renames: MatchContext['renames']): boolean {
  const samePath = (end: 'before' | 'after'): boolean =>
    before[end]?.path === after[end]?.path || (!!after[end] && renames.get(before[end]?.path ?? '') === after[end].path)
  const mode = (file: FilePatch): string | undefined =>
    file.before ? modeChange(file)?.[1] : (file.after?.mode ?? '100644')
  return samePath('before') && samePath('after') && before.copied === after.copied && mode(before) === mode(after)
}

/**
 * Equal text proves nothing: an edit can move between identical blocks. Blob ids settle it where both patches start
 * from one blob. Otherwise the two starting blobs are aligned, to see whether each change is in the same place.
 */
async function compareContent(
  before: FilePatch,
  after: FilePatch,
  [beforePieces, afterPieces]: readonly [Hunk[], Hunk[]],
  { readBlob, fromMail }: MatchContext,
): Promise<ContentTests> {
  const sameEnd = (end: 'before' | 'after'): boolean =>
    (!before[end] && !after[end]) || sameId(before[end]?.id, after[end]?.id)
  const [sameStart, sameResult] = [sameEnd('before'), sameEnd('after')]
  const samePosition: SamePlace = (a, b) => a.at === b.at
  const isSubmodule = (file: FilePatch): boolean => (file.after ?? file.before)?.mode === SUBMODULE_MODE
  const decidedBy = (same: () => boolean): ContentTests => ({ samePlace: samePosition, sameContent: same })
  // A mail's content can be edited while its ids stay as they were.
  const sameData = !before.binaryData || !after.binaryData || before.binaryData === after.binaryData
  if (before.binary || after.binary) return decidedBy(() => sameStart && sameResult && sameData)
  if (sameStart && fromMail && before.before?.id) return decidedBy(() => cancelOut(before.hunks, after.hunks))
  if (isSubmodule(before) || isSubmodule(after))
    return decidedBy(() => sameStart && sameResult && cancelOut(before.hunks, after.hunks))
  if (sameStart && !fromMail && before.after?.id && after.after?.id) return decidedBy(() => sameResult)
  if (!beforePieces.length || !afterPieces.length)
    return { samePlace: samePosition, sameContent: (allShared) => allShared }

  const startOf = async (file: FilePatch): Promise<string | undefined> => (file.before ? readBlob(file.before.id) : '')
  const [source, target] = await Promise.all([startOf(before), startOf(after)])
  if (source === undefined || target === undefined) {
    const conclusive = sameStart || sameResult
    return {
      samePlace: sameStart ? samePosition : conclusive ? () => true : samePlaceByText,
      sameContent: (allShared) => allShared && (conclusive || fromMail),
    }
  }
  // A verdict on mail can rest on this alone, so mail is always aligned.
  if (!fromMail && haveOnePlace([before.hunks, after.hunks], [source, target]))
    return { samePlace: () => true, sameContent: () => true }
  const alignment = new Alignment(source, target)
  const sameOutcome = (): boolean => {
    try {
      return alignment.transplant(before.hunks) === applyHunks(target, after.hunks)
    } catch {
      return false
    }
  }
  return {
    samePlace: (a, b) => {
      const place = alignment.place(a)
      return !!place && place.first <= b.at && b.at <= place.last
    },
    // One change can be written as different hunks, so where they differ, the resulting text decides.
    sameContent: (allShared) => allShared || sameOutcome(),
  }
}

/** Whether two patches to one text give the same result, however their hunks are cut. */
function cancelOut(first: readonly Hunk[], second: readonly Hunk[]): boolean {
  return combineSteps([reverseHunks(first), second].map((hunks) => ({ hunks, included: true })))?.length === 0
}

function samePlaceByText(a: Change, b: Change): boolean {
  const hasContext = a.above.length + a.below.length > 0
  return a.heading === b.heading && similarContext(a, b) && (hasContext || a.at === b.at)
}

/** All the context on one side of the change agrees, and most of it overall. */
export function similarContext(a: Change, b: Change): boolean {
  const agreement = (first: readonly string[], second: readonly string[]): { equal: number; compared: number } => {
    const compared = Math.min(3, first.length, second.length)
    return { compared, equal: first.slice(0, compared).filter((line) => second.slice(0, 3).includes(line)).length }
  }
  const sides = [agreement(a.above.toReversed(), b.above.toReversed()), agreement(a.below, b.below)]
  const [equal, compared] = [sides[0].equal + sides[1].equal, sides[0].compared + sides[1].compared]
  if (!compared) return a.above.length + a.below.length + b.above.length + b.below.length === 0
  const sameNeighbour = a.above.at(-1) === b.above.at(-1) || a.below.at(0) === b.below.at(0)
  return sameNeighbour && sides.some((side) => side.equal === side.compared) && 3 * equal >= 2 * compared
}

/** A repeated change is looked for this far ahead only, so that thousands of equal changes take linear time. */
const MAX_RIVALS = 50

function sharePieces(before: readonly Hunk[], after: readonly Hunk[], samePlace: SamePlace): Map<Hunk, number>[] {
  const shared = [new Map<Hunk, number>(), new Map<Hunk, number>()]
  const waiting = groupBy(after.keys(), (index) => changeKey(after[index]))
  let last = -1
  for (const piece of before) {
    const rivals = waiting.get(changeKey(piece))
    if (!rivals) continue
    while (rivals[0] <= last) rivals.shift()
    const change = changeOf(piece)
    const index = rivals.slice(0, MAX_RIVALS).find((rival) => samePlace(change, changeOf(after[rival])))
    if (index === undefined) continue
    shared[0].set(piece, index)
    shared[1].set(after[index], index)
    last = index
  }
  return shared
}
