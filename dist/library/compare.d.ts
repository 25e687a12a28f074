import type { Comparison } from './comparison/comparison.js';
import type { CompareOptions } from './options.js';
/** Compares two versions of a series. Rejects with a `UserError` for anything that the caller can mend. */
export declare function compare(options?: CompareOptions): Promise<Comparison>;
