import { type NetFile } from '../../compare/comparison.js';
import type { Condensed } from './condense.js';
import { type Phrase } from './phrases.js';
import type { Terms } from './wording.js';
/** One file of the net diff, in the list of changed files. */
export interface FileLine {
    readonly path: string;
    /** Whether the later head has the file, so that it can be linked to. */
    readonly exists: boolean;
    /** The number of its first changed line in the later head. */
    readonly line?: number;
    /** Its size, and whatever else one line can say. Never empty. */
    readonly remarks: readonly Phrase[];
    /** Why no diff of it is shown. */
    readonly whyNotShown?: string;
    /**
     * This line tells of changes that no diff shows, such as a rename. So it must appear even where the list is
     * shortened.
     */
    readonly saysMore: boolean;
}
export declare const MAX_FILES_LISTED = 10;
/** The line for one file, given what was left out of its diff. */
export declare function fileLine(file: NetFile, { path, oneLine, whitespace, shown, routine, hunks }: Condensed, terms: Terms): FileLine;
/** Such as `230 more files, 228 deleted`. */
export declare function countOfMore(files: readonly FileLine[]): string;
