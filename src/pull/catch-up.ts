import type { ChangeLevel } from '../compare/verdict/verdict.js'
import { endsOfPush, type Head, headsOf, isNumbered } from './heads.js'
import type { PullHistory } from './history.js'
import { findSamePush, type PushIdentity, type PushMarker } from './markers.js'
import { headSeenBy, peerReviews } from './reviews.js'
import { afterSide, beforeSide, type PullSide, type SidePair } from './sides.js'

// A force-push can go without a comment, for example when its run was cancelled. The next report then catches up: it
// also compares from the head before that push, so that its changes are not lost.

/** A second comparison for a push. It ends at the same side, and also covers earlier force-pushes. */
export interface CatchUp {
  readonly pair: SidePair
  /** How many force-pushes got no comment. */
  readonly pushes: number
  /**
   * With `skip: unchanged`, they may have been skipped on purpose. This then has each unbroken run of them. If none of
   * those changes the code, the catch-up is dropped, because what it finds came in ordinary pushes.
   */
  readonly stretches?: readonly SidePair[]
}

/** With more runs of force-pushes than this, they are not compared one by one, and the catch-up is simply reported. */
const MAX_STRETCHES = 4
const CHANGE_LEVELS: readonly ChangeLevel[] = ['same', 'resolved', 'changed']

/** The highest iteration that one of our comments has reported. Iterations after `upTo` are ignored. */
export function lastReportedIteration(
  history: PullHistory,
  markers: readonly PushMarker[],
  upTo: number,
): number | undefined {
  const heads = headsOf(history)
  const iterations = markers.flatMap(({ iteration, retarget, after }) => {
    const stated = isNumbered(history) ? iteration : undefined
    return stated ?? (retarget ? [] : (heads.findLast(({ id }) => id === after)?.iteration ?? []))
  })
  const reported = iterations.filter((iteration) => iteration <= upTo)
  return reported.length ? Math.max(...reported) : undefined
}

/**
 * The heads that were replaced by a force-push which got no comment, oldest first. Only pushes before the one at
 * `index` count. If we have never commented, those since the last review count. Without a review none does, unless
 * the server's events can skip a push.
 */
export function unreportedHeads(history: PullHistory, markers: readonly PushMarker[], index: number): Head[] {
  const heads = headsOf(history)
  const { iteration, end } = heads[index]
  const review = peerReviews(history).findLast(({ time }) => time <= end)
  const isFirstComment = lastReportedIteration(history, markers, Infinity) === undefined
  const first = history.eventsCanSkipPushes && isFirstComment && isNumbered(history) ? 1 : undefined
  const reviewed = review ? headSeenBy(history, review).head.iteration : first
  /**
   * The iteration to catch up from. A review serves only if no comment of ours could be about a later, unnumbered one.
   */
  const known =
    lastReportedIteration(history, markers, iteration) ?? (isFirstComment || isNumbered(history) ? reviewed : undefined)
  return heads.slice(0, index).filter((head) => head.replacedBy?.forced && head.iteration >= (known ?? Infinity))
}

/**
 * The heads that the report on the push at `index` catches up on. If a first run's marker says where its catch-up
 * started, a re-run uses that again, because with `comment: update` the markers that led to it are gone. A first run
 * that was our only comment and had no doubt needed no catch-up.
 */
export function headsToCatchUpOn(
  history: PullHistory,
  markers: readonly PushMarker[],
  push: PushIdentity,
  index: number,
): Head[] {
  const firstRun: PushMarker | undefined = markers[findSamePush(markers, push, index === history.pushes.length - 1)]
  const others = markers.filter((marker) => marker !== firstRun)
  const forced = headsOf(history).filter((head, at) => at < index && head.replacedBy?.forced)
  const start = forced.findLastIndex(({ id }) => id === firstRun?.from)
  if (start >= 0) return forced.slice(start)
  return !firstRun || firstRun.outcome === 'doubt' || others.length ? unreportedHeads(history, others, index) : []
}

/** It starts at the oldest of the heads that the server still has. Undefined if there is none. */
export function planCatchUp(
  history: PullHistory,
  unreported: readonly Head[],
  index: number,
  after: PullSide,
  skipsUnchanged: boolean,
): CatchUp | undefined {
  const start = unreported.find(({ id }) => id)
  return (
    start && {
      pair: [beforeSide(history, start), after],
      pushes: unreported.length,
      stretches: skipsUnchanged ? stretchesOf(history, start, index) : undefined,
    }
  )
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

/** Whether the catch-up can be dropped, because each force-push that it covers was rightly skipped for changing nothing. */
export async function wasRightlySkipped(
  { pair, stretches }: CatchUp,
  push: SidePair,
  areAllSame: (pairs: readonly SidePair[]) => Promise<boolean>,
): Promise<boolean> {
  return !!stretches && (await areAllSame([push])) && !(await areAllSame([pair])) && (await areAllSame(stretches))
}

/**
 * Whether to show the catch-up in place of this push's own comparison. It is shown unless it found less, as when this
 * push reverts an unreported one. Then this push's change must still be seen.
 */
export function isCatchUpTheReport(own: ChangeLevel, catchUp: ChangeLevel): boolean {
  return CHANGE_LEVELS.indexOf(catchUp) >= CHANGE_LEVELS.indexOf(own)
}
