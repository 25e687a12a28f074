import type { Comparison, Entry, NetFile } from '../../comparison/comparison.js'
import { entrySection, netDiffAddsSomething, netSection, type Section } from '../sections.js'
import { visible } from '../visible.js'
import { headline, type RenderOptions, remarksOn, spell, statusWord } from '../wording.js'
import { INDENT, pairLines } from './pair-line.js'
import { type ColorOptions, Palette } from './palette.js'
import { type FileStat, statLines } from './stat.js'

export interface TextOptions extends RenderOptions, ColorOptions {
  /** The default is `diffs`. */
  readonly show?: 'diffs' | 'stat' | 'commits'
  /** Lists only the entries that have a commit on this side. */
  readonly only?: 'before' | 'after'
}

/** The statuses that `=`, `!`, `<` and `>` stand for without more words. */
const SELF_EXPLANATORY = ['unchanged', 'modified', 'dropped', 'added']

/** The verdict, then the commits in the layout of `git range-diff`, then the net diff. */
export function renderText(comparison: Comparison, options: TextOptions = {}): string {
  const { entries, netDiff } = comparison
  const { show = 'diffs', only } = options
  const palette = new Palette(options)
  const { verdict, rest } = headline(comparison, options)
  const pairLine = pairLines(
    entries.flatMap((entry) => [...entry.before, ...entry.after]),
    palette,
  )
  const entryLines = (entry: Entry): string[] => {
    const remarks = [statusWord(entry)].filter((word) => !SELF_EXPLANATORY.includes(word)).concat(remarksOn(entry))
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side) => side.at(at) ?? side.at(0))
      const subject = visible((entry.status === 'squashed' ? before : (after ?? before))?.subject ?? '')
      return pairLine(
        { before, after, equal: entry.status === 'unchanged' },
        subject + (remarks.length ? ` [${remarks.join('; ')}]` : ''),
      )
    })
    return show === 'diffs' ? headers.concat(sectionLines(entrySection(entry), palette)) : headers
  }
  const paragraphs = [
    [palette.paint('meta', spell(verdict)) + spell(rest)],
    entries.filter((entry) => !only || entry[only].length).flatMap(entryLines),
  ]
  const netTitle = [palette.paint('meta', 'Net diff')]
  if (netDiff?.length && show === 'stat') paragraphs.push(netTitle.concat(statLines(netDiff.map(statOf), palette)))
  if (netDiff && show === 'diffs' && netDiffAddsSomething(comparison))
    paragraphs.push(netTitle.concat(sectionLines(netSection(netDiff), palette)))
  return paragraphs.flatMap((lines) => (lines.length ? `${lines.join('\n')}\n` : [])).join('\n')
}

function sectionLines({ blocks, notes }: Section, palette: Palette): string[] {
  const diff = blocks.flatMap(({ title, rows }) => [
    palette.hunkHeader(title),
    ...rows.map(({ outer, inner, text }) =>
      outer ? palette.dualLine(outer, inner + text) : palette.plainLine(inner + text),
    ),
  ])
  return [...diff, ...notes.map((note) => palette.paint('contextDimmed', `(${spell(note)})`))].map(
    (line) => INDENT + line,
  )
}

function statOf(file: NetFile): FileStat {
  if (file.conflicted) return { name: `${visible(file.path)} (conflicted)`, added: 0, removed: 0 }
  return { ...file, name: visible(file.path) }
}
