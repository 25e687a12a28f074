import type { PushMarker } from '../github/marker.js'

// Which of two reported pushes came first. Runs can start in any order, and be repeated.

type PushIdentity = Omit<PushMarker, 'changed'>

/** A branch can go back and forth between two heads, so the commits alone do not tell. */
export function isSamePush(first: PushIdentity, second: PushIdentity): boolean {
  const agree = <Value>(a?: Value | null, b?: Value | null): boolean => !a || !b || a === b
  return first.after === second.after && agree(first.before, second.before) && agree(first.iteration, second.iteration)
}

/** Where that cannot be told, it is not taken for earlier. `head` is the pull request's head now. */
export function isEarlierPush(other: PushIdentity, own: PushIdentity, head: string): boolean {
  if (other.iteration && own.iteration && other.iteration !== own.iteration) return other.iteration < own.iteration
  return own.after === head || other.after === own.before
}
