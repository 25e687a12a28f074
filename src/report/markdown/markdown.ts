import { unique } from '../../basics/collections.js'
import type { Comparison } from '../../compare/comparison.js'
import type { Version } from '../../pull/versions.js'
import { countOfMore, MAX_FILES_LISTED } from '../view/diffs/files.js'
import { viewOf } from '../view/view.js'
import { CAPTIONS, describeCuts, type Elsewhere, OWN_VIEWS, type PageLink, pointTo } from '../view/words/captions.js'
import { headline } from '../view/words/headline.js'
import { count, type Phrase } from '../view/words/phrases.js'
import { nameOf, type RenderOptions, sideNames } from '../view/words/wording.js'
import { arrange, shareRoom } from './arrange.js'
import { bytesOf, chooseFirst, type Optional } from './budget.js'
import { Chunk, linesIn } from './chunks.js'
import { listFold, reviewFold, type SinceReview } from './folds.js'
import { code, details, inline } from './inline.js'
import { backportRows, tableHead, tableRows, warningLists } from './lists.js'
import { filePart, renderParts } from './parts.js'
import { versionList } from './versions.js'

// This folder lays a view out as a comment. Everything after the first line is optional, and the least important parts
// are left out until the text fits the server's limit.

export interface MarkdownOptions extends RenderOptions {
  /** Lines are left out, and counted, until the text fits in this many bytes of UTF-8. */
  readonly maxBytes?: number
}

/** @internal */
export interface ReportOptions extends MarkdownOptions {
  /** What is new to each reviewer. */
  readonly reviews?: readonly SinceReview[]
  /** The status comment, which takes the place of `reviews`. */
  readonly statusUrl?: string
  /** For a reply that has nothing to compare. */
  readonly versions?: readonly Version[]
  readonly elsewhere?: Elsewhere
  /** A page to link to at the end of the first line. */
  readonly link?: PageLink
  /** Folded Markdown for the end of a report that is more than one line. */
  readonly footer?: string
}

interface Fitted {
  readonly text: string
  readonly cut: boolean
}

/** At most this many lines of Markdown are visible before any click. */
const FIRST_SCREEN_LINES = 150
/** Those of them that go to the first line, the key, the notice of cuts and the folds, each with its blank line. */
const SINGLE_LINES = 30
const MAX_OPEN_ROWS = 15
const MAX_ROWS_ABOVE_LIST = 3
const MAX_REPLY_LENGTH = 5000

const linkTo = ({ kind, url }: PageLink): string => `[${kind}](${url})`

export function renderMarkdown(comparison: Comparison, options: MarkdownOptions = {}): string {
  return `${fitReport(comparison, { ...options, maxBytes: (options.maxBytes ?? Infinity) - 1 }).text}\n`
}

