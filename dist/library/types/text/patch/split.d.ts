import { type Hunk } from '../hunk.js';
/** Where a piece from {@link splitHunks} stands, and what it replaces. No line has its sign. */
export interface Change {
    /** The zero-based line of the earlier text at which the change starts. */
    readonly at: number;
    readonly heading: string;
    readonly above: readonly string[];
    readonly removed: readonly string[];
    readonly below: readonly string[];
}
/** One hunk for each run of changed lines. Neighbours share all the context between them. */
export declare function splitHunks(hunks: readonly Hunk[]): Hunk[];
/** Joins hunks that touch or share context, so that a patch tool takes them. It undoes {@link splitHunks}. */
export declare function coalesceHunks(hunks: readonly Hunk[]): Hunk[];
/**
 * The chosen hunks as a patch to the same earlier text. To take chosen changes out of the later text instead,
 * reverse the hunks first and then select.
 */
export declare function selectHunks(hunks: readonly Hunk[], keep: (hunk: Hunk, index: number) => boolean): Hunk[];
export declare function changeOf({ beforeStart, heading, lines }: Hunk): Change;
/** Equal for two pieces that remove and add the same lines, wherever they do it. */
export declare function changeKey({ lines }: Hunk): string;
