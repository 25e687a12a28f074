import type { Entry, NetFile } from '../../compare/comparison.js';
import { type ShownHunk } from './changed-lines.js';
import type { Condensed, FileDiff } from './condense.js';
import { type Phrase } from './phrases.js';
import type { Terms } from './wording.js';
/** A hunk of code, or of a commit message. A message has no path. */
export type Block = Omit<ShownHunk, 'path'> & {
    readonly path: string | null;
};
/** All that is shown of one entry's code, or of the net diff. */
export interface Section {
    readonly blocks: readonly Block[];
    /** The hunks of conflicts that have no new code. They are one click away. */
    readonly routine: readonly Block[];
    /** Sentences on how to read the blocks, and on what they leave out. */
    readonly notes: readonly Phrase[];
    /** The whole diffs of the files that `blocks` shortens or lacks, for a format that keeps everything. */
    readonly inFull: readonly Block[];
}
/** The hunks of one file of the net diff, before anything is left out. */
export declare function netFileDiff(file: NetFile, terms: Terms): FileDiff;
/** The hunks of one entry, file by file, before anything is left out. */
export declare function entryFileDiffs(entry: Entry): FileDiff[];
export declare function sectionOf(files: readonly Condensed[], notes?: readonly Phrase[]): Section;
/**
 * The notes below one commit's diff, which say what was left out of it. The paths in `listed` need none, because the
 * list of files says so.
 */
export declare function entryNotes(entry: Entry, files: readonly Condensed[], listed: ReadonlySet<string>): Phrase[];
export declare function whitespaceRemark(lines: number): string;
/** The heading of a block, such as `src/retry.js:4 (conflict) function retry`. The caller must make it safe to show. */
export declare function titleOf({ path, line, tag, heading }: Block): string;
