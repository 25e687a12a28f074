import { type Commit, type Comparison, type Entry } from '../comparison/comparison.js';
export interface RenderOptions {
    /** What to call each side, such as `v2`. */
    readonly beforeName?: string;
    readonly afterName?: string;
    /** The branch that the later side is based on. */
    readonly baseName?: string;
    /** A commit's page is at this address followed by its id. */
    readonly commitUrl?: string;
}
/** Our own words, and between them text from outside, which each format must keep inert. */
export type Phrase = readonly (string | {
    readonly quoted: string;
})[];
export declare function spell(phrase: Phrase, quote?: (text: string) => string): string;
export declare function count(amount: number, noun: string, plural?: string): string;
export declare function shortId(id: string): string;
export declare function sideNames({ before, after }: Comparison, options: RenderOptions): [Phrase, Phrase];
export declare function nameOf(side: string): Phrase;
/** The first line: the verdict, to be set in bold, and what follows it. */
export declare function headline(comparison: Comparison, options: RenderOptions): {
    verdict: Phrase;
    rest: Phrase;
};
/** What follows the verdict's words: how much changed. */
export declare function extent({ verdict, resolvedOnly, doubt, netDiff, outsidePaths, atTip }: Comparison): string;
/** Empty if no line changed. */
export declare function lineCounts({ added, removed }: {
    added: number;
    removed: number;
}): string;
/** A commit that only changed its place is told apart from those that stayed, and a merge from new work. */
export declare function statusWord({ status, reordered, after }: Entry): string;
/** The commit whose subject names the entry. */
export declare function leadCommit({ before, after }: Entry): Commit;
/** What the status and the diff do not tell. */
export declare function remarksOn(entry: Entry): string[];
export declare function pathList(paths: readonly string[]): Phrase;
