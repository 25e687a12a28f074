import { isDeepStrictEqual } from 'node:util'
import {
  findSamePush,
  isEarlierPush,
  isQuiet,
  type ManualMarker,
  type Marker,
  type Outcome,
  type PushMarker,
} from './markers.js'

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
  /** No later push is known, neither from the history nor from a comment. */
  readonly isLatest: boolean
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

/** Where a push stands among the others, as the run that reports it has read them. */
export interface PushOrder {
  /** Nothing had been pushed since. */
  readonly isLatest: boolean
  readonly earlierHeads?: readonly (string | null)[]
  /** Our comments from before the history was read. If nothing had been pushed since, none is about a later push. */
  readonly known?: readonly OwnComment[]
}

/** `editsOne` stands for `comment: update`. */
export function planComments(
  comments: readonly OwnComment[],
  marker: Marker,
  { editsOne, ...order }: PushOrder & { readonly editsOne: boolean },
): CommentPlan {
  if (marker.kind === 'status') return { kind: 'write', comment: statusComments(comments).at(0), kept: [], hide: [] }
  if (marker.kind === 'request') return planAnswer(comments, marker)
  const standing = sortComments(pushComments(comments), marker, order)
  const { repeated } = standing
  if (repeated && SAYS_MORE_THAN[repeated.marker.outcome].includes(marker.outcome))
    return { kind: 'stay', comment: repeated, reason: 'first run' }
  // A retarget can be taken back. Its report then goes, so it must not have taken the place of any other.
  if (marker.retarget) return { kind: 'write', comment: repeated, kept: repeated?.reports.slice(1) ?? [], hide: [] }
  return editsOne ? planEditInPlace(standing, marker) : planNewComment(standing, marker)
}

/** A re-run edits its answer. A new answer to someone's `/range-diff review` hides their earlier ones. */
function planAnswer(comments: readonly OwnComment[], { key, asked }: ManualMarker): CommentPlan {
  const answers = comments.filter((comment): comment is OwnComment<ManualMarker> => comment.marker.kind === 'request')
  const isEarlier = ({ asked: other }: ManualMarker): boolean =>
    !!asked && other?.login === asked.login && other.commentId < asked.commentId
  const hide = answers.filter(({ marker, hidden }) => !hidden && isEarlier(marker))
  return { kind: 'write', comment: answers.find(({ marker }) => marker.key === key), kept: [], hide }
}

/** The order is decided here, just before writing, because a later push may have been reported while this run compared. */
function sortComments(comments: readonly PushComment[], marker: PushMarker, order: PushOrder): Standing {
  const { earlierHeads = [], known = comments } = order
  const isOlder = ({ marker: other }: PushComment): boolean =>
    isEarlierPush(other, marker, earlierHeads) ||
    (order.isLatest && known.some((comment) => isDeepStrictEqual(comment.marker, other)))
  const isRepeat = ({ marker: other }: PushComment): boolean => findSamePush([other], marker, false) === 0
  const onPushes = comments.filter((comment) => !comment.marker.retarget)
  const isLatest = order.isLatest && onPushes.every((comment) => isOlder(comment) || isRepeat(comment))

  // Nobody sees an edit to a hidden comment, so a change in the latest push needs a comment that is in sight.
  const mustBeSeen = isLatest && marker.outcome !== 'same'
  const ifUsable = (comment?: PushComment): PushComment | undefined =>
    comment?.hidden && mustBeSeen ? undefined : comment
  const markers = comments.map((comment) => comment.marker)
  const index = findSamePush(markers, marker, isLatest)
  const repeated = ifUsable(index < 0 ? undefined : comments[index])
  const postedBefore = repeated ? comments.slice(0, index) : comments
  return { repeated, older: postedBefore.filter(isOlder), newest: ifUsable(onPushes.at(-1)), isLatest }
}

/** The reports that are still in sight on the retarget with this number and on those after it, but before `upTo`. */
export function retargetReports(comments: readonly OwnComment[], first: number, upTo: number): PushComment[] {
  return pushComments(comments).filter(
    ({ marker: { retarget = 0, outcome }, hidden }) =>
      retarget >= first && retarget < upTo && outcome !== 'same' && !hidden,
  )
}

/** The report that a reviewer sees last, if it says that nothing has to be read. Replies such as the help do not count. */
export function quietLastWord(comments: readonly OwnComment[]): OwnComment | undefined {
  const isReport = ({ marker }: OwnComment): boolean =>
    isQuiet(marker) || (marker.kind === 'push' && marker.outcome !== 'same')
  const last = comments.findLast((comment) => !comment.hidden && isReport(comment))
  return last && isQuiet(last.marker) ? last : undefined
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
function planEditInPlace({ repeated, older, newest, isLatest }: Standing, { outcome }: PushMarker): CommentPlan {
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
