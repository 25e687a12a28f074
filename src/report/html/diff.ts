import { type Row, rowsOf } from '../rows.js'
import { markChangedWords } from '../view/changed-words.js'
import { type Block, titleOf } from '../view/sections.js'
import { escapeHtml, visible } from '../view/visible.js'

export const ROW_HEIGHT = 20
/** The browser lays out a long hunk in slices of this many rows, as they come into view. */
const SLICE_ROWS = 200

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

function markWords(text: string, other: string): string {
  return markChangedWords(text, other, (words) => `<mark>${escapeHtml(words)}</mark>`, escapeHtml)
}
