import type { CleanFile, Comparison, ConflictedFile } from '../../compare/comparison.js';
import type { FileFact } from '../../compare/facts.js';
/** `facts` has a sentence for each of `fileFacts`, which is absent where it would be empty and in older reports. */
export type ReportFile = (Omit<CleanFile, 'fileFacts'> & {
    readonly facts: readonly string[];
    readonly fileFacts?: readonly FileFact[];
}) | (Omit<ConflictedFile, 'fileFacts'> & {
    readonly facts?: readonly string[];
    readonly fileFacts?: readonly FileFact[];
});
/** Here the `lines` of a hunk start with one line for each of its `fileFacts`. */
export interface Report extends Omit<Comparison, 'netDiff' | 'doubts'> {
    /** Why the verdict is `changed` whatever the net diff holds: the sides may not be the ones that matter. */
    readonly doubt?: string;
    readonly netDiff: readonly ReportFile[] | null;
}
export declare function toReport({ doubts, ...comparison }: Comparison): Report;
export declare function fromReport({ doubt, ...report }: Report): Comparison;
export declare function renderJson(comparison: Comparison): string;
export declare function jsonText(report: Report): string;
/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export declare function renderPatch({ netDiff, netPatch }: Comparison | Report): string;
