/** How a merge commit becomes a patch, named as in `git log --diff-merges`. */
export type MergeFormat = 'off' | 'remerge' | 'first-parent' | 'separate' | 'combined';
