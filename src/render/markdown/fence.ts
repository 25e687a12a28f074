import { commonEnds } from '../../collections.js'
import { excerpt, visible } from '../../view/visible.js'
import type { Row } from '../rows.js'
import { backticksAround } from './inline.js'

/** Shape as well as colour tells them apart. */
export const MARKERS: Readonly<Record<string, string>> = { '-': '🔴', '+': '🟩', ' ': '⬜' }

const MAX_LINE_LENGTH = 400
const CONTEXT_BEFORE_DIFFERENCE = 40
/** GitHub counts a fence's backticks only up to 255. */
const LONG_BACKTICK_RUN = /`{100,}/g

export function fencedTitle(title: string): string {
  return tamed(`@@ ${excerpt(visible(title), 0, MAX_LINE_LENGTH)} @@`)
}

export function fencedRows(rows: readonly Row[]): string {
  return tamed(rows.map((row) => prefixOf(row) + clip(row)).join('\n'))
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
 * GitHub colours a line by its first column: there goes the inner sign, `!` (orange) for a fact, or `#` (grey) for a
 * line that only the earlier patch has, whose own sign then follows the marker.
 */
function prefixOf({ outer, inner }: Row): string {
  const first = inner !== '\\' ? inner : outer === ' ' ? ' ' : '!'
  if (!outer) return first
  const fact = inner === '\\' ? inner : ' '
  return outer === '-' ? `#${MARKERS[outer]}${inner}` : first + MARKERS[outer] + fact
}

/** Of a long line, the part where it starts to differ from its counterpart. */
function clip({ text, counterpart }: Row): string {
  if (text.length <= MAX_LINE_LENGTH) return text
  const [difference] = commonEnds(text, counterpart ?? '')
  const from = difference < MAX_LINE_LENGTH / 2 ? 0 : difference - CONTEXT_BEFORE_DIFFERENCE
  return excerpt(text, from, from + MAX_LINE_LENGTH)
}
