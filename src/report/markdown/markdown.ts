import { sum, unique } from '../../basics/collections.js'
import type { Comparison } from '../../compare/comparison.js'
import type { Version } from '../../pull/versions.js'
import { countOfMore, MAX_FILES_LISTED } from '../view/diffs/file-lines.js'
import { allMessageBlocks } from '../view/diffs/messages.js'
import { type View, viewOf } from '../view/view.js'
import { inOrderOfNeed } from '../view/words/backport.js'
import {
  CAPTIONS,
  describeCuts,
  type Elsewhere,
  gutterKey,
  type PageLink,
  pointTo,
  ROUTINE_TITLES,
} from '../view/words/captions.js'
import { headline } from '../view/words/headline.js'
import { count, type Phrase } from '../view/words/phrases.js'
import { nameOf, type RenderOptions, sideNames } from '../view/words/wording.js'
import { bytesOf, chooseFirst, type Optional } from './budget.js'
import { Chunk, chunksOf, linesIn, smallestFirst } from './chunks.js'
import { type Fold, listFold, partsFold, reviewFold, type SinceReview } from './folds.js'
import { code, inline } from './inline.js'
import { backportRows, fileItem, tableHead, tableRows, warningLists } from './lists.js'
import { commitParts, type Part, partsOfBlocks, renderParts } from './parts.js'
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
const MAX_OPEN_ROWS = 15
const MAX_REPLY_LENGTH = 5000

const bold = (words: string): string => `<b>${words}</b>`
const linkTo = ({ kind, url }: PageLink): string => `[${kind}](${url})`

export function renderMarkdown(comparison: Comparison, options: MarkdownOptions = {}): string {
  return `${fitReport(comparison, { ...options, maxBytes: (options.maxBytes ?? Infinity) - 1 }).text}\n`
}

/** @internal */
export function fitReport(comparison: Comparison, options: ReportOptions, view = viewOf(comparison)): Fitted {
  const first = layOut(comparison, view, options)
  if (first.leadIsWhole || view.lead === 'net' || !view.net.blocks.length || comparison.backport) return first
  // The net diff may fit where the commits' diffs do not.
  const second = layOut(comparison, { ...view, lead: 'net', offersOtherDiff: () => true }, options)
  return second.leadIsWhole ? second : first
}

/** Returns a function that gives the key for some chunks, if they need one. */
function keyWriter(comparison: Comparison, options: RenderOptions): (chunks: readonly Chunk[]) => string[] {
  return (chunks) => {
    const key = gutterKey(comparison, options, unique(chunks.map(({ block }) => block)))
    return key.length ? [`<sub>${inline(key)}</sub>`] : []
  }
}

/** Chooses the diffs that start open, and lists the folds from the most important to the least. */
function arrange(comparison: Comparison, view: View, options: RenderOptions): { lead: Part[]; folds: Fold[] } {
  const { verdict, resolvedOnly, backport, netDiff } = comparison
  const [net, commits, messages] = [
    partsOfBlocks(view.net.blocks),
    commitParts(view, inOrderOfNeed(comparison)),
    partsOfBlocks(allMessageBlocks(view.commits)),
  ]
  const messageFold = partsFold(bold(CAPTIONS.messages), messages)
  const commitFold = partsFold(bold(CAPTIONS.byCommit), commits, keyWriter(comparison, options))
  const netFold = partsFold(`${bold(`${CAPTIONS.net}:`)} ${CAPTIONS.aboutNet}`, net)
  const routineFolds = Object.entries(ROUTINE_TITLES).map(([kind, title]) =>
    partsFold(bold(title), partsOfBlocks(view.net.routine.filter(({ routine }) => routine === kind))),
  )
  if (resolvedOnly || (backport && !netDiff?.length))
    return { lead: net, folds: [...routineFolds, messageFold, commitFold] }
  if (verdict !== 'changed') return { lead: messages, folds: [commitFold] }
  const [lead, other] = view.lead === 'net' ? [net, commitFold] : [commits, netFold]
  return { lead, folds: [...routineFolds, messageFold, ...(view.offersOtherDiff() ? [other] : [])] }
}

