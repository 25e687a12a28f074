import { sum } from '../../basics/collections.js'
import { sliceLines } from '../../text/signs.js'
import { type Row, rowsOf, withOnlyLinesOfVersions } from '../rows.js'
import type { Block } from '../view/diffs/changed-lines.js'
import { lineNumberAt } from '../view/diffs/changed-lines.js'
import { titleOf } from '../view/diffs/sections.js'
import { CAPTIONS } from '../view/words/captions.js'
import { fence, fencedRows, fencedTitle, isClipped } from './fence.js'

/** A hunk of up to this many lines is shown whole or not at all. A longer one comes in chunks of the second size. */
const [MAX_WHOLE_LINES, CHUNK_LINES] = [40, 20]
/** Rows are made for this many lines at a time, so that a huge hunk costs only what is shown of it. */
const WINDOW_LINES = 50 * CHUNK_LINES

/** Some lines of a block. A chunk is shown, folded or cut as a whole. */
export class Chunk {
  readonly block: Block
  readonly from: number
  readonly length: number
  readonly #rowsAt: (from: number, length: number) => readonly Row[]
  #text?: string

  constructor(block: Block, from: number, length: number, rowsAt: (from: number, length: number) => readonly Row[]) {
    this.block = block
    this.from = from
    this.length = length
    this.#rowsAt = rowsAt
  }

  get text(): string {
    this.#text ??= fencedRows(this.#rowsAt(this.from, this.length))
    return this.#text
  }

  get clipped(): boolean {
    return this.#rowsAt(this.from, this.length).some(isClipped)
  }
}

export function chunksOf(whole: Block): Chunk[] {
  const block = withOnlyLinesOfVersions(whole)
  const { lines } = block
  const windows: Row[][] = []
  const rowsAt = (from: number, length: number): Row[] => {
    const [index, offset] = [Math.floor(from / WINDOW_LINES), from % WINDOW_LINES]
    windows[index] ??= rowsOf(sliceLines(block, from - offset, from - offset + WINDOW_LINES))
    return windows[index].slice(offset, offset + length)
  }
  const size = lines.length > MAX_WHOLE_LINES ? CHUNK_LINES : MAX_WHOLE_LINES
  return Array.from(
    { length: Math.ceil(lines.length / size) },
    (_, index) => new Chunk(block, index * size, Math.min(size, lines.length - index * size), rowsAt),
  )
}

export function linesIn(chunks: readonly Chunk[]): number {
  return sum(chunks, ({ length }) => length)
}

/** One fence. A chunk gets a title unless it goes on from the one before it. */
export function fenceOf(chunks: readonly Chunk[]): string {
  const texts = chunks.flatMap((chunk, index) => {
    const { block, from, text } = chunk
    const last = index ? chunks[index - 1] : undefined
    if (last?.block === block && last.from + last.length === from) return text
    const place = from
      ? {
          ...block,
          line: block.line && lineNumberAt(block, from),
          tag: [block.tag, CAPTIONS.continued].filter(Boolean).join('; '),
        }
      : block
    return [fencedTitle(titleOf(place)), text]
  })
  return fence('diff', texts.join('\n'))
}
