import { sum } from '../collections.js'
import type { DualHunk, NetFile } from '../comparison/comparison.js'
import { stretchesAround } from '../hunks/diff.js'

/** A hunk of either kind. Each line of a `dual` one has two signs, and of a plain one the inner sign alone. */
export interface Piece extends DualHunk {
  readonly dual: boolean
  /** A few words for its title. */
  readonly tag?: string
}

export interface Size {
  readonly added: number
  readonly removed: number
}

/** Whether the later side gains the line or loses it. A line that is no longer removed is gained. */
export function directionOf(line: string, dual: boolean): 'added' | 'removed' | undefined {
  const [outer, inner] = dual ? [line[0], line[1]] : ['+', line[0]]
  if (outer === ' ' || (inner !== '+' && inner !== '-')) return undefined
  return outer === inner ? 'added' : 'removed'
}

export function textOf(line: string, dual: boolean): string {
  return line.slice(dual ? 2 : 1)
}

export function isFact(line: string, dual: boolean): boolean {
  return dual ? line[0] !== ' ' && line[1] === '\\' : line[0] === '\\'
}

/** Whether the line takes up a line number of the later text. */
export function isInLater(line: string, dual: boolean): boolean {
  const inner = line[dual ? 1 : 0]
  return !(dual && line[0] === '-') && (inner === ' ' || inner === '+')
}

export function sizeOfPieces(pieces: readonly Pick<Piece, 'lines' | 'dual'>[]): Size {
  const count = (direction: keyof Size): number =>
    sum(pieces, ({ lines, dual }) => sum(lines, (line) => Number(directionOf(line, dual) === direction)))
  return { added: count('added'), removed: count('removed') }
}

export function sizeOf(file: NetFile): Size {
  return file.conflicted ? sizeOfPieces(file.hunks.map(({ lines }) => ({ lines, dual: true }))) : file
}

/** The piece with these lines in place of its own, cut down to their changes and some context. */
export function recut(piece: Piece, lines: readonly string[], context?: number): Piece[] {
  const { dual } = piece
  const matters = (line: string): boolean => !!directionOf(line, dual) || isFact(line, dual)
  let [counted, number] = [0, piece.line ?? 1]
  return stretchesAround(lines, matters, context).map(({ start, end }) => {
    for (; counted < start; counted++) number += Number(isInLater(lines[counted], dual))
    return { ...piece, line: start ? number : piece.line, lines: lines.slice(start, end) }
  })
}
