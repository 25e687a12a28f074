import { sum } from '../../../basics/collections.js'
import type { DualHunk, NetFile } from '../../../compare/comparison.js'
import { workingLines } from '../../../compare/dual-hunks.js'
import { stretchesAround } from '../../../text/diff/diff.js'
import {
  dualDirection,
  innerSign,
  isAdded,
  isContext,
  isInLaterFile,
  isRemark,
  isRemoved,
  outerSign,
} from '../../../text/signs.js'

/** A hunk as it is shown. Each line of a `dual` one has two signs, and each line of a plain one has one. */
export interface ShownHunk
  extends Pick<DualHunk, 'path' | 'line' | 'earlierLine' | 'heading' | 'lines' | 'conflict' | 'routine'> {
  readonly dual: boolean
  /** A few words for its title, such as `conflict`. */
  readonly tag?: string
  /** The remark lines that each stand for a run of moved lines, by their index. */
  readonly folds?: ReadonlyMap<number, MovedRun>
}

export type Direction = 'added' | 'removed'

export interface MovedRun {
  readonly direction: Direction
  readonly length: number
  /** The file that the lines came from or went to. */
  readonly otherPath: string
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

/** Whether the line is a remark, such as `\ new file`, that only one of the two versions has. */
export function isRemarkOfOneSide(line: string, dual: boolean): boolean {
  return dual ? outerSign(line) !== ' ' && innerSign(line) === '\\' : isRemark(line)
}

/** Whether the later file has this line. */
export function isInAfter(line: string, dual: boolean): boolean {
  return dual ? isInLaterFile(line) : isContext(line) || isAdded(line)
}

/** The number that the later file gives to the hunk's line at `index`. */
export function lineNumberAt({ line, lines, dual, folds }: Omit<ShownHunk, 'path'>, index: number): number {
  const folded = [...(folds ?? [])].filter(([at, { direction }]) => at < index && direction === 'added')
  const shown = sum(lines.slice(0, index), (each) => Number(isInAfter(each, dual)))
  return (line ?? 1) + shown + sum(folded, ([, { length }]) => length)
}

export function sizeOfHunks(hunks: readonly Pick<ShownHunk, 'lines' | 'dual'>[]): Size {
  const count = (direction: keyof Size): number =>
    sum(hunks, ({ lines, dual }) => sum(lines, (line) => Number(directionOf(line, dual) === direction)))
  return { added: count('added'), removed: count('removed') }
}

export function sizeOf(file: NetFile): Size {
  return file.conflicted ? sizeOfHunks(file.hunks.map((hunk) => ({ lines: workingLines(hunk), dual: true }))) : file
}

/** Gives a hunk new lines, and cuts it into smaller hunks where long stretches of them are only context. */
export function recut(hunk: ShownHunk, lines: readonly string[], context?: number): ShownHunk[] {
  const { dual } = hunk
  const matters = (line: string): boolean => !!directionOf(line, dual) || isRemarkOfOneSide(line, dual)
  let [counted, number] = [0, hunk.line ?? 1]
  return stretchesAround(lines, matters, context).map(({ start, end }) => {
    for (; counted < start; counted++) number += Number(isInAfter(lines[counted], dual))
    return {
      ...hunk,
      line: start && hunk.line !== null ? number : hunk.line,
      earlierLine: start ? undefined : hunk.earlierLine,
      lines: lines.slice(start, end),
    }
  })
}

export function totalSize(files: readonly NetFile[]): Size {
  const sizes = files.map(sizeOf)
  return { added: sum(sizes, ({ added }) => added), removed: sum(sizes, ({ removed }) => removed) }
}
