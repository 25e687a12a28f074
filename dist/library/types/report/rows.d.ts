import { type SignedLines } from '../text/signs.js';
import type { Block } from './view/diffs/changed-lines.js';
import { type Span } from './view/diffs/changed-words.js';
/** One line of a diff, ready to show. */
export interface Row {
    /** `+` if the later version gains it, `-` if that loses it, a space for context, and `\` for a remark. */
    readonly sign: string;
    /** In a commit's dual diff, the two signs that git would print. */
    readonly patchSigns?: string;
    /** Has no invisible character and no newline. */
    readonly text: string;
    /** The text of the row that this one replaces or is replaced by. */
    readonly counterpart?: string;
}
export declare function rowsOf(block: SignedLines): Row[];
/**
 * A block for a comment or the page, where every row is a line of one of the two versions. A line that both patches
 * remove is left out. In mail that cannot be applied, it may not be known whether a line is back, and a remark says so.
 */
export declare function withOnlyLinesOfVersions(block: Block): Block;
/**
 * For each row, the words to mark as changed. Those are the words that its counterpart lacks. But where a paragraph was
 * filled anew, words move from line to line, so its lines are compared all together.
 */
export declare function marksOf(rows: readonly Row[]): (readonly Span[])[];
