import { type FilePatch, pathOf } from '../../text/hunk.js'
import type { ParsedDiff } from '../../text/patch/parse.js'
import { isNotice } from './unread.js'

// A log with diffs holds several commits, mostly the newest first, and does not say in which order they apply. Read as
// one patch, it would give a wrong answer. So it is refused, with the command that writes a proper series.

const GIT_LOG = 'git log does not say in which order its commits apply. Save them with git format-patch --stdout.'

/** The line that starts each commit, in the formats that have one. */
const LOG_FORMATS = [
  {
    start: /^(?:[*|\\/ ]*\* +)?commit [0-9a-f]{7,64}\b[^\n]*\n[|\\/ ]*(?:Merge:|Author:|tree |gpg:)/gm,
    problem: GIT_LOG,
  },
  {
    start: /^changeset: +\d+:[0-9a-f]{12}/gm,
    problem: 'hg log does not say in which order its changesets apply. Save them with hg export.',
  },
  {
    start: /^-{72}\r?\nr\d+ \| /gm,
    problem:
      'svn log does not say in which order its revisions apply. Save each with svn diff -c, in a folder of patches.',
  },
]

/** If the text is a log from the offset `first` on, the offset of its second commit and what to do instead. */
export function findLog(text: string, first: number): { offset: number; problem: string } | undefined {
  for (const { start, problem } of LOG_FORMATS) {
    const isAtTop = new RegExp(start.source, 'y').test(text.slice(first, first + 2000))
    const [, second] = isAtTop ? text.matchAll(start) : []
    if (second) return { offset: second.index, problem }
  }
  return undefined
}

/**
 * Finds the second commit of `git log -p` in any other format, such as `--oneline`. Git writes nothing between the
 * files of one commit, and sorts them. People do add remarks there, but they leave a blank line on each side.
 */
export function findLogEntryAmongFiles(
  lines: readonly string[],
  diffStart: number,
  { files, gaps }: ParsedDiff,
): { at: number; problem: string } | undefined {
  const pathOfEntry = (file: FilePatch): Buffer => Buffer.from(pathOf(file))
  for (let index = 1; index < files.length; index++) {
    const [start, end] = [diffStart + gaps[index].start, diffStart + gaps[index].end]
    const between = lines.slice(start, end)
    const prose = between.findIndex((line) => /^[^\s#=-]/.test(line) && !line.startsWith('Index: '))
    if (prose < 0 || !lines[end].startsWith('diff --git ') || between.some(isNotice)) continue
    const isSetApart = !between[0].trim() && !between[between.length - 1].trim()
    const startsOver = Buffer.compare(pathOfEntry(files[index]), pathOfEntry(files[index - 1])) <= 0
    const namesCommit = /^(commit )?[0-9a-f]{7,64}\b/.test(between[prose])
    if (!isSetApart || startsOver || namesCommit)
      return { at: start + prose, problem: `text between two files looks like another commit, and ${GIT_LOG}` }
  }
  return undefined
}
