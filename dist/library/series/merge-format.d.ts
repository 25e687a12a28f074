/** What a merge commit's patch is. The names are those of git's `--diff-merges`. */
export type MergeFormat = 'off' | 'remerge' | 'first-parent' | 'separate' | 'combined';
/** Reads a format by any of git's names for it. `option` is what the user called the setting. */
export declare function parseMergeFormat(option: string, text: string): MergeFormat;
