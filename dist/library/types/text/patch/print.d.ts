import { type FilePatch, type Hunk } from '../hunk.js';
/** Prints files as a git patch. */
export declare function printPatch(files: readonly FilePatch[]): string;
export declare function hunkHeader(hunk: Hunk): string;
/** A hunk's lines as a patch spells them: all end in a newline, and a marker follows one that had none. */
export declare function printedLines(lines: readonly string[], marker?: string): readonly string[];
