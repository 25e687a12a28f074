import { once, unique } from '../../basics/collections.js'
import { type AlsoChanged, type Comparison, type Entry, hasNewCode } from '../../compare/comparison.js'
import { isChange } from '../../text/signs.js'
import { baseBlocks } from './diffs/base-blocks.js'
import type { Block } from './diffs/changed-lines.js'
import { heightOf, sizeOfBlocks } from './diffs/changed-lines.js'
import { condenser } from './diffs/condense.js'
import { changeAt, fileOfCommit, fileOfNetDiff, firstChange, type ShownFile } from './diffs/files.js'
import { messageBlocks } from './diffs/messages.js'
import { entryFileDiffs, entryNotes, netFileDiff, type Section, sectionOf } from './diffs/sections.js'
import { copyWord, originalNotes } from './words/backport.js'
import { CAPTIONS } from './words/captions.js'
import type { Phrase } from './words/phrases.js'
import { remarksOn, statusWord, type Terms, termsOf, UPDATE_TERMS } from './words/wording.js'

// This folder decides what a report shows, and in which words. A `Comparison` goes in, and a `View` comes out: the list
// of files, the net diff and each commit's diff, with long and dull parts reduced to a line. The folders beside this
// one then lay it out.

export interface EntryView {
  readonly entry: Entry
  /** What became of it, such as `modified`. */
  readonly word: string
  /** Its code differs, or it has a warning. */
  readonly needsLook: boolean
  readonly hasWarning?: boolean
  /** Short notes on it, such as `also modified`. */
  readonly remarks: readonly Phrase[]
  /** The files in which it differs, but that conflicted and so are shown only in the net diff. */
  readonly inNetDiff: readonly string[]
  readonly message: readonly Block[]
  /** It is worked out when first asked for. A terminal that shows the net diff never asks. */
  readonly code: () => Section
}

/** What a report shows. Each format only lays it out. */
export interface View {
  /** The files of the net diff, in the order to read them in. Empty if a backport is shown commit by commit. */
  readonly files: readonly ShownFile[]
  readonly net: Section
  readonly commits: readonly EntryView[]
  /** The files that the base changed too, each with the base's changes that are near the pull request's. */
  readonly alsoChanged: readonly ShownFile[]
  /** The line of the later head at which a block's first change is, if it has one there. */
  readonly lineInHead: (block: Block) => number | undefined
  /** Which diff is shown open: that of each commit, or the net diff. */
  readonly lead: 'commits' | 'net'
  /**
   * The diff that is not the `lead` is worth a fold. With only one commit that differs, it would just repeat the lead.
   */
  readonly offersOtherDiff: () => boolean
}

/**
 * The net diff is shown first if the commits' diffs are longer than this factor times its length, plus this many lines.
 */
const [LONGER_FACTOR, LONGER_LINES] = [1.5, 12]

export function viewOf(comparison: Comparison): View {
  const condense = condenser(comparison)
  const netDiff = comparison.netDiff ?? []
  const terms = termsOf(comparison)
  const condensed = condense(netDiff.map((file) => netFileDiff(file, terms)))
  const net = sectionOf(netDiff.map((file, at) => fileOfNetDiff(file, condensed[at], terms)))
  // A conflicted file is shown only in the net diff. A file that takes just one line there gets no diff in a commit
  // either.
  const conflicted = new Set(netDiff.filter((file) => file.conflicted).map(({ path }) => path))
  const oneLines = new Map(condensed.map(({ path, oneLine }) => [path, oneLine]))
  const listed = new Set(net.files.filter((file) => file.saysMore).map(({ path }) => path))
  const codeOf = (entry: Entry): Section => {
    if (entry.differences) {
      const { differences } = entry
      const own = condense(differences.map((file) => netFileDiff(file, terms)))
      // Without an original, a file is not missing. The commit deletes it.
      const ownTerms = entry.before.length ? terms : UPDATE_TERMS
      return sectionOf(differences.map((file, at) => ({ ...fileOfNetDiff(file, own[at], ownTerms), exists: false })))
    }
    const diffs = entryFileDiffs(entry).filter(({ path }) => !conflicted.has(path))
    const own = condense(diffs.map((diff) => ({ ...diff, oneLine: oneLines.get(diff.path) ?? diff.oneLine })))
    return sectionOf(own.map(fileOfCommit), entryNotes(entry, own, listed))
  }
  const codes = comparison.entries.map((entry) => once(() => codeOf(entry)))
  // What a merge resolved is in the other commits once it is flattened.
  const isDull = (entry: Entry): boolean =>
    !!entry.inBase || (comparison.verdict !== 'changed' && statusWord(entry) === 'flattened')
  const commits = comparison.entries.map(
    (entry, index): EntryView => ({
      entry,
      ...(comparison.backport
        ? copyWord(entry, comparison)
        : { word: statusWord(entry), needsLook: !isDull(entry) && entry.hunks.length + entry.moves.length > 0 }),
      remarks: [...(comparison.backport ? originalNotes(entry, comparison) : []), ...remarksOn(entry)],
      inNetDiff: comparison.backport
        ? []
        : unique(entry.hunks.map(({ path }) => path)).filter((path) => conflicted.has(path)),
      message: messageBlocks(entry),
      code: isDull(entry) ? () => onlyInFull(entry) : codes[index],
    }),
  )
  const showsConflict = netDiff.some(
    (file, at) => file.conflicted && (hasNewCode(file) || condensed[at].shown.length > 0),
  )
  const isByCommit = !!comparison.backport?.byCommit && comparison.entries.length > 1
  return {
    files: isByCommit ? [] : net.files,
    net,
    commits,
    alsoChanged: (comparison.alsoChanged ?? []).map((file) =>
      fileOfBase(file, terms, !!comparison.named?.includes(file.path)),
    ),
    lineInHead: comparison.atTip ? () => undefined : lineFinder(net),
    lead: !netDiff.length || isByCommit || (!showsConflict && canStandFor(net, codes)) ? 'commits' : 'net',
    offersOtherDiff: () => !isByCommit && codes.filter((code) => code().blocks.length).length > 1,
  }
}

