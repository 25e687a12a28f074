import type { ReviewStatus } from '../../pull/status.js'
import { whoStillHasToRead } from '../view/pull/status.js'
import { inline } from './inline.js'

// "No code change" is about one push, but people take the last comment for the state of the pull request. So its first
// line ends with the names of those who still have code to read. That part is kept up to date, and the rest stays.

const START = ' <!-- unread --> '

/** A report that names who has code to read now, in place of any names that it had. */
export function withUnread(report: string, status: ReviewStatus): string {
  const who = whoStillHasToRead(status)
  return withoutUnread(report).replace(/$/m, () => (who.length ? `${START}· **${inline(who)}**` : ''))
}

export function withoutUnread(report: string): string {
  const [firstLine] = report.split('\n', 1)
  return firstLine.split(START, 1)[0] + report.slice(firstLine.length)
}
