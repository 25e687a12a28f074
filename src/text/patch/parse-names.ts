import type { LineReader } from './line-reader.js'
import { unquotePath } from './quoting.js'

export const NO_FILE = '/dev/null'

/** What a `---` or `+++` line says. */
export interface FileName {
  readonly name: string
  /** The date or revision after the name. */
  readonly label: string
}

/** The space before a label, where a terminal or a mailer has made spaces of the tab. */
const BEFORE_LABEL =
  / (?=\d{4}-\d\d-\d\d \d\d:\d\d|[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d|\((?:revision \d+|working copy|nonexistent)\))/

export function atFileNames(reader: LineReader): boolean {
  return reader.peek().startsWith('--- ') && reader.peek(1).startsWith('+++ ')
}

export function readFileNames(reader: LineReader): FileName[] {
  return ['--- ', '+++ '].map((prefix) => {
    const text = reader.takeAfter(prefix) ?? ''
    const end = text.includes('\t') ? endAtTab(text) : text.search(BEFORE_LABEL)
    const name = end < 0 ? text : text.slice(0, end)
    return { name: unquotePath(text.includes('\t') ? name : name.trimEnd()), label: text.slice(name.length) }
  })
}

/** A name may have a tab in it, so it ends at the first tab that a date or a revision follows. */
function endAtTab(text: string): number {
  const beforeLabel = text.search(/\t(?=\s|$|\(|\d{1,4}[-/. ]|[A-Z][a-z]{2} )/)
  return beforeLabel < 0 ? text.indexOf('\t') : beforeLabel
}

/** Takes off up to `count` leading folders, and never the file's own name. */
export function withoutFolders(name: string, count: number): string {
  let start = 0
  for (let left = count; left > 0 && name.includes('/', start); left--) start = name.indexOf('/', start) + 1
  return name.slice(start)
}

/** Whether these two lines are the header that `svnlook diff` and commit mails put above a file. */
export function isSvnlookHeader(line: string, next: string): boolean {
  return /^(Added|Deleted|Modified|Copied): \S/.test(line) && /^={60,}\r?\n/.test(next)
}
