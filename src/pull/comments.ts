import { findSamePush, isEarlierPush, type Marker, type Outcome, type PushMarker } from './markers.js'

// Decides what happens to our comments when a report is to be posted. One rule is behind all of it: a code change that
// was reported must stay in sight until another report of a code change takes its place.

export interface OwnComment<Kind extends Marker = Marker> {
  readonly id: number
  readonly url: string
  readonly marker: Kind
  /** The report that the marker is about, and then any older reports that are kept below it. */
  readonly reports: readonly string[]
  /** Text that someone has added below the marker. */
  readonly addition: string
  readonly hidden: boolean
}

export type CommentPlan =
  /** Nothing is written, because `comment` says more than the new report does. */
  | { readonly kind: 'stay'; readonly comment: OwnComment; readonly reason: 'first run' | 'later push' }
  /** The report goes below that of a later push, whose run happened to finish first. */
  | { readonly kind: 'add below'; readonly comment: OwnComment }
  /** The report goes into `comment`, or into a new one, above the `kept` reports. Then the `hide` comments are hidden. */
  | {
      readonly kind: 'write'
      readonly comment?: OwnComment
      readonly kept: readonly string[]
      readonly hide: readonly OwnComment[]
    }

type PushComment = OwnComment<PushMarker>

/** How the comments that exist relate to the push that is being reported. */
interface Standing {
  /** The comment that an earlier run posted for this same push. */
  readonly repeated?: PushComment
  /** The comments on pushes before this one. */
  readonly older: readonly PushComment[]
  /** Our newest comment on a push, if it is in sight. */
  readonly newest?: PushComment
}

/**
 * For the outcome of a first run, the outcomes of a re-run that may not replace it. By the time of a re-run, the server
 * may have lost a head, or the base may have taken in what the push added, so that the re-run finds less.
 */
const SAYS_MORE_THAN: Readonly<Record<Outcome, readonly Outcome[]>> = {
  changed: ['doubt', 'resolved', 'same', 'unknown'],
  resolved: ['same', 'unknown'],
  same: ['unknown'],
  doubt: ['unknown'],
  unknown: [],
}

export function pushComments(comments: readonly OwnComment[]): PushComment[] {
  return comments.filter((comment): comment is PushComment => comment.marker.kind === 'push')
}

/** Two runs at once can each post a status. The first of these is the one to keep. */
export function statusComments(comments: readonly OwnComment[]): OwnComment[] {
  return comments.filter(({ marker }) => marker.kind === 'status').sort((a, b) => Number(a.hidden) - Number(b.hidden))
}

/** `editsOne` stands for `comment: update`. `isLatest` says that nothing has been pushed since the push that `marker` is about. */
export function planComments(
  comments: readonly OwnComment[],
  marker: Marker,
  { editsOne, isLatest }: { readonly editsOne: boolean; readonly isLatest: boolean },
): CommentPlan {
  if (marker.kind === 'status') return { kind: 'write', comment: statusComments(comments).at(0), kept: [], hide: [] }
  if (marker.kind === 'request') {
    const comment = comments.find((each) => each.marker.kind === 'request' && each.marker.key === marker.key)
    return { kind: 'write', comment, kept: [], hide: [] }
  }
  const standing = sortComments(pushComments(comments), marker, isLatest)
  const { repeated } = standing
  if (repeated && SAYS_MORE_THAN[repeated.marker.outcome].includes(marker.outcome))
    return { kind: 'stay', comment: repeated, reason: 'first run' }
  return editsOne ? planEditInPlace(standing, marker, isLatest) : planNewComment(standing, marker)
}

function sortComments(comments: readonly PushComment[], marker: PushMarker, isLatest: boolean): Standing {
  // Nobody sees an edit to a hidden comment, so a change in the latest push needs a comment that is in sight.
  const mustBeSeen = isLatest && marker.outcome !== 'same'
  const ifUsable = (comment?: PushComment): PushComment | undefined =>
    comment?.hidden && mustBeSeen ? undefined : comment
  const markers = comments.map((comment) => comment.marker)
  const index = findSamePush(markers, marker, isLatest)
  const repeated = ifUsable(index < 0 ? undefined : comments[index])
  const postedBefore = repeated ? comments.slice(0, index) : comments
  const older = postedBefore.filter((comment) => isLatest || isEarlierPush(comment.marker, marker))
  return { repeated, older, newest: ifUsable(comments.at(-1)) }
}

/** With `comment: new`, each push gets a comment, and the older ones that it makes needless are hidden. */
function planNewComment({ repeated, older }: Standing, { outcome }: PushMarker): CommentPlan {
  const isNeedless = ({ marker, reports }: PushComment): boolean => {
    const reportsChange = marker.outcome !== 'same' || reports.length > 1
    return reportsChange ? outcome === 'changed' : outcome !== 'unknown'
  }
  const hide = older.filter((comment) => !comment.hidden && isNeedless(comment))
  return { kind: 'write', comment: repeated, kept: [], hide }
}

/** With `comment: update`, one comment is edited. Reports of a change stay below a newer report that shows none. */
function planEditInPlace(
  { repeated, older, newest }: Standing,
  { outcome }: PushMarker,
  isLatest: boolean,
): CommentPlan {
  if (!newest) return { kind: 'write', kept: [], hide: [] }
  const newestShowsNoChange = newest.marker.outcome === 'same'
  const isAboutLaterPush = !isLatest && newest !== repeated && !older.includes(newest)
  if (isAboutLaterPush) {
    if (outcome !== 'same' && newest.marker.outcome !== 'changed') return { kind: 'add below', comment: newest }
    return { kind: 'stay', comment: newest, reason: 'later push' }
  }
  const replacesTopReport = newestShowsNoChange || newest === repeated
  const kept = outcome === 'changed' ? [] : newest.reports.slice(replacesTopReport ? 1 : 0)
  return { kind: 'write', comment: newest, kept, hide: [] }
}
