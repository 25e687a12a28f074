import type { CleanFile, Comparison, ConflictedFile } from '../comparison/comparison.js';
import type { FileFact } from '../comparison/facts.js';
/** `facts` has a sentence for each of `fileFacts`, which is absent where it would be empty and in older reports. */
export type ReportFile = (Omit<CleanFile, 'fileFacts'> & {
    readonly facts: readonly string[];
    readonly fileFacts?: readonly FileFact[];
}) | (Omit<ConflictedFile, 'fileFacts'> & {
    readonly facts?: readonly string[];
    readonly fileFacts?: readonly FileFact[];
});
/** Here the `lines` of a hunk start with one line for each of its `fileFacts`. */
export interface Report extends Omit<Comparison, 'netDiff'> {
    readonly netDiff: readonly ReportFile[] | null;
}
export declare function toReport(comparison: Comparison): Report;
export declare function fromReport(report: Report): Comparison;
