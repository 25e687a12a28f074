import { UserError } from '../../basics/errors.js'
import type { FilePatch, Hunk } from '../hunk.js'
import { isAdded, isRemoved, withoutSign } from '../signs.js'
import { splitLines } from '../text.js'
import { coalesceHunks } from './split.js'

/**
 * Applies each hunk at its `beforeStart` and nowhere else: where context repeats, a search would find the wrong
 * place. Throws if the text is not what a hunk expects.
 */
export function applyHunks(text: string, hunks: readonly Hunk[]): string {
  const before = splitLines(text)
  const parts: string[] = []
  let at = 0
  const mismatch = (): UserError =>
    new UserError(`the patch does not apply at line ${at + 1}. It was made for another version of the text.`)
  for (const hunk of coalesceHunks(hunks)) {
    if (hunk.beforeStart - 1 > before.length) throw mismatch()
    while (at < hunk.beforeStart - 1) parts.push(before[at++])
    for (const line of hunk.lines) {
      if (!isAdded(line) && before[at] !== withoutSign(line)) throw mismatch()
      if (!isAdded(line)) at++
      if (!isRemoved(line)) parts.push(withoutSign(line))
    }
  }
  return parts.concat(before.slice(at)).join('')
}

const LINES_LOOKED_FOR = 20

/** Whether the text has the first lines that the patch adds. This quick look rules out most commits before any diff. */
export function mayHaveAdded(text: string, { hunks }: FilePatch): boolean {
  const added = hunks.flatMap(({ lines }) => lines).filter(isAdded)
  return added.slice(0, LINES_LOOKED_FOR).every((line) => text.includes(withoutSign(line)))
}
