import { applyHunks } from './apply.js'
import { findEdits } from './diff.js'
import { type Hunk, recountHunks } from './hunk.js'
import { type Change, changeOf, splitHunks } from './split.js'
import { splitLines } from './text.js'

/** The zero-based lines at which a change could start, both ends included. */
export interface Place {
  readonly first: number
  readonly last: number
}

/** Says where a change made to one version of a text belongs in another version. */
export class Alignment {
  readonly #source: readonly string[]
  readonly #target: string
  /** Indexed by source line + 1, with the two edges of the text as lines that always survive. */
  readonly #targetLine: (number | undefined)[] = [-1]

  constructor(source: string, target: string) {
    this.#source = splitLines(source)
    this.#target = target
    const targetLines = splitLines(target)
    let next = 0
    for (const edit of findEdits(this.#source, targetLines)) {
      while (next < edit.afterStart) this.#targetLine.push(next++)
      for (let at = edit.beforeStart; at < edit.beforeEnd; at++) this.#targetLine.push(undefined)
      next = edit.afterEnd
    }
    while (next <= targetLines.length) this.#targetLine.push(next++)
  }

  /** Nothing if the lines that the change removes, or both neighbours of an insertion, did not survive. */
  place({ at, removed }: Change): Place | undefined {
    const [above, own] = [this.#targetLine[at], this.#targetLine[at + 1]]
    if (removed.length) {
      if (own === undefined) return undefined
      const intact = removed.every(
        (line, i) => this.#source[at + i] === line && this.#targetLine[at + 1 + i] === own + i,
      )
      return intact ? { first: own, last: own } : undefined
    }
    if (at > this.#source.length || (above === undefined && own === undefined)) return undefined
    return { first: this.#survivor(at, -1) + 1, last: this.#survivor(at + 1, 1) }
  }

  /** The target with the source's hunks applied, if each change has exactly one place there. */
  transplant(hunks: readonly Hunk[]): string | undefined {
    const moved = []
    for (const piece of splitHunks(hunks)) {
      const place = this.place(changeOf(piece))
      if (!place || place.first !== place.last) return undefined
      moved.push({ beforeStart: place.first + 1, heading: '', lines: piece.lines.filter((line) => line[0] !== ' ') })
    }
    return applyHunks(this.#target, recountHunks(moved))
  }

  #survivor(from: number, step: number): number {
    for (let at = from; ; at += step) {
      const line = this.#targetLine[at]
      if (line !== undefined) return line
    }
  }
}
