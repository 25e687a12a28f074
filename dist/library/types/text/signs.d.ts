/** The sign of a dual diff's line that neither version has, as far as is known. */
export declare const IN_NEITHER = "#";
/** The lines of any diff. Only a dual diff has `patchSigns`, one pair for each line. */
export interface SignedLines {
    readonly lines: readonly string[];
    readonly patchSigns?: readonly string[];
}
export declare function signOf(line: string): string;
export declare function withoutSign(line: string): string;
export declare function isAdded(line: string): boolean;
export declare function isRemoved(line: string): boolean;
export declare function isContext(line: string): boolean;
export declare function isRemark(line: string): boolean;
export declare function isChange(line: string): boolean;
export declare function isInLaterFile(line: string): boolean;
/** Whether the line at this index tells the two versions apart. In a dual diff, a remark that both have does not. */
export declare function differsAt({ lines, patchSigns }: SignedLines, at: number): boolean;
export declare function sliceLines({ lines, patchSigns }: SignedLines, start: number, end?: number): SignedLines;
export declare function filterLines({ lines, patchSigns }: SignedLines, keep: (line: string, at: number) => boolean): SignedLines;
/** The sign of a line that has these two signs in a dual diff. */
export declare function signFor(patchSigns: string): string;
