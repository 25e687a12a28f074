import type { Comparison } from '../../comparison/comparison.js'
import { shortId } from '../../view/phrases.js'
import { undoneWork } from '../../view/undone.js'
import { code, inline } from './inline.js'
import { commitLink } from './table.js'

/** A list of the base's commits whose work the update undoes. Empty if it undoes none. */
export function undoneList(comparison: Comparison, commitUrl?: string): string {
  const undone = undoneWork(comparison)
  if (!undone) return ''
  const items = undone.commits.map(
    ({ id, subject }) => `${commitLink({ id, shortId: shortId(id) }, commitUrl)} ${code(subject)}`,
  )
  return [`⚠️ ${inline(undone.intro)}`, ...[...items, ...undone.more].map((item) => `- ${item}`)].join('\n')
}
