import { UserError } from '../errors.js'
import { ForkPoints } from '../github/fork-points.js'
import type { History, Version } from '../github/history.js'
import type { PushMarker } from '../github/marker.js'
import type { Job } from './job.js'
import type { PlacedPush } from './place-push.js'
import { sideOf } from './plan.js'
import { compareRemote } from './remote-comparison.js'
import { latestOf } from './succession.js'

/** Each costs a comparison. */
const MAX_SKIPS_CHECKED = 10

/** The versions from which force-pushes have led on without a comment since our last one, oldest first. */
export async function findUnreported(
  job: Job,
  history: History,
  markers: readonly PushMarker[],
  push: PlacedPush,
): Promise<Version[]> {
  const { skip, onPush } = job.inputs
  const last = latestOf(markers)
  // A force-push that was skipped on request must not turn the next ordinary push into a report.
  if (!last || (!push.forced && onPush === 'force' && skip.length)) return []
  const versions = unreportedIterations(history, markers, push.before.iteration ?? 0)
  if (skip.includes('unchanged')) {
    if (versions.length > MAX_SKIPS_CHECKED) return versions
    while (versions.length && (await wasUnchanged(job, history, versions[0]))) versions.shift()
    return versions
  }
  // A timeline that trails or cannot be read has no word of them, but our last comment's head is then left behind.
  const { head } = push.before
  const isNewest = push.after.head === history.pull.head.sha && last.after !== push.after.head
  if (versions.length || !isNewest || !head || head === last.after) return versions
  return (await job.graph.relation(last.after, head))?.behind
    ? [{ ...push.before, head: last.after, iteration: undefined }]
    : []
}

function unreportedIterations(history: History, markers: readonly PushMarker[], upTo: number): Version[] {
  const reported = markers
    .map((marker) => marker.iteration ?? history.versionAt(marker.after)?.iteration ?? upTo)
    .filter((iteration) => iteration <= upTo)
  return upTo && reported.length ? history.iterations.slice(Math.max(...reported) - 1, upTo - 1) : []
}

/** Whether the force-push that ended this iteration is one that `skip: unchanged` leaves without a comment. */
async function wasUnchanged(job: Job, history: History, version: Version): Promise<boolean> {
  const index = version.iteration ?? 0
  const next = { ...history.iterations[index], head: history.pushes[index - 1].after }
  const forkPoints = new ForkPoints(job.client, job.graph, history)
  try {
    return (await compareRemote(job, [sideOf(version), sideOf(next)], forkPoints)).verdict === 'unchanged'
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}
