/** What a merge commit's patch is. The names are those of git's `--diff-merges`. */
export type MergeFormat = 'off' | 'remerge' | 'first-parent' | 'separate' | 'combined';
