import { UserError } from '../basics/errors.js'
import { DEFAULT_LIMITS, type Limits } from '../basics/limits.js'
import type { SidesToRead } from '../series/read.js'
import type { CompareOptions } from './compare-options.js'

const COUNTS = ['creationFactor', 'context', 'abbrev', 'maxCommits', 'maxPatchMib'] as const

export function limitsOf({ maxCommits, maxPatchMib }: CompareOptions): Limits {
  return { maxCommits: maxCommits ?? DEFAULT_LIMITS.maxCommits, maxPatchMib: maxPatchMib ?? DEFAULT_LIMITS.maxPatchMib }
}

/** Checks the options, and says how to read the sides for them. */
export function sidesToRead(options: CompareOptions): SidesToRead {
  for (const name of COUNTS) {
    const value = options[name] ?? 0
    if (!Number.isInteger(value) || value < 0) throw new UserError(`${name} must be a whole number, not ${value}.`)
  }
  const notes = options.notes ?? ['']
  return {
    ...options,
    limits: limitsOf(options),
    merges: options.merges ?? 'remerge',
    notesFlags: ['--no-notes', ...notes.map((ref) => (ref ? `--notes=${ref}` : '--notes'))],
  }
}
