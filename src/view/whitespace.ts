import { findEdits, signedLines } from '../hunks/diff.js'
import { innerSign, isAdded, isContext, isRemoved, outerSign, signOf, withoutSign } from '../hunks/signs.js'
import { withoutLayout } from '../hunks/text.js'

export interface Loosened {
  readonly lines: readonly string[]
  /** How many lines became context. */
  readonly count: number
}

/**
 * Diffs a hunk's two texts again, so that lines which differ only in whitespace become context, as the later text has
 * them. `simplify` says which whitespace counts. In a dual hunk, the two texts are patches.
 */
export function loosen(lines: readonly string[], dual: boolean, simplify = withoutLayout): Loosened {
  const unchanged = { lines, count: 0 }
  if (!lines.some((line) => isRemoved(line)) || !lines.some((line) => isAdded(line))) return unchanged
  const [before, after] = ['+', '-'].map((other) =>
    lines.filter((line) => signOf(line) !== other).map((line) => withoutSign(line)),
  )
  const keyOf = dual ? (line: string): string => signOf(line) + simplify(withoutSign(line)) : simplify
  const [beforeKeys, afterKeys] = [before.map(keyOf), after.map(keyOf)]
  if (!hasTwoSpellings([...before, ...after], [...beforeKeys, ...afterKeys])) return unchanged
  const loose = signedLines(before, after, findEdits(beforeKeys, afterKeys))
  let [count, at] = [0, 0]
  for (const line of loose) {
    if (isContext(line) && withoutSign(line) !== before[at] && !(dual && innerSign(line) === ' ')) count++
    if (!isAdded(line)) at++
  }
  return count ? { lines: loose, count } : unchanged
}

/** Whether two different lines have one key. If none do, a second diff could find nothing. */
function hasTwoSpellings(lines: readonly string[], keys: readonly string[]): boolean {
  const spellings = new Map<string, string>()
  return keys.some((key, at) => {
    const known = spellings.get(key)
    spellings.set(key, lines[at])
    return known !== undefined && known !== lines[at]
  })
}

/** Like {@link loosen}, and for a dual hunk also where one patch alone changes a line's whitespace. */
export function loosenFully(lines: readonly string[], dual: boolean): Loosened {
  const between = loosen(lines, dual)
  if (!dual) return between
  const runs: string[][] = []
  for (const line of between.lines) {
    if (runs.length && outerSign(runs[runs.length - 1][0]) === outerSign(line)) runs[runs.length - 1].push(line)
    else runs.push([line])
  }
  let { count } = between
  const loose = runs.flatMap((run) => {
    const outer = outerSign(run[0])
    if (outer === ' ' || run.some((line) => innerSign(line) === '\\')) return run
    const within = loosen(
      run.map((line) => withoutSign(line)),
      false,
    )
    count += within.count
    return within.lines.map((line) => (isContext(line) ? ' ' : outer) + line)
  })
  return { lines: loose, count }
}
