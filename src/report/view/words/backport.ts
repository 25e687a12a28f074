import { groupBy, unique } from '../../../basics/collections.js'
import { pullNumberIn } from '../../../compare/backport/originals.js'
import { type Backport, type Comparison, type Entry, type Flaw, hasNewCode } from '../../../compare/comparison.js'
import { totalSize } from '../diffs/changed-lines.js'
import { count, lineCounts, type Phrase } from './phrases.js'

// The words for a backport: those of its first line, and those of each commit's row.

/** For each flaw: the verdict if nothing else differs, what follows a number of commits, and the note in a commit's row. */
export const FLAW_WORDS: Readonly<Record<Flaw, Readonly<Record<'verdict' | 'tally' | 'note', string>>>> = {
  'of the branch': {
    verdict: 'was probably started from the wrong branch',
    tally: 'not copied, but taken over from there',
    note: 'this is the branch’s own commit, and no copy of it',
  },
  'picked twice': {
    verdict: 'copies a commit a second time',
    tally: 'picked before',
    note: 'its original was picked before',
  },
  'taken back': {
    verdict: 'copies a commit that was changed again before it was merged',
    tally: 'changed again before the merge',
    note: 'its original was changed again in its own pull request, so the original’s branch never had this code',
  },
  'taken out': {
    verdict: 'copies a commit that was taken out again',
    tally: 'taken out again there',
    note: 'the change of its original was taken out of the branch again',
  },
  'out of order': {
    verdict: 'copies commits in another order',
    tally: 'out of order',
    note: 'its original is older than that of a commit above',
  },
  'not combined': {
    verdict: 'names originals that conflict with each other',
    tally: 'with originals that conflict',
    note: 'its originals conflict with each other, so all of it counts as new',
  },
}

/** In a longer backport, the exact copies share a row. */
const MAX_COPIES_LISTED = 10

export function describeBackport(
  comparison: Comparison,
  { branch, followUps, lacks }: Backport,
): { verdict: Phrase; clauses: Phrase[] } {
  const { verdict, resolvedOnly, entries, netDiff, outsidePaths, conflictMarkers } = comparison
  const amount = unique(entries.flatMap(({ before }) => before.map(({ id }) => id))).length
  const originals = amount > 1 ? 'the originals' : 'the original'
  const flawed = groupBy(entries, ({ flaw }) => flaw)
  const flaws = (Object.keys(FLAW_WORDS) as Flaw[]).filter((flaw) => flawed.has(flaw))
  const codeDiffers = !!netDiff?.length || outsidePaths > 0
  const words = (): string => {
    if (verdict !== 'changed') return entries.length ? `same as ${originals}` : 'no commits'
    if (resolvedOnly) return 'conflicts resolved, no new code'
    if (!amount && !outsidePaths) return `no original found${codeDiffers ? ', so all of it is new code' : ''}`
    if (codeDiffers) return `differs from ${originals}${conflictMarkers ? ', and has conflict markers' : ''}`
    if (followUps.some(({ kind }) => kind === 'revert')) return 'copies a commit that was reverted'
    return flaws.length ? FLAW_WORDS[flaws[0]].verdict : `not proved to be the same as ${originals}`
  }
  const commitsIn = (group: readonly Entry[] = []): number => group.flatMap(({ after }) => after).length
  const kinds = groupBy(entries, (entry) => copyKindOf(entry, comparison))
  const tally = COPY_KINDS.filter((kind) => kinds.has(kind)).map((kind, at) => {
    const commits = commitsIn(kinds.get(kind))
    return `${at ? commits : count(commits, 'commit')} ${kind}`
  })
  // The verdict has told of the flaw of a single exact copy.
  const flawsToCount = entries.length === 1 && !codeDiffers ? [] : flaws
  const fixes = followUps.filter(({ kind }) => kind === 'fix').length
  return {
    verdict: [`Backport: ${words()}`],
    clauses: [
      tally.length ? [tally.join(', ')] : [],
      ['compared with ', { quoted: branch }],
      ...flawsToCount.map((flaw) => [`${count(commitsIn(flawed.get(flaw)), 'commit')} ${FLAW_WORDS[flaw].tally}`]),
      fixes ? [`lacks ${count(fixes, 'later fix', 'later fixes')}`] : [],
      lacks ? [`lacks ${count(lacks.length, 'commit')} of the same merge`] : [],
    ],
  }
}

