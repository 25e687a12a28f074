import type { Comparison } from '../comparison/comparison.js';
export declare function renderJson(comparison: Comparison): string;
/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export declare function renderPatch({ netDiff, netPatch }: Comparison): string;
