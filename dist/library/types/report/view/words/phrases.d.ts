/**
 * Our own words, with text from outside between them: `['renamed from ', { quoted: path }]`. Each format writes the
 * quoted parts in its own safe way, so that a path or a subject can never turn into markup or a mention.
 */
export type Phrase = readonly (string | {
    readonly quoted: string;
} | {
    readonly strong: string;
})[];
/** A phrase as text. `quote` writes the parts that come from outside. */
export declare function spell(phrase: Phrase, quote?: (text: string) => string): string;
/** Such as `1 file` or `2 files`. */
export declare function count(amount: number, noun: string, plural?: string): string;
export declare function shortId(id: string): string;
/** Such as `+3 −1`. Empty if no line changed. */
export declare function lineCounts({ added, removed }: {
    added: number;
    removed: number;
}): string;
/** The first ten paths, and a count of the rest. */
export declare function pathList(paths: readonly string[]): Phrase;
export declare function capitalized(words: string): string;
/** Such as "ann, bob and cat". Each login is quoted, so that it mentions nobody. */
export declare function nameList(logins: readonly string[]): Phrase;
