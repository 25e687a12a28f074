import type { Comparison } from '../../compare/comparison.js';
import type { Block } from '../view/diffs/changed-lines.js';
import { type ShownFile } from '../view/diffs/files.js';
import { type Phrase } from '../view/words/phrases.js';
import { type RenderOptions } from '../view/words/wording.js';
import { type ColorOptions, Palette } from './palette.js';
export interface TextOptions extends RenderOptions, ColorOptions {
    /** The default is `diffs`. */
    readonly show?: 'diffs' | 'stat' | 'stat and diffs' | 'commits';
    /** Lists only the entries that have a commit on this side. */
    readonly only?: 'before' | 'after';
}
/** The verdict, the changed files, the commits in the layout of `git range-diff`, and one view of the change. */
export declare function renderText(comparison: Comparison, options?: TextOptions): string;
export declare function fileText({ path, remarks }: ShownFile): string;
export declare function blockLines(blocks: readonly Block[], notes: readonly Phrase[], palette: Palette): string[];