function layOut(comparison: Comparison, view: View, options: ReportOptions): Fitted & { leadIsWhole: boolean } {
  const { maxBytes = Infinity, link, statusUrl } = options
  const links = [link && linkTo(link), statusUrl && `[${CAPTIONS.status}](${statusUrl})`]
  const elsewhere = pointTo(options.elsewhere ?? 'other formats', linkTo)
  const { verdict, rest } = headline(comparison, options)
  const firstLine = [`**${inline(verdict)}**${inline(rest)}`, ...links].filter(Boolean).join(' · ')
  const brief = comparison.verdict === 'unchanged' && !comparison.backport
  const [before, after] = sideNames(comparison, options).map(inline)
  const warnings = warningLists(comparison, options.commitUrl)

  const head = tableHead(before, after)
  const table = comparison.backport
    ? backportRows(comparison, options.commitUrl)
    : { open: brief ? [] : tableRows(comparison.entries, options.commitUrl), more: [] }
  const rows = [...table.open, ...table.more].map((text) => ({ text }))
  const openCount = Math.min(MAX_OPEN_ROWS, table.open.length)
  const files = view.files.map((file) => ({ text: fileItem(file, options) }))
  const [openRows, openFiles] = [rows.slice(0, openCount), files.slice(0, MAX_FILES_LISTED)]
  const moreRows = listFold(count(rows.length - openCount, CAPTIONS.moreRow), rows.slice(openCount), head)
  const moreFiles = listFold(countOfMore(view.files.slice(MAX_FILES_LISTED)), files.slice(MAX_FILES_LISTED))
  const reviews = (options.reviews ?? []).map(reviewFold)
  const { lead, folds } = arrange(comparison, view, options)
  const byBase = view.alsoChanged.map(({ path, remark, blocks }) => ({
    title: `${code(path)} · ${remark}`,
    chunks: blocks.flatMap(chunksOf),
    notes: [],
  }))
  folds.push(partsFold(bold(CAPTIONS.byBase), byBase))
  // A backport's commits are in the order of their need for a look.
  const leadChunks = comparison.backport
    ? lead.flatMap(({ chunks }) => smallestFirst([chunks]))
    : smallestFirst(lead.map(({ chunks }) => chunks))

  const openDiffs = (shown: (chunk: Chunk) => boolean): string[] => {
    const diffs = renderParts(lead, shown, lead.length <= MAX_FILES_LISTED)
    return [...keyWriter(comparison, options)(leadChunks.filter(shown)), ...diffs]
  }
  // The first line, the notice of cuts and each fold take a line and a blank one. A list has a blank line below it.
  const singles =
    2 +
    reviews.length +
    folds.filter(({ items }) => items.length).length +
    1 +
    [moreRows, moreFiles, 'the rest', options.footer].length
  const room =
    FIRST_SCREEN_LINES -
    2 * singles -
    (openRows.length + 3) -
    (openFiles.length + 1) -
    (warnings ? warnings.split('\n').length + 1 : 0)
  const open = chooseFirst(leadChunks.slice(0, room), maxBytes, (chosen) => {
    const diffs = openDiffs((chunk) => chosen.has(chunk))
    return sum(diffs, (paragraph) => paragraph.split('\n').length + 1) <= room
  })
  const restOfLead = partsFold(
    bold(open.size ? CAPTIONS.restOfDiff : CAPTIONS.diff),
    lead.flatMap((part) => {
      const chunks = part.chunks.filter((chunk) => !open.has(chunk))
      const isBare = !part.chunks.length && lead.length > MAX_FILES_LISTED
      return chunks.length || isBare ? { ...part, chunks, notes: chunks[0] === part.chunks[0] ? part.notes : [] } : []
    }),
  )

  const optional: Optional[] = [
    ...openFiles,
    ...openRows,
    ...leadChunks,
    ...[moreFiles, moreRows, ...reviews, ...folds].flatMap(({ items }) => items),
  ]
  const compose = (chosen: ReadonlySet<Optional>): Fitted => {
    const lines = (items: readonly Optional[]): string[] =>
      items.filter((item) => chosen.has(item)).map(({ text }) => text)
    const cuts = inline(cutsOf(optional, leadChunks, chosen))
    const paragraphs = [
      firstLine,
      warnings,
      options.versions && versionList(options.versions, options.commitUrl),
      ...reviews.map((fold) => fold.render(chosen)),
      lines(openRows).length > 0 && [head, ...lines(openRows)].join('\n'),
      moreRows.render(chosen),
      lines(openFiles).join('\n'),
      moreFiles.render(chosen),
      cuts && `> **${CAPTIONS.cut}:** ${cuts}. ${elsewhere}`,
      ...openDiffs((chunk) => open.has(chunk) && chosen.has(chunk)),
      ...[restOfLead, ...folds].map((fold) => fold.render(chosen)),
      !brief && options.footer,
    ]
    return { text: paragraphs.filter(Boolean).join('\n\n'), cut: cuts !== '' }
  }
  const fits = (chosen: ReadonlySet<Optional>): boolean => bytesOf(compose(chosen).text) <= maxBytes
  const chosen = maxBytes === Infinity ? new Set(optional) : chooseFirst(optional, maxBytes, fits)
  const report = compose(chosen)
  if (bytesOf(report.text) <= maxBytes)
    return { ...report, leadIsWhole: leadChunks.every((chunk) => chosen.has(chunk)) }
  return {
    text: `${firstLine}\n\n> **${CAPTIONS.cut}:** ${CAPTIONS.allIsCut}. ${elsewhere}`,
    cut: true,
    leadIsWhole: false,
  }
}

/** Only the first view's files are named: what a fold lacks is mostly shown there. */
function cutsOf(optional: readonly Optional[], lead: readonly Chunk[], chosen: ReadonlySet<Optional>): Phrase {
  const missing = optional.filter((item) => !chosen.has(item))
  const allChunks = missing.filter((item) => item instanceof Chunk)
  const chunks = lead.filter((chunk) => !chosen.has(chunk))
  return describeCuts({
    lines: linesIn(chunks),
    paths: unique(chunks.flatMap(({ block }) => block.path ?? [])),
    foldedLines: linesIn(allChunks) - linesIn(chunks),
    rows: missing.length - allChunks.length,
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
