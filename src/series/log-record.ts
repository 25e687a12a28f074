import { type FilePatch, pathOf } from '../text/hunk.js'
import { parsePatch } from '../text/patch/parse.js'
import { decodeText } from '../text/text.js'
import { changeIdIn, type Patch, tidyMessage } from './series.js'

const INDENT = '    '
const LABELLED_MARKER = /^(-(?:<{7}|>{7}|\|{7})) [0-9a-f]{4,} \(.*/s

/** Reads what `git log --pretty=medium --patch` prints for one commit. */
export function parseLogRecord(record: Uint8Array): Omit<Patch, 'shortId'> {
  const text = decodeText(record)
  const diffStart = text.indexOf('\ndiff --git ') + 1 || text.length
  const [first, ...header] = text.slice(0, diffStart).split('\n')
  const sections = [{ title: '', lines: [] as string[] }]
  for (const line of header) {
    if (line.startsWith(INDENT)) sections[sections.length - 1].lines.push(line.slice(INDENT.length))
    else if (/^Notes.*:$/.test(line)) sections.push({ title: line.slice(0, -1), lines: [] })
  }
  const [{ lines: message }, ...notes] = sections.map(({ title, lines }) => ({ title, lines: tidyMessage(lines) }))
  const merge = header[0].startsWith('Merge: ')
  const files = parsePatch(text.slice(diffStart))
  return {
    id: first.split(' ')[1],
    author: header.find((line) => line.startsWith('Author: '))?.slice('Author: '.length) ?? '',
    message,
    notes,
    files: merge ? files.map(withoutMarkerLabels) : files,
    merge,
    changeId: changeIdIn(message),
  }
}

/** The conflict markers that a merge removed name its parents, whose ids differ in every version of the series. */
function withoutMarkerLabels(file: FilePatch): FilePatch {
  const unlabelled = (line: string): string => line.replace(LABELLED_MARKER, '$1\n')
  return { ...file, hunks: file.hunks.map((hunk) => ({ ...hunk, lines: hunk.lines.map(unlabelled) })) }
}

/** From a merge's diffs against each parent: the first parent's, for the files that differ from all of them. */
export function filesUnlikeAnyParent(diffs: readonly (readonly FilePatch[])[], parentCount: number): FilePatch[] {
  if (diffs.length < parentCount) return []
  const changed = diffs.map((files) => new Set(files.map(pathOf)))
  return diffs[0].filter((file) => changed.every((paths) => paths.has(pathOf(file))))
}
