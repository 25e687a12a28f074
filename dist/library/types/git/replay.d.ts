import { type Conflict } from './conflicts.js';
import type { Workspace } from './workspace.js';
/** The two ends of a change. Each is a commit or a tree. */
export interface Trees {
    readonly start: string;
    readonly head: string;
    /** Present if there are several. `start` is then our merge of them, which is good to start from but not to merge with. */
    readonly forkPoints?: readonly string[];
}
export interface Replay {
    /** Has conflict markers in the conflicted files. */
    readonly tree: string;
    readonly conflicts: readonly Conflict[];
}
/** Applies a whole change to another commit or tree, by a three-way merge that ignores history. Results are cached. */
export declare function replay(workspace: Workspace, change: Trees, onto: string): Promise<Replay>;
/** A throw-away commit that merges these, conflict markers and all. One commit stands for itself. */
export declare function mergeAll(workspace: Workspace, [first, ...others]: readonly string[]): Promise<string>;
/** The ends of a series. Several fork points count as their merge, so that the work of none is taken for its own. */
export declare function treesOf(workspace: Workspace, forkPoints: readonly string[], head: string): Promise<Trees>;
