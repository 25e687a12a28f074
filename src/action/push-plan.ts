import { Conversation } from '../github/comments.js'
import { type History, readHistory, type Version } from '../github/history.js'
import type { PushMarker } from '../github/marker.js'
import type { Pull } from '../github/pulls.js'
import { count, type Phrase } from '../render/wording.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { distinctlyNamed, type Plan, sideOf } from './plan.js'
import { isSamePush } from './succession.js'

export interface Push {
  /** Absent if the event does not say. */
  readonly before?: string
  readonly after: string
}

interface PlacedPush {
  readonly before: Version
  readonly after: Version
  readonly forced: boolean
}

/** Nothing if the push needs no report. */
export async function planPush(job: Job, pull: Pull, push: Push): Promise<Plan | undefined> {
  const { inputs } = job
  const [history, markers] = await Promise.all([readHistory(job.client, pull), pushMarkers(job, pull)])
  const { before, after, forced } = await placePush(job, history, push)
  const identity = { kind: 'push', before: before.head, after: push.after, iteration: after.iteration } as const
  const rerun = markers.find((marker) => isSamePush(marker, identity))
  // A push that was skipped on request must not turn the next ordinary push into a report.
  const catchesUp = forced || inputs.onPush === 'any' || !inputs.skip.includes('unchanged')
  const from = rerun ? rerun.from : catchesUp ? firstUnreported(history, markers, after, forced) : undefined
  if (!forced && !from && (inputs.onPush === 'force' || !before.head)) return undefined
  if (history.failure)
    log.warning(`The timeline is not available, so the push is reported on its own: ${history.failure.message}`)

  const start = (from && history.iterations.at(from - 1)) || before
  const missed = (after.iteration ?? 0) - (start.iteration ?? 0) - Number(forced)
  const remarks: Phrase[] = from
    ? [[`includes ${count(missed, 'earlier force-push', 'earlier force-pushes')} that went unreported`]]
    : []
  return {
    ...distinctlyNamed(sideOf(start), sideOf(after)),
    history,
    remarks,
    reviewed: await reviewedBefore(job, history, start, after),
    marker: { ...identity, from },
  }
}

/** Without them, nothing is caught up on; posting will tell what is wrong. */
async function pushMarkers({ client, inputs }: Job, { number }: Pull): Promise<PushMarker[]> {
  const comments = inputs.comment === 'none' ? [] : await new Conversation(client, number).ownComments().catch(() => [])
  return comments.flatMap(({ marker }) => (marker.kind === 'push' ? marker : []))
}

/** No event says whether a push was forced: it was if the earlier head is no ancestor of the later. */
async function placePush({ graph }: Job, history: History, push: Push): Promise<PlacedPush> {
  const { after } = push
  const recorded = [...history.pushes, ...history.activity].findLast((each) => each.after === after)
  const before = push.before ?? recorded?.before ?? null
  const relation = before ? await graph.relation(before, after) : undefined
  const forced = before ? relation?.behind !== 0 : history.pushes.some((each) => each.after === after)
  if (forced) {
    const index = before
      ? history.locate(before, after, !relation)
      : history.pushes.findLastIndex((each) => each.after === after)
    const [earlier, later] = history.iterations.slice(index)
    return { before: earlier, after: { ...later, head: after }, forced }
  }
  const time = history.activity.findLast((update) => update.after === after)?.time ?? Infinity
  const version =
    history.versionAt(after) ?? history.iterations.findLast(({ start }) => start <= time) ?? history.iterations[0]
  return {
    before: { ...version, head: before, end: Math.min(time, version.end) },
    after: { ...version, head: after },
    forced,
  }
}

/** The iteration that our last comment led to, if force-pushes have followed it without a comment. */
function firstUnreported(
  history: History,
  markers: readonly PushMarker[],
  after: Version,
  forced: boolean,
): number | undefined {
  const expected = (after.iteration ?? 0) - Number(forced)
  const reported = markers
    .map((marker) => marker.iteration ?? history.versionAt(marker.after)?.iteration ?? expected)
    .filter((iteration) => iteration <= expected)
  if (!reported.length) return undefined
  const unreported = history.iterations.slice(Math.max(...reported) - 1, expected - 1)
  return unreported.find(({ head }) => head)?.iteration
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
