import { sum, unique } from '../../collections.js'
import type { Comparison, Entry } from '../../comparison/comparison.js'
import { entrySection, isDual, netDiffAddsSomething, netSection, type Section } from '../sections.js'
import {
  count,
  headline,
  leadCommit,
  netSize,
  type Phrase,
  pathList,
  type RenderOptions,
  sideNames,
  spell,
} from '../wording.js'
import { bytesOf, type Candidate, candidatesOf, chooseHunks, largestThatFits } from './budget.js'
import { fence, MARKERS } from './fence.js'
import { codeElement, details, inline } from './inline.js'
import { tableRows } from './table.js'

export interface MarkdownOptions extends RenderOptions {
  /** Hunks are left out, and named, until the text fits in this many bytes of UTF-8. */
  readonly maxBytes?: number
}

/** @internal */
export interface ReportOptions extends MarkdownOptions {
  /** More clauses for the first line. */
  readonly remarks?: readonly Phrase[]
  /** A second comparison, of which only the net diff is shown. */
  readonly earlier?: { readonly title: Phrase; readonly comparison: Comparison }
  /** Markdown that says where to find what was cut. */
  readonly elsewhere?: string
  /** Markdown for the end of a report that is more than one line. */
  readonly footer?: string
}

interface Part {
  readonly summary: string
  readonly candidates: readonly Candidate[]
  readonly notes: Section['notes']
  readonly entry?: Entry
}

/** A part starts open if it has at most this many lines, until the open ones add up to the second number. */
const [MAX_OPEN_LINES, MAX_OPEN_TOTAL] = [40, 100]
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
  const table = [`| | Commit | ${before} | ${after} |`, '|---|---|---|---|', ...rows.slice(0, rowCount)].join('\n')
  const parts = partsOf(comparison, options)
  const candidates = parts.flatMap((part) => part.candidates)
  const legend = `<sub>${MARKERS['-']} only in ${before} · ${MARKERS['+']} only in ${after} · ${MARKERS[' ']} in both</sub>`

  const compose = (chosen: ReadonlySet<Candidate>): { text: string; cut: boolean } => {
    const cuts = describeCuts(candidates, chosen, rows.length - rowCount)
    const paragraphs = [
      firstLine,
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
      rowCount > 0 && table,
      ...renderParts(parts, chosen),
      [...chosen].some(({ block }) => isDual(block)) && legend,
      !brief && options.footer,
    ]
    return { text: paragraphs.filter(Boolean).join('\n\n'), cut: cuts !== '' }
  }
  const report = compose(chooseHunks(candidates, maxBytes, (chosen) => bytesOf(compose(chosen).text) <= maxBytes))
  if (bytesOf(report.text) <= maxBytes) return report
  return { text: `${firstLine}\n\n> **Cut to fit:** all details. ${elsewhere}`, cut: true }
}

function partsOf(comparison: Comparison, { earlier }: ReportOptions): Part[] {
  const part = (summary: string, section: Section, entry?: Entry): Part[] =>
    section.blocks.length || section.notes.length
      ? [{ summary, candidates: candidatesOf(section), notes: section.notes, entry }]
      : []
  const parts = comparison.entries.flatMap((entry) => {
    const { position, subject } = leadCommit(entry)
    return part(`${position} ${entry.status}: ${codeElement(subject)}`, entrySection(entry), entry)
  })
  if (netDiffAddsSomething(comparison))
    parts.push(
      ...part(
        '<b>Net diff:</b> what changed in the end, without the base’s changes',
        netSection(comparison.netDiff ?? []),
      ),
    )
  if (earlier) {
    const files = earlier.comparison.netDiff ?? []
    const title = `<b>${spell(earlier.title, codeElement)}:</b>`
    const outcome = earlier.comparison.verdict === 'changed' ? `code changed in ${netSize(files)}` : 'no code change'
    parts.push({
      summary: `${title} ${outcome}`,
      candidates: candidatesOf(netSection(files)),
      notes: netSection(files).notes,
    })
  }
  return parts
}

function renderParts(parts: readonly Part[], chosen: ReadonlySet<Candidate>): string[] {
  const alone = parts.filter((part) => part.entry).length === 1
  let openLines = 0
  return parts.flatMap(({ summary, candidates, notes, entry }) => {
    const shown = candidates.filter((candidate) => chosen.has(candidate))
    const missing = candidates.length - shown.length
    if (entry && missing && !shown.length) return []
    const small = [...notes.map(inline), ...(missing ? [`Cut to fit: ${count(missing, 'hunk')}.`] : [])]
    const body = [
      ...(shown.length ? [fence('diff', shown.map(({ text }) => text).join('\n'))] : []),
      ...(small.length ? [`<sub>${small.join(' ')}</sub>`] : []),
    ].join('\n\n')
    if (!body) return `<p>${summary}</p>`
    const lines = sum(shown, ({ block }) => block.rows.length + 1)
    const open = !!entry && lines <= MAX_OPEN_LINES && openLines + lines <= MAX_OPEN_TOTAL
    if (open) openLines += lines
    // Right below the table, the only diff needs no title.
    if (open && alone && body.startsWith('`')) return body
    return details(open || !lines ? summary : `${summary} · ${count(lines, 'line')}`, body, open)
  })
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
