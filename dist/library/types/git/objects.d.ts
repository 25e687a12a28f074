import type { FileVersion } from '../text/hunk.js';
import { type Git } from './process.js';
export interface GitObject {
    readonly id: string;
    readonly type: string;
    readonly data: Buffer;
}
/** Reads any number of objects through one git process, and writes them through none: processes are what costs. */
export declare class ObjectStore {
    #private;
    /** `format` is `sha1` or `sha256`. */
    constructor(git: Git, folder: string, format: string);
    /**
     * A file's content, or nothing if its id, which may be abbreviated, names no blob. A submodule's id is never looked
     * up: it names a commit of another repository, and a partial clone would try to fetch it.
     */
    findText(file: Omit<FileVersion, 'path'> | null | undefined): Promise<string | undefined>;
    /** `name` is an id, perhaps with a suffix such as `^{tree}`. */
    read(name: string): Promise<GitObject>;
    /** Stores a loose object, as gitformat-loose(5) describes it, and returns its id. */
    write(type: 'blob' | 'tree' | 'commit', data: Uint8Array): Promise<string>;
    /** Starts the process and loads the modules ahead of their use. Call it when there is other work to wait for. */
    warmUp(): Promise<void>;
    /** Waits until all that has been asked so far is answered. */
    answered(): Promise<void>;
    close(): Promise<void>;
}
