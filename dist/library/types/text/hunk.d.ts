export interface Hunk {
    /** One-based. Where the count is 0, this is the line that the change goes in front of. */
    readonly beforeStart: number;
    readonly beforeCount: number;
    readonly afterStart: number;
    readonly afterCount: number;
    /** What follows the second `@@`, usually the enclosing function. */
    readonly heading: string;
    /** Each is a sign (space, `-` or `+`) and a line with its newline. A file's last line may lack the newline. */
    readonly lines: readonly string[];
}
export interface FileVersion {
    readonly path: string;
    /** Octal, such as `100644`, where the patch gives it. */
    readonly mode?: string;
    /** The blob's id, perhaps abbreviated, where the patch gives it. */
    readonly id?: string;
}
export interface FilePatch {
    /** Null for a new file. */
    readonly before: FileVersion | null;
    /** Null for a deleted file. */
    readonly after: FileVersion | null;
    /** The paths differ, and the first stays. */
    readonly copied: boolean;
    readonly binary: boolean;
    /** The encoded blocks that follow `GIT binary patch`. */
    readonly binaryData?: string;
    readonly hunks: readonly Hunk[];
}
export declare const NO_NEWLINE = "\\ No newline at end of file\n";
export declare const SUBMODULE_MODE = "160000";
export declare function pathOf(file: FilePatch): string;
/** One path, or two for a rename or a copy. */
export declare function pathsOf(file: FilePatch): string[];
/** The two modes, if a file that exists on both sides changes its mode. */
export declare function modeChange({ before, after }: FilePatch): [string, string] | undefined;
/** Whether both ids are known and name one object. Either may be abbreviated. */
export declare function sameId(first: string | undefined, second: string | undefined): boolean;
export declare function countSign(lines: readonly string[], sign: string): number;
/** How many lines a hunk adds or removes, by the counts in its header. */
export declare function changesIn({ lines, beforeCount, afterCount }: Hunk): number;
export declare function countChangedLines(hunks: readonly Pick<Hunk, 'lines'>[]): {
    added: number;
    removed: number;
};
/** Derives the counts from the lines, and each `afterStart` from `beforeStart` and the hunks before it. */
export declare function recountHunks(hunks: readonly Pick<Hunk, 'beforeStart' | 'heading' | 'lines'>[]): Hunk[];
/** The hunks that undo these. */
export declare function reverseHunks(hunks: readonly Hunk[]): Hunk[];
