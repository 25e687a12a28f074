import { findEdits } from '../diff/diff.js'
import type { Edit } from '../diff/differ.js'
import { type Hunk, recountHunks } from '../hunk.js'
import { isAdded, isContext, withoutSign } from '../signs.js'
import { splitLines } from '../text.js'
import { applyHunks } from './apply.js'
import { type Change, changeOf, splitHunks } from './split.js'

/** The zero-based lines at which a change could start, both ends included. */
export interface Place {
  readonly first: number
  readonly last: number
}

/** Says where a change made to one version of a text belongs in another version. */
export class Alignment {
  readonly #source: readonly string[]
  readonly #target: string
  readonly #edits: readonly Edit[]

  constructor(source: string, target: string) {
    this.#source = splitLines(source)
    this.#target = target
    this.#edits = findEdits(this.#source, splitLines(target))
  }

  /** Nothing if the lines that the change removes, or both neighbours of an insertion, did not survive. */
  place({ at, removed }: Change): Place | undefined {
    if (at < 0 || at > this.#source.length) return undefined
    const [above, own] = [this.#follow(at - 1), this.#follow(at)]
    if (!removed.length) return above.survives || own.survives ? { first: above.end, last: own.start } : undefined
    const intact = removed.every((line, i) => {
      const { survives, start } = this.#follow(at + i)
      return survives && start === own.start + i && this.#source[at + i] === line
    })
    return intact ? { first: own.start, last: own.start } : undefined
  }

  /** The target with the source's hunks applied, if each change has exactly one place there. */
  transplant(hunks: readonly Hunk[]): string | undefined {
    const moved = []
    for (const piece of splitHunks(hunks)) {
      const place = this.place(changeOf(piece))
      if (!place || place.first !== place.last) return undefined
      moved.push({ beforeStart: place.first + 1, heading: '', lines: piece.lines.filter((line) => !isContext(line)) })
    }
    return applyHunks(this.#target, recountHunks(moved))
  }

  /**
   * For a line that survives, the lines of the target before which it starts and ends. For one that does not, where
   * the next survivor starts and the last one ended. The two edges of the text count as lines that survive.
   */
  #follow(line: number): { survives: boolean; start: number; end: number } {
    let [passed, ahead] = [0, this.#edits.length]
    while (passed < ahead) {
      const middle = (passed + ahead) >>> 1
      if (this.#edits[middle].beforeStart <= line) passed = middle + 1
      else ahead = middle
    }
    const edit = passed ? this.#edits[passed - 1] : undefined
    if (edit && line < edit.beforeEnd) return { survives: false, start: edit.afterEnd, end: edit.afterStart }
    const start = edit ? line - edit.beforeEnd + edit.afterEnd : line
    return { survives: true, start, end: start + 1 }
  }
}

/** Each hunk costs a search of both texts, so with more than these an alignment is quicker. */
const MAX_HUNKS_SEARCHED = 32

/** Whether two patches have the same hunks, each of which fits just one place in either text. That needs no diff. */
export function haveOnePlace([first, second]: readonly (readonly Hunk[])[], texts: readonly string[]): boolean {
  if (first.length !== second.length || first.length > MAX_HUNKS_SEARCHED) return false
  return first.every(({ heading, lines }, index) => {
    const other = second[index]
    const isEqual = lines.length === other.lines.length && lines.every((line, at) => line === other.lines[at])
    if (!isEqual || heading !== other.heading) return false
    const expected = lines.map((line) => (isAdded(line) ? '' : withoutSign(line))).join('')
    return texts.every((text) => {
      const at = text.indexOf(expected)
      return at >= 0 && !text.includes(expected, at + 1)
    })
  })
}
