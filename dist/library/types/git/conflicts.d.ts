import type { TreeFile } from './tree-files.js';
/** One thing that git could not merge. It spans several paths where renames are involved. */
export interface Conflict {
    /** `lines` if a text was edited on both sides, and `folder` if a file went into a folder that the other side renamed. */
    readonly kinds: readonly ('lines' | 'folder' | 'other')[];
    /** The paths in conflict. For a folder that was renamed in several ways, that folder. */
    readonly paths: readonly string[];
    /** Where the merged tree has them: git moves a file aside if something else needs its path. */
    readonly places: readonly string[];
    /** With `folder`, the path from before git moved the file along with the folder. */
    readonly unmoved?: string;
    /** With `folder`: the file is new, and was not renamed into that folder. */
    readonly isNew?: boolean;
    /** The file in the earlier base, in what was replayed on, and in the series. */
    readonly ancestor?: TreeFile;
    readonly base?: TreeFile;
    readonly own?: TreeFile;
}
/** Reads what `git merge-tree -z` prints after the tree, as git-merge-tree(1) describes it. Finds at least one. */
export declare function parseConflicts(fields: readonly string[], sides: readonly string[]): Conflict[];
