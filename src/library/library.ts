import type { CompareOptions } from '../options/compare-options.js'
import { listedSide } from '../options/layers.js'
import * as html from '../report/html/html.js'
import * as data from '../report/json/json-report.js'
import { fromReport, type Report, toReport } from '../report/json/json-report.js'
import * as markdown from '../report/markdown/markdown.js'
import * as text from '../report/text/text.js'
import type { RenderOptions } from '../report/view/words/wording.js'
import { checkedOptions } from './checked-options.js'
import { compareLocally } from './local.js'

// The library's functions return and take the JSON report, so a program can store a result and render it later.

/** Compares two versions of a series. Rejects with a `UserError` for anything that the caller can fix. */
export async function compare(options: CompareOptions = {}): Promise<Report> {
  const comparison = await compareLocally(checkedOptions(options))
  const side = listedSide(options)
  return toReport({ ...comparison, entries: comparison.entries.filter((entry) => !side || entry[side].length) })
}

/** The report for a terminal. */
export function renderText(report: Report, options: text.TextOptions = {}): string {
  return text.renderText(fromReport(report), options)
}

/** The report as a pull request comment. */
export function renderMarkdown(report: Report, options: markdown.MarkdownOptions = {}): string {
  return markdown.renderMarkdown(fromReport(report), options)
}

/** One page that needs no script and no other file. Nothing is cut. */
export function renderHtml(report: Report, options: RenderOptions = {}): string {
  return html.renderHtml(fromReport(report), options)
}

export function renderJson(report: Report): string {
  return data.jsonText(report)
}

/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export function renderPatch(report: Report): string {
  return data.renderPatch(report)
}
