import { isObjectId } from '../git/process.js'
import type { Marker, OwnComment } from '../pull/comments.js'

export type Body = Pick<OwnComment, 'reports' | 'marker' | 'addition'>

/** Goes between two reports in one comment. No text from a commit starts a line, so this cannot be forged. */
export const REPORT_SEPARATOR = '\n\n<!-- range-diff-action:kept -->\n\n---\n\n'

const VERSION = 1
/** At the start of a line, where no text from a commit can stand, or else at the end of a one-line report. */
const MARKERS = [
  /\n{1,2}<!-- range-diff-action:\d+ (\{[^\n<>]{0,1000}\}) -->/,
  / <!-- range-diff-action:\d+ (\{[^\n<>]{0,1000}\}) -->(?!.*<!-- range-diff-action:)/,
]

/** A one-line report stays one line. */
export function writeBody({ reports, marker, addition }: Body): string {
  const text = reports.join(REPORT_SEPARATOR)
  const gap = text.includes('\n') ? '\n\n' : ' '
  return `${text}${gap}<!-- range-diff-action:${VERSION} ${JSON.stringify(marker)} -->${addition}`
}

/** Nothing for a comment without a marker. An edit in the browser turns the line ends into CRLF. */
export function readBody(body: string): Body | undefined {
  if (!body.includes('<!-- range-diff-action:')) return undefined
  const text = body.replaceAll('\r\n', '\n')
  const match = MARKERS[0].exec(text) ?? MARKERS[1].exec(text.split('\n', 1)[0])
  const marker = match && parseMarker(match[1])
  if (!marker) return undefined
  const reports = text.slice(0, match.index).split(REPORT_SEPARATOR)
  return { reports, marker, addition: text.slice(match.index + match[0].length).trimEnd() }
}

function parseMarker(json: string): Marker | undefined {
  try {
    const marker: Marker = JSON.parse(json)
    if (marker.kind !== 'push') return marker.kind === 'request' ? marker : undefined
    const counts = [marker.iteration, marker.retarget].every((each) => each === undefined || Number.isInteger(each))
    return counts && typeof marker.after === 'string' && isObjectId(marker.after) ? marker : undefined
  } catch {
    return undefined
  }
}
