import type { CommitGraph } from '../github/commits.js'
import type { History, Version } from '../github/history.js'
import type { PushMarker } from '../github/marker.js'

export interface Push {
  /** Absent if the event does not say. */
  readonly before?: string
  readonly after: string
}

export interface PlacedPush {
  readonly before: Version
  readonly after: Version
  readonly forced: boolean
}

/** Finds a push in the history. No event says whether it was forced: it was if `before` is no ancestor of `after`. */
export async function placePush(
  graph: CommitGraph,
  history: History,
  push: Push,
  lastReport?: PushMarker,
): Promise<PlacedPush> {
  const { after } = push
  const update = history.activity.findLast((each) => each.after === after)
  const before = push.before ?? update?.before ?? headBefore(history, after, lastReport)
  const onRecord = history.pushes.findLastIndex((each) => each.after === after && each.before === before)
  const relation = before && onRecord < 0 ? await graph.relation(before, after) : undefined
  // Where GitHub cannot relate the two heads, only the activity can say that the push was an ordinary one.
  const forced =
    onRecord >= 0 || (relation ? relation.behind > 0 : !!before && (update?.before !== before || update.forced))
  if (forced) {
    const index = before ? history.locate(before, after, onRecord < 0 && !relation) : onRecord
    const [earlier, later] = history.iterations.slice(index)
    return { before: earlier, after: { ...later, head: after }, forced }
  }
  const version = await extendedIteration(graph, history, after, update?.time)
  return {
    before: { ...version, head: before, end: Math.min(update?.time ?? Infinity, version.end) },
    after: { ...version, head: after },
    forced,
  }
}

/** Where neither the event nor the branch's activity says: the head that is last known to have come before. */
function headBefore({ pushes, pull }: History, after: string, lastReport?: PushMarker): string | null {
  const last = pushes.at(-1)
  if (after !== pull.head.sha || last?.after === after)
    return pushes.findLast((each) => each.after === after)?.before ?? null
  if (!lastReport || (lastReport.iteration ?? Infinity) <= pushes.length) return last?.after ?? null
  return lastReport.after === after ? lastReport.before : lastReport.after
}

/** The iteration that an ordinary push added to. Its run may start long after that iteration has ended. */
async function extendedIteration(graph: CommitGraph, history: History, after: string, time?: number): Promise<Version> {
  const { iterations } = history
  const known = time === undefined ? history.versionAt(after) : iterations.findLast(({ start }) => start <= time)
  if (known) return known
  for (const version of iterations) if (version.head && (await graph.isAncestor(after, version.head))) return version
  return iterations[iterations.length - 1]
}
