// The library's public types import this file. If the type stood in `series.ts`, they would also import that file's
// types for running git, and users would need `@types/node` to compile.

/** What a merge commit's patch is. The names are those of git's `--diff-merges`. */
export type MergeFormat = 'off' | 'remerge' | 'first-parent' | 'separate' | 'combined'
