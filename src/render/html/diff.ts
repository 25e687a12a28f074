import { commonEnds } from '../../collections.js'
import { Differ } from '../../hunks/differ.js'
import type { Row } from '../rows.js'
import type { Block } from '../sections.js'
import { escapeHtml } from '../visible.js'

export const ROW_HEIGHT = 20
/** The browser lays out a long hunk in slices of this many rows, as they come into view. */
const SLICE_ROWS = 200
const WORD = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu
/** A line with more words than this is marked from its first difference to its last. */
const MAX_WORDS_DIFFED = 2000

const OUTER_CLASSES: Readonly<Record<string, string>> = { '': 'plain', ' ': '', '-': 'earlier', '+': 'later' }
const INNER_CLASSES: Readonly<Record<string, string>> = { ' ': '', '-': 'del', '+': 'add', '\\': 'fact' }

export function blockHtml({ title, rows }: Block): string {
  const slices: string[] = []
  for (let at = 0; at < rows.length; at += SLICE_ROWS) {
    const slice = rows.slice(at, at + SLICE_ROWS)
    slices.push(
      `<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.map(rowHtml).join('')}</div>`,
    )
  }
  return `<div class="diff"><h3>${escapeHtml(title)}</h3>${slices.join('')}</div>`
}

function rowHtml({ outer, inner, text, counterpart }: Row): string {
  const classes = `${OUTER_CLASSES[outer]} ${INNER_CLASSES[inner]}`.trim()
  const content = counterpart === undefined ? escapeHtml(text) : markWords(text, counterpart)
  return `<div class="${classes}"><i>${outer}</i><b>${inner}</b>${content}</div>\n`
}

/** Marks the words of `text` that `other` lacks. */
function markWords(text: string, other: string): string {
  const [words, otherWords] = [text, other].map((line): string[] => line.match(WORD) ?? [])
  const html = (from: number, to?: number): string => escapeHtml(words.slice(from, to).join(''))
  let marked = ''
  let next = 0
  for (const [start, end] of changedSpans(words, otherWords)) {
    if (start >= end) continue
    marked += `${html(next, start)}<mark>${html(start, end)}</mark>`
    next = end
  }
  return marked + html(next)
}

function changedSpans(words: readonly string[], other: readonly string[]): [number, number][] {
  if (words.length + other.length > MAX_WORDS_DIFFED) {
    const [prefix, suffix] = commonEnds(words, other)
    return [[prefix, words.length - suffix]]
  }
  const differ = new Differ()
  return differ.edits(differ.tokenize(words), differ.tokenize(other)).map((edit) => [edit.beforeStart, edit.beforeEnd])
}
