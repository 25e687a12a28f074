import { isDeepStrictEqual } from 'node:util'
import { type FilePatch, type Hunk, recountHunks, reverseHunks, SUBMODULE_MODE, sameId } from '../../../text/hunk.js'
import { Alignment, haveOnePlace } from '../../../text/patch/alignment.js'
import { applyHunks } from '../../../text/patch/apply.js'
import { combineSteps } from '../../../text/patch/combine.js'
import type { Change } from '../../../text/patch/split.js'
import type { MatchContext } from './file-match.js'

// Tells whether two patches do the same to a file's content. Equal patch text does not prove that: the same edit can be
// made in either of two identical blocks. So the best evidence at hand is used: blob ids, then blobs, then the text.

export type SamePlace = (before: Change, after: Change) => boolean

export interface ContentTests {
  /** Whether two equal edits, one of each patch, are made at the same place in the file. */
  readonly samePlace: SamePlace
  /** The answer for the whole file, given whether each patch has all of the other's edits in the same places. */
  readonly sameContent: (allShared: () => boolean) => boolean
}

const samePosition: SamePlace = (a, b) => a.at === b.at
const anyPlace: SamePlace = () => true

export async function compareContent(
  before: FilePatch,
  after: FilePatch,
  { readBlob, fromMail }: MatchContext,
): Promise<ContentTests> {
  const byIds = decideByIds(before, after, fromMail)
  if (byIds !== undefined) return { samePlace: samePosition, sameContent: () => byIds }
  if (!before.hunks.length || !after.hunks.length)
    return { samePlace: samePosition, sameContent: (allShared) => allShared() }

  const startOf = async (file: FilePatch): Promise<string | undefined> => (file.before ? readBlob(file.before) : '')
  const [source, target] = await Promise.all([startOf(before), startOf(after)])
  if (source === undefined || target === undefined) return testsByText(before, after, fromMail)
  // The quick check is only for git's commits, whose verdict comes from their trees. A verdict on mail may rest on this.
  if (!fromMail && haveOnePlace([before.hunks, after.hunks], [source, target]))
    return { samePlace: anyPlace, sameContent: () => true }
  return testsByAlignment([before.hunks, after.hunks], [source, target])
}

function haveSameBlob(before: FilePatch, after: FilePatch, end: 'before' | 'after'): boolean {
  return (!before[end] && !after[end]) || sameId(before[end]?.id, after[end]?.id)
}

/** The answer where the blob ids settle it. A mail can be edited while its ids stay, so its text must agree too. */
function decideByIds(before: FilePatch, after: FilePatch, fromMail: boolean): boolean | undefined {
  const [sameStart, sameResult] = [haveSameBlob(before, after, 'before'), haveSameBlob(before, after, 'after')]
  const isSubmodule = (file: FilePatch): boolean => (file.after ?? file.before)?.mode === SUBMODULE_MODE
  if (before.binary || after.binary) {
    const sameData = !before.binaryData || !after.binaryData || before.binaryData === after.binaryData
    return sameStart && sameResult && sameData
  }
  if (fromMail && sameStart && before.before?.id) return cancelOut(before.hunks, after.hunks)
  if (isSubmodule(before) || isSubmodule(after)) return sameStart && sameResult && cancelOut(before.hunks, after.hunks)
  if (!fromMail && sameStart && before.after?.id && after.after?.id) return sameResult
  return undefined
}

/** The two patches start from different texts. A diff of those says where each edit of the first belongs in the second. */
function testsByAlignment(
  [before, after]: readonly (readonly Hunk[])[],
  [source, target]: readonly string[],
): ContentTests {
  const alignment = new Alignment(source, target)
  const giveSameText = (): boolean => {
    try {
      return alignment.transplant(before) === applyHunks(target, after)
    } catch {
      return false
    }
  }
  return {
    samePlace: (a, b) => {
      const place = alignment.place(a)
      return !!place && place.first <= b.at && b.at <= place.last
    },
    // One change can be written as different hunks, so where the hunks differ, the resulting text decides.
    sameContent: (allShared) => allShared() || giveSameText(),
  }
}

/** The blobs cannot be read. An id that both patches share still helps, and otherwise the context lines must do. */
function testsByText(before: FilePatch, after: FilePatch, fromMail: boolean): ContentTests {
  if (haveSameBlob(before, after, 'before')) return { samePlace: samePosition, sameContent: (allShared) => allShared() }
  if (haveSameBlob(before, after, 'after')) return { samePlace: anyPlace, sameContent: (allShared) => allShared() }
  return { samePlace: samePlaceByText, sameContent: (allShared) => allShared() && fromMail }
}

/** Whether two patches to one text give the same result, however their hunks are cut. */
function cancelOut(first: readonly Hunk[], second: readonly Hunk[]): boolean {
  if (isDeepStrictEqual(first, second)) return true
  // A patch that was edited by hand often has wrong line numbers for the later text, which patch tools ignore.
  return (
    combineSteps([reverseHunks(recountHunks(first)), second].map((hunks) => ({ hunks, included: true })))?.length === 0
  )
}

function samePlaceByText(a: Change, b: Change): boolean {
  const hasContext = a.above.length + a.below.length > 0
  // Tools cut the text after `@@` to different lengths, and many leave it out.
  const [shorter, longer] = [a.heading.trimEnd(), b.heading.trimEnd()].sort((x, y) => x.length - y.length)
  return longer.startsWith(shorter) && similarContext(a, b) && (hasContext || a.at === b.at)
}

/** Whether two edits stand among the same lines: all three lines on one side agree, and two thirds of them overall. */
export function similarContext(a: Change, b: Change): boolean {
  const agreement = (first: readonly string[], second: readonly string[]): { equal: number; compared: number } => {
    const compared = Math.min(3, first.length, second.length)
    return { compared, equal: first.slice(0, compared).filter((line) => second.slice(0, 3).includes(line)).length }
  }
  const sides = [agreement(a.above.slice(-3).reverse(), b.above.slice(-3).reverse()), agreement(a.below, b.below)]
  const [equal, compared] = [sides[0].equal + sides[1].equal, sides[0].compared + sides[1].compared]
  if (!compared) return a.above.length + a.below.length + b.above.length + b.below.length === 0
  const sameNeighbour = a.above.at(-1) === b.above.at(-1) || a.below.at(0) === b.below.at(0)
  return sameNeighbour && sides.some((side) => side.equal === side.compared) && 3 * equal >= 2 * compared
}
