import { append } from '../collections.js'
import { directionOf, isInAfter, type MovedRun, type ShownHunk, textOf } from './changed-lines.js'

const MIN_MOVED_LINES = 10
/** A run is looked for at this many places that start like it. */
const MAX_RIVALS = 20

/** Consecutive added lines of one piece, or removed ones. */
interface Run {
  readonly hunk: ShownHunk
  /** Where it starts among the piece's lines. */
  readonly at: number
  /** And in the later text. */
  readonly line: number
  readonly texts: string[]
}

/** `length` lines from `at` on, and the words that stand for them. */
interface Fold {
  readonly at: number
  readonly run: MovedRun
  readonly words: string
}

/** The pieces that have a run of ten or more lines which moved unchanged, each with one line in place of that run. */
export function foldMovedLines(hunks: readonly ShownHunk[]): Map<ShownHunk, ShownHunk> {
  const removed = runsOf(hunks, 'removed')
  const added = removed.length ? runsOf(hunks, 'added') : []
  const sources = new Map<string, { run: Run; offset: number }[]>()
  for (const run of added.length ? removed : [])
    for (let offset = 0; offset + MIN_MOVED_LINES <= run.texts.length; offset++)
      append(sources, keyAt(run, offset), { run, offset })

  const taken = new Map(removed.map((run) => [run, new Uint8Array(run.texts.length)]))
  const folds = new Map<ShownHunk, Fold[]>()
  for (const run of added) {
    for (let at = 0; at + MIN_MOVED_LINES <= run.texts.length; at++) {
      const rivals = (sources.get(keyAt(run, at)) ?? []).slice(0, MAX_RIVALS).map(({ run: source, offset }) => {
        const used = taken.get(source)
        let length = 0
        while (used?.[offset + length] === 0 && source.texts[offset + length] === run.texts[at + length]) length++
        return { source, offset, length }
      })
      const best = rivals.sort((a, b) => b.length - a.length).at(0)
      if (!best || best.length < MIN_MOVED_LINES) continue
      const { source, offset, length } = best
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
  return new Map([...folds].map(([hunk, own]) => [hunk, folded(hunk, own)]))
}

/** One line alone is too often a brace or a blank. */
function keyAt({ texts }: Run, at: number): string {
  return texts[at] + texts[at + MIN_MOVED_LINES / 2] + texts[at + MIN_MOVED_LINES - 1]
}

function runsOf(hunks: readonly ShownHunk[], direction: 'added' | 'removed'): Run[] {
  const runs: Run[] = []
  for (const hunk of hunks) {
    const { lines, dual } = hunk
    let [start, line] = [0, hunk.line ?? 1]
    for (let at = 0; at <= lines.length; at++) {
      if (at < lines.length && directionOf(lines[at], dual) === direction) continue
      if (at - start >= MIN_MOVED_LINES)
        runs.push({ hunk, at: start, line, texts: lines.slice(start, at).map((each) => textOf(each, dual)) })
      for (; start <= at && start < lines.length; start++) line += Number(isInAfter(lines[start], dual))
    }
  }
  return runs
}

function folded(hunk: ShownHunk, folds: readonly Fold[]): ShownHunk {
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
