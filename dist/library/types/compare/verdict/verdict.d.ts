import { type Comparison, type Entry, type NetFile, type Verdict } from '../comparison.js';
/** A reason not to believe that the code is the same, whatever the net diff holds. */
export type Doubt = 
/** The sides may not be the ones that matter, because the server has no record of something. */
'unrecorded push' | 'unrecorded review' | 'unrecorded former base' | 'unknown head'
/** A record exists, but the server did not hand it over. */
 | 'unread timeline' | 'unread pushes' | 'unread base' | 'unread comments'
/** An earlier force-push got no comment, and its head is gone. */
 | 'lost catch-up'
/** A patch has less than its diffstat lists. */
 | 'cut-off mail'
/** The tip that a reviewer saw is not on record. This one counts only against an approval. */
 | 'unrecorded tip'
/** A backport has no original, or has a commit with a `Flaw`. */
 | 'flawed backport'
/** The sentence of a report that was stored. */
 | {
    readonly stored: string;
};
export interface Evidence {
    /** Null for mail that could not be applied. */
    readonly netDiff: readonly NetFile[] | null;
    /** Without a net diff, whether the patches themselves are proved to do the same. */
    readonly samePatches?: boolean;
    /** They only choose among the verdicts for the same code. */
    readonly entries: readonly Entry[];
    readonly doubts: readonly Doubt[];
}
type Judgement = Required<Pick<Comparison, 'verdict' | 'resolvedOnly'>>;
/** The one place where a verdict is reached. The code is the same only if nothing differs and nothing is in doubt. */
export declare function judge({ netDiff, samePatches, entries, doubts }: Evidence): Judgement;
/** The verdict for an update that left the code as it was. */
export declare function whatBecameOfCommits(entries: readonly Entry[]): Exclude<Verdict, 'changed'>;
/** The comparison judged again, with the doubts about where its sides came from. */
export declare function withDoubts(comparison: Comparison, more: readonly Doubt[]): Comparison;
/** How much a comparison found: nothing, conflicts in which both sides were kept, or new code. */
export type ChangeLevel = 'same' | 'resolved' | 'changed';
export declare function changeLevelOf({ verdict, resolvedOnly }: Pick<Comparison, 'verdict' | 'resolvedOnly'>): ChangeLevel;
/** Whether an approval holds, given the comparison since then with all of its doubts. */
export declare function keepsApproval(comparison: Comparison, trustResolutions: boolean): boolean;
export {};
