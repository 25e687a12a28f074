import type { Comparison, NamedCommit } from '../../../compare/comparison.js'
import { count, type Phrase, pathList } from './phrases.js'

const MAX_COMMITS_NAMED = 20
const MAX_MOVES_NAMED = 5

/** A sentence and a list of other people's commits, which every format shows right below its first line. */
export interface Warning {
  readonly intro: Phrase
  readonly commits: readonly NamedCommit[]
  /** One more item, if there are too many commits to name. */
  readonly more: readonly string[]
}

/** The base's work that an update undoes, a changelog's entries that have moved, or the commits that a backport lacks. */
export function warningsOf({ undoes, movedEntries = [], backport }: Comparison): Warning[] {
  const source = undoes?.commits.length
    ? `, made by ${undoes.commits.length > 1 ? 'these commits' : 'this commit'}:`
    : '.'
  const undone = undoes
    ? [
        warning(
          ['Merging this would undo changes that the base has in ', ...pathList(undoes.files), source],
          undoes.commits,
        ),
      ]
    : []
  const moved = movedEntries
    .slice(0, MAX_MOVES_NAMED)
    .map(({ path, nowUnder, wasUnder }) =>
      warning(
        [
          'In ',
          { quoted: path },
          ', an added entry is now under ',
          ...titles(nowUnder),
          ', and was under ',
          ...titles(wasUnder),
          '.',
        ],
        [],
      ),
    )
  const followUps = (['revert', 'fix'] as const).flatMap((kind) => {
    const commits = backport?.followUps.filter((followUp) => followUp.kind === kind) ?? []
    if (!backport || !commits.length) return []
    const what = kind === 'revert' ? 'reverted' : 'fixed'
    return warning([{ quoted: backport.branch }, ` has since ${what} what this copies. The backport lacks:`], commits)
  })
  const lacks = backport?.lacks
    ? [warning(['The backport lacks these commits, which were merged together with its originals:'], backport.lacks)]
    : []
  return [...undone, ...moved, ...followUps, ...lacks]
}

function titles(headings: readonly string[]): Phrase {
  return headings.length ? headings.flatMap((title) => [' › ', { quoted: title }]).slice(1) : ['no such heading']
}

function warning(intro: Phrase, commits: readonly NamedCommit[]): Warning {
  const unnamed = commits.length - MAX_COMMITS_NAMED
  return {
    intro,
    commits: commits.slice(0, MAX_COMMITS_NAMED),
    more: unnamed > 0 ? [`and ${count(unnamed, 'more commit')}`] : [],
  }
}
