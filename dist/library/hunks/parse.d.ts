import type { FilePatch } from './hunk.js';
/** How diff tools mention a binary file, a file on one side only, and a submodule. */
export declare const UNTOLD_CHANGE: RegExp;
/** Reads a unified diff or a git patch. Text around the files, such as a message, is passed over. */
export declare function parsePatch(text: string): FilePatch[];
