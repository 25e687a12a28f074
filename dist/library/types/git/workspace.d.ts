import type { Config } from './config.js';
import { ObjectStore } from './objects.js';
import { type Environment, Git } from './process.js';
import type { Repository } from './repository.js';
export interface WorkspaceOptions {
    /** `sha1` or `sha256`. */
    readonly objectFormat: string;
    /** The user's repository, whose objects, notes and shallow boundary the workspace borrows. */
    readonly repository?: Repository;
    /** Passed in the environment, so it may hold secrets. */
    readonly config?: Config;
    readonly env?: Environment;
    readonly parentDirectory?: string;
}
/**
 * A temporary bare repository in which patches are read and replayed. What git writes lands here, and no diff
 * setting, attribute, merge driver or replace ref of the user's is in sight to change a result.
 */
export declare class Workspace {
    #private;
    readonly options: WorkspaceOptions;
    readonly directory: string;
    readonly git: Git;
    readonly objects: ObjectStore;
    /** The folder of the user's objects, which the workspace borrows. */
    readonly borrowedObjects?: string;
    /** For some commits, ancestors that a server has told of. The history in between may not have been fetched. */
    readonly ancestorsToldOf: Map<string, string[]>;
    constructor(options: WorkspaceOptions);
    path(name: string): string;
    /** For when git is shown the user's work tree, whose attributes must not choose how a merge is redone. */
    ignoreMergeAttributes(): void;
    /** The environment that points git at an index file which nothing else uses. */
    newIndex(): {
        GIT_INDEX_FILE: string;
    };
    /** The commits whose parents git does not look at. */
    get shallowCommits(): string[];
    set shallowCommits(ids: readonly string[]);
    close(): Promise<void>;
}
