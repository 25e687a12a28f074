import { type ParsedDiff, UNTOLD_CHANGE, UNTOLD_REASON } from '../../text/patch/parse.js'

// Changes that a diff mentions without showing them as hunks. Tools translate their notices, so these are known by
// their shape and their place, and not only by their words.

export interface Unread {
  /** Zero-based. */
  readonly at: number
  readonly problem: string
}

const SHOW_ALL = 'Make the patch with git diff --binary, or take this part out of both sides.'
const PROPERTIES =
  "this diff changes a file's properties, which cannot be compared. Leave them out (svn diff --ignore-properties)."
const UNTOLD = `${UNTOLD_REASON}. ${SHOW_ALL}`

const ENGLISH_NOTICES = [
  /^(Files|Symbolic links) .* differ\n/,
  /^File .{1,500} while file /,
  /^Binary file .* has changed\n/,
  /^Only in [^:]+: \S+\n/,
  /^Common subdirectories: /,
  /^Cannot display: /,
  /^=== (renamed \w+|(added|removed|modified) (directory|symlink)) '/,
]
/** Subversion's header of a file takes four lines and a blank one. */
const LINES_TO_PROPERTIES = 6
const ED_COMMAND = /^\d+(,\d+)?[acd]\n/
/** Lines that announce a file, in quilt, CVS and Subversion, in `diff -r` and Mercurial, and in Bazaar and Perforce. */
const ANNOUNCEMENTS = [/^Index: \S/, /^diff (-|\S+ \S+\n)/, /^(=== (added|removed|renamed|modified) |==== \/\/)/]
/** What else may stand between two files: rules, comments, and the headers of CVS and `interdiff`. */
const FILLER =
  /^([\s#=?*_-]|RCS file: |retrieving revision |index |(new|deleted) file mode |only in patch\d:|unchanged:|reverted:)/

/** The name of the kind of diff that starts at this line, if it is a kind that is not read. */
export function otherFormatAt(lines: readonly string[], at: number): string | undefined {
  const [line, next = ''] = [lines[at], lines.at(at + 1)]
  if (line.startsWith('***************') && /^\*\*\* \d+(,\d+)? \*{4}/.test(next)) return 'a context diff'
  if (/^\d+(,\d+)?[acd]\d+(,\d+)?\n/.test(line) && /^[<>]/.test(next)) return 'a normal diff'
  return undefined
}

/** Subversion underlines "Property changes on: PATH". */
export function startsProperties(lines: readonly string[], at: number): boolean {
  return /^_{67}\n/.test(lines.at(at + 1) ?? '') && lines[at].includes(': ')
}

/** What to say of a file whose header is at this line, and that has no change below it. */
export function whyUntold(lines: readonly string[], at: number): string {
  const isAboutProperties = lines
    .slice(at, at + LINES_TO_PROPERTIES)
    .some((_, below) => startsProperties(lines, at + below))
  return isAboutProperties ? PROPERTIES : UNTOLD
}

function isEnglishNotice(line: string): boolean {
  return ENGLISH_NOTICES.some((notice) => notice.test(line))
}

function isProse(line: string): boolean {
  return !FILLER.test(line) && !ANNOUNCEMENTS.some((kind) => kind.test(line))
}

/** A line that is taken for part of a diff wherever it cannot be part of a commit message. */
export function isNotice(line: string): boolean {
  return UNTOLD_CHANGE.test(line) || isEnglishNotice(line) || ED_COMMAND.test(line)
}

/** The first change that was passed over. The diff starts at `diffStart`, and its gaps are counted from there. */
export function findUnread(
  lines: readonly string[],
  diffStart: number,
  { gaps, folders }: ParsedDiff,
): Unread | undefined {
  const roots = new Set([...folders, 'a', 'b'])
  for (let at = diffStart - 1; at >= 0 && !/^(---)?\s*$/.test(lines[at]); at--)
    if (namesComparedFile(lines[at], roots)) return { at, problem: UNTOLD }

  for (const [index, gap] of gaps.entries()) {
    const [start, end] = [diffStart + gap.start, diffStart + gap.end]
    for (let at = start; at < end; at++) {
      const problem = problemAt(lines, at, roots)
      if (problem) return { at, problem }
    }
    const own = lines.slice(start, end)
    const beforeFile = index < gaps.length - 1
    const at =
      unmetAnnouncement(own, beforeFile ? lines[end] : undefined) ?? (index && beforeFile ? wedged(own) : undefined)
    if (at !== undefined) return { at: start + at, problem: whyUntold(lines, start + at) }
  }
  return undefined
}

function problemAt(lines: readonly string[], at: number, roots: ReadonlySet<string>): string | undefined {
  const line = lines[at]
  const format = ED_COMMAND.test(line) ? 'an ed script' : otherFormatAt(lines, at)
  if (format) return `this is ${format}, and only unified diffs are read. Make it again with diff -u.`
  if (startsProperties(lines, at) || line.includes("' (properties changed")) return PROPERTIES
  return isEnglishNotice(line) || namesComparedFile(line, roots) ? UNTOLD : undefined
}

/** In any language, `diff` names a file in both folders or beside its backup, or one folder and then a colon. */
function namesComparedFile(line: string, roots: ReadonlySet<string>): boolean {
  if (/^([\s>#]|diff |\*\*\* |--- |=== )/.test(line) || line.length > 2000) return false
  const words = line.split(/[\s'"«»„“”‘’]+/)
  const inRoot = (word: string): boolean =>
    [...word.matchAll(/\//g)].some(({ index }) => roots.has(word.slice(0, index)))
  if (words.filter(inRoot).length > 1) return true
  if (words.some((word) => /.(\.orig|\.old|~)$/.test(word) && words.includes(word.replace(/(\.orig|\.old|~)$/, ''))))
    return true
  const [place, name = ''] = line.split(/: |：/, 2).map((text) => text.trim())
  const placeWords = place.split(/[\s'"«»„“”‘’\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]+/)
  if (!name || placeWords.length < 2 || placeWords.length > 5) return false
  // Prose has colons too, so where more than one word follows, the folder has to come last.
  return (name.includes(' ') ? placeWords.slice(-1) : placeWords).some((word) => inRoot(`${word}/`))
}

/** A file that is announced must be shown before the next announcement of that kind. */
function unmetAnnouncement(gap: readonly string[], nextFile: string | undefined): number | undefined {
  for (const kind of ANNOUNCEMENTS) {
    const first = gap.findIndex((line) => kind.test(line))
    if (first < 0) continue
    const rest = gap.slice(first + 1)
    // Announcements stand right above their file, and `interdiff` repeats them.
    const interrupted = rest.some(isProse)
    const superseded = [...rest, nextFile ?? ''].some((line) => kind.test(line) && line !== gap[first])
    if (nextFile === undefined || interrupted || superseded) return first
  }
  return undefined
}

/** People leave a blank line around a remark. Text right between two files is the tool's own. */
function wedged(gap: readonly string[]): number | undefined {
  if (gap.some((line) => !line.trim() || /^--+ ?\n/.test(line))) return undefined
  const at = gap.findIndex(isProse)
  return at < 0 ? undefined : at
}
