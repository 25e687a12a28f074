import { sum, unique } from '../../collections.js'
import type { Comparison } from '../../comparison/comparison.js'
import { isDual } from '../sections.js'
import { count, headline, type Phrase, pathList, type RenderOptions, sideNames } from '../wording.js'
import { bytesOf, type Candidate, chooseHunks, largestThatFits } from './budget.js'
import { MARKERS } from './fence.js'
import { inline } from './inline.js'
import { partsOf, renderParts, type TitledComparison } from './parts.js'
import { tableHead, tableRows } from './table.js'

export interface MarkdownOptions extends RenderOptions {
  /** Hunks are left out, and named, until the text fits in this many bytes of UTF-8. */
  readonly maxBytes?: number
}

/** @internal */
export interface ReportOptions extends MarkdownOptions {
  /** More clauses for the first line. */
  readonly remarks?: readonly Phrase[]
  /** A second comparison, of which only the net diff is shown. */
  readonly earlier?: TitledComparison
  /** Markdown that says where to find what was cut. */
  readonly elsewhere?: string
  /** Markdown for the end of a report that is more than one line. */
  readonly footer?: string
}

/** The table leaves the rest of the budget to the diffs. */
const TABLE_SHARE = 0.4

export function renderMarkdown(comparison: Comparison, options: MarkdownOptions = {}): string {
  return `${fitReport(comparison, { ...options, maxBytes: (options.maxBytes ?? Infinity) - 1 }).text}\n`
}

/** @internal */
export function fitReport(comparison: Comparison, options: ReportOptions): { text: string; cut: boolean } {
  const { maxBytes = Infinity, elsewhere = 'The text and HTML formats have it all.' } = options
  const { verdict, rest } = headline(comparison, options)
  const remarks = (options.remarks ?? []).map((remark) => ` · ${inline(remark)}`)
  const firstLine = `**${inline(verdict)}**${inline(rest)}${remarks.join('')}`
  const brief = comparison.verdict === 'unchanged'
  const [before, after] = sideNames(comparison, options).map(inline)

  const rows = brief ? [] : tableRows(comparison.entries, options.commitUrl)
  const rowCount = largestThatFits(
    rows.length,
    (amount) => sum(rows.slice(0, amount), bytesOf) <= maxBytes * TABLE_SHARE,
  )
  const table = [tableHead(before, after), ...rows.slice(0, rowCount)].join('\n')
  const parts = partsOf(comparison, options.earlier)
  const candidates = parts.flatMap((part) => part.candidates)
  const legend = `<sub>Lines of the patch: ${MARKERS['-']} only in ${before} · ${MARKERS['+']} only in ${after} · ${MARKERS[' ']} in both</sub>`

  const compose = (chosen: ReadonlySet<Candidate>): { text: string; cut: boolean } => {
    const cuts = describeCuts(candidates, chosen, rows.length - rowCount)
    const diffs = renderParts(parts, chosen)
    const key = [...chosen].some(({ block }) => isDual(block)) && legend
    const paragraphs = [
      firstLine,
      rowCount > 0 && table,
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
      ...(diffs.length > 1 ? [key, ...diffs] : [...diffs, key]),
      !brief && options.footer,
    ]
    return { text: paragraphs.filter(Boolean).join('\n\n'), cut: cuts !== '' }
  }
  const report = compose(chooseHunks(candidates, maxBytes, (chosen) => bytesOf(compose(chosen).text) <= maxBytes))
  if (bytesOf(report.text) <= maxBytes) return report
  return { text: `${firstLine}\n\n> **Cut to fit:** all details. ${elsewhere}`, cut: true }
}

function describeCuts(candidates: readonly Candidate[], chosen: ReadonlySet<Candidate>, missingRows: number): string {
  const missing = candidates.filter((candidate) => !chosen.has(candidate)).sort((a, b) => b.weight - a.weight)
  const paths = unique(missing.flatMap(({ block }) => block.path ?? []))
  const places = [
    paths.length && inline(pathList(paths)),
    missing.some(({ block }) => block.path === null) && 'commit messages',
  ]
  const cuts = [
    missingRows && `the table’s last ${count(missingRows, 'row')}`,
    missing.length && `${count(missing.length, 'hunk')} of ${places.filter(Boolean).join(', and of ')}`,
    [...chosen].some(({ clipped }) => clipped) && 'parts of very long lines',
  ]
  return cuts.filter(Boolean).join('; ')
}
