import type { Comparison } from '../../comparison/comparison.js';
import { type RenderOptions } from '../../view/wording.js';
/** One page that needs no script and no other file. Nothing is cut. */
export declare function renderHtml(comparison: Comparison, options?: RenderOptions): string;
