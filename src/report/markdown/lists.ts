import { groupBy } from '../../basics/collections.js'
import type { Commit, Comparison, Entry, NamedCommit } from '../../compare/comparison.js'
import { copyWord, inOrderOfNeed, originalNotes, sharedCopies, sizeOfCopy } from '../view/words/backport.js'
import { CAPTIONS } from '../view/words/captions.js'
import { count, shortId } from '../view/words/phrases.js'
import { warningsOf } from '../view/words/warnings.js'
import { entryRuns, leadCommit, needsTable, remarksOn, spanOf, statusWord } from '../view/words/wording.js'
import { code, inline } from './inline.js'

/** Of a larger squash or split, the rest is counted. */
const MAX_COMMITS_IN_CELL = 8
/** In a longer table, reworded commits are folded too, so that the changed ones are on the first screen. */
const MAX_UNFOLDED_ROWS = 10

export function commitLink({ id, shortId }: Pick<Commit, 'id' | 'shortId'>, commitUrl?: string): string {
  return commitUrl ? `[\`${shortId}\`](${commitUrl}${id})` : `\`${shortId}\``
}

export function tableHead(before: string, after: string): string {
  // On a phone, the subjects would otherwise be squeezed to one word a line.
  const strut = '\u00a0'.repeat(40)
  return `| | ${CAPTIONS.commit}${strut} | ${before} | ${after} |\n|:--|:--|--:|--:|`
}

/** One row for each entry, or for each run of entries whose code and place stayed as they were. */
export function tableRows(entries: readonly Entry[], commitUrl?: string): string[] {
  if (!needsTable(entries)) return []
  const short = entryRuns(entries, ['unchanged'])
  const runs = short.length > MAX_UNFOLDED_ROWS ? entryRuns(entries, ['unchanged', 'reworded']) : short
  return runs.map((run) => `| ${(run.length > 1 ? foldedCells(run) : entryCells(run[0], commitUrl)).join(' | ')} |`)
}

/** The rows of a backport's commits, which name their originals. The exact copies of a long one come last, as `more`. */
export function backportRows(comparison: Comparison, commitUrl?: string): { open: string[]; more: string[] } {
  const rowOf = (entry: Entry): string => {
    const { word, needsLook } = copyWord(entry, comparison)
    const subjects = entry.after.slice(0, MAX_COMMITS_IN_CELL).map(({ subject }) => code(subject))
    const small = [...originalNotes(entry, comparison), ...remarksOn(entry)].map((note) => `<sub>${inline(note)}</sub>`)
    const links = [entry.before, entry.after].map((side) =>
      side
        .slice(0, MAX_COMMITS_IN_CELL)
        .map((commit) => commitLink(commit, commitUrl))
        .join('<br>'),
    )
    const shownWord = word.replaceAll(' ', '&nbsp;')
    const size = comparison.entries.length > 1 && sizeOfCopy(entry).replace(' ', '&nbsp;')
    return `| ${[[needsLook ? `**${shownWord}**` : shownWord, ...(size ? [size] : [])].join('<br>'), [...subjects, ...small].join('<br>'), ...links].join(' | ')} |`
  }
  const shared = sharedCopies(comparison)
  const open = inOrderOfNeed(comparison)
    .filter((entry) => !shared.entries.has(entry))
    .map(rowOf)
  return {
    open: shared.entries.size ? [`| same | ${shared.words} | | |`, ...open] : open,
    more: [...shared.entries].map(rowOf),
  }
}

function entryCells(entry: Entry, commitUrl?: string): string[] {
  const commits = (side: readonly Commit[]): string => {
    const listed = side
      .slice(0, MAX_COMMITS_IN_CELL)
      .map((commit) => `${commit.position}&nbsp;${commitLink(commit, commitUrl)}`)
    return listed.concat(side.length > listed.length ? `and ${side.length - listed.length} more` : []).join('<br>')
  }
  const word = statusWord(entry)
  const { subject } = leadCommit(entry)
  const members = [entry.before, entry.after].flatMap((side) =>
    side.length > 1 ? side.slice(0, MAX_COMMITS_IN_CELL) : [],
  )
  const small = [
    ...members.flatMap((member) =>
      member.subject === subject ? [] : `${member.position}&nbsp;${code(member.subject)}`,
    ),
    remarksOn(entry).map(inline).join('; '),
  ]
  return [
    word === 'unchanged' || word === 'reworded' ? word : `**${word}**`,
    [code(subject), ...small.filter(Boolean).map((line) => `<sub>${line}</sub>`)].join('<br>'),
    commits(entry.before),
    commits(entry.after),
  ]
}

function foldedCells(run: readonly Entry[]): string[] {
  const groups = groupBy(run, ({ status }) => status)
  const parts = [...groups].map(([status, group]) => `${group.length} ${status}`)
  const what = count(run.length, 'commit') + (groups.size > 1 ? `: ${parts.join(', ')}` : '')
  return [
    groups.size > 1 ? CAPTIONS.sameCode.replace(' ', '&nbsp;') : run[0].status,
    what,
    spanOf(run, 'before'),
    spanOf(run, 'after'),
  ]
}

/** Each warning with its list of commits. Empty if there is none. */
export function warningLists(comparison: Comparison, commitUrl?: string): string {
  const item = ({ id, subject }: NamedCommit): string =>
    `${commitLink({ id, shortId: shortId(id) }, commitUrl)} ${code(subject)}`
  return warningsOf(comparison)
    .map(({ intro, commits, more }) => [`⚠️ ${inline(intro)}`, ...commits.map(item), ...more].join('\n- '))
    .join('\n\n')
}
