import type { Doubt } from '../compare/verdict/verdict.js'
import { type CatchUp, headsToCatchUpOn, lastReportedIteration, planCatchUp } from './catch-up.js'
import type { PushOrder } from './comments.js'
import { endsOfPush, type Head, headAt, headsOf, isNumbered } from './heads.js'
import type { PullHistory, Retarget } from './history.js'
import { findSamePush, type PushIdentity, type PushMarker } from './markers.js'
import { latestReviewers } from './reviews.js'
import { afterSide, beforeSide, inDoubt, type PullSide, pairOfRetarget, reviewedSide, type SidePair } from './sides.js'

// Decides which comparisons a report needs. The history and the markers of our earlier comments go in, and a `Plan`
// comes out, or nothing if the event needs no report.

/** There is one kind of plan for each kind of task. */
export type Plan = PushPlan | RetargetPlan | ManualPlan | BackportPlan

/** What the plans for the reports that nobody asked for have in common. */
interface UpdatePlan extends PushOrder {
  readonly pair: SidePair
  /** What each of the latest reviewers saw. It is compared with the later side too. */
  readonly reviewers: readonly { readonly login: string; readonly side: PullSide }[]
  readonly marker: PushIdentity
}

export interface PushPlan extends UpdatePlan {
  readonly kind: 'force-push' | 'push'
  readonly catchUp?: CatchUp
  /** The report gets a comment only if the push brought a merge commit with edits or resolutions of its own. */
  readonly onlyForMergeEdits: boolean
}

export interface RetargetPlan extends UpdatePlan {
  readonly kind: 'retarget'
  /** Counted from 1. */
  readonly number: number
  /** Another retarget has come after it, so it gets no comment. */
  readonly isFollowed: boolean
  /** The last few retargets before it, newest first. This one may take them back. */
  readonly earlier: readonly EarlierRetarget[]
  /** When someone last reviewed. */
  readonly lastReviewed: number
  /** A relayed event may have been for a push. If the retarget changed no code, that push is reported instead, if any. */
  readonly unlessSame?: { readonly push?: PushPlan }
}

export interface EarlierRetarget {
  readonly number: number
  readonly time: number
  /** The pull request just before it. */
  readonly side: PullSide
  /** A report has to start here: it has had none, or the pull request is now back on the branch that it left. */
  readonly isCovered: boolean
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
  const earlier = plan.earlier.map(({ side }): SidePair => [side, plan.pair[1]])
  return [plan.pair, ...earlier, ...(plan.unlessSame?.push ? pairsOf(plan.unlessSame.push) : []), ...reviewed]
}

export interface PlanSettings {
  /** Which ordinary pushes are reported. `merges` is given only for a push that may have a merge commit in it. */
  readonly onPush: 'force' | 'merges' | 'any'
  /** The pushes that are left without a comment on purpose. */
  readonly skip: readonly string[]
  /** The pull request has just stopped being a draft, so what was skipped for that is reported now. */
  readonly afterDraft?: boolean
  /** The markers of our earlier comments on pushes. `off` if the workflow posts no comments. */
  readonly markers: readonly PushMarker[] | 'off' | 'unreadable'
}

const MAX_EARLIER_RETARGETS = 3

const listOf = (markers: PlanSettings['markers']): readonly PushMarker[] => (typeof markers === 'string' ? [] : markers)

function reviewersOf(history: PullHistory, head: Head): UpdatePlan['reviewers'] {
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
  const mayCatchUp = typeof settings.markers !== 'string' && (isWanted || settings.afterDraft || !settings.skip.length)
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
    reviewers: reviewersOf(history, afterHead),
    marker: { ...identity, from: unreported.at(0)?.id ?? undefined },
    isLatest,
    earlierHeads: history.pushes.slice(0, index).map(({ before }) => before),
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
  const number = history.retargets.indexOf(retarget) + 1
  const isFollowed = number < history.retargets.length
  return {
    kind: 'retarget',
    number,
    isFollowed,
    earlier: isFollowed ? [] : earlierRetargets(history, found, listOf(markers)),
    lastReviewed: history.reviews.at(-1)?.time ?? -Infinity,
    pair: pairOfRetarget(history, found, retarget),
    reviewers: reviewersOf(history, found),
    marker: {
      kind: 'push',
      before: after,
      after,
      iteration: lastReportedIteration(history, listOf(markers), found.iteration),
      retarget: number,
    },
    isLatest: !found.replacedBy,
  }
}

/** The retargets before the last one, which came while `current` was the head. */
function earlierRetargets(history: PullHistory, current: Head, markers: readonly PushMarker[]): EarlierRetarget[] {
  const { retargets, pull } = history
  const lastReported = Math.max(0, ...markers.map(({ retarget = 0 }) => (retarget < retargets.length ? retarget : 0)))
  const earlier = retargets.slice(0, -1).map((retarget, index): EarlierRetarget => {
    const head = headAt(history, retarget.time)
    // If a push came in between, its own report has covered the retarget.
    const isUnreported = index >= lastReported && head.id === current.id
    const [side] = pairOfRetarget(history, head, retarget)
    return { number: index + 1, time: retarget.time, side, isCovered: isUnreported || retarget.from === pull.target }
  })
  return earlier.slice(-MAX_EARLIER_RETARGETS).reverse()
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
  if (markers.some((marker) => marker.retarget === plan.number && marker.after !== head)) return push
  // The event may still have been for a push: if it began before the retarget, or the head was pushed after it. Then a
  // retarget that changed no code gets no report, and the push is reported in its place.
  const cameBefore = time !== undefined && time >= history.pull.opened && time < retarget.time
  const mayBePush = !!push || cameBefore || (relayed.pushedBy?.time ?? 0) >= retarget.time
  return mayBePush ? { ...plan, unlessSame: { push } } : plan
}
