import type { DualHunk, NetFile } from '../../compare/comparison.js';
/** A hunk as it is shown. Each line of a `dual` one has two signs, and each line of a plain one has one. */
export interface ShownHunk extends Pick<DualHunk, 'path' | 'line' | 'earlierLine' | 'heading' | 'lines' | 'conflict' | 'routine'> {
    readonly dual: boolean;
    /** A few words for its title, such as `conflict`. */
    readonly tag?: string;
    /** The remark lines that each stand for a run of moved lines, by their index. */
    readonly folds?: ReadonlyMap<number, MovedRun>;
}
export type Direction = 'added' | 'removed';
export interface MovedRun {
    readonly direction: Direction;
    readonly length: number;
    /** The file that the lines came from or went to. */
    readonly otherPath: string;
}
export interface Size {
    readonly added: number;
    readonly removed: number;
}
/** Whether the later side gains the line or loses it. A line that is no longer removed is gained. */
export declare function directionOf(line: string, dual: boolean): 'added' | 'removed' | undefined;
export declare function textOf(line: string, dual: boolean): string;
/** Whether the line is a remark, such as `\ new file`, that only one of the two versions has. */
export declare function isRemarkOfOneSide(line: string, dual: boolean): boolean;
/** Whether the later file has this line. */
export declare function isInAfter(line: string, dual: boolean): boolean;
/** The number that the later file gives to the hunk's line at `index`. */
export declare function lineNumberAt({ line, lines, dual, folds }: Omit<ShownHunk, 'path'>, index: number): number;
export declare function sizeOfHunks(hunks: readonly Pick<ShownHunk, 'lines' | 'dual'>[]): Size;
export declare function sizeOf(file: NetFile): Size;
/** Gives a hunk new lines, and cuts it into smaller hunks where long stretches of them are only context. */
export declare function recut(hunk: ShownHunk, lines: readonly string[], context?: number): ShownHunk[];
export declare function totalSize(files: readonly NetFile[]): Size;
