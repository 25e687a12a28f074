import { lastReportedIteration, unreportedHeads } from './catch-up.js'
import { findSamePush, type PushIdentity, type PushMarker, type RequestMarker } from './comments.js'
import { endsOfPush, type Head, headsOf, isNumbered } from './heads.js'
import type { Past, Retarget } from './past.js'
import { latestReviewers } from './reviews.js'
import { distinctlyNamed, earlierSide, INFERRED_HEAD, laterSide, type Pair, reviewedSide, type Side } from './sides.js'

/** The comparisons that a report needs, and the marker to post it under. */
export interface Plan {
  readonly own: Pair
  /**
   * From the head before the first unreported force-push to the same later side. If it has `stretches` and none of
   * them changes the code, all that it finds came in ordinary pushes, and every force-push was skipped rightly.
   */
  readonly catchUp?: { readonly pair: Pair; readonly pushes: number; readonly stretches?: readonly Pair[] }
  /** What each of the latest reviewers saw. It is compared with the later side too. */
  readonly reviewers: readonly { readonly login: string; readonly side: Side }[]
  /** Why the result may not be called "no code change". */
  readonly doubts: readonly string[]
  readonly marker: PushIdentity | RequestMarker
  /** Nothing has been pushed since. */
  readonly isLatest: boolean
  /** What happens if the code is the same: a report, only outputs and a summary, or nothing at all. */
  readonly ifSame: 'report' | 'no comment' | 'nothing'
  /** What is carried out in place of `nothing`. */
  readonly otherwise?: Plan
  /** More words for the first line. */
  readonly remark?: string
}

export interface Settings {
  readonly onPush: 'force' | 'any'
  /** The pushes that are left without a comment on purpose. */
  readonly skip: readonly string[]
  /** Those of our automatic comments. `off` if we post none. */
  readonly markers: readonly PushMarker[] | 'off' | 'unreadable'
}

export const LOST_CATCH_UP = 'an earlier force-push went unreported and cannot be compared'

/** Each costs a comparison. */
const MAX_STRETCHES = 4

const listOf = (markers: Settings['markers']): readonly PushMarker[] => (typeof markers === 'string' ? [] : markers)

function reviewersOf(past: Past, head: Head): Plan['reviewers'] {
  return latestReviewers(past, head).map((review) => ({ login: review.login, side: reviewedSide(past, review) }))
}

/** For the push that the event told of. Nothing if it needs no report. */
export function planPush(past: Past, settings: Settings): Plan | undefined {
  const index = past.pushes.findIndex(({ announced }) => announced)
  const push = past.pushes[index]
  if (!push?.after || (!push.before && !push.forced)) return undefined
  const [earlier, later] = endsOfPush(past, index)
  const isLatest = index === past.pushes.length - 1
  const iteration = isNumbered(past) ? later.iteration : undefined
  const identity: PushIdentity = { kind: 'push', before: push.before, after: push.after, iteration }

  const markers = listOf(settings.markers)
  const rerun: PushMarker | undefined = markers[findSamePush(markers, identity, isLatest)]
  const isWanted = push.forced || settings.onPush === 'any'
  // A force-push that was skipped on request must not turn the next ordinary push into a report.
  const mayCatchUp = typeof settings.markers !== 'string' && (isWanted || !settings.skip.length)
  const others = markers.filter((marker) => marker !== rerun)
  const unreported = !mayCatchUp
    ? []
    : rerun
      ? caughtUpOn(past, rerun, others, index)
      : unreportedHeads(past, markers, index)
  if (!isWanted && !unreported.length) return undefined

  const after = laterSide(past, later)
  const start = unreported.find(({ id }) => id)
  return {
    own: distinctlyNamed([earlierSide(past, earlier), after]),
    catchUp: start && {
      pair: distinctlyNamed([earlierSide(past, start), after]),
      pushes: unreported.length,
      stretches: settings.skip.includes('unchanged') ? stretchesOf(past, start, index) : undefined,
    },
    reviewers: reviewersOf(past, later),
    doubts: [
      ...(settings.markers === 'unreadable' ? ['our earlier comments could not be read'] : []),
      ...(push.inferred || unreported.some(({ departure }) => departure?.inferred) ? [INFERRED_HEAD] : []),
      ...(start === unreported.at(0) ? [] : [LOST_CATCH_UP]),
    ],
    marker: { ...identity, from: (start?.id && unreported[0].id) ?? undefined },
    isLatest,
    ifSame: 'report',
  }
}

