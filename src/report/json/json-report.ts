import { UserError } from '../../basics/errors.js'
import type { CleanFile, Comparison, ConflictedFile, DualHunk, NetFile } from '../../compare/comparison.js'
import type { FileFact } from '../../compare/facts.js'
import { innerSign, outerSign } from '../../text/signs.js'
import { describeDoubts } from '../view/words/doubts.js'
import { linesWithFacts, sentenceOf } from '../view/words/facts.js'

// The JSON report, which the library returns too, is a comparison with each fact also given as a sentence. This file
// converts in both directions. Reports of older releases have only the sentences, and this is the one place that reads
// those back.

/** `facts` has a sentence for each of `fileFacts`, which is absent where it would be empty and in older reports. */
export type ReportFile =
  | (Omit<CleanFile, 'fileFacts'> & { readonly facts: readonly string[]; readonly fileFacts?: readonly FileFact[] })
  | (Omit<ConflictedFile, 'fileFacts'> & {
      readonly facts?: readonly string[]
      readonly fileFacts?: readonly FileFact[]
    })

/** Here the `lines` of a hunk start with one line for each of its `fileFacts`. */
export interface Report extends Omit<Comparison, 'netDiff' | 'doubts'> {
  /** Why the verdict is `changed` whatever the net diff holds: the sides may not be the ones that matter. */
  readonly doubt?: string
  readonly netDiff: readonly ReportFile[] | null
}

export function toReport({ doubts, ...comparison }: Comparison): Report {
  const withSentences = (hunk: DualHunk): DualHunk => (hunk.fileFacts ? shiftLines(hunk, linesWithFacts(hunk)) : hunk)
  const netDiff = comparison.netDiff?.map(
    ({ fileFacts, ...file }): ReportFile => ({
      ...file,
      facts: fileFacts.map(sentenceOf),
      ...(fileFacts.length ? { fileFacts } : {}),
    }),
  )
  return {
    ...comparison,
    doubt: describeDoubts(doubts),
    entries: mapHunks(comparison, withSentences),
    netDiff: netDiff ?? null,
  }
}

export function fromReport({ doubt, ...report }: Report): Comparison {
  const netDiff = report.netDiff?.map(
    ({ facts = [], fileFacts, ...file }): NetFile => ({ ...file, fileFacts: fileFacts ?? facts.map(parseStoredFact) }),
  )
  const doubts = doubt ? [{ stored: doubt }] : []
  return { ...report, doubts, entries: mapHunks(report, withoutSentences), netDiff: netDiff ?? null }
}

function mapHunks(
  { entries }: Pick<Comparison, 'entries'>,
  change: (hunk: DualHunk) => DualHunk,
): Comparison['entries'] {
  return entries.map((entry) => ({
    ...entry,
    hunks: entry.hunks.map(change),
    moves: entry.moves.map((move) => ({ ...move, hunks: move.hunks.map(change) })),
  }))
}

/** The hunk with lines added or taken away at its start. */
function shiftLines(hunk: DualHunk, lines: readonly string[]): DualHunk {
  const shift = lines.length - hunk.lines.length
  return { ...hunk, lines, ...(hunk.back && { back: hunk.back.map((index) => index + shift) }) }
}

function withoutSentences(hunk: DualHunk): DualHunk {
  const fileFacts = hunk.fileFacts ?? (hunk.line === null ? parseLeadingFacts(hunk.lines) : [])
  return fileFacts.length ? { ...shiftLines(hunk, hunk.lines.slice(fileFacts.length)), fileFacts } : hunk
}

function parseLeadingFacts(lines: readonly string[]): NonNullable<DualHunk['fileFacts']> {
  const end = lines.findIndex((line) => innerSign(line) !== '\\')
  return lines
    .slice(0, end < 0 ? lines.length : end)
    .map((line) => ({ sign: outerSign(line), fact: parseStoredFact(line.slice('+\\ '.length, -1)) }))
}

const STORED_MODES: Readonly<Record<string, string>> = {
  'new file': '100644',
  'new executable file': '100755',
  'new symbolic link': '120000',
  'new submodule': '160000',
}

function parseStoredFact(sentence: string): FileFact {
  const [, verb, from] = /^(renamed|copied) from (.*)$/s.exec(sentence) ?? []
  if (verb === 'renamed' || verb === 'copied') return { kind: verb, from }
  if (sentence === 'deleted') return { kind: 'deleted' }
  if (Object.hasOwn(STORED_MODES, sentence)) return { kind: 'created', mode: STORED_MODES[sentence] }
  return {
    kind: 'stored',
    sentence,
    hasPath: sentence.includes('named'),
    isDeleted: sentence.endsWith('now it is deleted'),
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
