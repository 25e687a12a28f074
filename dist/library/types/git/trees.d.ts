import type { FilePatch, FileVersion } from '../text/hunk.js';
import type { ListedCommit } from './commits.js';
import { type Git, type RunOptions } from './process.js';
/** What a path holds in two trees; null where it does not exist. */
export interface TreeChange {
    /** For a rename, the new path. */
    readonly path: string;
    readonly before: Required<FileVersion> | null;
    readonly after: Required<FileVersion> | null;
}
/** The earlier and the later file of each change, in turn. */
export declare function filesOfChanges(changes: readonly TreeChange[]): TreeChange['before'][];
/** Reads no blob unless `flags` asks for renames. */
export declare function changedFiles(git: Git, from: string, to: string, flags?: string[]): Promise<TreeChange[]>;
/** What each of these commits changes; a merge is compared with each of its parents. Reads no blob. */
export declare function filesChangedBy(git: Git, ids: readonly string[]): Promise<TreeChange[]>;
/** What each commit changes against its first parent, by its id. Reads no blob. */
export declare function filesChangedByEach(git: Git, commits: readonly ListedCommit[]): Promise<Map<string, TreeChange[]>>;
export declare function diffTrees(git: Git, [from, to]: readonly [string, string], flags: readonly string[], options?: RunOptions): Promise<FilePatch[]>;