/** A commit whose diff nobody needs. Only a format that keeps everything has it. */
function onlyInFull(entry: Entry): Section {
  const whole = { whitespace: 0, shown: [], routine: [], isShortened: true }
  return sectionOf(entryFileDiffs(entry).map((diff) => fileOfCommit({ ...diff, ...whole })))
}

function fileOfBase({ path, hunks }: AlsoChanged, { baseChanged }: Terms, isNamed: boolean): ShownFile {
  const [blocks, whole] = [isNamed, true].map((isWhole) =>
    hunks.flatMap((hunk) => baseBlocks(path, [hunk], baseChanged, isWhole)),
  )
  const remarks = [[hunks.length ? CAPTIONS.changedNearby : CAPTIONS.nothingNearby]]
  const inFull = heightOf(whole) > heightOf(blocks) ? whole : []
  return { path, exists: false, remarks, saysMore: false, blocks, routine: [], inFull }
}

/** A commit's lines may have other numbers in the head, so its first changed line is looked up in the net diff. */
function lineFinder({ files }: Section): View['lineInHead'] {
  const byPath = new Map<string | null, ShownFile>(files.map((file) => [file.path, file]))
  return (block) => {
    const file = byPath.get(block.path)
    if (!file?.exists || block.isOfBase) return undefined
    if (file.blocks.includes(block) || file.routine.includes(block)) return firstChange(block)
    const [sought, near] = [block.lines.find(isChange), firstChange(block) ?? 0]
    const found = file.blocks.flatMap((other) =>
      other.lines.flatMap((line, at) => (line === sought ? (changeAt(other, at) ?? []) : [])),
    )
    return found.sort((a, b) => Math.abs(a - near) - Math.abs(b - near)).at(0)
  }
}

function countChanges(blocks: readonly Block[]): number {
  const { added, removed } = sizeOfBlocks(blocks)
  return added + removed
}

/** Whether the commits' diffs may be shown in place of the net diff. */
function canStandFor(net: Section, codes: readonly (() => Section)[]): boolean {
  const netPaths = new Set(net.blocks.map(({ path }) => path))
  // One commit that changes a file which the net diff lacks settles it, and the others need not be worked out.
  const changesOtherFile = ({ blocks }: Section): boolean =>
    countChanges(blocks.filter(({ path }) => !netPaths.has(path))) > 0
  if (codes.some((code) => changesOtherFile(code()))) return false
  const blocks = codes.flatMap((code) => code().blocks)
  const muchLonger = heightOf(blocks) > LONGER_FACTOR * heightOf(net.blocks) + LONGER_LINES
  return !muchLonger && showSameChanges(blocks, net.blocks)
}

/**
 * Whether the commits' diffs have exactly the red and green lines of the net diff. If they have fewer, they would hide a
 * change. If they have more, a reviewer would read lines that cancel out.
 */
function showSameChanges(commits: readonly Block[], net: readonly Block[]): boolean {
  if (countChanges(commits) !== countChanges(net)) return false
  const balance = new Map<string, number>()
  const tally = (blocks: readonly Block[], amount: 1 | -1): void => {
    for (const { path, lines, folds } of blocks.filter(({ isOfBase }) => !isOfBase)) {
      const changes = [...lines.filter(isChange), ...[...(folds?.values() ?? [])].map((fold) => JSON.stringify(fold))]
      for (const key of changes.map((change) => `${path}\0${change}`))
        balance.set(key, (balance.get(key) ?? 0) + amount)
    }
  }
  tally(net, 1)
  tally(commits, -1)
  return [...balance.values()].every((amount) => amount === 0)
}
