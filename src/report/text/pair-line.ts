import type { Commit } from '../../compare/comparison.js'
import type { Palette } from './palette.js'

export const INDENT = '    '

export interface CommitPair {
  readonly before?: Commit
  readonly after?: Commit
  readonly equal: boolean
}

/** Returns a function that prints `1:  abc1234 ! 1:  def5678 Subject`, in columns wide enough for all `commits`. */
export function pairLines(commits: readonly Commit[], palette: Palette): (pair: CommitPair, subject: string) => string {
  const width = String(commits.reduce((most, { position }) => Math.max(most, position), 0) + 1).length
  const dashes = '-'.repeat(commits.at(0)?.shortId.length ?? 0)
  const column = (commit?: Commit): string =>
    `${String(commit?.position ?? '-').padStart(width)}:  ${commit?.shortId ?? dashes}`
  return ({ before, after, equal }, subject) => {
    const [left, right] = [`${column(before)} `, ` ${column(after)}`]
    if (!before) return palette.paint('new', `${left}>${right} ${subject}`)
    if (!after) return palette.paint('old', `${left}<${right} ${subject}`)
    if (equal) return palette.paint('commit', `${left}=${right} ${subject}`)
    const parts = [
      ['old', left],
      ['commit', '!'],
      ['new', right],
      ['commit', ` ${subject}`],
    ] as const
    return parts.map(([slot, text]) => palette.paint(slot, text)).join('')
  }
}
