import { GONE_FROM_BOTH, innerSign, isInLaterFile, withoutSign } from '../../text/signs.js'
import { hasWord, onlyWords } from '../../text/text.js'

// The lines that the earlier version added are shown among the lines of the later file. That is only true to both files
// if they have a neighbour there that they also had in the earlier file:
//
//     earlier file      later file        shown
//     open()            open()              open()
//     trace()           check()           - trace()     It did follow `open()`.
//     close()           flush()             check()

/** Consecutive lines of a dual diff that the earlier version added, and that have the same signs. */
export interface AddedRun {
  /** Indexes into the dual diff. Both are included. */
  readonly first: number
  readonly last: number
  /** The later file lacks them. */
  readonly isLost: boolean
  /** They stood together in the earlier file, and still have the line above them or the line below. */
  readonly isInPlace: boolean
}

const OLD_LINE = `${GONE_FROM_BOTH}-`
/**
 * The signs of lines that are no neighbours: those that take the place of lost lines, and those that are in neither
 * version. A line that only one version removes may be a neighbour, or the base's form of the lost line.
 */
const PASSED_OVER = [
  ['++', ' -', OLD_LINE],
  ['++', ' -', OLD_LINE, '+-', '--'],
]

/** `inOwn` gives, for each of `lines` that the earlier version added, its index in the earlier file `own`. */
export function runsOf(
  lines: readonly string[],
  inOwn: ReadonlyMap<number, number>,
  own: readonly string[],
): AddedRun[] {
  const signsOf = (at: number): string | undefined => (inOwn.has(at) ? lines[at].slice(0, 2) : undefined)
  const added = [...inOwn.keys()].filter((at) => innerSign(lines[at]) === '+')
  const [firsts, lasts] = [-1, 1].map((step) => added.filter((at) => signsOf(at + step) !== signsOf(at)))
  return firsts.map((first, index) => {
    const last = lasts[index]
    const [top, bottom] = [inOwn.get(first) ?? 0, inOwn.get(last) ?? 0]
    const isLost = !isInLaterFile(lines[first])
    const filled = (texts: readonly string[]): number => texts.filter((text) => text.trim()).length
    const hasHoles = isLost && filled(own.slice(top, bottom + 1)) !== filled(lines.slice(first, last + 1).map(textOf))
    const keeps = (at: number, ownAt: number, step: number): boolean =>
      PASSED_OVER.some((signs) => {
        const read = (line: string): string => (signs.includes(line.slice(0, 2)) ? '' : textOf(line))
        return nearestWords(lines, at, step, read) === nearestWords(own, ownAt, step, (line) => line)
      })
    return { first, last, isLost, isInPlace: !hasHoles && (keeps(first, top, -1) || keeps(last, bottom, 1)) }
  })
}

function textOf(dualLine: string): string {
  return withoutSign(withoutSign(dualLine))
}

/** The words of the next line that has any, going up or down. */
function nearestWords(lines: readonly string[], from: number, step: number, read: (line: string) => string): string {
  for (let at = from + step; at >= 0 && at < lines.length; at += step)
    if (hasWord(read(lines[at]))) return onlyWords(read(lines[at]))
  return ''
}
