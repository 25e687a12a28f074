import { oneOf } from '../basics/values.js'

/** What a merge commit's patch is. The names are those of git's `--diff-merges`. */
export type MergeFormat = 'off' | 'remerge' | 'first-parent' | 'separate' | 'combined'

const OTHER_NAMES: Readonly<Record<MergeFormat, readonly string[]>> = {
  off: ['none'],
  remerge: ['r'],
  'first-parent': ['1'],
  separate: ['m', 'on'],
  combined: ['c', 'dense-combined', 'cc'],
}

/** Reads a format by any of git's names for it. `option` is what the user called the setting. */
export function parseMergeFormat(option: string, text: string): MergeFormat {
  const formats = Object.keys(OTHER_NAMES) as MergeFormat[]
  return formats.find((format) => OTHER_NAMES[format].includes(text)) ?? oneOf(option, text, formats)
}
