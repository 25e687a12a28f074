import type { AboutHunk, FileHunk } from '../../compare/comparison.js';
/** A hunk of a commit or of a conflict, as the JSON report has it. */
export interface DualHunk extends AboutHunk {
    /**
     * Each line has an outer sign, an inner sign, and its text with the newline. The outer sign is `-` if only the
     * earlier patch has the line, `+` if only the later one has, and a space if both have. The inner sign is the one that
     * the line has in that patch, or `\` for a remark. There is one remark at the start for each of `fileFacts`.
     */
    readonly lines: readonly string[];
    /** The indexes of the `--` lines that are back: the earlier patch removed them, and they are lines of the later file. */
    readonly back?: readonly number[];
    /** In a conflict, the indexes of the lines that the base wrote. */
    readonly newInBase?: readonly number[];
}
export declare function toDualHunk({ patchSigns, ...hunk }: FileHunk): DualHunk;
export declare function fromDualHunk({ back, newInBase, ...hunk }: DualHunk): FileHunk;
