/** A failure that is not a bug. Its message names the cause and the way out, and is shown without a stack. */
export declare class UserError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
/** What an entry point prints: only a bug keeps its stack. `temporary` is the folder that we work in, and what chooses it. */
export declare function describeFailure(error: unknown, temporary: {
    path: string;
    variable?: string;
}): string;
