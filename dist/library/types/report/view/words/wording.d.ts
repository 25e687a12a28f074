import type { Commit, Comparison, Entry, Status } from '../../../compare/comparison.js';
import type { Phrase } from './phrases.js';
export interface RenderOptions {
    /** What to call each side, such as `v2`. */
    readonly beforeName?: string;
    readonly afterName?: string;
    /** The branch that the later side is based on. */
    readonly baseName?: string;
    /** A commit's page is at this address followed by its id. */
    readonly commitUrl?: string;
}
/** The words that differ between the report on an update and the report on a backport. */
export interface Terms {
    readonly base: string;
    readonly earlier: string;
    /** For a conflicted file that the later side has just as the base has it. */
    readonly asInBase: string;
    /** The words in the headings of a conflict's two diffs. */
    readonly baseChanged: string;
    readonly changed: string;
    /** For a hunk with old lines that the base lacks. */
    readonly revives: string;
    /** For a file that the later side lacks. */
    readonly deleted: string;
    /** For a conflict in which one side's version was taken as it was. */
    readonly took: Readonly<Record<'own' | 'base', string>>;
}
export declare const UPDATE_TERMS: Terms;
export declare function termsOf({ backport }: Comparison): Terms;
/** Whether the sides are mail with different versions in their subjects, such as `[PATCH v2]`. */
export declare function hasMailVersions({ before, after }: Comparison): boolean;
/** What to call the two sides in a table's head or a legend. */
export declare function sideNames(comparison: Comparison, options: RenderOptions): [Phrase, Phrase];
/** A side's name. `v2.1` is our own word, and anything else, such as a branch, is text from outside. */
export declare function nameOf(side: string): Phrase;
/**
 * The word for an entry. It is the status, but `reordered` for an unchanged commit in a new place, `merge` for a new
 * merge commit, and `flattened` for one that a squash or a rebase has made needless.
 */
export declare function statusWord({ status, reordered, before, after }: Entry): string;
/** The commit whose subject names the entry. */
export declare function leadCommit({ before, after }: Entry): Commit;
/** Short notes for an entry's row, such as `empty commit` or `changes moved to 3`. */
export declare function remarksOn(entry: Entry): Phrase[];
/**
 * Whether a table of the commits would tell more than the first line does. It would not for a single commit that stayed
 * one, nor for a merge on top of commits that all stayed as they were.
 */
export declare function needsTable(entries: readonly Entry[]): boolean;
/** Cuts the entries into runs. Neighbours share one if they have a `folded` status and have kept their place. */
export declare function entryRuns(entries: readonly Entry[], folded: readonly Status[]): Entry[][];
/** The positions that a run of paired commits has on one side, such as `3–9`. */
export declare function spanOf(run: readonly Entry[], side: 'before' | 'after'): string;
