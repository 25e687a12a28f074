import type { Comparison, NamedCommit } from '../../../compare/comparison.js'
import { count, type Phrase, pathList } from './phrases.js'

const MAX_COMMITS_NAMED = 20

/** A sentence and a list of other people's commits, which every format shows right below its first line. */
export interface Warning {
  readonly intro: Phrase
  readonly commits: readonly NamedCommit[]
  /** One more item, if there are too many commits to name. */
  readonly more: readonly string[]
}

/** The base's work that an update undoes, or the commits that a backport lacks. */
export function warningsOf({ undoes, backport }: Comparison): Warning[] {
  if (undoes) {
    const { files, commits } = undoes
    const source = commits.length ? `, made by ${commits.length > 1 ? 'these commits' : 'this commit'}:` : '.'
    return [warning(['Merging this would undo changes that the base has in ', ...pathList(files), source], commits)]
  }
  const followUps = (['revert', 'fix'] as const).flatMap((kind) => {
    const commits = backport?.followUps.filter((followUp) => followUp.kind === kind) ?? []
    if (!backport || !commits.length) return []
    const what = kind === 'revert' ? 'reverted' : 'fixed'
    return warning([{ quoted: backport.branch }, ` has since ${what} what this copies. The backport lacks:`], commits)
  })
  const lacks = backport?.lacks
    ? [warning(['The backport lacks these commits, which were merged together with its originals:'], backport.lacks)]
    : []
  return [...followUps, ...lacks]
}

function warning(intro: Phrase, commits: readonly NamedCommit[]): Warning {
  const unnamed = commits.length - MAX_COMMITS_NAMED
  return {
    intro,
    commits: commits.slice(0, MAX_COMMITS_NAMED),
    more: unnamed > 0 ? [`and ${count(unnamed, 'more commit')}`] : [],
  }
}
