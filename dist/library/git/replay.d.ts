import type { Git } from './process.js';
/** The two ends of a series: a commit, and its ancestor or the empty tree. */
export interface Trees {
    readonly base: string;
    readonly head: string;
}
export interface Replay {
    /** Has conflict markers in the conflicted files. */
    readonly tree: string;
    /** Some conflicts, such as a directory renamed two ways, belong to no file. */
    readonly clean: boolean;
    readonly conflictedPaths: readonly string[];
}
/** Carries a series' whole change onto another base, by merging it with that base's tree committed on its own. */
export declare function replay(git: Git, series: Trees, onto: string): Promise<Replay>;