/** Each unbroken run of force-pushes from `start` to the push at `index`. Nothing if there is just one, or too many. */
function stretchesOf(past: Past, start: Head, index: number): Pair[] | undefined {
  const first = start.departure ? past.pushes.indexOf(start.departure) : index
  const isForced = (at: number): boolean => at >= first && at <= index && !!past.pushes[at].forced
  const [starts, ends] = [-1, 1].map((step) =>
    [...past.pushes.keys()].filter((at) => isForced(at) && !isForced(at + step)),
  )
  if (starts.length < 2 || starts.length > MAX_STRETCHES) return undefined
  return starts.map((at, stretch) => [
    earlierSide(past, endsOfPush(past, at)[0]),
    laterSide(past, endsOfPush(past, ends[stretch])[1]),
  ])
}

/** A re-run catches up as its first run did, whose comment may have replaced the markers that told how far. */
function caughtUpOn(past: Past, { from, gap }: PushMarker, others: readonly PushMarker[], index: number): Head[] {
  const forced = headsOf(past).filter((head, at) => at < index && head.departure?.forced)
  const start = forced.findLastIndex(({ id }) => id === from)
  if (start >= 0) return forced.slice(start)
  return gap || others.length ? unreportedHeads(past, others, index) : []
}

/** The same head before and after the retarget. `head` is what the event says it was. */
export function planRetarget(past: Past, retarget: Retarget, head: string, { markers }: Settings): Plan {
  const heads = headsOf(past)
  const { time } = retarget
  const spans = ({ start, end }: Head): boolean => start <= time && time <= end
  const found =
    heads.findLast((each) => each.id === head && spans(each)) ?? heads.findLast(spans) ?? heads[heads.length - 1]
  const at = { ...found, departure: undefined }
  const after = at.id ?? head
  return {
    own: [earlierSide(past, { ...at, end: time }), laterSide(past, { ...at, start: time })],
    reviewers: reviewersOf(past, found),
    doubts: [],
    marker: {
      kind: 'push',
      before: after,
      after,
      iteration: lastReportedIteration(past, listOf(markers), at.iteration),
      retarget: past.retargets.indexOf(retarget) + 1,
    },
    isLatest: !found.departure,
    ifSame: 'no comment',
  }
}

/** A relayed event does not say what happened: a push that has no comment yet, or else a retarget since that push. */
export function planRelay(
  past: Past,
  { head, time }: { head: string; time?: number },
  settings: Settings,
): Plan | undefined {
  const push = planPush(past, settings)
  const markers = listOf(settings.markers)
  const isReported = push?.marker.kind === 'push' && findSamePush(markers, push.marker, push.isLatest) >= 0
  const relayed = headsOf(past).findLast(({ id }) => id === head)
  const retarget = past.retargets.findLast((each) => relayed && relayed.start <= each.time && each.time <= relayed.end)
  if (!relayed || !retarget || (push && !isReported)) return push
  const plan = planRetarget(past, retarget, head, settings)
  const number = past.retargets.indexOf(retarget) + 1
  if (markers.some((marker) => marker.retarget === number && marker.after !== head)) return push
  // The event may just as well have been a push, of which this comparison says nothing.
  const cameBefore = time !== undefined && time >= past.pull.opened && time < retarget.time
  const mayBePush = !!push || cameBefore || (relayed.arrival?.time ?? 0) >= retarget.time
  return mayBePush ? { ...plan, ifSame: 'nothing', otherwise: push } : plan
}
