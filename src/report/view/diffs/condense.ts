import { isDeepStrictEqual } from 'node:util'
import { sum } from '../../../basics/collections.js'
import type { Comparison } from '../../../compare/comparison.js'
import { isLockFile } from '../../../compare/file-kinds.js'
import { type Block, sizeOfBlocks } from './changed-lines.js'
import { foldMovedLines } from './moved-lines.js'
import { layoutRemoverFor, withoutWhitespaceChanges } from './whitespace.js'

/** Why one line in the list of files stands for a file's whole diff. */
export type OneLine =
  'deleted' | 'left as it was' | 'lock file' | 'generated' | 'already in the base' | 'only undoes work on the base'

/** All that changes in one file. */
export interface FileDiff {
  readonly path: string
  readonly oneLine?: OneLine
  readonly hunks: readonly Block[]
  /** The same with the base's long changes cut short, if it has any of the base's. */
  readonly shortHunks?: readonly Block[]
}

export interface Condensed extends FileDiff {
  /** How many lines that changed in whitespace only are left out. */
  readonly whitespace: number
  /** What is left to read. */
  readonly shown: readonly Block[]
  /** The hunks of conflicts that have no new code. */
  readonly routine: readonly Block[]
  /** Some of `hunks` are in neither of those two as they were. */
  readonly isShortened: boolean
}

const MIN_WHITESPACE_LINES = 10

const MAX_HAND_EDITED_LINES = 4

/** A lock file with so few new lines in its conflicts was probably merged by hand, and may be broken. */
function isSmallConflict({ hunks }: FileDiff): boolean {
  const { added, removed } = sizeOfBlocks(hunks.filter(({ routine }) => routine !== 'resolved'))
  return hunks.some(({ conflict, routine }) => conflict && !routine) && added + removed <= MAX_HAND_EDITED_LINES
}

/**
 * Returns a function that shortens diffs. It leaves out deleted, generated and lock files, many lines that changed only
 * in whitespace, and long runs of moved lines. A file that the user asked for by name stays whole.
 */
export function condenser(comparison: Comparison): (files: readonly FileDiff[]) => Condensed[] {
  const [generated, named] = [new Set(comparison.generated), new Set(comparison.named)]
  const alone = (file: FileDiff): Condensed => {
    const { path } = file
    const whole = { ...file, whitespace: 0, shown: file.hunks, routine: [], isShortened: false }
    if (named.has(path)) return { ...whole, oneLine: undefined }
    const oneLine =
      file.oneLine ??
      (isLockFile(path) && !isSmallConflict(file) ? 'lock file' : generated.has(path) ? 'generated' : undefined)
    if (oneLine) return { ...whole, oneLine, shown: [], isShortened: true }
    const { shortHunks = file.hunks } = file
    const [hunks, routine] = [false, true].map((isRoutine) => shortHunks.filter((hunk) => !!hunk.routine === isRoutine))
    const simplify = layoutRemoverFor(path)
    const respaced = hunks.map((hunk) =>
      hunk.isOfBase ? { hunks: [hunk], count: 0 } : withoutWhitespaceChanges(hunk, simplify),
    )
    const whitespace = sum(respaced, ({ count }) => count)
    if (whitespace >= MIN_WHITESPACE_LINES)
      return { ...file, whitespace, routine, isShortened: true, shown: respaced.flatMap((each) => each.hunks) }
    return { ...whole, shown: hunks, routine, isShortened: !isDeepStrictEqual(shortHunks, file.hunks) }
  }
  return (files) => {
    const condensed = files.map(alone)
    const movable = condensed.flatMap(({ path, oneLine, hunks, shown }) =>
      named.has(path) ? [] : oneLine === 'deleted' ? hunks : shown,
    )
    const folded = foldMovedLines(movable.filter(({ isOfBase }) => !isOfBase))
    return condensed.map((file) =>
      file.shown.some((hunk) => folded.has(hunk))
        ? { ...file, isShortened: true, shown: file.shown.map((hunk) => folded.get(hunk) ?? hunk) }
        : file,
    )
  }
}
