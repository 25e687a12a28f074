import { append, groupBy } from '../../../basics/collections.js'
import { isChange, isInLaterFile, signOf, withoutSign } from '../../../text/signs.js'
import type { Block, MovedRun } from './changed-lines.js'

const MIN_MOVED_LINES = 10
/** The source of a run is looked for among at most this many removed runs that start alike. */
const MAX_RIVALS = 20

/** Consecutive added lines of one hunk, or consecutive removed ones. */
interface LineRun {
  readonly hunk: Block
  readonly sign: string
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
export function foldMovedLines(hunks: readonly Block[]): Map<Block, Block> {
  const { '-': removed = [], '+': added = [] } = Object.fromEntries(
    groupBy(hunks.flatMap(lineRunsOf), (run) => run.sign),
  )
  const sources = new Map<string, { run: LineRun; offset: number }[]>()
  for (const run of added.length ? removed : [])
    for (let offset = 0; offset + MIN_MOVED_LINES <= run.texts.length; offset++)
      append(sources, keyAt(run, offset), { run, offset })

  const taken = new Map(removed.map((run) => [run, new Uint8Array(run.texts.length)]))
  const folds = new Map<Block, MovedFold[]>()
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
        run: { sign: '+', length, otherPath: from },
        words: `${length} lines moved here from ${from}`,
      })
      append(folds, source.hunk, {
        at: source.at + offset,
        run: { sign: '-', length, otherPath: to },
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
function lineRunsOf(hunk: Block): LineRun[] {
  const { lines } = hunk
  const runs: LineRun[] = []
  let line = hunk.line ?? 1
  for (let at = 0, end = 0; at < lines.length; at = end) {
    const sign = signOf(lines[at])
    while (end < lines.length && signOf(lines[end]) === sign) end++
    if (isChange(sign) && end - at >= MIN_MOVED_LINES)
      runs.push({ hunk, sign, at, line, texts: lines.slice(at, end).map(withoutSign) })
    if (isInLaterFile(sign)) line += end - at
  }
  return runs
}

function withFolds(hunk: Block, folds: readonly MovedFold[]): Block {
  const [lines, patchSigns]: string[][] = [[], []]
  const runs = new Map<number, MovedRun>()
  let next = 0
  const copyUpTo = (end: number): void => {
    for (; next < end; next++) {
      lines.push(hunk.lines[next])
      patchSigns.push(hunk.patchSigns?.[next] ?? '')
    }
  }
  for (const { at, run, words } of folds.toSorted((a, b) => a.at - b.at)) {
    copyUpTo(at)
    runs.set(lines.length, run)
    lines.push(`\\ ${words}\n`)
    patchSigns.push(' \\')
    next += run.length
  }
  copyUpTo(hunk.lines.length)
  return { ...hunk, lines, patchSigns: hunk.patchSigns && patchSigns, folds: runs }
}
