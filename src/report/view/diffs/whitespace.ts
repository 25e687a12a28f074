import type { NetFile } from '../../../compare/comparison.js'
import { hasMeaningfulIndents } from '../../../compare/file-kinds.js'
import { findEdits, type Simplify, walkSpan } from '../../../text/diff/diff.js'
import { GONE_FROM_BOTH, innerSign, outerSign, signOf, withoutSign } from '../../../text/signs.js'
import { withoutLayout } from '../../../text/text.js'
import { directionOf, textOf } from './changed-lines.js'

export interface WithoutWhitespace {
  readonly lines: readonly string[]
  /** How many changed lines became context. */
  readonly count: number
}

/**
 * Turns the lines of a hunk that changed in whitespace only into context, as the later file has them. It does so by
 * diffing the hunk's earlier and later text again. `simplify` takes out the whitespace that does not count.
 */
export function ignoreWhitespace(lines: readonly string[], dual: boolean, simplify: Simplify): WithoutWhitespace {
  const unchanged = { lines, count: 0 }
  const directions = lines.map((line) => whichTextHas(line, dual))
  if (!directions.includes('removed') || !directions.includes('added')) return unchanged
  const changed = lines.filter((_, at) => directions[at] === 'removed' || directions[at] === 'added')
  if (!hasTwoSpellings(changed, dual, simplify)) return unchanged

  const before = lines.filter((_, at) => directions[at] === 'removed' || directions[at] === 'both')
  const after = lines.filter((_, at) => directions[at] === 'added' || directions[at] === 'both')
  const texts = [before, after].map((side) => side.map((line) => textOf(line, dual)))
  const keys = texts.map((side) => side.map(simplify))

  const result: string[] = []
  let [count, inBefore] = [0, 0]
  const whole = { beforeStart: 0, beforeEnd: before.length, afterStart: 0, afterEnd: after.length }
  walkSpan({ ...whole, edits: findEdits(keys[0], keys[1]) }, (sign, at) => {
    if (sign === ' ' && texts[0][inBefore] !== texts[1][at]) count++
    if (sign !== '+') inBefore++
    const line = (sign === '-' ? before : after)[at]
    result.push(
      dual
        ? DUAL_SIGNS[sign][lineKindOf(line)] + textOf(line, true)
        : signOf(line) === '\\'
          ? line
          : sign + withoutSign(line),
    )
  })
  return count ? { lines: result, count } : unchanged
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

/** Which of a hunk's two texts has this line. Neither has a line that both patches remove. */
function whichTextHas(line: string, dual: boolean): 'added' | 'removed' | 'both' | 'neither' {
  const direction = directionOf(line, dual)
  if (direction || !dual) return direction ?? 'both'
  if (innerSign(line) === '\\') return outerSign(line) === '+' ? 'added' : outerSign(line) === '-' ? 'removed' : 'both'
  return innerSign(line) === '-' || outerSign(line) === GONE_FROM_BOTH ? 'neither' : 'both'
}

type LineKind = 'patch' | 'base' | 'remark'

/** Whether a dual line is one that a patch adds, one that comes from the base, or a remark. */
function lineKindOf(line: string): LineKind {
  return innerSign(line) === '+' ? 'patch' : innerSign(line) === '\\' ? 'remark' : 'base'
}

/** The two signs for a line of each kind that the later file loses, keeps or gains. */
const DUAL_SIGNS: Readonly<Record<'-' | ' ' | '+', Readonly<Record<LineKind, string>>>> = {
  '-': { patch: '-+', base: '+-', remark: '-\\' },
  ' ': { patch: ' +', base: '  ', remark: ' \\' },
  '+': { patch: '++', base: '--', remark: '+\\' },
}

/** Whether two of these lines differ in whitespace only. If none do, a second diff could find nothing. */
function hasTwoSpellings(lines: readonly string[], dual: boolean, simplify: Simplify): boolean {
  const spellings = new Map<string, string>()
  return lines.some((line) => {
    const text = textOf(line, dual)
    const key = simplify(text)
    const known = spellings.get(key)
    if (known === undefined) spellings.set(key, text)
    return known !== undefined && known !== text
  })
}
