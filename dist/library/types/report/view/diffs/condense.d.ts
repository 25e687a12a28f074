import type { Comparison } from '../../../compare/comparison.js';
import { type Block } from './changed-lines.js';
/** Why one line in the list of files stands for a file's whole diff. */
export type OneLine = 'deleted' | 'left as it was' | 'lock file' | 'generated' | 'already in the base' | 'only undoes work on the base';
/** All that changes in one file. */
export interface FileDiff {
    readonly path: string;
    readonly oneLine?: OneLine;
    readonly hunks: readonly Block[];
    /** The same with the base's long changes cut short, if it has any of the base's. */
    readonly shortHunks?: readonly Block[];
}
export interface Condensed extends FileDiff {
    /** How many lines that changed in whitespace only are left out. */
    readonly whitespace: number;
    /** What is left to read. */
    readonly shown: readonly Block[];
    /** The hunks of conflicts that have no new code. */
    readonly routine: readonly Block[];
    /** Some of `hunks` are in neither of those two as they were. */
    readonly isShortened: boolean;
}
/**
 * Returns a function that shortens diffs. It leaves out deleted, generated and lock files, many lines that changed only
 * in whitespace, and long runs of moved lines. A file that the user asked for by name stays whole.
 */
export declare function condenser(comparison: Comparison): (files: readonly FileDiff[]) => Condensed[];
