import type { Doubt } from '../compare/verdict/verdict.js'
import { lastReportedIteration, unreportedHeads } from './catch-up.js'
import { endsOfPush, type Head, headsOf, isNumbered } from './heads.js'
import type { PullHistory, Retarget } from './history.js'
import { findSamePush, type ManualMarker, type PushIdentity, type PushMarker } from './markers.js'
import { latestReviewers } from './reviews.js'
import { afterSide, beforeSide, distinctlyNamed, type PullSide, reviewedSide, type SidePair } from './sides.js'

// Decides which comparisons an automatic report needs. The history and the markers of our earlier comments go in, and a
// `Plan` comes out, or nothing if the event needs no report.

/** The comparisons that a report needs, and the marker to post it under. */
export interface Plan {
  /** The two sides of the push or retarget itself. */
  readonly own: SidePair
  /**
   * A second comparison that also covers `pushes` earlier force-pushes which got no comment. It ends at the same side
   * as `own`. With `skip: unchanged`, those may have been skipped on purpose. `stretches` then has each unbroken run of
   * them. If none of those changes the code, the catch-up is dropped, because what it finds came in ordinary pushes.
   */
  readonly catchUp?: { readonly pair: SidePair; readonly pushes: number; readonly stretches?: readonly SidePair[] }
  /** What each of the latest reviewers saw. It is compared with the later side too. */
  readonly reviewers: readonly { readonly login: string; readonly side: PullSide }[]
  /** Reasons why the sides may be the wrong ones. With any, the verdict is `changed`. */
  readonly doubts: readonly Doubt[]
  readonly marker: PushIdentity | ManualMarker
  /** Nothing has been pushed since. */
  readonly isLatest: boolean
  /** What happens if the code is the same: a report, only outputs and a summary, or nothing at all. */
  readonly ifSame: 'report' | 'no comment' | 'nothing'
  /** The plan to run next if the code is the same and `ifSame` is `nothing`. */
  readonly otherwise?: Plan
  /** The branch with the originals, if the later side is to be compared with those in place of the earlier side. */
  readonly backportOf?: string
  /** What happened, for a report that nobody asked for. */
  readonly event?: 'force-push' | 'push' | 'retarget'
  /** The report gets a comment only if the push brought a merge commit with edits or resolutions of its own. */
  readonly onlyForMergeEdits?: boolean
  /** More words for the first line. */
  readonly remark?: string
}

export interface PlanSettings {
  /** Which ordinary pushes are reported. `merges` is given only for a push that may have a merge commit in it. */
  readonly onPush: 'force' | 'merges' | 'any'
  /** The pushes that are left without a comment on purpose. */
  readonly skip: readonly string[]
  /** The markers of our earlier comments on pushes. `off` if the workflow posts no comments. */
  readonly markers: readonly PushMarker[] | 'off' | 'unreadable'
}

/** With more runs of force-pushes than this, they are not compared one by one, and the catch-up is simply reported. */
const MAX_STRETCHES = 4

const listOf = (markers: PlanSettings['markers']): readonly PushMarker[] => (typeof markers === 'string' ? [] : markers)

function reviewersOf(history: PullHistory, head: Head): Plan['reviewers'] {
  return latestReviewers(history, head).map((review) => ({ login: review.login, side: reviewedSide(history, review) }))
}

/** The plan for the push that started this run. Undefined for an ordinary push that needs no report. */
export function planPush(history: PullHistory, settings: PlanSettings): Plan | undefined {
  const index = history.pushes.findIndex(({ fromEvent }) => fromEvent)
  const push = history.pushes[index]
  if (!push?.after || (!push.before && !push.forced)) return undefined
  const [beforeHead, afterHead] = endsOfPush(history, index)
  const isLatest = index === history.pushes.length - 1
  const iteration = isNumbered(history) ? afterHead.iteration : undefined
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
      ? caughtUpOn(history, rerun, others, index)
      : unreportedHeads(history, markers, index)
  const hasNoOtherReason = !isWanted && !unreported.length
  if (hasNoOtherReason && settings.onPush !== 'merges') return undefined

  const after = afterSide(history, afterHead)
  const start = unreported.find(({ id }) => id)
  const doubts: Doubt[] = []
  if (settings.markers === 'unreadable') doubts.push('unread comments')
  if (push.inferred || unreported.some(({ replacedBy }) => replacedBy?.inferred)) doubts.push('unrecorded push')
  if (start !== unreported.at(0)) doubts.push('lost catch-up')
  return {
    own: distinctlyNamed([beforeSide(history, beforeHead), after]),
    catchUp: start && {
      pair: distinctlyNamed([beforeSide(history, start), after]),
      pushes: unreported.length,
      stretches: settings.skip.includes('unchanged') ? stretchesOf(history, start, index) : undefined,
    },
    reviewers: reviewersOf(history, afterHead),
    doubts,
    marker: { ...identity, from: (start?.id && unreported[0].id) ?? undefined },
    isLatest,
    ifSame: 'report',
    event: push.forced ? 'force-push' : 'push',
    onlyForMergeEdits: hasNoOtherReason,
  }
}

