import { sum } from '../../basics/collections.js'
import { countSign, type FilePatch, pathOf } from '../../text/hunk.js'
import type { Letter } from './letter.js'

/**
 * The files of which a patch has less than its diffstat lists. That diffstat may just be stale, which is common where
 * patches are edited by hand. But a mail that was cut off between two hunks looks the same, unless it has its signature
 * or another mail follows it.
 */
export function filesShortOfDiffstat(
  { diffstat, signature, source, lines, diffStart }: Letter,
  files: readonly FilePatch[],
): string[] {
  if (!diffstat || signature !== undefined || !source.last) return []
  const stated = (word: string): number => Number(new RegExp(`(\\d{1,10}) ${word}`).exec(diffstat)?.[1] ?? 0)
  const found = (sign: string, among = files): number =>
    sum(among, ({ hunks }) => sum(hunks, (hunk) => countSign(hunk.lines, sign)))
  const lacking = [stated('file') - files.length, stated('insertion') - found('+'), stated('deletion') - found('-')]
  // A patch that has more of anything was edited, and not cut.
  if (!lacking.some((count) => count > 0) || lacking.some((count) => count < 0)) return []

  const short = lines.slice(0, diffStart).flatMap((line) => {
    const [, name, amount] = /^ (\S.*?) +\| +(\d+|Bin)/.exec(line) ?? []
    if (!name) return []
    // A diffstat shortens a long path to its end, and writes a rename as `{old => new}`.
    const end = name
      .replace(/\{[^{}]* => ([^{}]*)\}/, '$1')
      .replace(/^.* => /, '')
      .replace(/^\.\.\./, '')
    const own = files.filter((file) => pathOf(file).endsWith(end) || end.endsWith(pathOf(file)))
    return !own.length || found('+', own) + found('-', own) < Number(amount) ? name : []
  })
  return short.length ? short : ['some file']
}
