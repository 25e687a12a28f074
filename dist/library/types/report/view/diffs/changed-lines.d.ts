import type { FileHunk, NetFile } from '../../../compare/comparison.js';
import { type SignedLines } from '../../../text/signs.js';
/** A hunk as it is shown. It has `patchSigns` only where a gutter tells what a commit does to each line. */
export interface Block extends SignedLines, Pick<FileHunk, 'line' | 'earlierLine' | 'heading' | 'conflict' | 'routine'> {
    /** Null for a commit message. */
    readonly path: string | null;
    /** A few words for its title, such as `conflict`. */
    readonly tag?: string;
    /** It shows what the base did, so its lines are not the author's changes. */
    readonly isOfBase?: true;
    /** The remark lines that each stand for a run of moved lines, by their index. */
    readonly folds?: ReadonlyMap<number, MovedRun>;
}
export interface MovedRun {
    /** The sign of its lines. */
    readonly sign: string;
    readonly length: number;
    /** The file that the lines came from or went to. */
    readonly otherPath: string | null;
}
export interface Size {
    readonly added: number;
    readonly removed: number;
}
/** The number that the later file gives to the hunk's line at `index`. */
export declare function lineNumberAt({ line, lines, folds }: Block, index: number): number;
export declare function sizeOfBlocks(blocks: readonly Block[]): Size;
export declare function sizeOf(file: NetFile): Size;
export declare function totalSize(files: readonly NetFile[]): Size;
/** How many lines these blocks take, with their headings. */
export declare function heightOf(blocks: readonly Block[]): number;
