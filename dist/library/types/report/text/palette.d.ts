import { type Row } from '../rows.js';
/** Git's defaults for the `color.diff.<slot>` settings that a range-diff uses. */
export declare const DEFAULT_COLORS: {
    context: string;
    old: string;
    new: string;
    frag: string;
    func: string;
    meta: string;
    commit: string;
    whitespace: string;
    contextDimmed: string;
    oldDimmed: string;
    newDimmed: string;
    contextBold: string;
    oldBold: string;
    newBold: string;
};
export type Slot = keyof typeof DEFAULT_COLORS;
export interface ColorOptions {
    /** True for git's default colours, or the escape sequences that replace some of them. */
    readonly color?: boolean | Readonly<Partial<Record<Slot, string>>>;
    /** False colours each line by its outer sign alone. */
    readonly dualColor?: boolean;
}
/** Colours text with the same escape sequences as `git range-diff`, or leaves it alone. */
export declare class Palette {
    #private;
    constructor({ color, dualColor }: ColorOptions);
    paint(slot: Slot, text: string): string;
    /** Each row's text, with its changed words in reverse video. A line that is new as a whole needs no such mark. */
    changedWords(rows: readonly Row[]): string[];
    hunkHeader(heading: string): string;
    /** A line of an ordinary diff, with its sign. */
    plainLine(line: string): string;
    /** A line of a diff of diffs: its outer sign, and a line of a patch. */
    dualLine(outer: string, line: string): string;
}
