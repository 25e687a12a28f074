import { groupBy, sum } from '../../../basics/collections.js'
import { type Comparison, type Entry, hasNewCode, type NetFile, type Verdict } from '../../../compare/comparison.js'
import type { Remark } from '../../../pull/remarks.js'
import { totalSize } from '../diffs/changed-lines.js'
import { isWhitespaceOnly } from '../diffs/whitespace.js'
import { describeBackport } from './backport.js'
import { describeDoubts } from './doubts.js'
import { capitalized, count, lineCounts, type Phrase, shortId } from './phrases.js'
import { hasMailVersions, nameOf, type RenderOptions, sideNames, statusWord, type Terms, termsOf } from './wording.js'

// The first line of every report. It must make sense to someone who has never heard of a range-diff:
//
//     v1 → v2: code changed in 1 file (+1 −1) · force-push: 1 commit modified, 1 unchanged · rebased onto main
//     └────── verdict ─────┘└──── extent ───┘   └─────────────── the commits ───────────┘   └─── remarks ───┘

const VERDICTS: Readonly<Record<Verdict, string>> = {
  changed: 'code changed',
  reorganized: 'no code change, commits reorganized',
  reworded: 'no code change, commits reworded',
  unchanged: 'no code change',
}
const STATUS_ORDER = [
  'modified',
  'added',
  'dropped',
  'squashed',
  'split',
  'landed',
  'reworded',
  'reordered',
  'unchanged',
]

/** The verdict, to be set in bold, and what follows it. */
export function headline(comparison: Comparison, options: RenderOptions): { verdict: Phrase; rest: Phrase } {
  if (comparison.backport) {
    const { verdict, clauses } = describeBackport(comparison, comparison.backport)
    return {
      verdict,
      rest: [
        extent(comparison),
        ...separated([comparison.resolvedOnly ? [bothSidesKept(comparison)] : [], ...clauses]),
      ],
    }
  }
  const remarks = options.remarks ?? []
  const idle = remarks.find(({ kind }) => kind === 'nothing pushed')
  if (idle)
    return {
      verdict: describeRemark(idle),
      rest: separated(remarks.filter((each) => each !== idle).map(describeRemark)),
    }
  const { basis, entries, alsoChanged } = comparison
  const doubt = describeDoubts(comparison.doubts)
  const words = verdictWords(comparison)
  const clauses: Phrase[] = [
    comparison.resolvedOnly ? [bothSidesKept(comparison)] : [],
    doubt
      ? [
          `${doubt}, so this report may miss changes: review ${comparison.after.head ? 'the whole pull request' : 'all of it'} again`,
        ]
      : [],
    [options.event ? `${options.event}: ${tally(entries)}` : tally(entries)],
    baseMove(comparison, options),
    alsoChanged?.length ? [`the base also changed ${alsoChanged.length} of the pull request’s files`] : [],
    ...remarks.map(describeRemark),
    basis === 'patches' ? ['judged by the patch text alone, because the patches could not be applied'] : [],
  ]
  const sides = sidesPhrase(comparison, options)
  return {
    verdict: sides ? [...sides, ': ', words] : [capitalized(words)],
    rest: [extent(comparison), ...separated(clauses)],
  }
}

function separated(clauses: readonly Phrase[]): Phrase {
  return clauses.filter((clause) => clause.length).flatMap((clause) => [' · ', ...clause])
}

/** Such as `v1 → v2`. One head that is compared against two bases has one name, and unnamed sides have none. */
function sidesPhrase(comparison: Comparison, options: RenderOptions): Phrase | undefined {
  const { beforeName, afterName } = options
  if (afterName && beforeName === afterName) return nameOf(afterName)
  if (!beforeName && !hasMailVersions(comparison)) return undefined
  const [before, after] = sideNames(comparison, options)
  return [...before, ' → ', ...after]
}

function verdictWords({ verdict, resolvedOnly, doubts, netDiff, undoes, conflictMarkers }: Comparison): string {
  if (resolvedOnly) return 'conflicts resolved, no new code'
  if (doubts.length && !netDiff?.some(hasNewCode)) return 'assume that the code changed'
  const warnings = [undoes && 'undoes work on the base', conflictMarkers && 'has conflict markers'].filter(Boolean)
  return warnings.length ? `code changed, and ${warnings.join(' and ')}` : VERDICTS[verdict]
}

export function bothSidesKept({ netDiff, outsidePaths }: Comparison): string {
  return `both sides kept in ${count((netDiff?.length ?? 0) + outsidePaths, 'file')}`
}

