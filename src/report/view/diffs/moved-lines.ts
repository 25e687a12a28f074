import { append, groupBy } from '../../../basics/collections.js'
import { type Direction, directionOf, isInAfter, type MovedRun, type ShownHunk, textOf } from './changed-lines.js'

const MIN_MOVED_LINES = 10
/** The source of a run is looked for among at most this many removed runs that start alike. */
const MAX_RIVALS = 20

/** Consecutive added lines of one hunk, or consecutive removed ones. */
interface LineRun {
  readonly hunk: ShownHunk
  readonly direction: Direction
  /** The index of its first line among the hunk's lines. */
  readonly at: number
  /** The number of that line in the later file. */
  readonly line: number
  readonly texts: string[]
}

/** A moved run that starts at the index `at`, and the words that are shown in its place. */
interface MovedFold {
  readonly at: number
  readonly run: MovedRun
  readonly words: string
}

/**
 * Finds runs of ten or more lines that were removed in one place and added unchanged in another. It maps each hunk that
 * has such a run to a copy with one remark in place of the run.
 */
export function foldMovedLines(hunks: readonly ShownHunk[]): Map<ShownHunk, ShownHunk> {
  const { removed = [], added = [] } = Object.fromEntries(groupBy(hunks.flatMap(lineRunsOf), (run) => run.direction))
  const sources = new Map<string, { run: LineRun; offset: number }[]>()
  for (const run of added.length ? removed : [])
    for (let offset = 0; offset + MIN_MOVED_LINES <= run.texts.length; offset++)
      append(sources, keyAt(run, offset), { run, offset })

  const taken = new Map(removed.map((run) => [run, new Uint8Array(run.texts.length)]))
  const folds = new Map<ShownHunk, MovedFold[]>()
  for (const run of added) {
    for (let at = 0; at + MIN_MOVED_LINES <= run.texts.length; at++) {
      const alike = sources.get(keyAt(run, at))
      if (!alike) continue
      const rivals = alike.slice(0, MAX_RIVALS).map(({ run: source, offset }) => {
        const used = taken.get(source)
        let length = 0
        while (used?.[offset + length] === 0 && source.texts[offset + length] === run.texts[at + length]) length++
        return { source, offset, length }
      })
      const [{ source, offset, length }] = rivals.sort((a, b) => b.length - a.length)
      if (length < MIN_MOVED_LINES) continue
      taken.get(source)?.fill(1, offset, offset + length)
      const [from, to] = [source.hunk.path, run.hunk.path]
      append(folds, run.hunk, {
        at: run.at + at,
        run: { direction: 'added', length, otherPath: from },
        words: `${length} lines moved here from ${from}`,
      })
      append(folds, source.hunk, {
        at: source.at + offset,
        run: { direction: 'removed', length, otherPath: to },
        words: `${length} lines moved to ${to}:${run.line + at}`,
      })
      at += length - 1
    }
  }
  return new Map([...folds].map(([hunk, own]) => [hunk, withFolds(hunk, own)]))
}

/** A key for looking up a run. It has three lines, because a single one is too often a brace or a blank. */
function keyAt({ texts }: LineRun, at: number): string {
  return texts[at] + texts[at + MIN_MOVED_LINES / 2] + texts[at + MIN_MOVED_LINES - 1]
}

/** The runs that are long enough to be folded. */
function lineRunsOf(hunk: ShownHunk): LineRun[] {
  const { lines, dual } = hunk
  const runs: LineRun[] = []
  let line = hunk.line ?? 1
  for (let at = 0, end = 0; at < lines.length; at = end) {
    const direction = directionOf(lines[at], dual)
    do end++
    while (direction && end < lines.length && directionOf(lines[end], dual) === direction)
    if (direction && end - at >= MIN_MOVED_LINES)
      runs.push({ hunk, direction, at, line, texts: lines.slice(at, end).map((each) => textOf(each, dual)) })
    if (isInAfter(lines[at], dual)) line += end - at
  }
  return runs
}

function withFolds(hunk: ShownHunk, folds: readonly MovedFold[]): ShownHunk {
  const lines: string[] = []
  const runs = new Map<number, MovedRun>()
  let next = 0
  for (const { at, run, words } of folds.toSorted((a, b) => a.at - b.at)) {
    while (next < at) lines.push(hunk.lines[next++])
    runs.set(lines.length, run)
    lines.push(`${hunk.dual ? ' ' : ''}\\ ${words}\n`)
    next += run.length
  }
  return { ...hunk, lines: lines.concat(hunk.lines.slice(next)), folds: runs }
}
