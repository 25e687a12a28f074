/**
 * Reads bytes as UTF-8 and loses nothing: a byte that is not valid UTF-8 becomes the lone surrogate U+DC00 + byte,
 * as in PEP 383. Two texts are therefore equal only if their bytes are.
 */
export declare function decodeText(data: Uint8Array): string;
/** The inverse of {@link decodeText}. */
export declare function encodeText(text: string): Uint8Array;
/** Each line keeps its newline; only the last can lack one. */
export declare function splitLines(text: string): string[];
/** This runs for every line of every diff, and takes half the time that `endsWith` does. */
export declare function hasNewline(line: string): boolean;
export declare function chomp(line: string): string;
export declare function withoutWhitespace(line: string): string;
export declare function withSingleSpaces(line: string): string;
/** Cuts text into words, runs of spaces and single other characters. Joined, they are the text again. */
export declare function wordsOf(text: string): string[];
/** Leaves out the indent, the line's end and the length of runs of spaces. `rm a/b` and `rm a /b` stay different. */
export declare function withoutLayout(line: string): string;
/** False for a line that is blank or only has punctuation, such as a closing brace. Such lines are found everywhere. */
export declare function hasWord(line: string): boolean;
/** A line without its spaces and punctuation, which formatters change. */
export declare function onlyWords(line: string): string;
