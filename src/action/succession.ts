import type { OwnComment } from '../github/comments.js'
import type { PushMarker } from '../github/marker.js'
import { reportsIn } from './kept-reports.js'

// Which of two reported pushes came first, and whose comment gives way. Runs can start in any order, and be repeated.

export type PushComment = OwnComment & { readonly marker: PushMarker }

type PushIdentity = Omit<PushMarker, 'changed'>

/**
 * The index of the marker that reports this very push, or -1. A branch can go back and forth between two heads, so
 * the commits alone do not tell. `head` is the pull request's head now.
 */
export function findSamePush(markers: readonly PushIdentity[], own: PushIdentity, head: string): number {
  const agree = <Value>(a?: Value | null, b?: Value | null): boolean => !a || !b || a === b
  const index = markers.findLastIndex(
    (other) => other.after === own.after && agree(other.before, own.before) && agree(other.iteration, own.iteration),
  )
  const cameBack = !own.iteration && own.after === head && index < markers.length - 1
  return cameBack ? -1 : index
}

/** Where that cannot be told, it is not taken for earlier. */
function isEarlierPush(other: PushIdentity, own: PushIdentity, head: string): boolean {
  if (other.iteration && own.iteration && other.iteration !== own.iteration) return other.iteration < own.iteration
  return own.after === head || other.after === own.before
}

/** The marker of the latest push, which need not be in the latest comment. */
export function latestOf(markers: readonly PushMarker[]): PushMarker | undefined {
  const overtaken = (marker: PushMarker): boolean =>
    markers.some((other) =>
      marker.iteration && other.iteration ? other.iteration > marker.iteration : other.before === marker.after,
    )
  return markers.findLast((marker) => !overtaken(marker)) ?? markers.at(-1)
}

/** How a push stands to those that have a comment. */
export interface Place {
  readonly repeated?: PushComment
  readonly earlier: readonly PushComment[]
}

export function placeAmong(comments: readonly PushComment[], own: PushMarker, head: string): Place {
  const index = findSamePush(
    comments.map(({ marker }) => marker),
    own,
    head,
  )
  const older = index < 0 ? comments : comments.slice(0, index)
  return { repeated: comments[index], earlier: older.filter(({ marker }) => isEarlierPush(marker, own, head)) }
}

/** A report that only cannot rule a change out does not show one. */
export function showsChange({ changed, unknown, gap }: PushMarker): boolean {
  return changed && !unknown && !gap
}

export function supersedes(marker: PushMarker, comment: PushComment): boolean {
  const reportsChange = comment.marker.changed || reportsIn(comment).length > 1
  return reportsChange ? showsChange(marker) : !marker.unknown
}

/** By the time of a re-run, GitHub may have lost a head, or the base may have taken in what the push added. */
export function saysMore(first: PushMarker, repeat: PushMarker): boolean {
  return !first.unknown && (!!repeat.unknown || (first.changed && !repeat.changed))
}
