import { type Direction } from './view/changed-lines.js';
import { type Span } from './view/changed-words.js';
import type { Block } from './view/sections.js';
/** One line of a diff, ready to show. */
export interface Row {
    /** `-` only in the earlier patch, `+` only in the later, a space in both. Empty in a plain diff. */
    readonly outer: string;
    /** `-`, `+`, a space, or `\` for a fact about the file. */
    readonly inner: string;
    /** Whether the later version gains or loses this line. */
    readonly direction?: Direction;
    /** What a comment shows before the text of a dual diff's line. Empty for all others. */
    readonly gutter: string;
    /** Has no invisible character and no newline. */
    readonly text: string;
    /** The text of the row that this one replaces or is replaced by. */
    readonly counterpart?: string;
}
/** Each line starts with its inner sign, and before that its outer sign if `dual`. */
export declare function rowsOf({ lines, dual, conflict }: Pick<Block, 'lines' | 'dual' | 'conflict'>): Row[];
/**
 * For each row, the words to mark as changed. Those are the words that its counterpart lacks. But where a paragraph was
 * filled anew, words move from line to line, so its lines are compared all together.
 */
export declare function marksOf(rows: readonly Row[]): (readonly Span[])[];
