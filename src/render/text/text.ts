import type { Comparison, NetFile } from '../../comparison/comparison.js'
import { sizeOf } from '../../view/changed-lines.js'
import { countOfMore, type FileLine, MAX_FILES_LISTED } from '../../view/file-lines.js'
import { type Phrase, spell } from '../../view/phrases.js'
import { type Block, titleOf } from '../../view/sections.js'
import { type EntryView, viewOf } from '../../view/view.js'
import { visible } from '../../view/visible.js'
import { headline, type RenderOptions, remarksOn, statusWord } from '../../view/wording.js'
import { rowsOf } from '../rows.js'
import { INDENT, pairLines } from './pair-line.js'
import { type ColorOptions, Palette } from './palette.js'
import { type FileStat, statLines } from './stat.js'

export interface TextOptions extends RenderOptions, ColorOptions {
  /** The default is `diffs`. */
  readonly show?: 'diffs' | 'stat' | 'stat and diffs' | 'commits'
  /** Lists only the entries that have a commit on this side. */
  readonly only?: 'before' | 'after'
}

/** The statuses that `=`, `!`, `<` and `>` stand for without more words. */
const SELF_EXPLANATORY = ['unchanged', 'modified', 'dropped', 'added']

/** The verdict, the changed files, the commits in the layout of `git range-diff`, and one view of the change. */
export function renderText(comparison: Comparison, options: TextOptions = {}): string {
  const { entries, netDiff, resolvedOnly } = comparison
  const { show = 'diffs', only } = options
  const [withDiffs, withStat] = [show.endsWith('diffs'), show.startsWith('stat')]
  const view = viewOf(comparison)
  const palette = new Palette(options)
  const { verdict, rest } = headline(comparison, options)
  const pairLine = pairLines(
    entries.flatMap((entry) => [...entry.before, ...entry.after]),
    palette,
  )
  const entryLines = ({ entry, message, code }: EntryView): string[] => {
    const remarks = [statusWord(entry)].filter((word) => !SELF_EXPLANATORY.includes(word)).concat(remarksOn(entry))
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side) => side.at(at) ?? side.at(0))
      const subject = visible((entry.status === 'squashed' ? before : (after ?? before))?.subject ?? '')
      return pairLine(
        { before, after, equal: entry.status === 'unchanged' },
        subject + (remarks.length ? ` [${remarks.join('; ')}]` : ''),
      )
    })
    if (!withDiffs || resolvedOnly) return headers
    const { blocks, notes } = view.lead === 'commits' ? code : { blocks: [], notes: [] }
    return headers.concat(diffLines([...message, ...blocks], notes, palette))
  }
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length ? [palette.paint('meta', title)].concat(lines) : []
  const [listed, more] = [view.files.slice(0, MAX_FILES_LISTED), view.files.slice(MAX_FILES_LISTED)]

  const paragraphs = [[palette.paint('meta', spell(verdict)) + spell(rest)]]
  if (withDiffs) paragraphs.push(listed.map(fileText).concat(more.length ? ` and ${countOfMore(more)}` : []))
  paragraphs.push(view.commits.filter(({ entry }) => !only || entry[only].length).flatMap(entryLines))
  if (withStat && netDiff?.length) paragraphs.push(titled('Net diff', statLines(netDiff.map(statOf), palette)))
  if (withDiffs && view.lead === 'net') paragraphs.push(titled('Net diff', diffLines(view.net.blocks, [], palette)))
  if (withDiffs) paragraphs.push(titled('Also changed', more.filter((file) => file.saysMore).map(fileText)))
  return paragraphs.flatMap((lines) => (lines.length ? `${lines.join('\n')}\n` : [])).join('\n')
}

function fileText({ path, remarks }: FileLine): string {
  return ` ${[visible(path), ...remarks.map((remark) => spell(remark))].join(' · ')}`
}

function diffLines(blocks: readonly Block[], notes: readonly Phrase[], palette: Palette): string[] {
  const diff = blocks.flatMap((block) =>
    [palette.hunkHeader(visible(titleOf(block)))].concat(
      rowsOf(block.lines, block.dual).map(({ outer, inner, text }) =>
        outer ? palette.dualLine(outer, inner + text) : palette.plainLine(inner + text),
      ),
    ),
  )
  return diff
    .concat(notes.map((note) => palette.paint('contextDimmed', `(${spell(note)})`)))
    .map((line) => INDENT + line)
}

function statOf(file: NetFile): FileStat {
  const state = file.conflicted ? (file.resolved ? ' (resolved)' : ' (conflicted)') : ''
  return { ...sizeOf(file), name: visible(file.path) + state }
}
