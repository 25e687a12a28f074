import type { CompareOptions } from '../options/compare-options.js';
import { type Report } from '../report/json/json-report.js';
import * as markdown from '../report/markdown/markdown.js';
import * as text from '../report/text/text.js';
import type { RenderOptions } from '../report/view/words/wording.js';
/** Compares two versions of a series. Rejects with a `UserError` for anything that the caller can fix. */
export declare function compare(options?: CompareOptions): Promise<Report>;
/** The report for a terminal. */
export declare function renderText(report: Report, options?: text.TextOptions): string;
/** The report as a pull request comment. */
export declare function renderMarkdown(report: Report, options?: markdown.MarkdownOptions): string;
/** One page that needs no script and no other file. Nothing is cut. */
export declare function renderHtml(report: Report, options?: RenderOptions): string;
export declare function renderJson(report: Report): string;
/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export declare function renderPatch(report: Report): string;
