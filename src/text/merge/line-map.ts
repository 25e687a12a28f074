import { findEdits } from '../diff/diff.js'
import type { Edit } from '../diff/differ.js'

export interface TextPatch {
  readonly before: readonly string[]
  readonly after: readonly string[]
  readonly edits: readonly Edit[]
}

export const NONE = -1

/** For each line of either text of a diff, its index in the other, or NONE. */
export class LineMap {
  readonly toBefore: Int32Array
  readonly toAfter: Int32Array
  readonly edits: readonly Edit[]

  constructor({ before, after, edits }: TextPatch) {
    this.toBefore = new Int32Array(after.length).fill(NONE)
    this.toAfter = new Int32Array(before.length).fill(NONE)
    this.edits = edits
    let [from, to] = [0, 0]
    for (const edit of [...edits, undefined]) {
      for (const end = edit?.afterStart ?? after.length; to < end; from++, to++) {
        this.toBefore[to] = from
        this.toAfter[from] = to
      }
      from = edit?.beforeEnd ?? from
      to = edit?.afterEnd ?? to
    }
  }

  adds(afterLine: number): boolean {
    return this.toBefore[afterLine] === NONE
  }

  removes(beforeLine: number): boolean {
    return this.toAfter[beforeLine] === NONE
  }

  /** Takes a line of the second text for one that was removed and added again. */
  unlink(afterLine: number): void {
    if (!this.adds(afterLine)) this.toAfter[this.toBefore[afterLine]] = NONE
    this.toBefore[afterLine] = NONE
  }
}

export function patchBetween(before: readonly string[], after: readonly string[]): TextPatch {
  return { before, after, edits: findEdits(before, after) }
}

export function indexesOf(start: number, end: number, isWanted: (line: number) => boolean = () => true): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset).filter(isWanted)
}
