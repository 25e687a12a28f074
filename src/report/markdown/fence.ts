import { isRemark } from '../../text/signs.js'
import type { Row } from '../rows.js'
import { changedSpans } from '../view/diffs/changed-words.js'
import { GUTTER, REMARK_OF } from '../view/words/captions.js'
import { excerpt, visible } from '../view/words/visible.js'
import { backticksAround } from './inline.js'

const MAX_LINE_LENGTH = 400
/** Of a longer line, this much is shown on each side of an edit. */
const CLIP_CONTEXT = 40
/** However many edits a line has, no more than about this much of it is shown. */
const MAX_CLIPPED_LENGTH = 4000
/** GitHub does not colour a line of 1,024 characters or more. A character can count as two. */
const [MAX_COLORED_LENGTH, WRAP_LENGTH] = [1000, 500]
/** GitHub counts a fence's backticks only up to 255. */
const LONG_BACKTICK_RUN = /`{100,}/g

export function fencedTitle(title: string): string {
  return tamed(`@@ ${excerpt(visible(title), 0, MAX_LINE_LENGTH)} @@`)
}

export function fencedRows(rows: readonly Row[]): string {
  return tamed(rows.flatMap((row) => wrap(clip(row)).map((text) => prefixOf(row) + text)).join('\n'))
}

/** The row is too long to show whole. */
export function isClipped({ text }: Row): boolean {
  return text.length > MAX_LINE_LENGTH
}

function tamed(text: string): string {
  return text.replace(LONG_BACKTICK_RUN, (run) => `<${run.length} backticks>`)
}

export function fence(language: string, text: string): string {
  const backticks = backticksAround(text, 3)
  return `${backticks}${language}\n${text}\n${backticks}`
}

/**
 * A server colours a line of a diff by its first character: green for `+`, red for `-` and orange for `!`. Green and red
 * say what the push did. In a dual diff the gutter follows, and says what the commit does.
 */
function prefixOf({ sign, patchSigns }: Row): string {
  if (isRemark(sign)) return `!${REMARK_OF[patchSigns?.[0] ?? ' ']}`
  return patchSigns ? `${sign}${GUTTER[patchSigns[1]]} ` : sign
}

/** What is too long to be coloured goes on in further rows, with `…` at each break. */
function wrap(text: string): string[] {
  if (text.length <= MAX_COLORED_LENGTH) return [text]
  const characters = [...text]
  return Array.from({ length: Math.ceil(characters.length / WRAP_LENGTH) }, (_, row) => {
    const [start, end] = [row * WRAP_LENGTH, (row + 1) * WRAP_LENGTH]
    return `${row ? '…' : ''}${characters.slice(start, end).join('')}${end < characters.length ? '…' : ''}`
  })
}

/** A long line is cut down to the parts around its edits, with `…` for the rest. */
function clip({ text, counterpart }: Row): string {
  if (text.length <= MAX_LINE_LENGTH) return text
  const edits = counterpart === undefined ? [] : changedSpans(text, counterpart)
  const windows: { from: number; to: number }[] = []
  for (const [start, end] of edits) {
    const [from, to] = [Math.max(0, start - CLIP_CONTEXT), Math.min(end, start + MAX_LINE_LENGTH) + CLIP_CONTEXT]
    const last = windows.at(-1)
    if (last && from <= last.to) last.to = to
    else windows.push({ from, to })
  }
  if (!windows.length) return excerpt(text, 0, MAX_LINE_LENGTH)
  const parts = windows.map(({ from, to }, at) => excerpt(text, from, to).slice(at ? '…'.length : 0))
  return excerpt(parts.join(''), 0, MAX_CLIPPED_LENGTH)
}
