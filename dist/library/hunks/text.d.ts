/**
 * Reads bytes as UTF-8 and loses nothing: a byte that is not valid UTF-8 becomes the lone surrogate U+DC00 + byte,
 * as in PEP 383. Two texts are therefore equal only if their bytes are.
 */
export declare function decodeText(data: Uint8Array): string;
/** The inverse of {@link decodeText}. */
export declare function encodeText(text: string): Uint8Array;
/** Each line keeps its newline; only the last can lack one. */
export declare function splitLines(text: string): string[];
export declare function chomp(line: string): string;
export declare function withoutWhitespace(line: string): string;
export declare function withSingleSpaces(line: string): string;
