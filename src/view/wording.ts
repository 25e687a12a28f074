import { groupBy, sum, unique } from '../collections.js'
import {
  type Commit,
  type Comparison,
  type Entry,
  hasNewCode,
  type NetFile,
  type Status,
  type Verdict,
} from '../comparison/comparison.js'
import { sizeOf } from './changed-lines.js'
import { count, lineCounts, type Phrase, shortId } from './phrases.js'

// What every format says, so that all say it alike.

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
  /** @internal More clauses for the first line. */
  readonly remarks?: readonly Phrase[]
}

const VERDICTS: Readonly<Record<Verdict, string>> = {
  changed: 'code changed',
  reorganized: 'no code change, commits reorganized',
  reworded: 'no code change, commits reworded',
  unchanged: 'no code change',
}
const STATUSES: readonly Status[] = ['modified', 'added', 'dropped', 'squashed', 'split', 'landed', 'reworded']
export function sideNames({ before, after }: Comparison, options: RenderOptions): [Phrase, Phrase] {
  const versioned = before.mailVersion !== after.mailVersion && !before.head && !after.head
  const name = (given: string | undefined, version: number | undefined, fallback: string): Phrase =>
    given ? nameOf(given) : [versioned ? `v${version ?? 1}` : fallback]
  // One head can be compared with itself, against two bases.
  if (options.beforeName && options.beforeName === options.afterName) return [['before'], ['after']]
  return [name(options.beforeName, before.mailVersion, 'before'), name(options.afterName, after.mailVersion, 'after')]
}

export function nameOf(side: string): Phrase {
  return [/^v\d+$/.test(side) ? side : { quoted: side }]
}

/** The first line: the verdict, to be set in bold, and what follows it. */
export function headline(comparison: Comparison, options: RenderOptions): { verdict: Phrase; rest: Phrase } {
  const [before, after] = sideNames(comparison, options)
  const words = verdictWords(comparison)
  const clauses: Phrase[] = [
    comparison.doubt ? [comparison.doubt] : [],
    [tally(comparison.entries)],
    baseMove(comparison, options),
  ]
  clauses.push(...(options.remarks ?? []))
  if (comparison.basis === 'patches') clauses.push(['the verdict rests on patch text alone'])
  const oneName = options.afterName && options.beforeName === options.afterName ? nameOf(options.afterName) : undefined
  const sides = before[0] === 'before' ? oneName : [...before, ' → ', ...after]
  return {
    verdict: sides ? [...sides, ': ', words] : [words[0].toUpperCase(), words.slice(1)],
    rest: [extent(comparison), ...clauses.filter((clause) => clause.length).flatMap((clause) => [' · ', ...clause])],
  }
}

function verdictWords({ verdict, resolvedOnly, doubt, netDiff }: Comparison): string {
  if (resolvedOnly) return 'conflicts resolved, no new code'
  return doubt && !netDiff?.some(hasNewCode) ? 'assume that the code changed' : VERDICTS[verdict]
}

/** What follows the verdict's words: how much changed. */
export function extent({ verdict, resolvedOnly, doubt, netDiff, outsidePaths, atTip }: Comparison): string {
  if (verdict !== 'changed' || !netDiff) return ''
  if (resolvedOnly) return ` · both sides kept in ${count(netDiff.length + outsidePaths, 'file')}`
  const fresh = netDiff.filter(hasNewCode)
  const places = [
    ...(fresh.length ? [netSize(fresh)] : []),
    ...(outsidePaths ? [`${count(outsidePaths, 'file')} outside the paths shown`] : []),
  ]
  if (!places.length) return doubt ? '' : ': the earlier series conflicts with the new base'
  return ` in ${places.join(', and ')}${atTip ? ', once merged into the base' : ''}`
}

function netSize(files: readonly NetFile[]): string {
  const sizes = files.map(sizeOf)
  const lines = lineCounts({ added: sum(sizes, ({ added }) => added), removed: sum(sizes, ({ removed }) => removed) })
  const conflicts = files.filter((file) => file.conflicted).length
  const allConflicted = conflicts === files.length
  const size = count(files.length, allConflicted ? 'conflicted file' : 'file') + (lines && ` (${lines})`)
  return conflicts && !allConflicted ? `${size}, ${conflicts} of them conflicted` : size
}

/** A commit that only changed its place is told apart from those that stayed, and a merge from new work. */
export function statusWord({ status, reordered, after }: Entry): string {
  if (status === 'added' && after[0].merge) return 'merge'
  return status === 'unchanged' && reordered ? 'reordered' : status
}

function tally(entries: readonly Entry[]): string {
  const groups = groupBy(entries, statusWord)
  const parts = [...STATUSES, 'reordered', 'unchanged'].flatMap((word) => {
    const group = groups.get(word)
    if (!group) return []
    const [from, to] = [sum(group, (entry) => entry.before.length), sum(group, (entry) => entry.after.length)]
    return word === 'squashed' || word === 'split' ? `${from} ${word} into ${to}` : `${group.length} ${word}`
  })
  const copies = entries.filter(({ inBase }) => inBase).length
  if (copies) parts.push(`${copies} of the added already in the base`)
  const commits = parts.join(', ').replace(/^\d+/, (first) => count(Number(first), 'commit'))
  const merges = groups.get('merge')?.length
  return [commits, merges && count(merges, 'merge')].filter(Boolean).join(', ') || 'no commits'
}

function baseMove({ before, after, entries }: Comparison, { baseName }: RenderOptions): Phrase {
  if (!before.base || !after.base || before.base === after.base || (before.head && before.head === after.head))
    return []
  const merged = entries.some((entry) => entry.before.length && entry.before[0].id === entry.after.at(0)?.id)
  return [merged ? 'brought up to date with ' : 'rebased onto ', { quoted: baseName ?? shortId(after.base) }]
}

/** The commit whose subject names the entry. */
export function leadCommit({ before, after }: Entry): Commit {
  return after.length === 1 ? after[0] : before[0]
}

/** What the status and the diff do not tell. */
export function remarksOn(entry: Entry): string[] {
  const moved = (direction: string): string[] => {
    const positions = unique(entry.moves.filter((move) => move.direction === direction).map((move) => move.position))
    return positions.length ? [`changes moved ${direction} ${positions.sort((a, b) => a - b).join(', ')}`] : []
  }
  const regrouped = entry.status === 'squashed' || entry.status === 'split'
  return [
    ...(leadCommit(entry).merge && entry.status !== 'added' ? ['merge commit'] : []),
    ...([...entry.before, ...entry.after].every(({ empty }) => empty) ? ['empty commit'] : []),
    ...(entry.status === 'landed' ? ['now in the base'] : []),
    ...(entry.inBase ? ['already in the base'] : []),
    ...(entry.reordered && entry.status !== 'unchanged' ? ['reordered'] : []),
    ...(regrouped && (entry.hunks.length || entry.excluded.length) ? ['also modified'] : []),
    ...(entry.rewritten ? ['rewritten'] : []),
    ...moved('to'),
    ...moved('from'),
  ]
}
