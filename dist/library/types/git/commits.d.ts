import type { Git, RunOptions } from './process.js';
import type { Workspace } from './workspace.js';
/** The commits that `head` has and none of `excluded` has. All are full ids. */
export interface Range {
    readonly head: string;
    readonly excluded: readonly string[];
    /** For `A...B`, in which the commits of A count as well as those of B. */
    readonly otherHead?: string;
    /** The tip of the base that the commits are to be merged into, where a base is named. */
    readonly tip?: string;
}
export interface ListedCommit {
    readonly id: string;
    readonly shortId: string;
    readonly tree: string;
    readonly parents: readonly string[];
}
export interface ListOptions extends RunOptions {
    readonly abbrev?: number;
    readonly paths?: readonly string[];
}
/** Oldest first, in the order of `git range-diff`. */
export declare function listCommits(git: Git, range: Range, options?: ListOptions): Promise<ListedCommit[]>;
export declare function rangeArguments({ head, otherHead, excluded }: Range): string[];
/** The parents of these commits that are not among them. */
export declare function boundaryOf(commits: readonly ListedCommit[]): string[];
/** The newest commits that `head` shares with `others`. There are several if both have merged the same branches. */
export declare function mergeBases(git: Git, head: string, others: readonly string[]): Promise<string[]>;
/**
 * The commits of a range and its fork points, whatever their dates are. Git ends its walk by date, so after a wrong
 * clock `git rev-list main..topic` can also list commits that `main` has. `git merge-base` is never misled.
 */
export declare function listOwnCommits(git: Git, range: Range, options?: ListOptions): Promise<{
    commits: ListedCommit[];
    forkPoints: string[];
}>;
/** A throw-away commit. `tree` is the id of a tree. The empty tree as a parent stands for none. */
export declare function commitTree({ objects }: Workspace, tree: string, message: string, ...parents: string[]): Promise<string>;
/** The `change-id` header that jj and GitButler write into a commit. */
export declare function changeIdHeader({ objects }: Workspace, id: string): Promise<string | undefined>;
/** The empty tree in the object format of `id`. Every repository has it. */
export declare function emptyTreeLike(id: string): string;
/** The lines of a commit's message. */
export declare function readMessage({ objects }: Workspace, id: string): Promise<string[]>;
