import type { Comparison, NamedCommit } from '../comparison/comparison.js'
import { count, type Phrase, pathList } from './phrases.js'

const MAX_COMMITS_NAMED = 20

export interface UndoneView {
  readonly intro: Phrase
  readonly commits: readonly NamedCommit[]
  /** One more item, if there are too many commits to name. */
  readonly more: readonly string[]
}

/** What every format says below its first line when the update takes work of the base out again. */
export function undoneWork({ undoes }: Comparison): UndoneView | undefined {
  if (!undoes) return undefined
  const { files, commits } = undoes
  const source = commits.length ? `, made by ${commits.length > 1 ? 'these commits' : 'this commit'}:` : '.'
  const unnamed = commits.length - MAX_COMMITS_NAMED
  return {
    intro: ['Merging this would undo changes that the base has in ', ...pathList(files), source],
    commits: commits.slice(0, MAX_COMMITS_NAMED),
    more: unnamed > 0 ? [`and ${count(unnamed, 'more commit')}`] : [],
  }
}
