import type { Role } from '../compare/commits/pairing/links.js'
import type { Compared, Settings } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import type { PathFilter } from '../git/path-filter.js'
import { type NarrowOptions, narrow, netPatchOf } from '../report/narrow.js'
import type { CompareOptions } from './compare-options.js'
import { OPTIONS } from './table.js'

// Each layer gets only the options that it uses, with the defaults filled in.

export function settingsOf(options: CompareOptions): Settings {
  const { maxCommits = OPTIONS.maxCommits.default, maxPatchMib = OPTIONS.maxPatchMib.default } = options
  const { merges = OPTIONS.merges.default, notes = OPTIONS.notes.default, abbrev, onProgress } = options
  const { creationFactor = OPTIONS.creationFactor.default, classic, context } = options
  const limits = { maxCommits, maxPatchMib }
  const notesFlags = ['--no-notes', ...notes.map((ref) => (ref ? `--notes=${ref}` : '--notes'))]
  return {
    reading: { limits, merges, notesFlags, abbrev, onProgress },
    comparing: { limits, creationFactor, classic, context, onProgress },
  }
}

export function viewOptionsOf({
  paths,
  context,
  ignoreWhitespace,
  ignoreSpaceChange,
  onWarning,
}: CompareOptions): NarrowOptions {
  return { paths, context, ignoreWhitespace, ignoreSpaceChange, onWarning }
}

/** A comparison as these options ask to see it. */
export async function asAsked(compared: Compared, filter: PathFilter, options: CompareOptions): Promise<Comparison> {
  const netPatch = options.patch ? await netPatchOf(compared, filter) : undefined
  return { ...narrow(compared, filter, viewOptionsOf(options)), netPatch }
}

/** The side that an entry must have a commit on to be listed, if `leftOnly` or `rightOnly` asks for one. */
export function listedSide({ leftOnly, rightOnly }: CompareOptions): Role | undefined {
  return leftOnly ? 'before' : rightOnly ? 'after' : undefined
}
