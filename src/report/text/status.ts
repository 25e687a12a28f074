import type { ReviewStatus } from '../../pull/status.js'
import { STATUS_COLUMNS, statusViewOf } from '../view/pull/status.js'
import { describeVersion } from '../view/pull/versions.js'
import { CAPTIONS } from '../view/words/captions.js'
import { spell } from '../view/words/phrases.js'
import { visible } from '../view/words/visible.js'
import { type ColorOptions, Palette } from './palette.js'
import { blockLines, fileText } from './text.js'

/** The status for a terminal. Nothing is folded or cut. */
export function renderStatusText(status: ReviewStatus, options: ColorOptions): string {
  const palette = new Palette(options)
  const { firstLine, warning, reviewers } = statusViewOf(status)
  const table = [STATUS_COLUMNS, ...reviewers.map(({ cells }) => cells.map((cell) => spell(cell)))]
  const widths = STATUS_COLUMNS.map((_, column) => Math.max(...table.map((cells) => cells[column].length)))
  const sections = reviewers.flatMap(({ title, threads, intro, news }) => {
    const lines = [
      ...threads.flatMap(({ quote, url, place, state, blocks }) => [
        ` ${[`"${quote}"`, place, state, url].map(visible).join(' · ')}`,
        ...blockLines(blocks, [], palette),
      ]),
      ...(intro.length ? [spell(intro)] : []),
      ...(news
        ? [
            ...news.files.map(fileText),
            ...blockLines(
              news.files.flatMap(({ blocks, routine }) => [...blocks, ...routine]),
              [],
              palette,
            ),
          ]
        : []),
    ]
    return lines.length ? [[palette.paint('meta', spell(title)), ...lines]] : []
  })
  const paragraphs = [
    [`${palette.paint('meta', spell(firstLine[0]))} ${spell(firstLine[1])}`, ...(warning ? [warning] : [])],
    reviewers.length
      ? table.map((cells) =>
          cells
            .map((cell, column) => cell.padEnd(widths[column]))
            .join('  ')
            .trimEnd(),
        )
      : [],
    ...sections,
    [
      palette.paint('meta', CAPTIONS.versions),
      ...status.versions.map((version) => ` ${spell(describeVersion(version))}`),
    ],
  ]
  return paragraphs.flatMap((lines) => (lines.length ? `${lines.join('\n')}\n` : [])).join('\n')
}
