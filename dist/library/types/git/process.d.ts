import { type ChildProcessWithoutNullStreams } from 'node:child_process';
import { UserError } from '../basics/errors.js';
export type Environment = Readonly<Record<string, string | undefined>>;
export interface RunOptions {
    readonly input?: string | Uint8Array;
    readonly env?: Environment;
    readonly cwd?: string;
    /** Settings for this call alone. They go in the argument list, so never a secret. */
    readonly config?: Readonly<Record<string, string>>;
    /** Exit codes other than 0 that are answers. */
    readonly allow?: readonly number[];
    /** Sees each piece of the output, and stops git by throwing. */
    readonly watch?: (piece: Uint8Array) => void;
}
/** Git ran, and failed. */
export declare class GitError extends UserError {
    name: string;
    /** Such as `fetch`. */
    readonly command: string;
    /** Git's own words. */
    readonly said: string;
    constructor(command: string, said: string);
}
export declare class GitMissing extends GitError {
    constructor(cwd: string, cause: string);
}
/** Runs git in one place, never through a shell, and captures all that it prints. */
export declare class Git {
    #private;
    readonly cwd: string;
    constructor(cwd: string, env: Environment);
    start(args: readonly string[], { env, cwd, config }?: RunOptions): ChildProcessWithoutNullStreams;
    /** Hands over the output as it comes, and returns the exit code. `receive` stops git by throwing. */
    stream(args: readonly string[], options: RunOptions, receive: (chunk: Buffer) => void): Promise<number>;
    run(args: readonly string[], options?: RunOptions): Promise<{
        stdout: Buffer;
        status: number;
    }>;
    /** The output without its last newline. */
    text(args: readonly string[], options?: RunOptions): Promise<string>;
    lines(args: readonly string[], options?: RunOptions): Promise<string[]>;
}
export declare function requireGitVersion(git: Git): Promise<void>;
export declare function isObjectId(text: string): boolean;
export declare function isNullId(id: string): boolean;
