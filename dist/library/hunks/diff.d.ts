import { type Edit } from './differ.js';
import type { Hunk } from './hunk.js';
export interface DiffOptions {
    /** Unchanged lines shown around each change. The default is 3. */
    readonly context?: number;
    readonly ignoreWhitespace?: boolean;
}
/** The edits that one hunk shows, and the lines it spans with their context. */
export interface HunkSpan extends Edit {
    readonly edits: readonly Edit[];
}
export declare function diffText(before: string, after: string, options?: DiffOptions): Hunk[];
export declare function diffLines(before: readonly string[], after: readonly string[], options?: DiffOptions): Hunk[];
export declare function findEdits(before: readonly string[], after: readonly string[], options?: DiffOptions): Edit[];
/** Edits whose contexts touch share a hunk. */
export declare function spansOf(edits: readonly Edit[], beforeLength: number, context?: number): HunkSpan[];
/** Visits a hunk's lines in order. `at` indexes the earlier text for `-`, and the later text otherwise. */
export declare function walkSpan(span: HunkSpan, visit: (sign: ' ' | '-' | '+', at: number) => void): void;
