import { sum } from '../../../basics/collections.js'
import type { BaseHunk } from '../../../compare/comparison.js'
import { stretchesAround } from '../../../text/diff/diff.js'
import { printedLines } from '../../../text/patch/print.js'
import { isChange } from '../../../text/signs.js'
import { count } from '../words/phrases.js'
import type { Block } from './changed-lines.js'

/** Of a longer change of the base, this many changed lines are shown from its start, and as many notable ones again. */
const MAX_CHANGED_LINES = 8

/** What the base did at one place. `isWhole` keeps every line, for a format that has room for them. */
export function baseBlocks(path: string, hunks: readonly BaseHunk[], words: string, isWhole = false): Block[] {
  const total = sum(hunks, ({ lines }) => lines.filter(isChange).length)
  const shown = isWhole || total <= MAX_CHANGED_LINES ? undefined : chooseLines(hunks)
  const blocks = hunks.map((hunk, index): Block => {
    const tag = hunk.notKept ? `${words}: not kept` : words
    const lines = shown ? shorten(hunk.lines, shown[index]) : hunk.lines
    return { path, line: null, heading: hunk.heading, tag, isOfBase: true, lines: printedLines(lines) }
  })
  const [kept, dropped] = [true, false].map((hasLines) =>
    [...hunks.keys()].filter((at) => blocks[at].lines.some(isChange) === hasLines),
  )
  const elsewhere = sum(dropped, (at) => hunks[at].lines.filter(isChange).length)
  const remark = `\\ the base changed ${count(elsewhere, 'more line')} in ${count(dropped.length, 'other place')}\n`
  return kept.map((at) =>
    elsewhere && at === kept.at(-1) ? { ...blocks[at], lines: [...blocks[at].lines, remark] } : blocks[at],
  )
}

/** For each hunk, the indexes of the changed lines to show. */
function chooseLines(hunks: readonly BaseHunk[]): Set<number>[] {
  const chosen = hunks.map(() => new Set<number>())
  /** Takes as many removed as added lines, or a long replacement would show only what went. */
  const choose = (candidates: readonly (readonly [hunk: number, line: number])[], most: number): void => {
    const free = candidates.filter(([hunk, line]) => !chosen[hunk].has(line))
    const [removed, added] = ['-', '+'].map((sign) =>
      free.filter(([hunk, line]) => hunks[hunk].lines[line][0] === sign),
    )
    const removedCount = Math.min(removed.length, Math.max(most / 2, most - added.length))
    for (const [hunk, line] of [...removed.slice(0, removedCount), ...added.slice(0, most - removedCount)])
      chosen[hunk].add(line)
  }
  const byNeed = [...hunks.keys()].sort((a, b) => Number(!hunks[a].notKept) - Number(!hunks[b].notKept))
  choose(
    byNeed.flatMap((hunk) => hunks[hunk].notable.map((line) => [hunk, line] as const)),
    MAX_CHANGED_LINES,
  )
  const hasNotable = chosen.some(({ size }) => size)
  choose(
    byNeed.flatMap((hunk) => [...hunks[hunk].lines.keys()].map((line) => [hunk, line] as const)),
    MAX_CHANGED_LINES / (hasNotable ? 2 : 1),
  )
  return chosen
}

/** The chosen lines and the unchanged ones beside them. A remark counts each run of changed lines that is left out. */
function shorten(lines: readonly string[], chosen: ReadonlySet<number>): string[] {
  const isShown = (line: string, at: number): boolean =>
    chosen.has(at) || (!isChange(line) && (chosen.has(at - 1) || chosen.has(at + 1)))
  const shortened: string[] = []
  let next = 0
  for (const { start, end } of [...stretchesAround(lines, isShown, 0), { start: lines.length, end: lines.length }]) {
    const left = lines.slice(next, start)
    const [added, removed] = ['+', '-'].map((sign) => left.filter((line) => line[0] === sign).length)
    const amounts = [removed && `${count(removed, 'more line')} removed`, added && `${count(added, 'more line')} added`]
    const isBetween = next > 0 && start < lines.length
    // A remark in place of one or two lines would save nothing.
    if (chosen.size && left.length <= 2 && (isBetween || added + removed)) shortened.push(...left)
    else if (added + removed) shortened.push(`\\ … ${amounts.filter(Boolean).join(', ')}\n`)
    else if (isBetween) shortened.push(...left)
    shortened.push(...lines.slice(start, end))
    next = end
  }
  return shortened
}
