import { isInLaterFile } from '../../text/signs.js'
import { marksOf, type Row, rowsOf, withOnlyLinesOfVersions } from '../rows.js'
import type { Block } from '../view/diffs/changed-lines.js'
import { markSpans, type Span } from '../view/diffs/changed-words.js'
import { titleOf } from '../view/diffs/sections.js'
import { GUTTER } from '../view/words/captions.js'
import { escapeHtml, visible } from '../view/words/visible.js'

export const ROW_HEIGHT = 20
/** The browser lays out a long hunk in slices of this many rows, as they come into view. */
const SLICE_ROWS = 200

const LOOKS: Readonly<Record<string, string>> = { '+': 'add', '-': 'del', '\\': 'fact', ' ': '' }

/** A hunk in the colours of a comment. Each line that the later file has is numbered. */
export function blockHtml(whole: Block): string {
  const block = withOnlyLinesOfVersions(whole)
  const rows = rowsOf(block)
  const marks = marksOf(rows)
  let next = block.line
  const numberOf = (at: number): number | '' => {
    if (next === null) return ''
    const fold = block.folds?.get(at)
    if (fold?.sign === '+') next += fold.length
    return isInLaterFile(block.lines[at]) ? next++ : ''
  }
  const html = rows.map((row, at) => rowHtml(row, numberOf(at), marks[at]))
  const slices: string[] = []
  for (let at = 0; at < html.length; at += SLICE_ROWS) {
    const slice = html.slice(at, at + SLICE_ROWS)
    slices.push(`<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.join('')}</div>`)
  }
  return `<div class="diff"><h3>${escapeHtml(visible(titleOf(block)))}</h3>${slices.join('')}</div>`
}

function rowHtml({ sign, patchSigns, text }: Row, number: number | '', marks: readonly Span[]): string {
  const gutter = patchSigns && GUTTER[patchSigns[1]]
  const content = markSpans(text, marks, (words) => `<mark>${escapeHtml(words)}</mark>`, escapeHtml)
  return `<div class="${LOOKS[sign]}"><i>${number}</i><b>${sign}</b>${gutter ? `<b>${gutter}</b>` : ''}${content}</div>\n`
}
