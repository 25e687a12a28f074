import { sum } from '../../collections.js'
import type { Commit, Comparison, Entry } from '../../comparison/comparison.js'
import { entrySection, netSection, type Section } from '../sections.js'
import { escapeHtml, visible } from '../visible.js'
import {
  headline,
  leadCommit,
  netSize,
  type Phrase,
  type RenderOptions,
  remarksOn,
  sideNames,
  spell,
  statusWord,
} from '../wording.js'
import { blockHtml, ROW_HEIGHT } from './diff.js'
import { anchorOf, pairingHtml } from './pairing.js'
import { STYLE } from './style.js'

const HEADER_HEIGHT = 60

const inline = (phrase: Phrase): string => spell(phrase, (text) => `<code>${escapeHtml(visible(text))}</code>`)

/** One page that needs no script and no other file. Nothing is cut. */
export function renderHtml(comparison: Comparison, options: RenderOptions = {}): string {
  const { entries, netDiff } = comparison
  const { verdict, rest } = headline(comparison, options)
  const [before, after] = sideNames(comparison, options).map(inline)
  const stops = entries.flatMap((entry, index) => (entry.status === 'unchanged' ? [] : anchorOf(index)))
  if (netDiff?.length) stops.push('net-diff')
  const places = new Map(stops.map((id, at) => [id, at]))
  const navigation = (id: string): string => {
    const at = places.get(id) ?? Number.NaN
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: 'commits' })
    return `<nav>${links.flatMap(([text, target]) => (target ? `<a href="#${target}">${text}</a>` : [])).join(' ')}</nav>`
  }
  const sections = entries.map((entry, index) =>
    sectionHtml(anchorOf(index), entryHeader(entry, navigation(anchorOf(index)), options), entrySection(entry)),
  )
  if (netDiff?.length) {
    const about = `<p>What changed in the end, without the base’s changes: ${netSize(netDiff)}</p>`
    sections.push(sectionHtml('net-diff', `<h2>Net diff</h2>${navigation('net-diff')}${about}`, netSection(netDiff)))
  }
  const legend = `<span class="earlier"><i>-</i> only in ${before}</span> · <span class="later"><i>+</i> only in ${after}</span>`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(spell(verdict))}</title>
<style>${STYLE}</style>
<h1><b>${inline(verdict)}</b>${inline(rest)}</h1>
${netDiff?.length ? '<p><a href="#net-diff">Go to the net diff</a></p>' : ''}
${entries.length ? pairingHtml(entries, [before, after]) : ''}
${stops.length ? `<p class="legend">${legend} · the second sign and the colour are the patch’s own</p>` : ''}
${sections.join('\n')}
</html>
`
}

function entryHeader(entry: Entry, navigation: string, { commitUrl }: RenderOptions): string {
  const link = ({ id, shortId, position }: Commit): string => {
    const name = `<code>${escapeHtml(shortId)}</code>`
    return `${position}&nbsp;${commitUrl ? `<a href="${escapeHtml(commitUrl + id)}">${name}</a>` : name}`
  }
  const commits = [entry.before, entry.after].flatMap((side) => (side.length ? side.map(link).join(', ') : []))
  const word = statusWord(entry)
  const title = `<span class="status ${word}">${word}</span> ${escapeHtml(visible(leadCommit(entry).subject))}`
  return `<h2>${title}</h2>${navigation}<p>${[commits.join(' → '), ...remarksOn(entry)].join(' · ')}</p>`
}

function sectionHtml(id: string, header: string, { blocks, notes }: Section): string {
  const height = HEADER_HEIGHT + ROW_HEIGHT * sum(blocks, ({ rows }) => rows.length + 1)
  const body = [...blocks.map(blockHtml), ...notes.map((note) => `<p>${inline(note)}</p>`)]
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body.join('')}</section>`
}
