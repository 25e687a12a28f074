import { append } from '../collections.js'
import { directionOf, isInLater, type Piece, textOf } from './changed-lines.js'

const MIN_MOVED_LINES = 10
/** A run is looked for at this many places that start like it. */
const MAX_RIVALS = 20

/** Consecutive added lines of one piece, or removed ones. */
interface Run {
  readonly piece: Piece
  /** Where it starts among the piece's lines. */
  readonly at: number
  /** And in the later text. */
  readonly line: number
  readonly texts: string[]
}

/** `length` lines from `at` on, and the words that stand for them. */
interface Fold {
  readonly at: number
  readonly length: number
  readonly words: string
}

/** The pieces that have a run of ten or more lines which moved unchanged, each with one line in place of that run. */
export function foldMovedLines(pieces: readonly Piece[]): Map<Piece, Piece> {
  const removed = runsOf(pieces, 'removed')
  const added = removed.length ? runsOf(pieces, 'added') : []
  const sources = new Map<string, { run: Run; offset: number }[]>()
  for (const run of added.length ? removed : [])
    for (let offset = 0; offset + MIN_MOVED_LINES <= run.texts.length; offset++)
      append(sources, keyAt(run, offset), { run, offset })

  const taken = new Map(removed.map((run) => [run, new Uint8Array(run.texts.length)]))
  const folds = new Map<Piece, Fold[]>()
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
      const [from, to] = [source.piece.path, `${run.piece.path}:${run.line + at}`]
      append(folds, run.piece, { at: run.at + at, length, words: `${length} lines moved here from ${from}` })
      append(folds, source.piece, { at: source.at + offset, length, words: `${length} lines moved to ${to}` })
      at += length - 1
    }
  }
  return new Map([...folds].map(([piece, own]) => [piece, folded(piece, own)]))
}

/** One line alone is too often a brace or a blank. */
function keyAt({ texts }: Run, at: number): string {
  return texts[at] + texts[at + MIN_MOVED_LINES / 2] + texts[at + MIN_MOVED_LINES - 1]
}

function runsOf(pieces: readonly Piece[], direction: 'added' | 'removed'): Run[] {
  const runs: Run[] = []
  for (const piece of pieces) {
    const { lines, dual } = piece
    let [start, line] = [0, piece.line ?? 1]
    for (let at = 0; at <= lines.length; at++) {
      if (at < lines.length && directionOf(lines[at], dual) === direction) continue
      if (at - start >= MIN_MOVED_LINES)
        runs.push({ piece, at: start, line, texts: lines.slice(start, at).map((each) => textOf(each, dual)) })
      for (; start <= at && start < lines.length; start++) line += Number(isInLater(lines[start], dual))
    }
  }
  return runs
}

function folded(piece: Piece, folds: readonly Fold[]): Piece {
  const parts: (readonly string[])[] = []
  let next = 0
  for (const { at, length, words } of folds.toSorted((a, b) => a.at - b.at)) {
    parts.push(piece.lines.slice(next, at), [`${piece.dual ? piece.lines[at][0] : ''}\\ ${words}\n`])
    next = at + length
  }
  return { ...piece, lines: [...parts, piece.lines.slice(next)].flat() }
}
