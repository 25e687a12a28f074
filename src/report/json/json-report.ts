import { UserError } from '../../basics/errors.js'
import type { CleanFile, Comparison, ConflictedFile, Entry, Move, NetFile, Verdict } from '../../compare/comparison.js'
import type { FileFact } from '../../compare/facts.js'
import { describeDoubts } from '../view/words/doubts.js'
import { sentenceOf } from '../view/words/facts.js'
import { type DualHunk, fromDualHunk, toDualHunk } from './dual-hunks.js'
import { parseStoredFact } from './stored-facts.js'

// The JSON report, which the library returns too, is a comparison with git's two signs on the lines of its dual hunks,
// and with each fact also given as a sentence. This file converts in both directions.

type ReportConflict = Omit<ConflictedFile, 'hunks' | 'resolvedHunks'> & {
  readonly hunks: readonly DualHunk[]
  readonly resolvedHunks?: readonly DualHunk[]
}

/** `facts` has a sentence for each of `fileFacts`, which is absent where it would be empty and in older reports. */
export type ReportFile =
  | (Omit<CleanFile, 'fileFacts'> & { readonly facts: readonly string[]; readonly fileFacts?: readonly FileFact[] })
  | (Omit<ReportConflict, 'fileFacts'> & {
      readonly facts?: readonly string[]
      readonly fileFacts?: readonly FileFact[]
    })

export interface ReportEntry extends Omit<Entry, 'hunks' | 'moves' | 'differences'> {
  readonly hunks: readonly DualHunk[]
  readonly moves: readonly (Omit<Move, 'hunks'> & { readonly hunks: readonly DualHunk[] })[]
  readonly differences?: readonly (CleanFile | ReportConflict)[]
}

export interface Report extends Omit<Comparison, 'entries' | 'netDiff' | 'doubts'> {
  /** Why the verdict is `changed` whatever the net diff holds: the sides may not be the ones that matter. */
  readonly doubt?: string
  readonly entries: readonly ReportEntry[]
  readonly netDiff: readonly ReportFile[] | null
}

const VERDICTS: readonly Verdict[] = ['changed', 'reorganized', 'reworded', 'unchanged']

export function toReport({ doubts, ...comparison }: Comparison): Report {
  const netDiff = comparison.netDiff?.map((each): ReportFile => {
    const { fileFacts, ...file } = convertFile(each, toDualHunk)
    return { ...file, facts: fileFacts.map(sentenceOf), ...(fileFacts.length ? { fileFacts } : {}) }
  })
  const entries = comparison.entries.map((entry) => convertEntry(entry, toDualHunk))
  return { ...comparison, doubt: describeDoubts(doubts), entries, netDiff: netDiff ?? null }
}

export function fromReport({ doubt, ...report }: Report): Comparison {
  // Any other word would be laid out as if the code were the same.
  if (!VERDICTS.includes(report.verdict))
    throw new UserError(
      `the report has the unknown verdict '${report.verdict}'. If a later release wrote it, upgrade range-diff-action.`,
    )
  const netDiff = report.netDiff?.map(({ facts = [], fileFacts, ...file }) =>
    convertFile({ ...file, fileFacts: fileFacts ?? facts.map(parseStoredFact) }, fromDualHunk),
  )
  const entries = report.entries.map((entry) => convertEntry(entry, fromDualHunk))
  return { ...report, doubts: doubt ? [{ stored: doubt }] : [], entries, netDiff: netDiff ?? null }
}

/** The two forms of a hunk differ only in what their lines mean, so one function converts a file in either direction. */
type Convert = typeof toDualHunk | typeof fromDualHunk

function convertFile(file: NetFile, convert: Convert): NetFile {
  if (!file.conflicted) return file
  return { ...file, hunks: file.hunks.map(convert), resolvedHunks: file.resolvedHunks?.map(convert) }
}

function convertEntry(entry: Entry, convert: Convert): Entry {
  return {
    ...entry,
    hunks: entry.hunks.map(convert),
    moves: entry.moves.map((move) => ({ ...move, hunks: move.hunks.map(convert) })),
    differences: entry.differences?.map((file) => convertFile(file, convert)),
  }
}

export function renderJson(comparison: Comparison): string {
  return jsonText(toReport(comparison))
}

export function jsonText(report: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`
}

/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export function renderPatch({ netDiff, netPatch }: Comparison | Report): string {
  if (!netDiff)
    throw new UserError(
      'there is no net diff, because the patches could not be applied. Run this in a repository that has their base, or name it with --base.',
    )
  if (netPatch === undefined) throw new UserError('this comparison has no patch. Pass patch: true to compare().')
  return netPatch
}
