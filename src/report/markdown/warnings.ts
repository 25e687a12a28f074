import type { Comparison, NamedCommit } from '../../compare/comparison.js'
import { shortId } from '../view/phrases.js'
import { warningsOf } from '../view/warnings.js'
import { code, inline } from './inline.js'
import { commitLink } from './table.js'

/** Each warning with its list of commits. Empty if there is none. */
export function warningLists(comparison: Comparison, commitUrl?: string): string {
  const item = ({ id, subject }: NamedCommit): string =>
    `${commitLink({ id, shortId: shortId(id) }, commitUrl)} ${code(subject)}`
  return warningsOf(comparison)
    .map(({ intro, commits, more }) => [`⚠️ ${inline(intro)}`, ...commits.map(item), ...more].join('\n- '))
    .join('\n\n')
}
