import { agree } from './missing-events.js'

// Each of our comments ends in a marker that says what it is about. Runs can start in any order and be repeated, and
// anyone with write access can edit a marker. So markers only say what to catch up on and which comments to hide. They
// never supply a commit to compare.

/** What a report found. With `doubt` it may not show all that changed, and with `unknown` no comparison could be made. */
export type Outcome = 'same' | 'resolved' | 'changed' | 'doubt' | 'unknown'

/** Which push an automatic comment is about: the one from `before` to `after`, or a retarget of one head. */
export interface PushIdentity {
  readonly kind: 'push'
  readonly before: string | null
  readonly after: string
  /** The iteration of `after`, if it was known. For a retarget, the last iteration that had been reported. */
  readonly iteration?: number
  /** For a retarget, which of the pull request's retargets it was, counted from 1. */
  readonly retarget?: number
  /** The commit that the comparison starts from, if it catches up on earlier pushes. */
  readonly from?: string
}

export interface PushMarker extends PushIdentity {
  readonly outcome: Outcome
}

/** Marks a manual comparison. A re-run of the same job has the same `key`, and so edits its comment. */
export interface ManualMarker {
  readonly kind: 'request'
  readonly key: string
  /** It says "no code change" or "no new code". */
  readonly quiet?: true
  /** It answers `/range-diff review`: who asked, and the id of their comment. */
  readonly asked?: { readonly login: string; readonly commentId: number }
}

/** The status comment stores nothing, so its marker only says what it is. */
export type Marker = PushMarker | ManualMarker | { readonly kind: 'status' }

/**
 * The index of the marker that is about this very push, or -1. The commits alone do not tell: a branch can go from A
 * to B, back to A, and to B again. `isLatest` says that nothing has been pushed since.
 */
export function findSamePush(markers: readonly PushIdentity[], own: PushIdentity, isLatest: boolean): number {
  if (own.retarget)
    return markers.findLastIndex(({ retarget, after }) => retarget === own.retarget && after === own.after)
  const index = markers.findLastIndex(
    ({ retarget, before, after, iteration }) =>
      !retarget && after === own.after && agree(before, own.before) && agree(iteration, own.iteration),
  )
  // Without iteration numbers, a comment on another push after that one shows that the branch has come back.
  const cameBack = !own.iteration && isLatest && markers.slice(index + 1).some(({ retarget }) => !retarget)
  return cameBack ? -1 : index
}

/** Whether `other` certainly came before `own`: by their iterations, or because it ended at one of the `earlierHeads`. */
export function isEarlierPush(
  other: PushIdentity,
  own: PushIdentity,
  earlierHeads: readonly (string | null)[],
): boolean {
  if (other.retarget && own.retarget) return other.retarget < own.retarget
  if (other.iteration && own.iteration && other.iteration !== own.iteration) return other.iteration < own.iteration
  return other.after === own.before || earlierHeads.includes(other.after)
}

/** Whether a report on a push, or one that was asked for, tells its readers that they need not read anything. */
export function isQuiet(marker: Marker): boolean {
  if (marker.kind !== 'push') return marker.kind === 'request' && !!marker.quiet
  return !marker.retarget && (marker.outcome === 'same' || marker.outcome === 'resolved')
}
