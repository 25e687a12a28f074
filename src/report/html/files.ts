import { groupBy } from '../../basics/collections.js'
import { purposeOf } from '../../compare/file-kinds.js'
import { fileUrl } from '../links.js'
import { type Block, heightOf } from '../view/diffs/changed-lines.js'
import { MAX_FILES_LISTED, type ShownFile } from '../view/diffs/files.js'
import { CAPTIONS, PAGE_WORDS, PURPOSE_TITLES, ROUTINE_TITLES } from '../view/words/captions.js'
import type { RenderOptions } from '../view/words/wording.js'
import { blockHtml, type DiffLook } from './diff.js'
import { languageOf } from './highlight.js'
import { anchor, folded, note, phrase, text } from './markup.js'

/** Nobody reads a longer diff of one file line by line, so it is not worth the time that colours take. */
const MAX_COLORED_LINES = 50_000

export const fileId = (index: number): string => `file-${index + 1}`

/** The list of the net diff's files. Each name leads to its diff. */
export function fileListHtml(files: readonly ShownFile[]): string {
  const titleOf = ({ path, blocks }: ShownFile): string => {
    if (files.length <= MAX_FILES_LISTED) return PAGE_WORDS.files
    return blocks.length ? PURPOSE_TITLES[purposeOf(path)] : CAPTIONS.withoutDiff
  }
  const groups = [...groupBy(files.entries(), ([, file]) => titleOf(file))].map(([title, group]) => {
    const items = group.map(
      ([at, { path, remarks }]) =>
        `<li><a href="#${fileId(at)}">${text(path)}</a> <small>${remarks.map(phrase).join(' · ')}</small></li>`,
    )
    return `<p>${title}</p><ul>${items.join('\n')}</ul>`
  })
  return files.length ? `<nav id="files" aria-label="${PAGE_WORDS.files}">${groups.join('')}</nav>` : ''
}

/** One file, under a heading that stays in view. A file of the net diff has an `id`, and its lines have links. */
export function fileHtml(file: ShownFile, options: RenderOptions, id?: string): string {
  const { path, blocks, routine, inFull, remarks } = file
  const look: DiffLook = {
    language:
      blocks.length + routine.length > 0 && heightOf(blocks) <= MAX_COLORED_LINES ? languageOf(path) : undefined,
    lineUrl: id && file.exists ? (line, code) => options.lineUrl?.(path, line, code) : undefined,
  }
  const diffs = (some: readonly Block[], own = look): string => some.map((block) => blockHtml(block, own)).join('')
  const shown = diffs(blocks)
  const marksSpaces = /[·→]/.test(shown) && !blocks.some(({ lines, heading }) => /[·→]/.test(heading + lines.join('')))
  const body = [
    marksSpaces ? note([CAPTIONS.spaces]) : '',
    blocks.some(({ isOfBase, conflict }) => isOfBase && conflict) ? note([CAPTIONS.conflict]) : '',
    shown,
    ...Object.entries(ROUTINE_TITLES).map(([kind, title]) =>
      folded(title, diffs(routine.filter((block) => block.routine === kind))),
    ),
    folded(blocks.length ? CAPTIONS.inFull : CAPTIONS.showDiff, diffs(inFull, { ...look, language: undefined })),
  ].join('')
  const url = fileUrl(file, options)
  const controls = [
    url && anchor(PAGE_WORDS.viewFile, url),
    id && `<a class="to-files" href="#files">${PAGE_WORDS.files}</a>`,
    body &&
      `<label><input type="checkbox" class="viewed" aria-label="${PAGE_WORDS.viewed}: ${text(path)}"> ${PAGE_WORDS.viewed}</label>`,
  ]
  const header = `<header><h3>${text(path)}</h3><small>${remarks.map(phrase).join(' · ')}</small><span class="controls">${controls.filter(Boolean).join('')}</span></header>`
  const size = `--rows:${heightOf(blocks)}`
  return `<section class="file"${id ? ` id="${id}"` : ''}>${header}${body && `<div class="body" style="${size}">${body}</div>`}</section>\n`
}
