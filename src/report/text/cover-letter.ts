import type { Comparison } from '../../compare/comparison.js'
import { chomp, splitLines } from '../../text/text.js'
import { renderPatch } from '../json/json-report.js'
import { visible } from '../view/words/visible.js'

// `git am` takes a line that starts with `diff -`, `---` or `Index: ` for the patch, and one that starts with `From `
// for the next mail. No line of these blocks does: each is indented, or starts with a number or our own words.

export function rangeDiffBlock(version: number, rangeDiff: string): string {
  return `Range-diff against v${version}:\n${rangeDiff}`
}

export function interdiffBlock(version: number, comparison: Comparison): string {
  const lines = splitLines(renderPatch(comparison)).map((line) => `  ${visible(chomp(line))}\n`)
  return `Interdiff against v${version}:\n${lines.join('')}`
}
