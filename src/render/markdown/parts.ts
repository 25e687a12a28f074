import { groupBy, sum } from '../../collections.js'
import type { Comparison, Entry } from '../../comparison/comparison.js'
import { type Block, entrySection, netDiffAddsSomething, netSection, type Section } from '../sections.js'
import { visible } from '../visible.js'
import { count, leadCommit, netSize, type Phrase, spell } from '../wording.js'
import { type Candidate, candidatesOf } from './budget.js'
import { fence } from './fence.js'
import { codeElement, details, inline } from './inline.js'

export interface TitledComparison {
  readonly title: Phrase
  readonly comparison: Comparison
}

/** One foldable diff below the table. */
export interface Part {
  /** HTML. */
  readonly summary: string
  readonly candidates: readonly Candidate[]
  readonly notes: Section['notes']
  /** The table names what this is about. */
  readonly inTable: boolean
  /** It starts open if it is small. */
  readonly urgent: boolean
}

/** A part starts open if it has at most this many lines, until the open ones add up to the second number. */
const [MAX_OPEN_LINES, MAX_OPEN_TOTAL] = [50, 100]

/** The commits, the net diff, the new messages, and last a second comparison. Where code changed, code is urgent. */
export function partsOf(comparison: Comparison, earlier?: TitledComparison): Part[] {
  const { entries, netDiff, verdict } = comparison
  const part = (summary: string, section: Section, inTable: boolean, urgent: boolean): Part => ({
    summary,
    candidates: candidatesOf(section),
    notes: section.notes,
    inTable,
    urgent,
  })
  const reworded = entries.filter(({ status }) => status === 'reworded')
  const together = new Set(reworded.length > 1 ? reworded : [])
  const parts = entries.flatMap((entry) => {
    if (together.has(entry)) return []
    const section = entrySection(entry)
    if (!section.blocks.length && !section.notes.length) return []
    const { position, subject } = leadCommit(entry)
    const urgent = verdict !== 'changed' || section.blocks.some(({ path }) => path !== null)
    return part(`${position}. ${codeElement(subject)} · ${entry.status}`, section, true, urgent)
  })
  if (netDiff && netDiffAddsSomething(comparison)) {
    const summary = '<b>Net diff:</b> what changed in the end, without the base’s changes'
    parts.push(part(summary, netSection(netDiff), false, !parts.some(({ urgent }) => urgent)))
  }
  if (together.size) {
    const section = { blocks: messageBlocks(reworded), notes: [] }
    parts.push(
      part(`<b>Messages</b> of the ${reworded.length} reworded commits`, section, false, verdict !== 'changed'),
    )
  }
  if (earlier) {
    const files = earlier.comparison.netDiff ?? []
    const outcome = earlier.comparison.verdict === 'changed' ? `code changed in ${netSize(files)}` : 'no code change'
    parts.push(part(`<b>${spell(earlier.title, codeElement)}:</b> ${outcome}`, netSection(files), false, false))
  }
  return parts
}

/** A change that several messages share, such as a new trailer, is shown once. */
function messageBlocks(entries: readonly Entry[]): Block[] {
  const changes = entries.flatMap((entry) =>
    entrySection(entry).blocks.map((block) => ({
      block,
      commit: leadCommit(entry),
      changed: block.rows.filter(({ inner }) => inner !== ' '),
    })),
  )
  const alike = groupBy(changes, ({ changed }) => changed.map(({ inner, text }) => inner + text).join('\n'))
  return [...alike.values()].map(([{ block, commit, changed }, ...others]) => {
    if (!others.length) return { ...block, title: `${commit.position}. ${visible(commit.subject)}` }
    const positions = [commit, ...others.map((other) => other.commit)].map(({ position }) => position)
    return { ...block, title: `each of ${spansOf(positions)}`, rows: changed }
  })
}

/** `1–3, 5` for 1, 2, 3 and 5. */
function spansOf(positions: readonly number[]): string {
  const all = new Set(positions)
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)))
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`)).join(', ')
}

/** Markdown for each part, with only the `chosen` hunks. */
export function renderParts(parts: readonly Part[], chosen: ReadonlySet<Candidate>): string[] {
  const alone = parts.filter(({ inTable }) => inTable).length === 1
  let openLines = 0
  return parts.flatMap(({ summary, candidates, notes, inTable, urgent }) => {
    const shown = candidates.filter((candidate) => chosen.has(candidate))
    const missing = candidates.length - shown.length
    if (inTable && missing && !shown.length) return []
    const small = [...notes.map(inline), ...(missing ? [`Cut to fit: ${count(missing, 'hunk')}.`] : [])]
    const body = [
      ...(shown.length ? [fence('diff', shown.map(({ text }) => text).join('\n'))] : []),
      ...(small.length ? [`<sub>${small.join(' ')}</sub>`] : []),
    ].join('\n\n')
    if (!body) return `<p>${summary}</p>`
    const lines = sum(shown, ({ block }) => block.rows.length + 1)
    const open = urgent && lines <= MAX_OPEN_LINES && openLines + lines <= MAX_OPEN_TOTAL
    if (open) openLines += lines
    // Right below the table, the only commit's diff needs no title.
    if (open && inTable && alone && shown.length) return body
    return details(open || !lines ? summary : `${summary} · ${count(lines, 'line')}`, body, open)
  })
}
