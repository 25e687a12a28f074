import { sum } from '../basics/collections.js'
import { isAdded, isContext, isRemoved, signOf, withoutSign } from './signs.js'

// This folder is the hunk core. Texts or patch text go in, and hunks come out: it diffs, parses, prints, splits,
// combines and applies them, and checks how a conflict was resolved. It knows nothing of commits or of git.

export interface Hunk {
  /** One-based. Where the count is 0, this is the line that the change goes in front of. */
  readonly beforeStart: number
  readonly beforeCount: number
  readonly afterStart: number
  readonly afterCount: number
  /** What follows the second `@@`, usually the enclosing function. */
  readonly heading: string
  /** Each is a sign (space, `-` or `+`) and a line with its newline. A file's last line may lack the newline. */
  readonly lines: readonly string[]
}

export interface FileVersion {
  readonly path: string
  /** Octal, such as `100644`, where the patch gives it. */
  readonly mode?: string
  /** The blob's id, perhaps abbreviated, where the patch gives it. */
  readonly id?: string
}

export interface FilePatch {
  /** Null for a new file. */
  readonly before: FileVersion | null
  /** Null for a deleted file. */
  readonly after: FileVersion | null
  /** The paths differ, and the first stays. */
  readonly copied: boolean
  readonly binary: boolean
  /** The encoded blocks that follow `GIT binary patch`. */
  readonly binaryData?: string
  readonly hunks: readonly Hunk[]
}

export const NO_NEWLINE = '\\ No newline at end of file\n'
export const SUBMODULE_MODE = '160000'

export function pathOf(file: FilePatch): string {
  return (file.after ?? file.before)?.path ?? ''
}

/** One path, or two for a rename or a copy. */
export function pathsOf(file: FilePatch): string[] {
  return file.before && file.before.path !== pathOf(file) ? [file.before.path, pathOf(file)] : [pathOf(file)]
}

/** The two modes, if a file that exists on both sides changes its mode. */
export function modeChange({ before, after }: FilePatch): [string, string] | undefined {
  return before?.mode && after?.mode && before.mode !== after.mode ? [before.mode, after.mode] : undefined
}

/** Whether both ids are known and name one object. Either may be abbreviated. */
export function sameId(first: string | undefined, second: string | undefined): boolean {
  return !!first && !!second && (first.startsWith(second) || second.startsWith(first))
}

export function countSign(lines: readonly string[], sign: string): number {
  let count = 0
  for (const line of lines) if (signOf(line) === sign) count++
  return count
}

/** How many lines a hunk adds or removes, by the counts in its header. */
export function changesIn({ lines, beforeCount, afterCount }: Hunk): number {
  return lines.length - beforeCount + (lines.length - afterCount)
}

export function countChangedLines(hunks: readonly Pick<Hunk, 'lines'>[]): { added: number; removed: number } {
  const count = (sign: string): number => sum(hunks, ({ lines }) => countSign(lines, sign))
  return { added: count('+'), removed: count('-') }
}

/** Derives the counts from the lines, and each `afterStart` from `beforeStart` and the hunks before it. */
export function recountHunks(hunks: readonly Pick<Hunk, 'beforeStart' | 'heading' | 'lines'>[]): Hunk[] {
  let growth = 0
  return hunks.map(({ beforeStart, heading, lines }) => {
    const beforeCount = lines.length - countSign(lines, '+')
    const afterCount = lines.length - countSign(lines, '-')
    const afterStart = beforeStart + growth
    growth += afterCount - beforeCount
    return { beforeStart, beforeCount, afterStart, afterCount, heading, lines }
  })
}

/** The hunks that undo these. */
export function reverseHunks(hunks: readonly Hunk[]): Hunk[] {
  return hunks.map((hunk) => ({
    beforeStart: hunk.afterStart,
    beforeCount: hunk.afterCount,
    afterStart: hunk.beforeStart,
    afterCount: hunk.beforeCount,
    heading: hunk.heading,
    lines: reverseLines(hunk.lines),
  }))
}

function reverseLines(lines: readonly string[]): string[] {
  const reversed: string[] = []
  const waiting: string[] = []
  const flush = (): void => {
    for (const line of waiting.splice(0)) reversed.push(line)
  }
  for (const line of lines) {
    if (isContext(line)) flush()
    if (isRemoved(line)) waiting.push(`+${withoutSign(line)}`)
    else reversed.push(isAdded(line) ? `-${withoutSign(line)}` : line)
  }
  flush()
  return reversed
}
