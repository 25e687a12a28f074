import { UserError } from './errors.js'

/** Each applies to one side. */
export interface Limits {
  readonly maxCommits: number
  readonly maxPatchMib: number
}

export const DEFAULT_LIMITS: Limits = { maxCommits: 5000, maxPatchMib: 256 }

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
