export { compare } from './compare.js'
export type {
  Commit,
  Comparison,
  DualHunk,
  Entry,
  NetFile,
  Status,
  Verdict,
} from './comparison/comparison.js'
export { UserError } from './errors.js'
export { applyHunks } from './hunks/apply.js'
export { diffText } from './hunks/diff.js'
export { type FilePatch, type Hunk, recountHunks, reverseHunks } from './hunks/hunk.js'
export { parsePatch } from './hunks/parse.js'
export { printPatch } from './hunks/print.js'
export { coalesceHunks, selectHunks, splitHunks } from './hunks/split.js'
export { decodeText, encodeText } from './hunks/text.js'
export type { CompareOptions } from './options.js'
export { renderJson, renderPatch } from './render/data.js'
export { renderHtml } from './render/html/html.js'
export { type MarkdownOptions, renderMarkdown } from './render/markdown/markdown.js'
export { renderText, type TextOptions } from './render/text/text.js'
export type { RenderOptions } from './view/wording.js'
