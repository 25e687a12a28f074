import { type Config } from './config.js';
import { Git } from './process.js';
/** The user's repository. It is only ever read. */
export interface Repository {
    readonly git: Git;
    readonly config: Config;
    readonly objectFormat: string;
    readonly objects: string;
    readonly shallowFile: string;
    readonly indexFile: string;
    /** Absent in a bare repository. `prefix` leads from its top to the current directory. */
    readonly workTree?: {
        readonly top: string;
        readonly prefix: string;
    };
    /** The notes refs, in the format of a `packed-refs` file. */
    readonly notesRefs: string;
}
/** Nothing outside a repository, or where git is not installed. */
export declare function findRepository(cwd: string): Promise<Repository | undefined>;
export declare function requireRepository(repository: Repository | undefined, purpose: string): Repository;
export declare function findCommit(git: Git, revision: string): Promise<string | undefined>;
export declare function requireCommit(git: Git, revision: string): Promise<string>;
/** A sentence that suggests the branch or tag whose name is nearest to this one, or nothing. */
export declare function suggestRef(git: Git, name: string): Promise<string>;
/** In one process if all is well, and else one by one, to name the revision that is not. */
export declare function requireCommits(git: Git, revisions: readonly string[]): Promise<string[]>;
