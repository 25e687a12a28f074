import type { Hunk } from '../text/hunk.js';
import type { SignedLines } from '../text/signs.js';
import type { FileFact } from './facts.js';
import type { Doubt } from './verdict/verdict.js';
export type Verdict = 'changed' | 'reorganized' | 'reworded' | 'unchanged';
export type Status = 'unchanged' | 'reworded' | 'modified' | 'added' | 'dropped' | 'landed' | 'squashed' | 'split';
export interface Commit {
    readonly id: string;
    readonly shortId: string;
    /** One-based, within its series. */
    readonly position: number;
    readonly subject: string;
    readonly merge: boolean;
    /** The commit changes no file. */
    readonly empty: boolean;
}
/** Where a hunk of a commit or of a conflict is, and what there is to say about it. */
export interface AboutHunk {
    readonly path: string;
    /**
     * The line of the later file at which it starts. Null for a whole file, and for a patch that only the earlier version
     * has.
     */
    readonly line: number | null;
    /** Only in stored reports: the hunk shows the earlier file in place of the later one, from this line on. */
    readonly earlierLine?: number;
    /** The enclosing function, or empty. */
    readonly heading: string;
    /** Facts about the whole file, each with the outer sign of the patch that has it. They come before the lines. */
    readonly fileFacts?: readonly {
        readonly sign: string;
        readonly fact: FileFact;
    }[];
    /** In the net diff: both the series and the base edited these lines. */
    readonly conflict?: true;
    /** What the base did at this place. If a commit's hunk has this, its change is gone because the base made it too. */
    readonly baseHunks?: readonly BaseHunk[];
    /** Some of its lines are not new, but are now in another block. */
    readonly displaced?: true;
    /** Some of the lines that it gains are old ones, which the base has removed. */
    readonly revives?: true;
    /** The later file has one side's version of that conflict as it was: the earlier version's `own`, or the `base`'s. */
    readonly took?: 'own' | 'base';
    /**
     * Why the conflict has no new code to read: both sides were kept, as they were (`resolved`) or with other whitespace
     * (`indented`), or ten lines or more of the earlier patch were `given up` for the base's version.
     */
    readonly routine?: 'resolved' | 'indented' | 'given up';
}
/** A hunk from the earlier version of a file to the later one. Its lines have the signs of any diff: see `signs.ts`. */
export interface FileHunk extends AboutHunk, SignedLines {
}
/** A hunk from the earlier fork point to the later one. */
export interface BaseHunk extends Hunk {
    /** What it adds is missing from the later version, or what it removes is back. */
    readonly notKept?: true;
    /** The indexes of the lines that matter to the pull request, the most important first. A shortened hunk keeps them. */
    readonly notable: readonly number[];
}
/** A file that the later version changes, and that the base has changed too since the earlier fork point. */
export interface AlsoChanged {
    readonly path: string;
    /** The base's changes within ten lines of the later version's own. */
    readonly hunks: readonly BaseHunk[];
}
/** An entry that both versions add to a changelog, and the headings above it that differ. */
export interface MovedEntry {
    readonly path: string;
    readonly wasUnder: readonly string[];
    readonly nowUnder: readonly string[];
}
/** Changes to one file that left this commit for another, or came here from another. */
export interface Move {
    readonly direction: 'to' | 'from';
    /** The other commit's position: in the later series for `to`, in the earlier for `from`. */
    readonly position: number;
    readonly path: string;
    /** The changes that came here. Empty for `to`, so that a move is shown only once. */
    readonly hunks: readonly FileHunk[];
}
export type Flaw = 
/** The target branch or an earlier commit of the backport has a copy already. */
'picked twice'
/** The merge that brought the original does not have its change, so the branch never had that code. */
 | 'taken back'
/** The branch no longer has the original's change. */
 | 'taken out'
/** It is no copy, but a commit of the branch's own first-parent line. */
 | 'of the branch'
/** It follows the copy of a newer original, and the two do not apply in the branch's order. */
 | 'out of order'
/** Its originals conflict with each other, so there is nothing to hold it against. */
 | 'not combined';
