/** Changed lines of one side: zero-based, `end` excluded. `gap` counts the unchanged lines above them. */
export interface Run {
    readonly start: number;
    readonly end: number;
    readonly gap: number;
}
/** Scores a place for a run of changed lines. The lowest score wins, and among equal scores the place furthest down. */
export type Awkwardness = (start: number, end: number) => number;
/**
 * A run whose first line equals the line after it says the same one line further down. This joins the runs that
 * can meet, then puts each opposite a change on the other side if it can, and else where it reads best.
 */
export declare function slideRuns(tokens: Int32Array, runs: readonly Run[], otherSide: readonly Run[], awkwardness?: Awkwardness): Run[];
/** People cut text where a block starts: in front of a line that is little indented, best after a blank one. */
export declare function blockBoundaries(lines: readonly string[]): Awkwardness;
