import type { Edit } from '../diff/differ.js'
import { hasWord } from '../text.js'
import { LineMap, patchBetween } from './line-map.js'
import type { ThreeWay } from './three-way.js'

// Finds the edits of the base that an update takes out again:
//
//     ancestor     own          base         after
//     call(a)      call(a, b)   guard()      call(a, b)
//                               call(a)
//
// The base inserted `guard()`. The later text still reads as the earlier one did there, so that edit is undone.

export interface UndoneEdit {
  readonly removed: readonly string[]
  readonly added: readonly string[]
}

/** Why a line that differs from the base's is no undone work. */
export interface Excuses {
  /** Whether the later patch adds a line in some other place, so that it was moved and not lost. */
  readonly isElsewhere: (line: string, removed: readonly string[]) => boolean
  /**
   * Lines that one commit of the earlier version added or removed, and another took back. If the first commit has
   * landed since, the base has its edit, and the author goes on replacing it as they always did.
   */
  readonly passing: ReadonlySet<string>
}

export function findUndoneEdits(
  { ancestor, own, base }: ThreeWay,
  after: readonly string[],
  { isElsewhere, passing }: Excuses,
): UndoneEdit[] {
  const afterPatch = new LineMap(patchBetween(base, after))
  const addedLater = new Set(afterPatch.edits.flatMap(({ afterStart, afterEnd }) => after.slice(afterStart, afterEnd)))
  // Most edits of the base are not touched by the later patch at all, and then two more diffs are not needed.
  const touched = patchBetween(ancestor, base).edits.filter(({ beforeStart, beforeEnd, afterStart, afterEnd }) => {
    const added = base.slice(afterStart, afterEnd)
    const removed = ancestor.slice(beforeStart, beforeEnd)
    if (added.some(isNotBlank)) return telling(added).some((offset) => afterPatch.removes(afterStart + offset))
    return telling(removed).some((offset) => addedLater.has(removed[offset]))
  })
  if (!touched.length) return []
  const [beforePatch, push] = [patchBetween(ancestor, own), patchBetween(own, after)].map((patch) => new LineMap(patch))
  return touched.flatMap((edit) => {
    const removed = ancestor.slice(edit.beforeStart, edit.beforeEnd)
    const added = base.slice(edit.afterStart, edit.afterEnd)
    const place = placeInOwn(edit, beforePatch)
    if (!place || ![...removed, ...added].some(isNotBlank) || push.edits.some((each) => disturbs(each, place)))
      return []

    // The later patch must really take the base's lines out, or put back the ones that the base removed.
    const newLines = telling(added).map((offset) => edit.afterStart + offset)
    const isLost = (line: number): boolean =>
      afterPatch.removes(line) && !passing.has(base[line]) && !isElsewhere(base[line], removed)
    const oldLines = telling(removed).map((offset) => push.toAfter[beforePatch.toAfter[edit.beforeStart + offset]])
    const isBack = (line: number): boolean => afterPatch.adds(line) && !passing.has(after[line])
    const isUndone = newLines.length ? newLines.some(isLost) : oldLines.some(isBack)
    return isUndone ? { removed, added } : []
  })
}

const isNotBlank = (line: string): boolean => /\S/.test(line)

/** The indexes of the lines that say most: those with a word in them, or else all that are not blank. */
function telling(lines: readonly string[]): number[] {
  const withWords = [...lines.keys()].filter((at) => hasWord(lines[at]))
  return withWords.length ? withWords : [...lines.keys()].filter((at) => isNotBlank(lines[at]))
}

interface LineSpan {
  readonly start: number
  readonly end: number
}

/**
 * Where the earlier version has the place of the base's edit. Undefined if the earlier patch itself replaced a line of
 * it, or both neighbours of an insertion. Then the two conflicted, and the author has kept their own version.
 */
function placeInOwn({ beforeStart, beforeEnd }: Edit, beforePatch: LineMap): LineSpan | undefined {
  if (beforeStart < beforeEnd) {
    for (let line = beforeStart; line < beforeEnd; line++) if (beforePatch.removes(line)) return undefined
    return { start: beforePatch.toAfter[beforeStart], end: beforePatch.toAfter[beforeEnd - 1] + 1 }
  }
  if (beforePatch.removes(beforeStart - 1) && beforePatch.removes(beforeStart)) return undefined
  let [above, below] = [beforeStart - 1, beforeStart]
  while (beforePatch.removes(above)) above--
  while (beforePatch.removes(below)) below++
  const end = below < beforePatch.toAfter.length ? beforePatch.toAfter[below] : beforePatch.toBefore.length
  return { start: above < 0 ? 0 : beforePatch.toAfter[above] + 1, end }
}

/** Whether an edit of the push changes these lines, or puts new lines right beside them. */
function disturbs({ beforeStart, beforeEnd, afterStart, afterEnd }: Edit, { start, end }: LineSpan): boolean {
  return afterStart < afterEnd ? beforeStart <= end && start <= beforeEnd : beforeStart < end && start < beforeEnd
}
