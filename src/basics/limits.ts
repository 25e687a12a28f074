import { UserError } from './errors.js'
import { expectLongWork } from './interrupt.js'

/** Each applies to one side. */
export interface Limits {
  readonly maxCommits: number
  readonly maxPatchMib: number
}

/** Memory goes by lines as much as by bytes, so each MiB of the limit allows this many. */
const LINES_PER_MIB = 20_000
const NEWLINE = 10
/** From about this size on, a single step of a comparison can take a second. */
const [LINES_OF_LONG_WORK, BYTES_OF_LONG_WORK] = [150_000, 2 ** 24]

export class LimitError extends UserError {
  override name = 'LimitError'
}

export function checkCommitCount(side: string, count: number, { maxCommits }: Limits): void {
  if (count <= maxCommits) return
  throw new LimitError(
    `${side} has ${count} commits, over the limit of ${maxCommits}. Narrow the range or raise max-commits.`,
  )
}

export function checkPatchBytes(side: string, bytes: number, { maxPatchMib }: Limits): void {
  if (bytes <= maxPatchMib * 2 ** 20) return
  throw new LimitError(
    `${side} is over the limit of ${maxPatchMib} MiB of patches. Narrow the range or raise max-patch-mib.`,
  )
}

/** Returns a function that is given each piece of a side's patches as it arrives, and throws at the limit. */
export function patchMeter(side: string, limits: Limits): (piece: Uint8Array) => void {
  const maxLines = limits.maxPatchMib * LINES_PER_MIB
  let [bytes, lines] = [0, 0]
  return (piece) => {
    bytes += piece.length
    checkPatchBytes(side, bytes, limits)
    // A plain array's own search is several times quicker than a Buffer's.
    const plain = new Uint8Array(piece.buffer, piece.byteOffset, piece.length)
    for (let at = plain.indexOf(NEWLINE); at >= 0; at = plain.indexOf(NEWLINE, at + 1)) lines++
    if (lines > LINES_OF_LONG_WORK || bytes > BYTES_OF_LONG_WORK) expectLongWork()
    if (lines > maxLines)
      throw new LimitError(
        `${side} is over the limit of ${maxLines} lines of patches. Narrow the range or raise max-patch-mib.`,
      )
  }
}
