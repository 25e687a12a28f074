import { joined } from '../basics/collections.js'
import { type FilePatch, modeChange, NO_NEWLINE, pathOf, pathsOf } from '../text/hunk.js'
import { printedLines } from '../text/patch/print.js'
import { quotePath } from '../text/patch/quoting.js'
import { splitLines } from '../text/text.js'
import type { Patch } from './series.js'

// A commit as the text that `git range-diff` compares and shows. Every line ends in a newline.

/** The author, the message and the notes. */
export function descriptionText({ author, message, notes }: Patch): string[] {
  const indented = (lines: readonly string[]): string[] => lines.map((line) => (line ? `    ${line}\n` : '\n'))
  return [
    ' ## Metadata ##\n',
    `Author: ${author}\n`,
    '\n',
    ' ## Commit message ##\n',
    ...indented(message),
    ...notes.flatMap(({ title, lines }) => ['\n', '\n', ` ## ${title} ##\n`, ...indented(lines)]),
  ]
}

/** For each file a heading and its hunks without line numbers. A blank line parts the files. */
export function changesText({ files }: Patch, { ignoreHeadings = false } = {}): string[] {
  const parts: (readonly string[])[] = []
  for (const file of files) {
    if (parts.length) parts.push(['\n'])
    parts.push(splitLines(` ## ${fileHeading(file)} ##\n`))
    const name = (version: FilePatch['before']): string => (version ? quotePath(version.path) : '/dev/null')
    if (file.binary) parts.push([` Binary files ${name(file.before)} and ${name(file.after)} differ\n`])
    for (const { heading, lines } of file.hunks)
      parts.push(
        splitLines(heading && !ignoreHeadings ? `@@ ${pathOf(file)}: ${heading}\n` : '@@\n'),
        printedLines(lines, ` ${NO_NEWLINE}`),
      )
  }
  return joined(parts)
}

export function wholeText(patch: Patch): string[] {
  return descriptionText(patch).concat(patch.files.length ? '\n' : [], changesText(patch))
}

function fileHeading(file: FilePatch): string {
  const modes = modeChange(file)
  const name = pathsOf(file).join(' => ') + (file.before ? '' : ' (new)') + (file.after ? '' : ' (deleted)')
  return modes ? `${name} (mode change ${modes.join(' => ')})` : name
}
