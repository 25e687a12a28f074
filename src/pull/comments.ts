// Our comments, and what becomes of them. Runs can start in any order and be repeated, and anyone with write access
// can edit a marker. So markers say what to catch up on and what to hide, and never supply a side of a push.

/** What an automatic comment reports: the push from `before` to `after`, or a retarget of one head. */
export interface PushMarker {
  readonly kind: 'push'
  readonly before: string | null
  readonly after: string
  /** The iteration of `after`, if it was known. For a retarget, the last iteration that had been reported. */
  readonly iteration?: number
  /** Which of the pull request's retargets it was, from 1. */
  readonly retarget?: number
  /** The commit that the comparison starts from, if it catches up on earlier pushes. */
  readonly from?: string
  /** Something was in doubt, so the report may not show all that changed. */
  readonly gap?: true
  /** The report tells of a code change, or could not rule one out. */
  readonly changed: boolean
  /** No comparison could be made. */
  readonly unknown?: true
  /** Its only change is conflicts in which both sides were kept. */
  readonly resolved?: true
}

/** A comment that someone asked for. `key` is equal when the same request is run again. */
export interface ManualMarker {
  readonly kind: 'request'
  readonly key: string
}

export type Marker = PushMarker | ManualMarker

export type PushIdentity = Omit<PushMarker, 'changed'>

export interface OwnComment<Kind extends Marker = Marker> {
  readonly id: number
  readonly nodeId: string
  readonly url: string
  readonly marker: Kind
  /** The report that the marker speaks of, then any that are kept below it. */
  readonly reports: readonly string[]
  /** What someone has added below the marker. */
  readonly addition: string
  readonly hidden: boolean
}

export type CommentPlan =
  /** A comment that says more stays as it is. */
  | { readonly kind: 'stay'; readonly comment: OwnComment; readonly reason: 'first run' | 'later push' }
  /** The report goes below that of a later push, whose run came first. */
  | { readonly kind: 'add below'; readonly comment: OwnComment }
  /** The report goes into `comment`, or a new one, above the `kept` reports. */
  | {
      readonly kind: 'write'
      readonly comment?: OwnComment
      readonly kept: readonly string[]
      readonly hide: readonly OwnComment[]
    }

export function pushComments(comments: readonly OwnComment[]): OwnComment<PushMarker>[] {
  return comments.filter((comment): comment is OwnComment<PushMarker> => comment.marker.kind === 'push')
}

/**
 * The index of the marker that reports this very push, or -1. A branch can go back and forth between two heads, so
 * the commits alone do not tell. `isLatest`: nothing has been pushed since.
 */
export function findSamePush(markers: readonly PushIdentity[], own: PushIdentity, isLatest: boolean): number {
  if (own.retarget)
    return markers.findLastIndex(({ retarget, after }) => retarget === own.retarget && after === own.after)
  const agree = <Value>(a?: Value | null, b?: Value | null): boolean => !a || !b || a === b
  const index = markers.findLastIndex(
    ({ retarget, before, after, iteration }) =>
      !retarget && after === own.after && agree(before, own.before) && agree(iteration, own.iteration),
  )
  const cameBack = !own.iteration && isLatest && markers.slice(index + 1).some(({ retarget }) => !retarget)
  return cameBack ? -1 : index
}

/** Where that cannot be told, it is not taken for earlier. */
function isEarlierPush(other: PushIdentity, own: PushIdentity): boolean {
  if (other.iteration && own.iteration && other.iteration !== own.iteration) return other.iteration < own.iteration
  return other.after === own.before
}

/** A report that only cannot rule a change out shows none, and nor does one that has nothing to read. */
function showsChange({ changed, unknown, gap, resolved }: PushMarker): boolean {
  return changed && !unknown && !gap && !resolved
}

function supersedes(marker: PushMarker, comment: OwnComment<PushMarker>): boolean {
  const reportsChange = comment.marker.changed || comment.reports.length > 1
  return reportsChange ? showsChange(marker) : !marker.unknown
}

/** By the time of a re-run, GitHub may have lost a head, or the base may have taken in what the push added. */
function saysMore(first: PushMarker, repeat: PushMarker): boolean {
  const weight = ({ changed, resolved }: PushMarker): number => Number(changed) + Number(changed && !resolved)
  const wasOnlyDoubt = first.unknown || (first.gap && !repeat.gap)
  return repeat.unknown ? !first.unknown : !wasOnlyDoubt && weight(first) > weight(repeat)
}

/** What becomes of our comments when a report is to be posted. */
export function planComments(
  comments: readonly OwnComment[],
  marker: Marker,
  { mode, isLatest }: { readonly mode: 'new' | 'update'; readonly isLatest: boolean },
): CommentPlan {
  if (marker.kind === 'request') {
    const comment = comments.find((each) => each.marker.kind === 'request' && each.marker.key === marker.key)
    return { kind: 'write', comment, kept: [], hide: [] }
  }
  const automatic = pushComments(comments)
  const index = findSamePush(
    automatic.map((comment) => comment.marker),
    marker,
    isLatest,
  )
  // A change must be seen, and an edit to a hidden comment is not.
  const isInSight = (comment?: OwnComment): boolean => !!comment && !(comment.hidden && isLatest && marker.changed)
  const repeated = index >= 0 && isInSight(automatic[index]) ? automatic[index] : undefined
  const earlier = (repeated ? automatic.slice(0, index) : automatic).filter(
    (comment) => isLatest || isEarlierPush(comment.marker, marker),
  )
  if (repeated && saysMore(repeated.marker, marker)) return { kind: 'stay', comment: repeated, reason: 'first run' }
  if (mode === 'new') {
    const hide = earlier.filter((comment) => !comment.hidden && supersedes(marker, comment))
    return { kind: 'write', comment: repeated, kept: [], hide }
  }

  const last = automatic.at(-1)
  if (!last || !isInSight(last)) return { kind: 'write', kept: [], hide: [] }
  if (!isLatest && last !== repeated && !earlier.includes(last))
    return marker.changed && !last.marker.changed
      ? { kind: 'add below', comment: last }
      : { kind: 'stay', comment: last, reason: 'later push' }
  const kept = showsChange(marker) ? [] : last.reports.slice(last.marker.changed && last !== repeated ? 0 : 1)
  return { kind: 'write', comment: last, kept, hide: [] }
}
