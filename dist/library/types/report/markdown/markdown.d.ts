import type { Comparison } from '../../compare/comparison.js';
import { type RenderOptions } from '../view/words/wording.js';
export interface MarkdownOptions extends RenderOptions {
    /** Lines are left out, and counted, until the text fits in this many bytes of UTF-8. */
    readonly maxBytes?: number;
}
export declare function renderMarkdown(comparison: Comparison, options?: MarkdownOptions): string;
