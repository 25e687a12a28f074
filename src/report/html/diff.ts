import { marksOf, type Row, rowsOf } from '../rows.js'
import { isInAfter } from '../view/diffs/changed-lines.js'
import { markSpans, type Span } from '../view/diffs/changed-words.js'
import { type Block, titleOf } from '../view/diffs/sections.js'
import { escapeHtml, visible } from '../view/words/visible.js'

export const ROW_HEIGHT = 20
/** The browser lays out a long hunk in slices of this many rows, as they come into view. */
const SLICE_ROWS = 200

const LOOKS = { added: ['add', '+'], removed: ['del', '-'] }

/** A hunk in the colours of a comment. Each line that the hunk's file has is numbered. */
export function blockHtml(block: Block): string {
  const rows = rowsOf(block)
  const marks = marksOf(rows)
  let next = block.line ?? block.earlierLine
  const numberOf = (at: number): number | '' => {
    if (next === undefined) return ''
    const fold = block.folds?.get(at)
    if (fold?.direction === 'added') next += fold.length
    const isInFile = block.earlierLine ? ' +'.includes(rows[at].inner) : isInAfter(block.lines[at], block.dual)
    return isInFile ? next++ : ''
  }
  const html = rows.map((row, at) => rowHtml(row, numberOf(at), marks[at]))
  const slices: string[] = []
  for (let at = 0; at < html.length; at += SLICE_ROWS) {
    const slice = html.slice(at, at + SLICE_ROWS)
    slices.push(`<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.join('')}</div>`)
  }
  return `<div class="diff"><h3>${escapeHtml(visible(titleOf(block)))}</h3>${slices.join('')}</div>`
}

function rowHtml({ outer, inner, direction, gutter, text }: Row, number: number | '', marks: readonly Span[]): string {
  const plainLook = inner === '\\' ? ['fact', outer.trim()] : inner === '-' ? ['gone', '#'] : ['', '']
  const [look, sign] = direction ? LOOKS[direction] : plainLook
  const content = markSpans(text, marks, (words) => `<mark>${escapeHtml(words)}</mark>`, escapeHtml)
  return `<div class="${look}"><i>${number}</i><b>${sign}</b>${gutter && `<b>${gutter}</b>`}${content}</div>\n`
}
