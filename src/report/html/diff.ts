import { stretchesAround } from '../../text/diff/diff.js'
import { isAdded, isChange, isContext, isInLaterFile, isRemark, isRemoved, withoutSign } from '../../text/signs.js'
import { marksOf, type Row, rowsOf, withOnlyLinesOfVersions } from '../rows.js'
import type { Block } from '../view/diffs/changed-lines.js'
import { markSpans, type Span } from '../view/diffs/changed-words.js'
import { GUTTER, REMARK_OF } from '../view/words/captions.js'
import { escapeHtml } from '../view/words/visible.js'
import { type ColoredText, highlight } from './highlight.js'
import { text } from './markup.js'

export interface DiffLook {
  /** Absent for text that stays plain. */
  readonly language?: string
  /** Where one can comment on a line of the later file. */
  readonly lineUrl?: (line: number, text: string) => string | undefined
}

interface LineNumbers {
  readonly earlier?: number
  readonly later?: number
}

/**
 * A hunk as runs of changed and of unchanged rows. Side by side, each run is a grid of two columns, and an unchanged row
 * needs a twin for the left one. That has no colours, which would add a quarter to the page.
 */
export function blockHtml(whole: Block, { language, lineUrl }: DiffLook): string {
  const block = withOnlyLinesOfVersions(whole)
  const rows = rowsOf(block)
  const [marks, numbers, colors] = [marksOf(rows), numbersOf(block), language ? colorsOf(rows, language) : []]
  const hasOneSide = [isAdded, isRemoved].some((isOfSide) => rows.every(({ sign }) => isOfSide(sign) || isRemark(sign)))
  // Of a hunk's many links, only that of its first change is a stop for the Tab key.
  const tabStop = rows.findIndex(({ sign }) => isAdded(sign))
  const rowHtml = (at: number): string => {
    const { sign, patchSigns, text: code } = rows[at]
    if (isRemark(sign)) return `<div class="fact">${REMARK_OF[patchSigns?.[0] ?? ' ']}${escapeHtml(code)}</div>\n`
    const { earlier = '', later } = numbers[at]
    const url = later && lineUrl?.(later, withoutSign(block.lines[at]))
    const number = url
      ? `<a href="${escapeHtml(url)}"${at === tabStop ? '' : ' tabindex="-1"'}>${later}</a>`
      : `<i>${later ?? ''}</i>`
    const content = `<b>${sign}${patchSigns ? GUTTER[patchSigns[1]] : ''}</b>`
    const html = codeHtml(code, marks[at], colors[at])
    if (isAdded(sign)) return `<div class="add"><i class="old"></i>${number}${content}<ins>${html}</ins></div>\n`
    if (isRemoved(sign))
      return `<div class="del"><i class="old">${earlier}</i><i></i>${content}<del>${html}</del></div>\n`
    return `<div class="twin"><i>${earlier}</i>${content}${escapeHtml(code)}</div><div class="same"><i class="old">${earlier}</i>${number}${content}${html}</div>\n`
  }
  const runs = [isContext, isChange, isRemark].flatMap((isOfKind) =>
    stretchesAround(rows, ({ sign }) => isOfKind(sign), 0),
  )
  const html = runs
    .sort((a, b) => a.start - b.start)
    .map(
      ({ start, end }) =>
        `<div class="run">${Array.from({ length: end - start }, (_, offset) => rowHtml(start + offset)).join('')}</div>`,
    )
  const classes = ['hunk', block.isOfBase && 'base', block.patchSigns && 'dual', !hasOneSide && 'two-sides'].filter(
    Boolean,
  )
  return `<div class="${classes.join(' ')}"><p class="title">@@ ${block.tag ? `<strong>${text(block.tag)}</strong> ` : ''}${text(block.heading)}</p>${html.join('')}</div>`
}

function numbersOf({ lines, line, earlierLine, folds }: Block): LineNumbers[] {
  let [earlier, later] = [earlierLine ?? Number.NaN, line ?? Number.NaN]
  return lines.map((each, at) => {
    const fold = folds?.get(at)
    if (fold?.sign === '+') later += fold.length
    if (fold?.sign === '-') earlier += fold.length
    return {
      earlier: (isContext(each) || isRemoved(each) ? earlier++ : 0) || undefined,
      later: (isInLaterFile(each) ? later++ : 0) || undefined,
    }
  })
}

/** Each version's lines are coloured together, so that a comment or a string can go on over several. */
function colorsOf(rows: readonly Row[], language: string): ColoredText[][] {
  const colors: ColoredText[][] = []
  for (const other of rows.some(({ sign }) => isRemoved(sign)) ? ['+', '-'] : ['-']) {
    const indexes = [...rows.keys()].filter((at) => rows[at].sign !== other && !isRemark(rows[at].sign))
    for (const [at, pieces] of highlight(
      indexes.map((index) => rows[index].text),
      language,
    ).entries())
      colors[indexes[at]] = pieces
  }
  return colors
}

/** A line with the marks on its changed words, and inside and between those the colours of its language. */
function codeHtml(code: string, marks: readonly Span[], pieces: readonly ColoredText[] = []): string {
  let [next, used] = [0, 0]
  /** It is called for the parts of the line in turn. */
  const colored = (part: string): string => {
    if (!pieces.length) return escapeHtml(part)
    let html = ''
    for (let left = part.length; left > 0; ) {
      const { text: whole, color } = pieces[next]
      const taken = whole.slice(used, used + left)
      html += color ? `<span class="${color}">${escapeHtml(taken)}</span>` : escapeHtml(taken)
      left -= taken.length
      used += taken.length
      if (used === whole.length) [next, used] = [next + 1, 0]
    }
    return html
  }
  return markSpans(code, marks, (words) => `<mark>${colored(words)}</mark>`, colored)
}