/** Each unbroken run of force-pushes from `start` to the push at `index`. Nothing if there is just one, or too many. */
function stretchesOf(history: PullHistory, start: Head, index: number): SidePair[] | undefined {
  const first = start.replacedBy ? history.pushes.indexOf(start.replacedBy) : index
  const isForced = (at: number): boolean => at >= first && at <= index && !!history.pushes[at].forced
  const [starts, ends] = [-1, 1].map((step) =>
    [...history.pushes.keys()].filter((at) => isForced(at) && !isForced(at + step)),
  )
  if (starts.length < 2 || starts.length > MAX_STRETCHES) return undefined
  return starts.map((at, stretch) => [
    beforeSide(history, endsOfPush(history, at)[0]),
    afterSide(history, endsOfPush(history, ends[stretch])[1]),
  ])
}

/**
 * The heads that a re-run catches up on. If its first run's marker says where the catch-up started, that is used again,
 * because with `comment: update` the markers that led to it are gone. Otherwise they are worked out from our other
 * comments, unless there are none and the first run had no doubt, which means that it needed no catch-up.
 */
function caughtUpOn(
  history: PullHistory,
  { from, outcome }: PushMarker,
  others: readonly PushMarker[],
  index: number,
): Head[] {
  const forced = headsOf(history).filter((head, at) => at < index && head.replacedBy?.forced)
  const start = forced.findLastIndex(({ id }) => id === from)
  if (start >= 0) return forced.slice(start)
  return outcome === 'doubt' || others.length ? unreportedHeads(history, others, index) : []
}

/**
 * The plan for a retarget: one head is compared with itself, against the old base and the new. `head` is the head that
 * the event names.
 */
export function planRetarget(history: PullHistory, retarget: Retarget, head: string, { markers }: PlanSettings): Plan {
  const heads = headsOf(history)
  const { time } = retarget
  const spans = ({ start, end }: Head): boolean => start <= time && time <= end
  const found =
    heads.findLast((each) => each.id === head && spans(each)) ?? heads.findLast(spans) ?? heads[heads.length - 1]
  const at = { ...found, replacedBy: undefined }
  const after = at.id ?? head
  return {
    own: [beforeSide(history, { ...at, end: time }), afterSide(history, { ...at, start: time })],
    reviewers: reviewersOf(history, found),
    doubts: [],
    marker: {
      kind: 'push',
      before: after,
      after,
      iteration: lastReportedIteration(history, listOf(markers), at.iteration),
      retarget: history.retargets.indexOf(retarget) + 1,
    },
    isLatest: !found.replacedBy,
    ifSame: 'no comment',
    event: 'retarget',
  }
}

/**
 * The plan for a `workflow_run` relay, whose event does not say what happened. If the push to `head` has no comment
 * yet, it is reported. Otherwise the event was probably for a retarget since that push. `time` is when the relayed run
 * began.
 */
export function planRelay(
  history: PullHistory,
  { head, time }: { head: string; time?: number },
  settings: PlanSettings,
): Plan | undefined {
  const push = planPush(history, settings)
  const markers = listOf(settings.markers)
  const isReported = push?.marker.kind === 'push' && findSamePush(markers, push.marker, push.isLatest) >= 0
  const relayed = headsOf(history).findLast(({ id }) => id === head)
  const retarget = history.retargets.findLast(
    (each) => relayed && relayed.start <= each.time && each.time <= relayed.end,
  )
  if (!relayed || !retarget || (push && !isReported)) return push
  const plan = planRetarget(history, retarget, head, settings)
  const number = history.retargets.indexOf(retarget) + 1
  if (markers.some((marker) => marker.retarget === number && marker.after !== head)) return push
  // The event may still have been for a push: if it began before the retarget, or the head was pushed after it. Then a
  // retarget that changed no code gets no report, and the push is reported in its place.
  const cameBefore = time !== undefined && time >= history.pull.opened && time < retarget.time
  const mayBePush = !!push || cameBefore || (relayed.pushedBy?.time ?? 0) >= retarget.time
  return mayBePush ? { ...plan, ifSame: 'nothing', otherwise: push } : plan
}
