import { REPORT_SEPARATOR } from '../forge/marker.js'
import { bytesOf } from '../report/markdown/budget.js'
import { withoutUnread } from '../report/markdown/last-word.js'

// With `comment: update`, reports of a code change stay below a newer report that cannot take their place.

/** Writes a report in at most this many bytes. */
export type Compose = (maxBytes: number) => Promise<string>

const LEAST_ROOM = 1000
const MAX_KEPT = 5

/** Where the kept reports would leave too little room, their first lines stand for them. */
export function withKept(compose: Compose, kept: readonly string[]): Compose {
  const joined = (reports: readonly string[]): string =>
    reports
      .slice(0, MAX_KEPT)
      .map((report) => REPORT_SEPARATOR + withoutUnread(report))
      .join('')
  return async (maxBytes) => {
    const tail = bytesOf(joined(kept)) + LEAST_ROOM < maxBytes ? joined(kept) : joined(kept.map(firstLine))
    return (await compose(maxBytes - bytesOf(tail))) + tail
  }
}

/** Adds the report of an earlier push, whose run came late, below the newest. */
export function withLate([newest, ...kept]: readonly string[], late: Compose): Compose {
  return withKept(async (maxBytes) => {
    const top = (bytesOf(newest) + LEAST_ROOM < maxBytes ? newest : firstLine(newest)) + REPORT_SEPARATOR
    return top + (await late(maxBytes - bytesOf(top)))
  }, kept)
}

/** A report is known by its first line, without the links at its end, which differ from run to run. */
export function isAmong(reports: readonly string[], report: string): boolean {
  const wordsOf = (text: string): string => firstLine(text).split(' · [')[0]
  return reports.map(wordsOf).includes(wordsOf(report))
}

function firstLine(report: string): string {
  return withoutUnread(report).split('\n', 1)[0]
}
