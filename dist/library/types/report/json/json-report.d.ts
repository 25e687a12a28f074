import type { CleanFile, Comparison, ConflictedFile, Entry, Move } from '../../compare/comparison.js';
import type { FileFact } from '../../compare/facts.js';
import { type DualHunk } from './dual-hunks.js';
type ReportConflict = Omit<ConflictedFile, 'hunks' | 'resolvedHunks'> & {
    readonly hunks: readonly DualHunk[];
    readonly resolvedHunks?: readonly DualHunk[];
};
/** `facts` has a sentence for each of `fileFacts`, which is absent where it would be empty and in older reports. */
export type ReportFile = (Omit<CleanFile, 'fileFacts'> & {
    readonly facts: readonly string[];
    readonly fileFacts?: readonly FileFact[];
}) | (Omit<ReportConflict, 'fileFacts'> & {
    readonly facts?: readonly string[];
    readonly fileFacts?: readonly FileFact[];
});
export interface ReportEntry extends Omit<Entry, 'hunks' | 'moves' | 'differences'> {
    readonly hunks: readonly DualHunk[];
    readonly moves: readonly (Omit<Move, 'hunks'> & {
        readonly hunks: readonly DualHunk[];
    })[];
    readonly differences?: readonly (CleanFile | ReportConflict)[];
}
export interface Report extends Omit<Comparison, 'entries' | 'netDiff' | 'doubts'> {
    /** Why the verdict is `changed` whatever the net diff holds: the sides may not be the ones that matter. */
    readonly doubt?: string;
    readonly entries: readonly ReportEntry[];
    readonly netDiff: readonly ReportFile[] | null;
}
export declare function toReport({ doubts, ...comparison }: Comparison): Report;
export declare function fromReport({ doubt, ...report }: Report): Comparison;
export declare function renderJson(comparison: Comparison): string;
export declare function jsonText(report: Report): string;
/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export declare function renderPatch({ netDiff, netPatch }: Comparison | Report): string;
export {};
