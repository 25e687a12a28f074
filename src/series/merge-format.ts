// The library's public types name this type. It has a file of its own so that they do not lead on to those for running
// git, which a user could not compile without the types of Node.js.

/** What a merge commit's patch is. The names are those of git's `--diff-merges`. */
export type MergeFormat = 'off' | 'remerge' | 'first-parent' | 'separate' | 'combined'