/** One row of the list of commits: which earlier commits became which later ones, and how they differ. */
export interface Entry {
    readonly status: Status;
    readonly before: readonly Commit[];
    readonly after: readonly Commit[];
    readonly reordered: boolean;
    /** An added commit whose change the base's tip has too, such as a cherry-pick. It still counts as a change. */
    readonly inBase?: true;
    /** Who wrote a dropped commit, if that person wrote none of the later ones. */
    readonly author?: string;
    /** In a backport: why this commit makes the verdict `changed`, whatever its code is. */
    readonly flaw?: Flaw;
    /** In a backport: what differs from its originals, replayed on its parent. Absent for an exact copy. */
    readonly differences?: readonly NetFile[];
    /** The two patches differ by more than the later one's length, so `hunks` is the later patch. */
    readonly rewritten: boolean;
    /** A plain diff of author, message and notes. In a split, each heading is the position of its later commit. */
    readonly message: readonly Hunk[];
    readonly hunks: readonly FileHunk[];
    /** How many hunks were left out because they differ only in context. */
    readonly contextOnly: number;
    readonly moves: readonly Move[];
    /** Paths that differ but are not shown, on request. */
    readonly excluded: readonly string[];
}
interface NetFileCommon {
    readonly path: string;
    /** What happened to it apart from its lines, such as a rename, or a conflict that is not about lines. */
    readonly fileFacts: readonly FileFact[];
    /** The user asked not to see its hunks. */
    readonly excluded: boolean;
}
/** A file of the net diff in which the earlier version could be replayed. Its hunks are an ordinary diff. */
export interface CleanFile extends NetFileCommon {
    readonly conflicted: false;
    /** All of its changes come from commits that are marked `inBase`. */
    readonly inBase?: true;
    /** The later head has the file exactly as the earlier one did, so all of its changes undo work of the base. */
    readonly onlyUndoes?: true;
    readonly added: number;
    readonly removed: number;
    readonly hunks: readonly Hunk[];
}
/**
 * The earlier series did not replay here. The hunks go from the earlier file to the later, where that is more than
 * keeping both sides' edits. The optional fields are absent from reports of the first release.
 */
export interface ConflictedFile extends NetFileCommon {
    readonly conflicted: true;
    /** The later side kept both sides' edits, and added nothing. */
    readonly resolved?: boolean;
    /** The lines of the later head at which a conflict starts that was resolved in this way. */
    readonly resolvedAt?: readonly number[];
    /** The diff of those conflicts. */
    readonly resolvedHunks?: readonly FileHunk[];
    /** The later side has the file as the base has it, and so no longer changes it. */
    readonly asInBase?: true;
    /** The base's edits, where the conflict is about the whole file, as when the pull request deletes it. */
    readonly baseHunks?: readonly BaseHunk[];
    readonly hunks: readonly FileHunk[];
}
export type NetFile = CleanFile | ConflictedFile;
export interface Backport {
    /** The branch that holds the originals. */
    readonly branch: string;
    /** Later commits of that branch which revert or fix the `original` with this id, and which the backport lacks. */
    readonly followUps: readonly (NamedCommit & {
        readonly kind: 'revert' | 'fix';
        readonly original: string;
    })[];
    /** The commits that were merged together with some originals, and that the backport does not copy. */
    readonly lacks?: readonly NamedCommit[];
    /** The originals conflict with the backport's fork point, so the net diff is the `differences` of all entries. */
    readonly byCommit?: true;
}
export interface NamedCommit {
    readonly id: string;
    readonly subject: string;
}
/** Where one side starts and ends. */
export interface Ends {
    /** The fork point. Null for a series that starts at a root commit, and for mail whose base is not known. */
    readonly base: string | null;
    /** Null for mail. */
    readonly head: string | null;
    /** The `v2` in the subjects of mail. */
    readonly mailVersion?: number;
}
export interface Comparison {
    readonly version: 1;
    readonly verdict: Verdict;
    /** The verdict is `changed` only for conflicts in which both sides were kept. Absent from reports of the first release. */
    readonly resolvedOnly?: boolean;
    /** Why the verdict is `changed` whatever the net diff holds: the sides may not be the ones that matter. */
    readonly doubts: readonly Doubt[];
    /** `patches` where nothing could be replayed, so that the verdict rests on patch text alone. */
    readonly basis: 'replay' | 'patches';
    readonly before: Ends;
    readonly after: Ends;
    readonly entries: readonly Entry[];
    /** From the earlier series, replayed on the later base, to the later head. Null if `basis` is `patches`. */
    readonly netDiff: readonly NetFile[] | null;
    /** Some file of the net diff was taken at the tip of the later base, between what a merge of each side would bring. */
    readonly atTip?: true;
    /** Work of the base that the later version takes out again. Absent if there is none. */
    readonly undoes?: {
        readonly files: readonly string[];
        /** The base's commits that did that work. Empty if the base has moved by more than 200 commits. */
        readonly commits: readonly NamedCommit[];
    };
    /** The files that both the base and the later version changed, without a conflict. Absent if there is none. */
    readonly alsoChanged?: readonly AlsoChanged[];
    readonly movedEntries?: readonly MovedEntry[];
    /** Present if the later side is a backport. The earlier side is then its originals. */
    readonly backport?: Backport;
    /** The paths to which the later version adds conflict markers. Absent if there is none. */
    readonly conflictMarkers?: readonly string[];
    /** The paths that the base marks as generated, of those that either side touches. */
    readonly generated?: readonly string[];
    /** The files that were asked for by name, and so are shown in full. */
    readonly named?: readonly string[];
    /** How many files of the net diff lie outside the paths asked for. They count for the verdict. */
    readonly outsidePaths: number;
    /** The net diff for `git apply`, if it was asked for. */
    readonly netPatch?: string;
}
export {};
