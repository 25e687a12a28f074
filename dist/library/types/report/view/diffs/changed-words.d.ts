/** Offsets into a line. `end` is excluded. An empty span marks the place where the other line has more. */
export type Span = readonly [start: number, end: number];
/** The words of `text` that differ from those of `other`, the line that it replaces or is replaced by. */
export declare function changedSpans(text: string, other: string): Span[];
/**
 * The changed words in each of the removed and each of the added lines, if most of their words are the same and some of
 * those have gone to a neighbouring line.
 */
export declare function changedSpansIfRefilled(sides: readonly (readonly string[])[]): Span[][][] | undefined;
/** The text with its `spans` passed through `mark`, and the rest through `plain`. */
export declare function markSpans(text: string, spans: readonly Span[], mark: (words: string) => string, plain?: (words: string) => string): string;
