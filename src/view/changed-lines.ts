import { sum } from '../collections.js'
import type { DualHunk, NetFile } from '../comparison/comparison.js'
import { stretchesAround } from '../hunks/diff.js'
import { dualDirection, innerSign, isAdded, isRemark, isRemoved, outerSign, signOf } from '../hunks/signs.js'

/** A hunk of either kind. Each line of a `dual` one has two signs, and of a plain one the inner sign alone. */
export interface ShownHunk extends DualHunk {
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
  if (dual) return dualDirection(line)
  return isAdded(line) ? 'added' : isRemoved(line) ? 'removed' : undefined
}

export function textOf(line: string, dual: boolean): string {
  return line.slice(dual ? 2 : 1)
}

export function isFact(line: string, dual: boolean): boolean {
  return dual ? outerSign(line) !== ' ' && innerSign(line) === '\\' : isRemark(line)
}

/** Whether the line takes up a line number of the later text. */
export function isInAfter(line: string, dual: boolean): boolean {
  const inner = dual ? innerSign(line) : signOf(line)
  return !(dual && outerSign(line) === '-') && (inner === ' ' || inner === '+')
}

export function sizeOfHunks(hunks: readonly Pick<ShownHunk, 'lines' | 'dual'>[]): Size {
  const count = (direction: keyof Size): number =>
    sum(hunks, ({ lines, dual }) => sum(lines, (line) => Number(directionOf(line, dual) === direction)))
  return { added: count('added'), removed: count('removed') }
}

export function sizeOf(file: NetFile): Size {
  return file.conflicted ? sizeOfHunks(file.hunks.map(({ lines }) => ({ lines, dual: true }))) : file
}

/** The piece with these lines in place of its own, cut down to their changes and some context. */
export function recut(hunk: ShownHunk, lines: readonly string[], context?: number): ShownHunk[] {
  const { dual } = hunk
  const matters = (line: string): boolean => !!directionOf(line, dual) || isFact(line, dual)
  let [counted, number] = [0, hunk.line ?? 1]
  return stretchesAround(lines, matters, context).map(({ start, end }) => {
    for (; counted < start; counted++) number += Number(isInAfter(lines[counted], dual))
    return { ...hunk, line: start ? number : hunk.line, lines: lines.slice(start, end) }
  })
}
