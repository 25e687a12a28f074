import type { ReviewStatus } from '../../pull/status.js'
import { type ReviewerView, STATUS_COLUMNS, statusViewOf } from '../view/pull/status.js'
import { ABOUT_VERSIONS } from '../view/pull/versions.js'
import { CAPTIONS } from '../view/words/captions.js'
import { spell } from '../view/words/phrases.js'
import type { RenderOptions } from '../view/words/wording.js'
import { bytesOf, chooseFirst, type Optional } from './budget.js'
import { type Chunk, chunksOf, fenceOf, smallestFirst } from './chunks.js'
import { type Fold, listFold } from './folds.js'
import { code, codeElement, details, inline } from './inline.js'
import { fileItem } from './lists.js'
import { netParts, renderParts } from './parts.js'
import { versionItem } from './versions.js'

/** Anything else could end the link, or the line. */
const PLAIN_URL = /^https?:\/\/[\w\-.~:/?#%=&]+$/

/**
 * The status as a comment: the first line, the table, and a fold for each reviewer. When room runs out, the diffs go
 * first and the rows last.
 */
export function renderStatus(status: ReviewStatus, links: RenderOptions, maxBytes = Infinity): string {
  const { firstLine, warning, reviewers } = statusViewOf(status)
  const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`
  const head = [row(STATUS_COLUMNS), row(STATUS_COLUMNS.map(() => ':--'))]
  const rows = reviewers.map(({ cells }) => ({ text: row(cells.map(inline)) }))
  const folds = reviewers.map((reviewer) => reviewerFold(reviewer, links))
  const versionItems = status.versions.map((version) => ({ text: versionItem(version, links.commitUrl) }))
  const versions = listFold(CAPTIONS.versions, versionItems, ABOUT_VERSIONS)
  const optional: Optional[] = [
    ...rows,
    ...folds.flatMap(({ lines }) => lines),
    ...versionItems.toReversed(),
    ...folds.flatMap(({ threadChunks }) => threadChunks),
    ...smallestFirst(folds.map(({ netChunks }) => netChunks)),
  ]
  const compose = (chosen: ReadonlySet<Optional>): string => {
    const table = rows.filter((each) => chosen.has(each)).map(({ text }) => text)
    const paragraphs = [
      `**${inline(firstLine[0])}** ${inline(firstLine[1])}`,
      warning && `⚠️ ${warning}`,
      table.length > 0 && [...head, ...table].join('\n'),
      chosen.size < optional.length && `> **${CAPTIONS.cut}.** ${CAPTIONS.askForMore}`,
      ...[...folds, versions].map((fold) => fold.render(chosen)),
    ]
    return paragraphs.filter(Boolean).join('\n\n')
  }
  return compose(chooseFirst(optional, maxBytes, (chosen) => bytesOf(compose(chosen)) <= maxBytes))
}

interface ReviewerFold extends Pick<Fold, 'render'> {
  /** One for each thread and each file. */
  readonly lines: readonly Optional[]
  readonly threadChunks: readonly Chunk[]
  readonly netChunks: readonly Chunk[]
}

function reviewerFold({ title, threads, intro, news }: ReviewerView, links: RenderOptions): ReviewerFold {
  const threadItems = threads.map(({ quote, url, place, state, blocks }) => ({
    text: `- ${PLAIN_URL.test(url) ? `[${code(quote)}](${url})` : code(quote)} · ${code(place)} · ${state}`,
    chunks: blocks.flatMap(chunksOf),
  }))
  const files = (news?.files ?? []).map((file) => ({ text: fileItem(file, links) }))
  const parts = news ? netParts(news) : []
  const render = (chosen: ReadonlySet<Optional>): string => {
    const isChosen = (item: Optional): boolean => chosen.has(item)
    const threadLines = threadItems
      .filter(isChosen)
      .map(({ text, chunks }) =>
        chunks.some(isChosen) ? `${text}\n${fenceOf(chunks.filter(isChosen)).replace(/^/gm, '  ')}` : text,
      )
    const list = files.filter(isChosen).map(({ text }) => text)
    const paragraphs = [threadLines.join('\n'), inline(intro), list.join('\n'), ...renderParts(parts, isChosen)]
    const body = paragraphs.filter(Boolean).join('\n\n')
    return body && details(spell(title, codeElement), body)
  }
  return {
    lines: [...threadItems, ...files],
    threadChunks: threadItems.flatMap(({ chunks }) => chunks),
    netChunks: parts.flatMap(({ chunks }) => chunks),
    render,
  }
}
