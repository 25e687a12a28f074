import type { Doubt } from '../compare/verdict/verdict.js'
import { type CatchUp, headsToCatchUpOn, lastReportedIteration, planCatchUp } from './catch-up.js'
import { endsOfPush, type Head, headsOf, isNumbered } from './heads.js'
import type { PullHistory, Retarget } from './history.js'
import { findSamePush, type PushIdentity, type PushMarker } from './markers.js'
import { latestReviewers } from './reviews.js'
import { afterSide, beforeSide, inDoubt, type PullSide, pairOfRetarget, reviewedSide, type SidePair } from './sides.js'

// Decides which comparisons a report needs. The history and the markers of our earlier comments go in, and a `Plan`
// comes out, or nothing if the event needs no report.

/** There is one kind of plan for each kind of task. */
export type Plan = PushPlan | RetargetPlan | ManualPlan | BackportPlan

/** What the plans for the reports that nobody asked for have in common. */
interface UpdatePlan {
  readonly pair: SidePair
  /** What each of the latest reviewers saw. It is compared with the later side too. */
  readonly reviewers: readonly { readonly login: string; readonly side: PullSide }[]
  readonly marker: PushIdentity
  /** Nothing has been pushed since. */
  readonly isLatest: boolean
}

export interface PushPlan extends UpdatePlan {
  readonly kind: 'force-push' | 'push'
  readonly catchUp?: CatchUp
  /** The report gets a comment only if the push brought a merge commit with edits or resolutions of its own. */
  readonly onlyForMergeEdits: boolean
}

export interface RetargetPlan extends UpdatePlan {
  readonly kind: 'retarget'
  /** A relayed event may have been for a push. If the retarget changed no code, that push is reported instead, if any. */
  readonly unlessSame?: { readonly push?: PushPlan }
}

export interface ManualPlan {
  readonly kind: 'manual'
  readonly pair: SidePair
  /** The user named no side, and commits have been pushed since the later one. */
  readonly isOvertaken: boolean
}

export interface BackportPlan {
  readonly kind: 'backport'
  readonly side: PullSide
  /** The branch with the originals. */
  readonly branch: string
}

/** Every pair of sides that carrying out the plan may compare, so that they can be fetched together. */
export function pairsOf(plan: Plan): SidePair[] {
  if (plan.kind === 'manual') return [plan.pair]
  if (plan.kind === 'backport') return []
  const reviewed = plan.reviewers.map(({ side }): SidePair => [side, plan.pair[1]])
  if (plan.kind !== 'retarget') return [plan.pair, ...(plan.catchUp ? [plan.catchUp.pair] : []), ...reviewed]
  return [plan.pair, ...(plan.unlessSame?.push ? pairsOf(plan.unlessSame.push) : []), ...reviewed]
}

export interface PlanSettings {
  /** Which ordinary pushes are reported. `merges` is given only for a push that may have a merge commit in it. */
  readonly onPush: 'force' | 'merges' | 'any'
  /** The pushes that are left without a comment on purpose. */
  readonly skip: readonly string[]
  /** The markers of our earlier comments on pushes. `off` if the workflow posts no comments. */
  readonly markers: readonly PushMarker[] | 'off' | 'unreadable'
}

const listOf = (markers: PlanSettings['markers']): readonly PushMarker[] => (typeof markers === 'string' ? [] : markers)

function latestReadings(history: PullHistory, head: Head): UpdatePlan['reviewers'] {
  return latestReviewers(history, head).map((review) => ({ login: review.login, side: reviewedSide(history, review) }))
}

/** The plan for the push that started this run. Undefined for an ordinary push that needs no report. */
export function planPush(history: PullHistory, settings: PlanSettings): PushPlan | undefined {
  const index = history.pushes.findIndex(({ fromEvent }) => fromEvent)
  const push = history.pushes[index]
  if (!push?.after || (!push.before && !push.forced)) return undefined
  const [beforeHead, afterHead] = endsOfPush(history, index)
  const isLatest = index === history.pushes.length - 1
  const iteration = isNumbered(history) ? afterHead.iteration : undefined
  const identity: PushIdentity = { kind: 'push', before: push.before, after: push.after, iteration }

  const isWanted = push.forced || settings.onPush === 'any'
  // A force-push that was skipped on request must not turn the next ordinary push into a report.
  const mayCatchUp = typeof settings.markers !== 'string' && (isWanted || !settings.skip.length)
  const unreported = mayCatchUp ? headsToCatchUpOn(history, listOf(settings.markers), identity, index) : []
  const onlyForMergeEdits = !isWanted && !unreported.length
  if (onlyForMergeEdits && settings.onPush !== 'merges') return undefined

  const doubts: Doubt[] = []
  if (settings.markers === 'unreadable') doubts.push('unread comments')
  if (push.inferred || unreported.some(({ replacedBy }) => replacedBy?.inferred)) doubts.push('unrecorded push')
  if (unreported.length && !unreported[0].id) doubts.push('lost catch-up')
  const after = inDoubt(afterSide(history, afterHead), doubts)
  return {
    kind: push.forced ? 'force-push' : 'push',
    pair: [beforeSide(history, beforeHead), after],
    catchUp: planCatchUp(history, unreported, index, after, settings.skip.includes('unchanged')),
    reviewers: latestReadings(history, afterHead),
    marker: { ...identity, from: unreported.at(0)?.id ?? undefined },
    isLatest,
    onlyForMergeEdits,
  }
}

/**
 * The plan for a retarget: one head is compared with itself, against the old base and the new. `head` is the head that
 * the event names.
 */
export function planRetarget(
  history: PullHistory,
  retarget: Retarget,
  head: string,
  { markers }: PlanSettings,
): RetargetPlan {
  const heads = headsOf(history)
  const { time } = retarget
  const spans = ({ start, end }: Head): boolean => start <= time && time <= end
  const found =
    heads.findLast((each) => each.id === head && spans(each)) ?? heads.findLast(spans) ?? heads[heads.length - 1]
  const after = found.id ?? head
  return {
    kind: 'retarget',
    pair: pairOfRetarget(history, found, retarget),
    reviewers: latestReadings(history, found),
    marker: {
      kind: 'push',
      before: after,
      after,
      iteration: lastReportedIteration(history, listOf(markers), found.iteration),
      retarget: history.retargets.indexOf(retarget) + 1,
    },
    isLatest: !found.replacedBy,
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
  const isReported = push && findSamePush(markers, push.marker, push.isLatest) >= 0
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
  return mayBePush ? { ...plan, unlessSame: { push } } : plan
}