/** @internal */
export function fitReport(comparison: Comparison, options: ReportOptions, view = viewOf(comparison)): Fitted {
  const { maxBytes = Infinity, link, statusUrl, ownView } = options
  const links = [
    link && linkTo(link),
    ownView && `[${OWN_VIEWS[ownView.kind]}](${ownView.url})`,
    statusUrl && `[${CAPTIONS.status}](${statusUrl})`,
  ]
  const elsewhere = pointTo(options.elsewhere ?? 'other formats', linkTo)
  const { verdict, rest } = headline(comparison, options)
  const firstLine = [`**${inline(verdict)}**${inline(rest)}`, ...links].filter(Boolean).join(' · ')
  const brief = comparison.verdict === 'unchanged' && !comparison.backport
  const warnings = warningLists(comparison, options.commitUrl)
  const reviews = (options.reviews ?? []).map((review) => reviewFold(review, options))

  const [before, after] = sideNames(comparison, options).map(inline)
  const head = tableHead(before, after)
  const table = comparison.backport
    ? backportRows(comparison, options.commitUrl)
    : { open: brief ? [] : tableRows(comparison.entries, options.commitUrl), more: [] }
  const rows = [...table.open, ...table.more].map((text) => ({ text }))
  const withoutDiff = view.files.filter(({ blocks }) => !blocks.length)

  const tableHeight = Math.min(MAX_OPEN_ROWS, table.open.length) + 3
  const otherHeights =
    SINGLE_LINES + 2 * reviews.length + warnings.split('\n').length + Math.min(withoutDiff.length, MAX_FILES_LISTED)
  const room = FIRST_SCREEN_LINES - otherHeights - tableHeight
  const { key, lead, folds } = arrange(comparison, view, options, room)
  const { openCount, listedCount } = shareRoom(lead, room)
  // In a large update, the files are what a reviewer chooses from. A long table would push them off the first screen.
  const isTableFolded =
    !comparison.backport && openCount < lead.length && view.files.length > 0 && rows.length > MAX_ROWS_ABOVE_LIST
  const openRows = rows.slice(0, isTableFolded ? 0 : Math.min(MAX_OPEN_ROWS, table.open.length))
  const moreRows = rows.slice(openRows.length)
  const rowFold = listFold(
    isTableFolded ? `<b>${CAPTIONS.commits}</b>` : count(moreRows.length, CAPTIONS.moreRow),
    moreRows,
    head,
  )
  const named = withoutDiff.map((file, at) => filePart(file, view, at < MAX_FILES_LISTED ? options : {}))
  const leadChunks = lead.flatMap(({ chunks }) => chunks)

  const optional: Optional[] = [
    ...lead,
    ...named,
    ...rows.slice(0, MAX_OPEN_ROWS),
    ...leadChunks,
    ...rows.slice(MAX_OPEN_ROWS),
    ...[...reviews, ...folds].flatMap(({ items }) => items),
  ]
  const compose = (chosen: ReadonlySet<Optional>): Fitted => {
    const tableLines = openRows.filter((row) => chosen.has(row)).map(({ text }) => text)
    const cuts = inline(cutsOf(optional, [...lead, ...named, ...rows], leadChunks, chosen))
    const folded = (summary: string, body: string): string => body && details(summary, body)
    const paragraphs = [
      firstLine,
      warnings,
      options.versions && versionList(options.versions, options.commitUrl),
      ...reviews.map((fold) => fold.render(chosen)),
      tableLines.length > 0 && [head, ...tableLines].join('\n'),
      rowFold.render(chosen),
      cuts && `> **${CAPTIONS.cut}:** ${cuts}. ${elsewhere}`,
      leadChunks.some((chunk) => chosen.has(chunk)) && key,
      renderParts(lead.slice(0, listedCount), chosen, openCount),
      folded(count(lead.length - listedCount, 'more file'), renderParts(lead.slice(listedCount), chosen, 0)),
      lead.some(({ title }) => title) && named.length > 0 && `**${CAPTIONS.withoutDiff}**`,
      renderParts(named.slice(0, MAX_FILES_LISTED), chosen),
      folded(countOfMore(withoutDiff.slice(MAX_FILES_LISTED)), renderParts(named.slice(MAX_FILES_LISTED), chosen)),
      ...folds.map((fold) => fold.render(chosen)),
      !brief && options.footer,
    ]
    return { text: paragraphs.filter(Boolean).join('\n\n'), cut: cuts !== '' }
  }
  const fits = (chosen: ReadonlySet<Optional>): boolean => bytesOf(compose(chosen).text) <= maxBytes
  const report = compose(maxBytes === Infinity ? new Set(optional) : chooseFirst(optional, maxBytes, fits))
  if (bytesOf(report.text) <= maxBytes) return report
  return { text: `${firstLine}\n\n> **${CAPTIONS.cut}:** ${CAPTIONS.allIsCut}. ${elsewhere}`, cut: true }
}

/** Only the first view's files are named: what a fold lacks is mostly shown there. */
function cutsOf(
  optional: readonly Optional[],
  listed: readonly Optional[],
  lead: readonly Chunk[],
  chosen: ReadonlySet<Optional>,
): Phrase {
  const missing = optional.filter((item) => !chosen.has(item))
  const allChunks = missing.filter((item) => item instanceof Chunk)
  const chunks = lead.filter((chunk) => !chosen.has(chunk))
  return describeCuts({
    lines: linesIn(chunks),
    paths: unique(chunks.flatMap(({ block }) => block.path ?? [])),
    foldedLines: linesIn(allChunks) - linesIn(chunks),
    rows: listed.filter((item) => !chosen.has(item)).length,
    clipped: [...chosen].some((item) => item instanceof Chunk && item.clipped),
  })
}

/** @internal The one line that takes a report's place if the sides with these names could not be compared. */
export function unknownReport([before, after]: readonly string[], cause: string): string {
  const sides = inline([...nameOf(before), ' → ', ...nameOf(after)])
  return `**${sides}: ${CAPTIONS.unknown}** · ${code(cause, Infinity)} · ${CAPTIONS.afterUnknown}`
}

/** @internal The answer to a `/range-diff` command that has a mistake. */
export function refusalReply(mistake: string): string {
  return `**${CAPTIONS.refused}:** ${code(mistake, MAX_REPLY_LENGTH)} · ${CAPTIONS.askForHelp}`
}
