import type { Comparison } from '../../comparison/comparison.js';
import { type RenderOptions } from '../wording.js';
import { type ColorOptions } from './palette.js';
export interface TextOptions extends RenderOptions, ColorOptions {
    /** The default is `diffs`. */
    readonly show?: 'diffs' | 'stat' | 'commits';
    /** Lists only the entries that have a commit on this side. */
    readonly only?: 'before' | 'after';
}
/** The verdict, then the commits in the layout of `git range-diff`, then the net diff. */
export declare function renderText(comparison: Comparison, options?: TextOptions): string;
