import type { Commit, Comparison, Entry } from '../../compare/comparison.js'
import { fileUrl } from '../links.js'
import type { Block } from '../view/diffs/changed-lines.js'
import { heightOf } from '../view/diffs/changed-lines.js'
import { countOfMore, MAX_FILES_LISTED, type ShownFile } from '../view/diffs/files.js'
import type { Section } from '../view/diffs/sections.js'
import { viewOf } from '../view/view.js'
import { CAPTIONS, gutterKey, ROUTINE_TITLES } from '../view/words/captions.js'
import { headline } from '../view/words/headline.js'
import { capitalized, count, type Phrase, shortId, spell } from '../view/words/phrases.js'
import { escapeHtml, visible } from '../view/words/visible.js'
import { type Warning, warningsOf } from '../view/words/warnings.js'
import { leadCommit, type RenderOptions, remarksOn, sideNames, statusWord } from '../view/words/wording.js'
import { blockHtml, ROW_HEIGHT } from './diff.js'
import { anchorOf, pairingHtml } from './pairing.js'
import { STYLE } from './style.js'

const HEADER_HEIGHT = 60
/** A longer list of commits is folded, so that the changed files are on the first screen. */
const MAX_OPEN_COMMITS = 20

const inline = (phrase: Phrase): string => spell(phrase, (text) => `<code>${escapeHtml(visible(text))}</code>`)

/** One page that needs no script and no other file. Nothing is cut. */
export function renderHtml(comparison: Comparison, options: RenderOptions = {}): string {
  const { entries, resolvedOnly } = comparison
  const view = viewOf(comparison)
  const netFirst = view.lead === 'net'
  const { verdict, rest } = headline(comparison, options)
  const stops = entries.flatMap((entry, index) => (entry.status === 'unchanged' ? [] : anchorOf(index)))
  const hasNet = view.net.files.length > 0
  if (hasNet) stops.splice(netFirst ? 0 : stops.length, 0, 'net-diff')
  const places = new Map(stops.map((id, at) => [id, at]))
  const navigation = (id: string): string => {
    const at = places.get(id) ?? Number.NaN
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: 'commits' })
    return `<nav>${links.flatMap(([text, target]) => (target ? `<a href="#${target}">${text}</a>` : [])).join(' ')}</nav>`
  }
  const sections = view.commits.map(({ entry, message, code }, index) => {
    const header = entryHeader(entry, navigation(anchorOf(index)), options)
    const section = { ...code(), blocks: [...message, ...code().blocks] }
    return sectionHtml(
      anchorOf(index),
      header + keyHtml(comparison, options, section),
      section,
      netFirst || !!resolvedOnly,
    )
  })
  if (hasNet) {
    const header = `<h2>${CAPTIONS.net}</h2>${navigation('net-diff')}<p>${capitalized(CAPTIONS.aboutNet)}</p>`
    sections.splice(netFirst ? 0 : sections.length, 0, sectionHtml('net-diff', header, view.net, !netFirst))
  }
  const pairing = entries.length ? pairingHtml(entries, sideNames(comparison, options).map(inline)) : ''
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(spell(verdict))}</title>
<style>${STYLE}</style>
<h1><b>${inline(verdict)}</b>${inline(rest)}</h1>
${warningsOf(comparison).map(warningHtml).join('')}${entries.length > MAX_OPEN_COMMITS ? folded(count(entries.length, 'commit'), pairing) : pairing}
${filesHtml(view.files, options)}
${sections.join('\n')}
</html>
`
}

function keyHtml(comparison: Comparison, options: RenderOptions, { blocks }: Section): string {
  const key = gutterKey(comparison, options, blocks)
  return key.length ? `<p>${inline(key)}</p>` : ''
}

function warningHtml({ intro, commits, more }: Warning): string {
  const items = commits.map(({ id, subject }) => inline([{ quoted: shortId(id) }, ' ', { quoted: subject }]))
  return `<p>${inline(intro)}</p><ul>${[...items, ...more].map((item) => `<li>${item}</li>`).join('')}</ul>\n`
}

function entryHeader(entry: Entry, navigation: string, { commitUrl }: RenderOptions): string {
  const link = ({ id, shortId, position }: Commit): string => {
    const name = `<code>${escapeHtml(shortId)}</code>`
    return `${position}&nbsp;${commitUrl ? `<a href="${escapeHtml(commitUrl + id)}">${name}</a>` : name}`
  }
  const commits = [entry.before, entry.after].flatMap((side) => (side.length ? side.map(link).join(', ') : []))
  const word = statusWord(entry)
  const title = `<span class="status ${word}">${word}</span> ${escapeHtml(visible(leadCommit(entry).subject))}`
  return `<h2>${title}</h2>${navigation}<p>${[commits.join(' → '), ...remarksOn(entry).map(inline)].join(' · ')}</p>`
}

function filesHtml(files: readonly ShownFile[], options: RenderOptions): string {
  const item = (file: ShownFile): string => {
    const [name, url] = [inline([{ quoted: file.path }]), fileUrl(file, options)]
    return `<li>${[url ? `<a href="${escapeHtml(url)}">${name}</a>` : name, ...file.remarks.map(inline)].join(' · ')}</li>`
  }
  const list = (own: readonly ShownFile[]): string =>
    own.length ? `<ul class="files">${own.map(item).join('\n')}</ul>` : ''
  const more = files.slice(MAX_FILES_LISTED)
  return list(files.slice(0, MAX_FILES_LISTED)) + folded(countOfMore(more), list(more))
}

function folded(summary: string, html: string): string {
  return html && `<details><summary>${summary}</summary>${html}</details>`
}

function sectionHtml(id: string, header: string, { blocks, files, notes }: Section, isFolded: boolean): string {
  const [routine, inFull] = [files.flatMap((file) => file.routine), files.flatMap((file) => file.inFull)]
  const height = HEADER_HEIGHT + ROW_HEIGHT * (isFolded ? 1 : heightOf(blocks))
  const diffs = (own: readonly Block[]): string => own.map(blockHtml).join('')
  const shown = diffs(blocks) + notes.map((note) => `<p>${inline(note)}</p>`).join('')
  const routineFolds = Object.entries(ROUTINE_TITLES).map(([kind, title]) =>
    folded(title, diffs(routine.filter((block) => block.routine === kind))),
  )
  const body =
    (isFolded ? folded(CAPTIONS.showDiff, shown) : shown) +
    routineFolds.join('') +
    folded(CAPTIONS.inFull, diffs(inFull))
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body}</section>`
}
