import { Conversation } from '../github/comments.js'
import { type History, readHistory, type Version } from '../github/history.js'
import type { PushMarker } from '../github/marker.js'
import type { Pull } from '../github/pulls.js'
import { count, type Phrase } from '../render/wording.js'
import { findUnreported } from './catch-up.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { type Push, placePush } from './place-push.js'
import { distinctlyNamed, type Plan, sideOf } from './plan.js'
import { findSamePush, latestOf } from './succession.js'

/** Nothing if the push needs no report. */
export async function planPush(job: Job, pull: Pull, push: Push): Promise<Plan | undefined> {
  const [history, markers] = await Promise.all([readHistory(job.client, pull), pushMarkers(job, pull)])
  const placed = await placePush(job.graph, history, push, latestOf(markers))
  const { before, after, forced } = placed
  if (history.failure && (forced || !before.head))
    log.warning(`The timeline is not available, so iterations are not known: ${history.failure.message}`)

  const identity = { kind: 'push', before: before.head, after: push.after, iteration: after.iteration } as const
  const rerun = markers[findSamePush(markers, identity, pull.head.sha)]
  const unreported = rerun ? [] : await findUnreported(job, history, markers, placed)
  const from = rerun ? rerun.from : (unreported.find(({ head }) => head)?.head ?? undefined)
  const gap = rerun ? rerun.gap : unreported.at(0)?.head === null || undefined
  if (!forced && !from && (job.inputs.onPush === 'force' || !before.head)) return undefined

  const start = from ? startAt(history, from, before) : before
  const remarks: Phrase[] = []
  if (from) {
    const missed = (before.iteration ?? 0) - (start.iteration ?? Infinity)
    const pushes = missed > 0 ? count(missed, 'earlier force-push', 'earlier force-pushes') : 'earlier pushes'
    remarks.push([`includes ${pushes} that went unreported`])
  }
  if (gap) {
    log.warning('An earlier force-push went unreported, and GitHub no longer has the head before it.')
    remarks.push(['an earlier force-push went unreported and cannot be compared, so assume that it changed code'])
  }
  return {
    ...distinctlyNamed(sideOf(start), sideOf(after)),
    history,
    remarks,
    reviewed: await reviewedBefore(job, history, start, after),
    marker: { ...identity, from, gap },
  }
}

/** The iteration before `before` that ended at this head, or else the head on its own. */
function startAt({ iterations }: History, head: string, before: Version): Version {
  const earlier = iterations.slice(0, (before.iteration ?? 1) - 1)
  return earlier.findLast((version) => version.head === head) ?? { ...before, head, iteration: undefined }
}

/** Without them, nothing is caught up on; posting will tell what is wrong. */
async function pushMarkers({ client, inputs }: Job, { number }: Pull): Promise<PushMarker[]> {
  const comments = inputs.comment === 'none' ? [] : await new Conversation(client, number).ownComments().catch(() => [])
  return comments.flatMap(({ marker }) => (marker.kind === 'push' ? marker : []))
}

/** What the last review saw, unless that is where the comparison starts anyway, or later. */
async function reviewedBefore(
  { graph }: Job,
  history: History,
  start: Version,
  after: Version,
): Promise<Plan['reviewed']> {
  const review = history.lastReview(undefined, after.end)
  if (!review || review.time > start.end) return undefined
  const version = await history.reviewed(review, graph)
  return version.head === start.head ? undefined : { ...sideOf(version), login: review.login }
}
