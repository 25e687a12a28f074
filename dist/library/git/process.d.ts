import { type ChildProcessWithoutNullStreams } from 'node:child_process';
import { UserError } from '../errors.js';
export type Environment = Readonly<Record<string, string | undefined>>;
export interface RunOptions {
    readonly input?: string | Uint8Array;
    readonly env?: Environment;
    /** Settings for this call alone. They go in the argument list, so never a secret. */
    readonly config?: Readonly<Record<string, string>>;
    /** Exit codes other than 0 that are answers. */
    readonly allow?: readonly number[];
    /** Is told the output's size as it grows, and stops git by throwing. */
    readonly watch?: (bytes: number) => void;
}
export declare class GitError extends UserError {
    name: string;
}
/** Runs git in one place, never through a shell, and captures all that it prints. */
export declare class Git {
    #private;
    readonly cwd: string;
    constructor(cwd: string, env: Environment);
    start(args: readonly string[], { env, config }?: RunOptions): ChildProcessWithoutNullStreams;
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