const COPY_KINDS = ['adapted', 'without an original', 'cut differently', 'copied exactly', 'empty'] as const

/** If the whole is the same, a commit that differs from its own original has only got lines from another. */
function copyKindOf(
  { status, after }: Entry,
  { backport, netDiff, outsidePaths }: Comparison,
): (typeof COPY_KINDS)[number] {
  if (status === 'unchanged') return 'copied exactly'
  if (status === 'added' && after[0].empty) return 'empty'
  if (!backport?.byCommit && !netDiff?.length && !outsidePaths) return 'cut differently'
  return status === 'added' ? 'without an original' : 'adapted'
}

/** The later commits of the branch that revert or fix one of an entry's originals, and that the backport lacks. */
function followUpsOf({ before }: Entry, { backport }: Comparison): Backport['followUps'] {
  return backport?.followUps.filter(({ original }) => before.some(({ id }) => id === original)) ?? []
}

/** Whether something is wrong with a copy, however exact it is. */
function isWarned(entry: Entry, comparison: Comparison): boolean {
  return !!entry.flaw || followUpsOf(entry, comparison).length > 0
}

/** The word for a commit's row, and whether that commit needs a look. */
export function copyWord(
  entry: Entry,
  comparison: Comparison,
): { word: string; needsLook: boolean; hasWarning?: boolean } {
  const kind = copyKindOf(entry, comparison)
  const word = kind === 'copied exactly' ? 'same' : kind === 'without an original' ? 'no original' : kind
  const isResolved = kind === 'adapted' && !entry.differences?.some(hasNewCode)
  const hasWarning = isWarned(entry, comparison)
  if (isResolved && !hasWarning) return { word: 'conflicts resolved', needsLook: false }
  return {
    hasWarning,
    word: hasWarning ? `${word} ⚠️` : word,
    needsLook: hasWarning || kind === 'adapted' || kind === 'without an original',
  }
}

/** Notes on an entry's originals: what became of them, their subjects where those are not the copy's, and their pull requests. */
export function originalNotes(entry: Entry, comparison: Comparison): Phrase[] {
  const { before, after } = entry
  const kinds = unique(followUpsOf(entry, comparison).map(({ kind }) => kind))
  const since = kinds.map((kind) => [`its original has since been ${kind === 'revert' ? 'reverted' : 'fixed'}`])
  const origins = before.flatMap(({ subject }): Phrase[] => {
    const number = pullNumberIn(subject)
    if (subject !== after[0].subject) return [['original: ', { quoted: subject }]]
    return number === undefined ? [] : [['from pull request ', { quoted: `#${number}` }]]
  })
  return [...since, ...origins]
}

/** The entries of a long backport that share one row, and the words for that row. */
export function sharedCopies(comparison: Comparison): { entries: Set<Entry>; words: string } {
  const { backport, entries } = comparison
  const exact = entries.filter((entry) => entry.status === 'unchanged' && !isWarned(entry, comparison))
  const shared = backport && entries.length > MAX_COPIES_LISTED ? exact : []
  return { entries: new Set(shared), words: `${count(shared.length, 'commit')} copied exactly` }
}

/** How much a commit differs from its originals, such as `+3 −1`. Empty if no line does. */
export function sizeOfCopy({ differences = [] }: Entry): string {
  return lineCounts(totalSize(differences))
}

/**
 * The entries in the order to show them in. A long backport has those first that most need a look: the flawed ones, then
 * the adapted ones from the smallest difference up. Commits without an original, such as new version numbers, follow.
 */
export function inOrderOfNeed(comparison: Comparison): readonly Entry[] {
  const { backport, entries } = comparison
  if (!backport || entries.length <= MAX_COPIES_LISTED) return entries
  const ranked = entries.map((entry) => {
    const { added, removed } = totalSize(entry.differences ?? [])
    const tests = [
      isWarned(entry, comparison),
      entry.status === 'modified' && copyWord(entry, comparison).needsLook,
      entry.status === 'added',
      true,
    ]
    return { entry, rank: tests.indexOf(true), size: added + removed }
  })
  return ranked.sort((a, b) => a.rank - b.rank || a.size - b.size).map(({ entry }) => entry)
}