/** What follows the words "code changed": in how many files, and by how many lines. */
export function extent(
  comparison: Comparison,
  lead = comparison.undoes || comparison.conflictMarkers ? ' · ' : ' in ',
): string {
  const { verdict, resolvedOnly, netDiff, outsidePaths, atTip } = comparison
  if (verdict !== 'changed' || resolvedOnly || !netDiff) return ''
  const withNewCode = netDiff.filter(hasNewCode)
  const isAll = !outsidePaths && !comparison.doubts.length && withNewCode.length === netDiff.length
  const places = [
    ...(withNewCode.length ? [netSize(withNewCode, termsOf(comparison), isAll)] : []),
    ...(outsidePaths ? [`${count(outsidePaths, 'file')} outside the paths shown`] : []),
  ]
  return places.length
    ? `${lead}${places.join(', and ')}${atTip ? ', as it would be merged into the base today' : ''}`
    : ''
}

function netSize(files: readonly NetFile[], { base }: Terms, isAll: boolean): string {
  const lines = lineCounts(totalSize(files))
  const size = count(files.length, 'file') + (lines && ` (${lines})`)
  const conflicts = files.filter((file) => file.conflicted).length
  if (!conflicts) return isAll && files.every(isWhitespaceOnly) ? `${size}, whitespace only` : size
  return conflicts === files.length
    ? `${size} that conflicted with ${base}`
    : `${size}, of which ${conflicts} conflicted with ${base}`
}

/** Such as `2 commits modified, 1 added`. */
function tally(entries: readonly Entry[]): string {
  const groups = groupBy(entries, statusWord)
  const describe = (word: string, group: readonly Entry[]): { amount: number; what: string } => {
    const [from, to] = [sum(group, (entry) => entry.before.length), sum(group, (entry) => entry.after.length)]
    if (word === 'squashed' || word === 'split') return { amount: from, what: `${word} into ${to}` }
    const copies = group.filter(({ inBase }) => inBase).length
    if (copies)
      return {
        amount: group.length,
        what: `added (${copies < group.length ? `${copies} of them ` : ''}already in the base)`,
      }
    return { amount: group.length, what: word === 'landed' ? 'landed in the base' : word }
  }
  const parts = STATUS_ORDER.flatMap((word) => (groups.has(word) ? describe(word, groups.get(word) ?? []) : []))
  const commits = parts.map(({ amount, what }, at) => `${at ? amount : count(amount, 'commit')} ${what}`)
  const merges = groups.get('merge')?.length
  const flattened = groups.get('flattened')?.length
  return (
    [...commits, merges && count(merges, 'merge commit'), flattened && `${count(flattened, 'merge')} flattened`]
      .filter(Boolean)
      .join(', ') || 'no commits'
  )
}

/** Says that the pull request now starts at another commit of the base, and how it got there. */
function baseMove({ before, after, entries }: Comparison, { baseName }: RenderOptions): Phrase {
  const isSameHead = before.head && before.head === after.head
  if (!before.base || !after.base || before.base === after.base || isSameHead) return []
  // A rebase gives every commit a new id, and a merge keeps them.
  const merged = entries.some((entry) => entry.before.length && entry.before[0].id === entry.after.at(0)?.id)
  return [merged ? 'brought up to date by a merge of ' : 'rebased onto ', { quoted: baseName ?? shortId(after.base) }]
}

function describeRemark(remark: Remark): Phrase {
  const unreported = (pushes: number): string =>
    `${count(pushes, 'earlier force-push', 'earlier force-pushes')} that went unreported`
  switch (remark.kind) {
    case 'retargeted':
      return ['base changed from ', { quoted: remark.from }, ' to ', { quoted: remark.to }]
    case 'brings former base': {
      const branch = { quoted: remark.branch }
      const source = remark.isTarget ? ['that ', branch, ' once had'] : ['from the former base ', branch]
      return [`now also brings ${count(remark.commits, 'commit')} `, ...source]
    }
    case 'restacked':
      return ['before that it was based on another version of ', { quoted: remark.branch }]
    case 'catches up':
      return [`also covers ${unreported(remark.pushes)}`]
    case 'takes back':
      return [`takes back ${unreported(remark.pushes)}, so the code is again that of `, ...nameOf(remark.to)]
    case 'since review':
      return ['from the last review by ', { quoted: remark.login }]
    case 'nothing pushed':
      return ['Nothing has been pushed since ', ...nameOf(remark.label)]
    case 'overtaken':
      return ['commits pushed since then are not included']
  }
}
