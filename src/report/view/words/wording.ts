import { unique } from '../../../basics/collections.js'
import type { Commit, Comparison, Entry, Status } from '../../../compare/comparison.js'
import type { Remark } from '../../../pull/remarks.js'
import type { LineUrl, OwnView } from '../../../pull/status.js'
import { FLAW_WORDS } from './backport.js'
import type { Phrase } from './phrases.js'

// The words for sides and commits that all formats share.

export interface RenderOptions {
  /** What to call each side, such as `v2`. */
  readonly beforeName?: string
  readonly afterName?: string
  /** The branch that the later side is based on. */
  readonly baseName?: string
  /** A commit's page is at this address followed by its id. */
  readonly commitUrl?: string
  /** @internal The page of a file at the later head is at this address followed by its path. */
  readonly fileUrl?: string
  /** @internal Follows that path where a line is linked to. Without it, a server renders documents, and they have no lines. */
  readonly sourceQuery?: string
  /** @internal The address at which a line of the later head can be commented on, if there is one. */
  readonly lineUrl?: LineUrl
  /** @internal The server's own view of this comparison, where that shows the same changes. */
  readonly ownView?: OwnView
  /** @internal Such as `acme/app#7`. */
  readonly pullName?: string
  /** @internal What started the report. */
  readonly event?: 'force-push' | 'push' | 'retarget'
  /** @internal More clauses for the first line. */
  readonly remarks?: readonly Remark[]
}

/** The words that differ between the report on an update and the report on a backport. */
export interface Terms {
  readonly base: string
  readonly earlier: string
  /** For a conflicted file that the later side has just as the base has it. */
  readonly asInBase: string
  /** The words in the headings of a conflict's two diffs. */
  readonly baseChanged: string
  readonly changed: string
  /** For a hunk with old lines that the base lacks. */
  readonly revives: string
  /** For a file that the later side lacks. */
  readonly deleted: string
  /** For a conflict in which one side's version was taken as it was. */
  readonly took: Readonly<Record<'own' | 'base', string>>
}

export const UPDATE_TERMS: Terms = {
  base: 'the base',
  earlier: 'the earlier version',
  asInBase: 'the pull request no longer changes it',
  baseChanged: 'the base changed this',
  changed: 'changed since the earlier version',
  revives: 'brings back lines that the base removed',
  deleted: 'deleted',
  took: { own: 'kept its own version', base: "took the base's version" },
}
const BACKPORT_TERMS: Terms = {
  base: 'the target branch',
  earlier: 'the original',
  asInBase: 'the backport does not change it',
  baseChanged: 'the base changed, so the target branch differs like this',
  changed: 'changed from the original',
  revives: 'brings lines that the target branch lacks',
  deleted: 'missing from the backport',
  took: { own: "took the original's version", base: "kept the target branch's version" },
}

export function termsOf({ backport }: Comparison): Terms {
  return backport ? BACKPORT_TERMS : UPDATE_TERMS
}

/** Whether the sides are mail with different versions in their subjects, such as `[PATCH v2]`. */
export function hasMailVersions({ before, after }: Comparison): boolean {
  return before.mailVersion !== after.mailVersion && !before.head && !after.head
}

/** What to call the two sides in a table's head or a legend. */
export function sideNames(comparison: Comparison, options: RenderOptions): [Phrase, Phrase] {
  const { before, after } = comparison
  if (comparison.backport) return [['original'], ['backport']]
  const versioned = hasMailVersions(comparison)
  const name = (given: string | undefined, version: number | undefined, fallback: string): Phrase =>
    given ? nameOf(given) : [versioned ? `v${version ?? 1}` : fallback]
  // One head can be compared with itself, against two bases.
  if (options.beforeName && options.beforeName === options.afterName) return [['before'], ['after']]
  return [name(options.beforeName, before.mailVersion, 'before'), name(options.afterName, after.mailVersion, 'after')]
}

/** A side's name. `v2.1` is our own word, and anything else, such as a branch, is text from outside. */
export function nameOf(side: string): Phrase {
  return [/^v\d+(\.\d+)?$/.test(side) ? side : { quoted: side }]
}

/**
 * The word for an entry. It is the status, but `reordered` for an unchanged commit in a new place, `merge` for a new
 * merge commit, and `flattened` for one that a squash or a rebase has made needless.
 */
export function statusWord({ status, reordered, before, after }: Entry): string {
  if (status === 'dropped' && before[0].merge) return 'flattened'
  if (status === 'added' && after[0].merge) return 'merge'
  return status === 'unchanged' && reordered ? 'reordered' : status
}

/** The commit whose subject names the entry. */
export function leadCommit({ before, after }: Entry): Commit {
  return after.length === 1 ? after[0] : before[0]
}

/** Short notes for an entry's row, such as `empty commit` or `changes moved to 3`. */
export function remarksOn(entry: Entry): Phrase[] {
  const moved = (direction: string): string[] => {
    const positions = unique(entry.moves.filter((move) => move.direction === direction).map((move) => move.position))
    return positions.length ? [`changes moved ${direction} ${positions.sort((a, b) => a - b).join(', ')}`] : []
  }
  const regrouped = entry.status === 'squashed' || entry.status === 'split'
  const remarks = [
    ...(leadCommit(entry).merge && entry.status !== 'added' ? ['merge commit'] : []),
    ...([...entry.before, ...entry.after].every(({ empty }) => empty) ? ['empty commit'] : []),
    ...(entry.status === 'landed' ? ['now in the base'] : []),
    ...(entry.flaw ? [FLAW_WORDS[entry.flaw].note] : []),
    ...(entry.inBase ? ['already in the base'] : []),
    ...(entry.reordered && entry.status !== 'unchanged' ? ['reordered'] : []),
    ...(regrouped && (entry.hunks.length || entry.excluded.length) ? ['also modified'] : []),
    ...(entry.rewritten && !entry.differences ? ['rewritten'] : []),
    ...moved('to'),
    ...moved('from'),
  ].map((words) => [words])
  return entry.author ? [['written by ', { quoted: entry.author }], ...remarks] : remarks
}

/**
 * Whether a table of the commits would tell more than the first line does. It would not for a single commit that stayed
 * one, nor for a merge on top of commits that all stayed as they were.
 */
export function needsTable(entries: readonly Entry[]): boolean {
  if (entries.some((entry) => remarksOn(entry).length)) return true
  if (entries.length === 1) return entries[0].before.length !== 1 || entries[0].after.length !== 1
  return !entries.every((entry, at) => statusWord(entry) === (at < entries.length - 1 ? 'unchanged' : 'merge'))
}

/** Cuts the entries into runs. Neighbours share one if they have a `folded` status and have kept their place. */
export function entryRuns(entries: readonly Entry[], folded: readonly Status[]): Entry[][] {
  const runs: Entry[][] = []
  const folds = (entry?: Entry): boolean => !!entry && !entry.reordered && !entry.flaw && folded.includes(entry.status)
  for (const entry of entries) {
    if (folds(entry) && folds(runs.at(-1)?.[0])) runs[runs.length - 1].push(entry)
    else runs.push([entry])
  }
  return runs
}

/** The positions that a run of paired commits has on one side, such as `3–9`. */
export function spanOf(run: readonly Entry[], side: 'before' | 'after'): string {
  return `${run[0][side][0].position}–${run[run.length - 1][side][0].position}`
}
