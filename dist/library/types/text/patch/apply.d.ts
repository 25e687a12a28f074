import type { FilePatch, Hunk } from '../hunk.js';
/**
 * Applies each hunk at its `beforeStart` and nowhere else: where context repeats, a search would find the wrong
 * place. Throws if the text is not what a hunk expects.
 */
export declare function applyHunks(text: string, hunks: readonly Hunk[]): string;
/** Whether the text has the first lines that the patch adds. This quick look rules out most commits before any diff. */
export declare function mayHaveAdded(text: string, { hunks }: FilePatch): boolean;
