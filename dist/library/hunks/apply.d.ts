import type { Hunk } from './hunk.js';
/**
 * Applies each hunk at its `beforeStart` and nowhere else: where context repeats, a search would find the wrong
 * place. Throws if the text is not what a hunk expects.
 */
export declare function applyHunks(text: string, hunks: readonly Hunk[]): string;
