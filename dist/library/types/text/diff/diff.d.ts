import type { Hunk } from '../hunk.js';
import { type Edit } from './differ.js';
export declare const DEFAULT_CONTEXT = 3;
export interface WhitespaceOptions {
    readonly ignoreWhitespace?: boolean;
    /** Only the amount of whitespace is ignored, and any at the end of a line. */
    readonly ignoreSpaceChange?: boolean;
}
export interface DiffOptions extends WhitespaceOptions {
    /** Unchanged lines shown around each change. The default is 3. */
    readonly context?: number;
}
/** Gives two lines the same text if they count as equal. */
export type Simplify = (line: string) => string;
export declare function simplifierOf({ ignoreWhitespace, ignoreSpaceChange }: WhitespaceOptions): Simplify | undefined;
/** The edits that one hunk shows, and the lines it spans with their context. */
export interface HunkSpan extends Edit {
    readonly edits: readonly Edit[];
}
export declare function diffText(before: string, after: string, options?: DiffOptions): Hunk[];
export declare function diffLines(before: readonly string[], after: readonly string[], options?: DiffOptions): Hunk[];
export declare function findEdits(before: readonly string[], after: readonly string[], options?: DiffOptions): Edit[];
/** The stretches of `lines` that lie within `context` lines of one that `matters`. Ends are excluded. */
export declare function stretchesAround<Line>(lines: readonly Line[], matters: (line: Line, at: number) => boolean, context?: number): {
    start: number;
    end: number;
}[];
/** Edits whose contexts touch share a hunk. */
export declare function spansOf(edits: readonly Edit[], beforeLength: number, context?: number): HunkSpan[];
/** Visits a hunk's lines in order. `at` indexes the earlier text for `-`, and the later text otherwise. */
export declare function walkSpan(span: HunkSpan, visit: (sign: ' ' | '-' | '+', at: number) => void): void;
