import { append } from '../collections.js'
import { findEdits } from './diff.js'
import type { Edit } from './differ.js'
import { pairEditedLines } from './edited-lines.js'
import { findMisplacedLines, type MergedLine } from './placement.js'
import type { ThreeWay } from './three-way.js'

// Compares two patches by their texts: the earlier patch leads from `ancestor` to `own`, and the later one from `base`
// to `after`. The result is every line of `after` in order, with the lines that are gone standing where they were.

/** Which line of a text each line of its next version is. */
class LineMap {
  readonly edits: readonly Edit[]
  /** For each line of the new text, its index in the old one. Undefined for a line that was added. */
  readonly origins: (number | undefined)[] = []
  /** For each line of the old text that is gone, the line of the new text above which it stood. */
  readonly removed = new Map<number, number>()

  constructor(before: readonly string[], after: readonly string[]) {
    this.edits = findEdits(before, after)
    let shift = 0
    const copyUpTo = (end: number): void => {
      while (this.origins.length < end) this.origins.push(this.origins.length + shift)
    }
    for (const edit of this.edits) {
      copyUpTo(edit.afterStart)
      for (let line = edit.beforeStart; line < edit.beforeEnd; line++) this.removed.set(line, edit.afterStart)
      while (this.origins.length < edit.afterEnd) this.origins.push(undefined)
      shift = edit.beforeEnd - edit.afterEnd
    }
    copyUpTo(after.length)
  }

  /** Takes a line of the new text for one that was removed and added again. */
  unlink(line: number): void {
    const origin = this.origins[line]
    if (origin !== undefined) this.removed.set(origin, line)
    this.origins[line] = undefined
  }
}

/** The lines of a dual diff, each with its two signs. A line that both patches leave alone is context. */
export function diffPatches({ ancestor, own, base }: ThreeWay, after: readonly string[]): string[] {
  const [ownPatch, baseMove] = [new LineMap(ancestor, own), new LineMap(ancestor, base)]
  const [fromOwn, fromBase] = [new LineMap(own, after), new LineMap(base, after)]
  const ownAdded = (line?: number): boolean => line !== undefined && ownPatch.origins[line] === undefined
  const baseAdded = (line?: number): boolean => line !== undefined && baseMove.origins[line] === undefined
  const ownRemoved = (baseLine: number): boolean => ownPatch.removed.has(baseMove.origins[baseLine] ?? -1)

  // A line that moved into another block reads alike in both patches, and must be shown all the same.
  const [editedOwn, editedBase] = [
    pairEditedLines(own, after, fromOwn.edits),
    pairEditedLines(base, after, fromBase.edits),
  ]
  const merged = after.map((text, at): MergedLine => {
    const [inOwn, inBase] = [fromOwn.origins[at], fromBase.origins[at]]
    return {
      text,
      source: { own: inOwn ?? editedOwn.get(at), base: inBase ?? editedBase.get(at) },
      changedBy: [...(ownAdded(inOwn) ? ['own' as const] : []), ...(baseAdded(inBase) ? ['base' as const] : [])],
    }
  })
  for (const { index, editor } of findMisplacedLines({ own, base }, merged))
    if (merged[index].changedBy.includes(editor)) (editor === 'own' ? fromOwn : fromBase).unlink(index)

  const goneAbove = new Map<number, string[]>()
  const inOrder = (map: LineMap): [number, number][] => [...map.removed].sort(([a], [b]) => a - b)
  for (const [line, at] of inOrder(fromOwn)) if (ownAdded(line)) append(goneAbove, at, `-+${own[line]}`)
  for (const [line, at] of inOrder(fromBase)) append(goneAbove, at, `${ownRemoved(line) ? ' ' : '+'}-${base[line]}`)
  const lines = after.flatMap((text, at) => {
    const [gone, inBase] = [goneAbove.get(at) ?? [], fromBase.origins[at]]
    if (inBase === undefined) return [...gone, `${ownAdded(fromOwn.origins[at]) ? ' ' : '+'}+${text}`]
    return [...gone, ...(ownRemoved(inBase) ? [`--${text}`] : []), `  ${text}`]
  })
  return lines.concat(goneAbove.get(after.length) ?? [])
}
