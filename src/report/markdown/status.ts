import { sum } from '../../basics/collections.js'
import type { ReviewStatus } from '../../pull/status.js'
import { type ReviewerView, STATUS_COLUMNS, statusViewOf } from '../view/pull/status.js'
import { ABOUT_VERSIONS } from '../view/pull/versions.js'
import { CAPTIONS, OWN_VIEWS } from '../view/words/captions.js'
import { spell } from '../view/words/phrases.js'
import type { RenderOptions } from '../view/words/wording.js'
import { bytesOf, chooseFirst, type Optional } from './budget.js'
import { type Chunk, chunksOf, fenceOf, linesIn } from './chunks.js'
import { type Fold, listFold, renderFolded } from './folds.js'
import { code, codeElement, details, inline } from './inline.js'
import { newsParts, optionalIn } from './parts.js'
import { versionItem } from './versions.js'

/** Anything else could end the link, or the line. */
const PLAIN_URL = /^https?:\/\/[\w\-.~:/?#%=&]+$/

/**
 * The status as a comment: the first line, the table, and a fold for each reviewer. When room runs out, the diff of
 * whoever has most to read is cut first. The threads and the rows are cut last.
 */
export function renderStatus(status: ReviewStatus, links: RenderOptions, maxBytes = Infinity): string {
  const { firstLine, warning, reviewers } = statusViewOf(status)
  const head = [`| ${STATUS_COLUMNS[0]} | ${STATUS_COLUMNS[2]} |`, '| :-- | :-- |']
  const rows = reviewers.map((reviewer) => ({ text: rowOf(reviewer) }))
  const folds = reviewers.map((reviewer) => reviewerFold(reviewer, { ...links, lineUrl: status.lineUrl }))
  const versionItems = status.versions.map((version) => ({ text: versionItem(version, links.commitUrl) }))
  const versions = listFold(CAPTIONS.versions, versionItems, ABOUT_VERSIONS)
  const optional: Optional[] = [
    ...rows,
    ...folds.flatMap(({ threads }) => threads),
    ...folds.flatMap(({ threads }) => threads.flatMap(({ chunks }) => chunks)),
    ...versionItems.toReversed(),
    ...folds.toSorted((a, b) => a.size - b.size).flatMap(({ items }) => items),
  ]
  const compose = (chosen: ReadonlySet<Optional>): string => {
    const table = rows.filter((each) => chosen.has(each)).map(({ text }) => text)
    const paragraphs = [
      `**${inline(firstLine[0])}** ${inline(firstLine[1])}`,
      warning && `⚠️ ${warning}`,
      table.length > 0 && [...head, ...table].join('\n'),
      table.length < rows.length && CUT_NOTICE,
      ...folds.filter((_, at) => chosen.has(rows[at])).map((fold) => fold.render(chosen)),
      versions.render(chosen),
    ]
    return paragraphs.filter(Boolean).join('\n\n')
  }
  return compose(chooseFirst(optional, maxBytes, (chosen) => bytesOf(compose(chosen)) <= maxBytes))
}

const CUT_NOTICE = `> **${CAPTIONS.cut}.** ${CAPTIONS.askForMore}`

/** Four columns do not fit a phone, so each cell has two lines. */
function rowOf({ cells, ownView }: ReviewerView): string {
  const [who, lastReview, since, threads] = cells.map(inline)
  const left = [since, ownView && `[${OWN_VIEWS[ownView.kind]}](${ownView.url})`].filter(Boolean).join(' · ')
  return `| ${who}<br>${lastReview} | ${left}${threads && `<br>${STATUS_COLUMNS[3].toLowerCase()}: ${threads}`} |`
}

/** Its `items` are the names and the diffs of the files. */
interface ReviewerFold extends Fold {
  readonly threads: readonly (Optional & { readonly chunks: readonly Chunk[] })[]
  /** How many lines those take. */
  readonly size: number
}

function reviewerFold({ title, threads: threadViews, intro, news }: ReviewerView, links: RenderOptions): ReviewerFold {
  const threads = threadViews.map(({ quote, url, place, state, blocks }) => ({
    text: `- ${PLAIN_URL.test(url) ? `[${code(quote)}](${url})` : code(quote)} · ${code(place)} · ${state}`,
    chunks: blocks.flatMap(chunksOf),
  }))
  const parts = news ? newsParts(news, links) : []
  const items = optionalIn(parts)
  const render = (chosen: ReadonlySet<Optional>): string => {
    const isChosen = (item: Optional): boolean => chosen.has(item)
    const threadLines = threads
      .filter(isChosen)
      .map(({ text, chunks }) =>
        chunks.some(isChosen) ? `${text}\n${fenceOf(chunks.filter(isChosen)).replace(/^/gm, '  ')}` : text,
      )
    const isCut = ![...threads, ...threads.flatMap(({ chunks }) => chunks), ...items].every(isChosen)
    const files = renderFolded(parts, chosen)
    const paragraphs = [isCut && CUT_NOTICE, threadLines.join('\n'), (files || !news) && inline(intro), files]
    const body = paragraphs.filter(Boolean).join('\n\n')
    return body && details(spell(title, codeElement), body)
  }
  return { threads, items, size: sum(parts, ({ chunks }) => 1 + linesIn(chunks)), render }
}
