import type { Comparison, Entry, NetFile } from '../../compare/comparison.js'
import { rowsOf } from '../rows.js'
import type { Block } from '../view/diffs/changed-lines.js'
import { heightOf, sizeOf } from '../view/diffs/changed-lines.js'
import { countOfMore, MAX_FILES_LISTED, type ShownFile } from '../view/diffs/files.js'
import { titleOf } from '../view/diffs/sections.js'
import { type EntryView, viewOf } from '../view/view.js'
import { inOrderOfNeed, sharedCopies, sizeOfCopy } from '../view/words/backport.js'
import { CAPTIONS } from '../view/words/captions.js'
import { headline } from '../view/words/headline.js'
import { count, type Phrase, shortId, spell } from '../view/words/phrases.js'
import { visible } from '../view/words/visible.js'
import { type Warning, warningsOf } from '../view/words/warnings.js'
import { entryRuns, type RenderOptions, remarksOn, spanOf } from '../view/words/wording.js'
import { INDENT, pairLines } from './pair-line.js'
import { type ColorOptions, Palette } from './palette.js'
import { type FileStat, statLines } from './stat.js'

export interface TextOptions extends RenderOptions, ColorOptions {
  /** The default is `diffs`. */
  readonly show?: 'diffs' | 'stat' | 'stat and diffs' | 'commits'
  /** Lists only the entries that have a commit on this side. */
  readonly only?: 'before' | 'after'
  /** @internal The terminal's columns. The first line is wrapped between words to fit them. */
  readonly width?: number
}

/** The statuses that `=`, `!`, `<` and `>` stand for without more words. */
const SELF_EXPLANATORY = ['unchanged', 'modified', 'dropped', 'added', 'same']
/** A longer run of unchanged commits takes one line. */
const MAX_UNCHANGED_LISTED = 5
/** A terminal cannot fold, so more than this of the base's nearby changes is shown only for the files that are named. */
const MAX_LINES_OF_BASE = 40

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
  const entryLines = ({ entry, word, message, code }: EntryView): string[] => {
    const remarks = [word, sizeOfCopy(entry)]
      .filter((each) => each && !SELF_EXPLANATORY.includes(each))
      .concat(remarksOn(entry).map((remark) => spell(remark)))
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side) => side.at(at) ?? side.at(0))
      const subject = visible((entry.status === 'squashed' ? before : (after ?? before))?.subject ?? '')
      return pairLine(
        { before, after, equal: entry.status === 'unchanged' },
        subject + (remarks.length ? ` [${remarks.join('; ')}]` : ''),
      )
    })
    if (!withDiffs || resolvedOnly || (comparison.backport && !netDiff?.length)) return headers
    const { files = [], blocks = [], notes = [] } = view.lead === 'commits' ? code() : {}
    // A backport that is shown commit by commit has no list of files, so each commit names its own.
    const unlisted = view.files.length
      ? []
      : files.filter(({ saysMore }) => saysMore).map((file) => INDENT + fileText(file))
    return headers.concat(unlisted, blockLines([...(comparison.backport ? [] : message), ...blocks], notes, palette))
  }
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length ? [palette.paint('meta', title)].concat(lines) : []
  const [listed, more] = [view.files.slice(0, MAX_FILES_LISTED), view.files.slice(MAX_FILES_LISTED)]

  const paragraphs = [
    wrappedHeadline(spell(verdict), spell(rest), palette, options.width),
    ...warningsOf(comparison).map(warningLines),
  ]
  if (withDiffs) paragraphs.push(listed.map(fileText).concat(more.length ? ` and ${countOfMore(more)}` : []))
  const commits = new Map(view.commits.map((commit) => [commit.entry, commit]))
  const shared = sharedCopies(comparison)
  const isShared = (entry: Entry): boolean => show !== 'commits' && shared.entries.has(entry)
  if (entries.some(isShared)) paragraphs.push([palette.paint('commit', shared.words)])
  const runLines = (run: readonly Entry[]): string[] => {
    if (run.length <= MAX_UNCHANGED_LISTED || show === 'commits')
      return run.flatMap((entry) => entryLines(commits.get(entry) as EntryView))
    return [
      palette.paint(
        'commit',
        `${spanOf(run, 'before')} = ${spanOf(run, 'after')}: ${count(run.length, 'commit')} unchanged`,
      ),
    ]
  }
  paragraphs.push(
    entryRuns(
      inOrderOfNeed(comparison).filter((entry) => (!only || entry[only].length) && !isShared(entry)),
      ['unchanged'],
    ).flatMap(runLines),
  )
  if (withStat && netDiff?.length) paragraphs.push(titled(CAPTIONS.net, statLines(netDiff.map(diffstatOf), palette)))
  if (withDiffs && view.lead === 'net') paragraphs.push(titled(CAPTIONS.net, blockLines(view.net.blocks, [], palette)))
  if (withDiffs) paragraphs.push(titled(CAPTIONS.alsoChanged, more.filter((file) => file.saysMore).map(fileText)))
  const isNamed = (path: string): boolean => !!comparison.named?.includes(path)
  const hasRoom = heightOf(view.alsoChanged.flatMap(({ blocks }) => blocks)) <= MAX_LINES_OF_BASE
  const byBase = view.alsoChanged.flatMap((file) => [
    fileText(file),
    ...(hasRoom || isNamed(file.path) ? blockLines(file.blocks, [], palette) : []),
  ])
  if (withDiffs) paragraphs.push(titled(CAPTIONS.byBase, byBase))
  const blocks = view.lead === 'net' ? view.net.blocks : view.commits.flatMap(({ code }) => code().blocks)
  const hasSigns = (view.lead === 'net' || !resolvedOnly) && blocks.some(({ patchSigns }) => patchSigns)
  const hints = [
    hasSigns && CAPTIONS.signs,
    (view.net.files.some(({ routine }) => routine.length) || (!hasRoom && !comparison.named)) && CAPTIONS.nameToUnfold,
  ]
  if (withDiffs) paragraphs.push(hints.flatMap((hint) => (hint ? palette.paint('contextDimmed', hint) : [])))
  return paragraphs.flatMap((lines) => (lines.length ? `${lines.join('\n')}\n` : [])).join('\n')
}

