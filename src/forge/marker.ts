import { isObjectId } from '../git/process.js'
import type { OwnComment } from '../pull/comments.js'
import type { Marker, Outcome, PushIdentity, PushMarker } from '../pull/markers.js'

export type Body = Pick<OwnComment, 'reports' | 'marker' | 'addition'>

/** Goes between two reports in one comment. No text from a commit starts a line, so this cannot be forged. */
export const REPORT_SEPARATOR = '\n\n<!-- range-diff-action:kept -->\n\n---\n\n'

/** Format 1 stores a push's outcome as these flags. */
interface OutcomeFlags {
  readonly changed: boolean
  readonly unknown?: true
  readonly gap?: true
  readonly resolved?: true
}

const FLAGS_OF: Readonly<Record<Outcome, OutcomeFlags>> = {
  same: { changed: false },
  resolved: { changed: true, resolved: true },
  changed: { changed: true },
  doubt: { changed: true, gap: true },
  unknown: { changed: true, unknown: true },
}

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
  return `${text}${gap}<!-- range-diff-action:${VERSION} ${storedForm(marker)} -->${addition}`
}

/** The JSON that a comment holds for a marker. */
export function storedForm(marker: Marker): string {
  if (marker.kind !== 'push') return JSON.stringify(marker)
  const { outcome, ...identity } = marker
  return JSON.stringify({ ...identity, ...FLAGS_OF[outcome] })
}

function outcomeOf({ changed, unknown, gap, resolved }: OutcomeFlags): Outcome {
  if (unknown) return 'unknown'
  if (!changed) return 'same'
  if (gap) return 'doubt'
  return resolved ? 'resolved' : 'changed'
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
    const marker: Exclude<Marker, PushMarker> | (PushIdentity & OutcomeFlags) = JSON.parse(json)
    if (marker.kind !== 'push') return marker.kind === 'request' || marker.kind === 'status' ? marker : undefined
    const counts = [marker.iteration, marker.retarget].every((each) => each === undefined || Number.isInteger(each))
    if (!counts || typeof marker.after !== 'string' || !isObjectId(marker.after)) return undefined
    const { changed, unknown, gap, resolved, ...identity } = marker
    return { ...identity, outcome: outcomeOf({ changed, unknown, gap, resolved }) }
  } catch {
    return undefined
  }
}
