import type { FilePatch } from '../hunk.js';
/** Reads a unified diff or a git patch. Text around the files, such as a message, is passed over. */
export declare function parsePatch(text: string): FilePatch[];
