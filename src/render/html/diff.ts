import { commonEnds } from '../../collections.js'
import { Differ } from '../../hunks/differ.js'
import { type Block, titleOf } from '../../view/sections.js'
import { escapeHtml, visible } from '../../view/visible.js'
import { type Row, rowsOf } from '../rows.js'

export const ROW_HEIGHT = 20
/** The browser lays out a long hunk in slices of this many rows, as they come into view. */
const SLICE_ROWS = 200
const WORD = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu
/** Two lines that are longer than this together are marked from their first difference to their last. */
const MAX_LENGTH_DIFFED = 4000

const OUTER_CLASSES: Readonly<Record<string, string>> = { '': 'plain', ' ': '', '-': 'earlier', '+': 'later' }
const INNER_CLASSES: Readonly<Record<string, string>> = { ' ': '', '-': 'del', '+': 'add', '\\': 'fact' }

export function blockHtml(block: Block): string {
  const rows = rowsOf(block.lines, block.dual)
  const slices: string[] = []
  for (let at = 0; at < rows.length; at += SLICE_ROWS) {
    const slice = rows.slice(at, at + SLICE_ROWS)
    slices.push(
      `<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.map(rowHtml).join('')}</div>`,
    )
  }
  return `<div class="diff"><h3>${escapeHtml(visible(titleOf(block)))}</h3>${slices.join('')}</div>`
}

function rowHtml({ outer, inner, text, counterpart }: Row): string {
  const classes = `${OUTER_CLASSES[outer]} ${INNER_CLASSES[inner]}`.trim()
  const content = counterpart === undefined ? escapeHtml(text) : markWords(text, counterpart)
  return `<div class="${classes}"><i>${outer}</i><b>${inner}</b>${content}</div>\n`
}

/** Marks the words of `text` that `other` lacks. */
function markWords(text: string, other: string): string {
  let marked = ''
  let next = 0
  for (const [start, end] of changedSpans(text, other)) {
    if (start >= end) continue
    marked += `${escapeHtml(text.slice(next, start))}<mark>${escapeHtml(text.slice(start, end))}</mark>`
    next = end
  }
  return marked + escapeHtml(text.slice(next))
}

/** Offsets into `text`, ends excluded. */
function changedSpans(text: string, other: string): number[][] {
  if (text.length + other.length > MAX_LENGTH_DIFFED) {
    const [prefix, suffix] = commonEnds(text, other)
    const insidePair = (at: number): number => Number(/[\udc00-\udfff]/.test(text.charAt(at)))
    return [[prefix - insidePair(prefix), text.length - suffix + insidePair(text.length - suffix)]]
  }
  const [words, otherWords] = [text, other].map((line): string[] => line.match(WORD) ?? [])
  const offsets = [0]
  for (const word of words) offsets.push(offsets[offsets.length - 1] + word.length)
  const differ = new Differ()
  return differ
    .edits(differ.tokenize(words), differ.tokenize(otherWords))
    .map((edit) => [offsets[edit.beforeStart], offsets[edit.beforeEnd]])
}
