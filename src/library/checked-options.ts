import { UserError } from '../basics/errors.js'
import { didYouMean } from '../basics/values.js'
import type { CompareOptions } from '../options/compare-options.js'
import { parseMergeFormat } from '../series/merge-format.js'

// A program may call `compare` without types, so its options are checked here. They may also have the command's names.

type Kind =
  'a string' | 'true or false' | 'a number' | 'an array of strings' | 'a function' | 'a string or { name, data }'

const IS_KIND: Readonly<Record<Kind, (value: unknown) => boolean>> = {
  'a string': (value) => typeof value === 'string',
  'true or false': (value) => typeof value === 'boolean',
  'a number': (value) => typeof value === 'number',
  'an array of strings': (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  'a function': (value) => typeof value === 'function',
  'a string or { name, data }': (value) =>
    typeof value === 'string' || (value as { data?: unknown }).data instanceof Uint8Array,
}

const NAMES: Readonly<Record<Kind, readonly string[]>> = {
  'a string': ['cwd', 'base', 'backportOf', 'merges', 'diffMerges'],
  'true or false': [
    'worktree',
    'classic',
    'patch',
    'ignoreWhitespace',
    'ignoreAllSpace',
    'ignoreSpaceChange',
    'leftOnly',
    'rightOnly',
    'remergeDiff',
    'noDiffMerges',
    'noNotes',
  ],
  'a number': ['creationFactor', 'context', 'unified', 'abbrev', 'maxCommits', 'maxPatchMib'],
  'an array of strings': ['paths', 'exclude', 'notes'],
  'a function': ['onProgress', 'onWarning'],
  'a string or { name, data }': ['before', 'after'],
}

/** The command's switches that only set another option. */
interface Switches {
  readonly remergeDiff?: boolean
  readonly noDiffMerges?: boolean
  readonly noNotes?: boolean
}

/** The options under their main names. A wrong value is refused, and an unknown name gets a warning. */
export function checkedOptions(given: CompareOptions & Switches): CompareOptions {
  const onWarning =
    typeof given.onWarning === 'function' ? given.onWarning : (message: string): void => process.emitWarning(message)
  const kinds = Object.keys(NAMES) as Kind[]
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue
    const kind = kinds.find((each) => NAMES[each].includes(name))
    if (!kind)
      onWarning(`compare() has no option '${name}', and ignores it.${didYouMean(name, Object.values(NAMES).flat())}`)
    else if (!IS_KIND[kind](value)) throw new UserError(`${name} must be ${kind}, not ${JSON.stringify(value)}.`)
  }
  if (given.leftOnly && given.rightOnly)
    throw new UserError('leftOnly and rightOnly cannot be used together. Choose one.')
  const merges = given.merges ?? given.diffMerges ?? (given.noDiffMerges ? 'off' : 'remerge')
  return {
    ...given,
    context: given.context ?? given.unified,
    ignoreWhitespace: given.ignoreWhitespace ?? given.ignoreAllSpace,
    merges: parseMergeFormat(given.merges ? 'merges' : 'diffMerges', merges),
    notes: given.noNotes ? [] : given.notes,
    onWarning,
  }
}
