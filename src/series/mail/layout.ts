import { isSvnlookHeader } from '../../text/patch/parse-names.js'
import { isNotice, otherFormatAt, startsProperties } from './unread.js'

/** As for `git am`, the message ends at `---` or at the diff, and what stands between the two is a note to readers. */
export interface Layout {
  readonly messageEnd: number
  /** The number of lines, if there is no diff. */
  readonly diffStart: number
  /** The line that ends the diffstat, such as ` 1 file changed, 2 insertions(+)`. */
  readonly diffstat?: string
  /** What follows `-- `, if that comes after every added or removed line. */
  readonly signature?: string
}

const RULE = /^---[ \t]*\n/
const SIGNATURE = /^-- ?\n$/
const DIFFSTAT = /^ \d+ files? changed/
const AFTER_COMMAND =
  /^(--- |\*\*\* |index |(old|new) mode |(new|deleted) file |(dis)?similarity |(rename|copy) from |Binary file|\d+(,\d+)?[acd])/

/** `fromGit`: `git format-patch` wrote the mail, so all that stands above its diffstat is the commit's message. */
export function layoutOf(lines: readonly string[], fromGit: boolean): Layout {
  const first = (test: (at: number) => boolean, from = 0): number => {
    let at = from
    while (at < lines.length && !test(at)) at++
    return at
  }
  const opens = (at: number): boolean => opensDiff(lines, at)
  const belongsToDiff = (at: number): boolean => opens(at) || isNotice(lines[at]) || /^@@ -\d/.test(lines[at])
  const endsDiffstat = (at: number): boolean => DIFFSTAT.test(lines[at]) && !!lines.at(at - 1)?.includes(' | ')

  const rule = first((at) => RULE.test(lines[at]))
  const afterRule = first(belongsToDiff, rule)
  const diffAboveRule = first(opens) < rule && !(fromGit && first(endsDiffstat, rule) < afterRule)
  const diffStart = afterRule < lines.length && !diffAboveRule ? afterRule : first(belongsToDiff)
  const end = Math.min(rule, diffStart)
  const signature = lines.findLastIndex((line) => line.length <= '-- \n'.length && SIGNATURE.test(line))
  const signed = signature >= 0 && signature > lines.findLastIndex((line) => /^[-+](?!- ?\n)/.test(line))
  return {
    messageEnd: end < lines.length ? end : first((at) => SIGNATURE.test(lines[at])),
    diffStart,
    diffstat: lines.slice(diffStart < lines.length ? end : 0, diffStart).findLast((line) => DIFFSTAT.test(line)),
    signature: signed ? (lines.at(signature + 1) ?? '') : undefined,
  }
}

/** Prose can start with any word, so it takes the next line to be sure. */
function opensDiff(lines: readonly string[], at: number): boolean {
  const [line, next = ''] = [lines[at], lines.at(at + 1)]
  if (line.startsWith('diff -')) return /^diff (--git "?a\/|-r [0-9a-f]{12} )/.test(line) || AFTER_COMMAND.test(next)
  if (line.startsWith('Index: ')) return /^(={10}|diff |--- |\*\*\* )/.test(next)
  if (isSvnlookHeader(line, next)) return true
  if (line.startsWith('--- ')) return next.startsWith('+++ ')
  const bazaarOrPerforce = /^(=== (added|removed|renamed|modified) \w+ '|==== \/\/)/.test(line)
  return bazaarOrPerforce || startsProperties(lines, at) || otherFormatAt(lines, at) !== undefined
}