/** The verdict in bold and the rest after it, broken between words so that no line is wider than `width`. */
function wrappedHeadline(verdict: string, rest: string, palette: Palette, width = Infinity): string[] {
  const lines: string[] = []
  for (const word of (verdict + rest).split(' ')) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length && longer.length <= width) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  let boldLeft = verdict.length
  return lines.map((line) => {
    const bold = line.slice(0, Math.max(0, boldLeft))
    boldLeft -= line.length + 1
    return (bold && palette.paint('meta', bold)) + line.slice(bold.length)
  })
}

function warningLines({ intro, commits, more }: Warning): string[] {
  const items = commits.map(({ id, subject }) => `${shortId(id)} ${visible(subject)}`)
  return [spell(intro), ...[...items, ...more].map((item) => ` ${item}`)]
}

export function fileText({ path, remarks }: ShownFile): string {
  return ` ${[visible(path), ...remarks.map((remark) => spell(remark))].join(' · ')}`
}

export function blockLines(blocks: readonly Block[], notes: readonly Phrase[], palette: Palette): string[] {
  const diff = blocks.flatMap((block) => {
    const rows = rowsOf(block)
    const lines = palette.changedWords(rows).map((text, at) => {
      const { sign, patchSigns } = rows[at]
      return patchSigns ? palette.dualLine(patchSigns[0], patchSigns[1] + text) : palette.plainLine(sign + text)
    })
    return [palette.hunkHeader(visible(titleOf(block)))].concat(lines)
  })
  return diff
    .concat(notes.map((note) => palette.paint('contextDimmed', `(${spell(note)})`)))
    .map((line) => INDENT + line)
}

function diffstatOf(file: NetFile): FileStat {
  const state = file.conflicted ? (file.resolved ? ' (resolved)' : ' (conflicted)') : ''
  return { ...sizeOf(file), name: visible(file.path) + state }
}
