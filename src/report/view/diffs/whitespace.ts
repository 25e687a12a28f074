import { sum } from '../../../basics/collections.js'
import type { NetFile } from '../../../compare/comparison.js'
import { cutIntoHunks } from '../../../compare/file-hunks.js'
import { hasMeaningfulIndents } from '../../../compare/file-kinds.js'
import { findEdits, type Simplify, stretchesAround, walkSpan } from '../../../text/diff/diff.js'
import {
  isAdded,
  isChange,
  isRemark,
  isRemoved,
  type SignedLines,
  signOf,
  sliceLines,
  withoutSign,
} from '../../../text/signs.js'
import { withoutLayout } from '../../../text/text.js'
import type { Block } from './changed-lines.js'

/**
 * What is left of a hunk without its changes of whitespace, and how many changed lines have become context. `simplify`
 * takes out the whitespace that does not count.
 */
export function withoutWhitespaceChanges<Shown extends Omit<Block, 'folds'>>(
  hunk: Shown,
  simplify: Simplify,
  context?: number,
): { hunks: Shown[]; count: number } {
  // A conflict's context has lines that the earlier file lacks, so no line of it may turn red.
  const runs = hunk.conflict ? stretchesAround(hunk.lines, isChange, 0).flatMap(({ start, end }) => [start, end]) : []
  const parts = [0, ...runs].map((start, at) => rediff(sliceLines(hunk, start, runs[at]), simplify))
  const count = sum(parts, (part) => part.count)
  if (!count) return { hunks: [hunk], count }
  const diff = {
    lines: parts.flatMap(({ lines }) => lines),
    patchSigns: hunk.patchSigns && parts.flatMap(({ patchSigns = [] }) => patchSigns),
  }
  const hunks = cutIntoHunks('', diff, hunk.line ?? 1, context).map(({ line, lines, patchSigns }) => ({
    ...hunk,
    line: hunk.line === null ? null : line,
    earlierLine: undefined,
    lines,
    patchSigns,
  }))
  return { hunks, count }
}

/** Diffs the earlier and the later text of some lines again. Those that are then equal appear as the later file has them. */
function rediff(diff: SignedLines, simplify: Simplify): SignedLines & { count: number } {
  if (
    !diff.lines.some(isRemoved) ||
    !diff.lines.some(isAdded) ||
    !hasTwoSpellings(diff.lines.filter(isChange), simplify)
  )
    return { ...diff, count: 0 }
  const indexesIn = (sign: string): number[] =>
    [...diff.lines.keys()].filter((at) => {
      const own = isRemark(diff.lines[at]) ? (diff.patchSigns?.[at][0] ?? ' ') : signOf(diff.lines[at])
      return own === sign || own === ' '
    })
  const [before, after] = [indexesIn('-'), indexesIn('+')]
  const texts = [before, after].map((side) => side.map((at) => withoutSign(diff.lines[at])))
  const [lines, patchSigns]: string[][] = [[], []]
  let [count, inBefore] = [0, 0]
  const whole = { beforeStart: 0, beforeEnd: before.length, afterStart: 0, afterEnd: after.length }
  walkSpan({ ...whole, edits: findEdits(texts[0].map(simplify), texts[1].map(simplify)) }, (sign, at) => {
    if (sign === ' ' && texts[0][inBefore] !== texts[1][at]) count++
    if (sign !== '+') inBefore++
    const index = (sign === '-' ? before : after)[at]
    const line = diff.lines[index]
    lines.push(isRemark(line) ? line : sign + withoutSign(line))
    if (diff.patchSigns) patchSigns.push(PATCH_SIGNS[diff.patchSigns[index][1]][sign])
  })
  return { lines, patchSigns: diff.patchSigns && patchSigns, count }
}

const FROM_BASE = { '-': '+-', ' ': '  ', '+': '--' }
/** By a line's inner sign so far, its two signs once the later file loses, keeps or gains it. */
const PATCH_SIGNS: Readonly<Record<string, typeof FROM_BASE>> = {
  '+': { '-': '-+', ' ': ' +', '+': '++' },
  '\\': { '-': '-\\', ' ': ' \\', '+': '+\\' },
  '-': FROM_BASE,
  ' ': FROM_BASE,
}

/** Returns a function that takes out of a line the whitespace that has no meaning in this file. */
export function layoutRemoverFor(path: string): Simplify {
  if (!hasMeaningfulIndents(path)) return withoutLayout
  return (line) => (line.trim() ? line.slice(0, line.length - line.trimStart().length) + withoutLayout(line) : '')
}

/** Whether the file's lines are the same but for whitespace that has no meaning in it, and for blank lines. */
export function isWhitespaceOnly(file: NetFile): boolean {
  if (file.conflicted || file.fileFacts.length || !file.hunks.length) return false
  const simplify = layoutRemoverFor(file.path)
  return file.hunks.every(({ lines }) => {
    const [before, after] = ['+', '-'].map((other) =>
      lines.filter((line) => signOf(line) !== other && /^.\s*\S/.test(line)),
    )
    const isAlike = (line: string, at: number): boolean =>
      simplify(withoutSign(line)) === simplify(withoutSign(after[at]))
    return before.length === after.length && before.every(isAlike)
  })
}

/** Whether two of these lines differ in whitespace only. If none do, a second diff could find nothing. */
function hasTwoSpellings(lines: readonly string[], simplify: Simplify): boolean {
  const spellings = new Map<string, string>()
  return lines.some((line) => {
    const text = withoutSign(line)
    const key = simplify(text)
    const known = spellings.get(key)
    if (known === undefined) spellings.set(key, text)
    return known !== undefined && known !== text
  })
}
