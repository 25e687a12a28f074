import type { Comparison } from '../../compare/comparison.js';
import { type FileLine } from '../view/file-lines.js';
import { type Phrase } from '../view/phrases.js';
import { type Block } from '../view/sections.js';
import { type RenderOptions } from '../view/wording.js';
import { type ColorOptions, Palette } from './palette.js';
export interface TextOptions extends RenderOptions, ColorOptions {
    /** The default is `diffs`. */
    readonly show?: 'diffs' | 'stat' | 'stat and diffs' | 'commits';
    /** Lists only the entries that have a commit on this side. */
    readonly only?: 'before' | 'after';
}
/** The verdict, the changed files, the commits in the layout of `git range-diff`, and one view of the change. */
export declare function renderText(comparison: Comparison, options?: TextOptions): string;
export declare function fileText({ path, remarks }: FileLine): string;
export declare function blockLines(blocks: readonly Block[], notes: readonly Phrase[], palette: Palette): string[];
