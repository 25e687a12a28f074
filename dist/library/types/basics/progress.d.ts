export interface Progress {
    readonly step: string;
    readonly done: number;
    readonly total: number;
}
export type ProgressListener = (progress: Progress) => void;
/** Calls `show` at most once every `intervalMs`, and not before then, so that quick work stays silent. */
export declare function throttleProgress(intervalMs: number, show: (text: string) => void): ProgressListener;
