import type { Commit, Entry } from '../../comparison/comparison.js'
import { count, leadCommit, remarksOn, statusWord } from '../wording.js'
import { code } from './inline.js'

/** Of a larger squash or split, the rest is counted. */
const MAX_COMMITS_IN_CELL = 8

export function commitLink({ id, shortId }: Pick<Commit, 'id' | 'shortId'>, commitUrl?: string): string {
  return commitUrl ? `[\`${shortId}\`](${commitUrl}${id})` : `\`${shortId}\``
}

/** One row for each entry, or for each run of entries that stayed as they were. */
export function tableRows(entries: readonly Entry[], commitUrl?: string): string[] {
  const runs: Entry[][] = []
  const stayed = (entry?: Entry): boolean => !!entry && statusWord(entry) === 'unchanged'
  for (const entry of entries) {
    if (stayed(entry) && stayed(runs.at(-1)?.[0])) runs[runs.length - 1].push(entry)
    else runs.push([entry])
  }
  return runs.map((run) => `| ${(run.length > 1 ? foldedCells(run) : entryCells(run[0], commitUrl)).join(' | ')} |`)
}

function entryCells(entry: Entry, commitUrl?: string): string[] {
  const commits = (side: readonly Commit[]): string => {
    const listed = side
      .slice(0, MAX_COMMITS_IN_CELL)
      .map((commit) => `${commit.position}&nbsp;${commitLink(commit, commitUrl)}`)
    return listed.concat(side.length > listed.length ? `and ${side.length - listed.length} more` : []).join('<br>')
  }
  const word = statusWord(entry)
  const remarks = remarksOn(entry).join('; ')
  return [
    word === 'unchanged' ? word : `**${word}**`,
    code(leadCommit(entry).subject) + (remarks && `<br><sub>${remarks}</sub>`),
    commits(entry.before),
    commits(entry.after),
  ]
}

function foldedCells(run: readonly Entry[]): string[] {
  const span = (side: 'before' | 'after'): string =>
    `${run[0][side][0].position}–${run[run.length - 1][side][0].position}`
  return ['unchanged', count(run.length, 'commit'), span('before'), span('after')]
}
