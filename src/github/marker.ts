import { isObjectId } from '../git/process.js'

/** What an automatic comment reports: the push from `before` to `after`. */
export interface PushMarker {
  readonly kind: 'push'
  readonly before: string | null
  readonly after: string
  /** The iteration of `after`, if it was known. */
  readonly iteration?: number
  /** The commit that the comparison starts from, if it catches up on earlier pushes. */
  readonly from?: string
  /** An earlier push went unreported, and could not be caught up on. */
  readonly gap?: true
  /** The report tells of a code change, or could not rule one out. */
  readonly changed: boolean
  /** No comparison could be made. */
  readonly unknown?: true
}

/** A comment that someone asked for. `key` is equal when the same request is run again. */
export interface RequestMarker {
  readonly kind: 'request'
  readonly key: string
}

export type Marker = PushMarker | RequestMarker

const VERSION = 1
/** Only at the very end, where no text from a commit can stand. */
const MARKER = /\s*<!-- range-diff-action:(\d+) (\{[^\n<>]*\}) -->\s*$/
const MAX_MARKER_LENGTH = 1000

/** A one-line report stays one line. */
export function withMarker(text: string, marker: Marker): string {
  return `${text}${text.includes('\n') ? '\n\n' : ' '}<!-- range-diff-action:${VERSION} ${JSON.stringify(marker)} -->`
}

export function splitMarker(body: string): { text: string; marker: Marker } | undefined {
  const match = MARKER.exec(body.slice(-MAX_MARKER_LENGTH))
  if (!match) return undefined
  try {
    const marker: Marker = JSON.parse(match[2])
    const valid = marker.kind === 'push' ? isObjectId(marker.after) : marker.kind === 'request'
    return valid ? { text: body.slice(0, -match[0].length), marker } : undefined
  } catch {
    return undefined
  }
}
