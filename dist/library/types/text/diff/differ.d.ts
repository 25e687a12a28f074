import { type Awkwardness } from './slide.js';
/** Lines replaced by other lines: zero-based, ends excluded. An empty span marks a point between lines. */
export interface Edit {
    readonly beforeStart: number;
    readonly beforeEnd: number;
    readonly afterStart: number;
    readonly afterEnd: number;
}
/** Numbers the distinct lines of any number of texts, and finds the edits between two of them. */
export declare class Differ {
    #private;
    /** `lineCount` is roughly how many lines it will be given. */
    constructor(lineCount?: number);
    tokenize(lines: readonly string[]): Int32Array;
    edits(before: Int32Array, after: Int32Array, placement?: {
        before: Awkwardness;
        after: Awkwardness;
    }): Edit[];
}
