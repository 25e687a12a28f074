import { type NetFile } from '../../../compare/comparison.js';
import { type Phrase } from '../words/phrases.js';
import type { Terms } from '../words/wording.js';
import { type Block } from './changed-lines.js';
import type { Condensed } from './condense.js';
/** One changed file: the line that names it, and its diff. */
export interface ShownFile {
    readonly path: string;
    /** Whether the later head has the file, so that it can be linked to. */
    readonly exists: boolean;
    /** The number of its first changed line in the later head. */
    readonly line?: number;
    /** Its size, and whatever else one line can say. */
    readonly remarks: readonly Phrase[];
    /** Why no diff of it is shown. */
    readonly whyNotShown?: string;
    /**
     * This line tells of changes that no diff shows, such as a rename. So it must appear even where the list is
     * shortened.
     */
    readonly saysMore: boolean;
    /** What there is to read. */
    readonly blocks: readonly Block[];
    /** The hunks of conflicts that have no new code. They are one click away. */
    readonly routine: readonly Block[];
    /** Its whole diff if `blocks` shortens or lacks that, for a format that keeps everything. */
    readonly inFull: readonly Block[];
}
export declare const MAX_FILES_LISTED = 10;
/** A file in the diff of one commit. */
export declare function fileOfCommit({ path, shown, routine, hunks, isShortened, oneLine }: Condensed): ShownFile;
/** A file of the net diff, given what was left out of its diff. */
export declare function fileOfNetDiff(file: NetFile, condensed: Condensed, terms: Terms): ShownFile;
/** Source comes before docs, and docs before tests. Within each, the smallest come first. Files without a diff are last. */
export declare function inReadingOrder(files: readonly ShownFile[]): ShownFile[];
/** The later file's line at which a block's first change is. In a conflict without one, that is its first line. */
export declare function firstChange(block: Block): number | undefined;
/** The later file's line for the block's line at this index. For a removed line, that is the one that follows it. */
export declare function changeAt(block: Block, at: number): number | undefined;
/** Such as `230 more files, 228 deleted`. */
export declare function countOfMore(files: readonly ShownFile[]): string;
export declare function whitespaceRemark(lines: number): string;
