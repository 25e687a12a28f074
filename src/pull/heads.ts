import type { PullHistory, Push } from './history.js'

/** A head that the pull request had, and the time during which it may have been the head. */
export interface Head {
  readonly id: string | null
  readonly start: number
  readonly end: number
  /** The first is 1, and each force-push starts the next. */
  readonly iteration: number
  /** How many ordinary pushes its iteration had before it. Absent where those are not all on record. */
  readonly point?: number
  /** Names this head and no other: `v3`, `v3.1`, or a short id. */
  readonly label: string
  /** The push that made it the head. Absent for the head that the pull request was opened with. */
  readonly pushedBy?: Push
  /** The push that replaced it. Absent for the current head. */
  readonly replacedBy?: Push
}

/** Every head that the pull request has had, oldest first. The push at index i replaced the head at index i. */
export function headsOf(history: PullHistory): Head[] {
  const { pushes, pull, pushRecord } = history
  const firstPoint = pushRecord === 'read' && isNumbered(history) ? 0 : undefined
  let [iteration, point] = [1, firstPoint]
  return [...pushes, undefined].map((replacedBy, index) => {
    const pushedBy = index ? pushes[index - 1] : undefined
    if (pushedBy?.forced) [iteration, point] = [iteration + 1, firstPoint]
    // A push that is only inferred may stand for several.
    else if (pushedBy) point = point === undefined || pushedBy.inferred ? undefined : point + 1
    const id = replacedBy ? replacedBy.before : pull.head
    const isLast = isLastOfIteration({ replacedBy })
    const withoutPoint = isLast && isNumbered(history) ? `v${iteration}` : nameOfCommit(id)
    const label = point === undefined || (isLast && !point) ? withoutPoint : `v${iteration}.${point}`
    const [start, end] = [pushedBy?.earliest ?? pull.opened, replacedBy?.time ?? pull.closed]
    return { id, start, end, iteration, point, label, pushedBy, replacedBy }
  })
}

/** A label that will name this head after more pushes too: `v3.0` for one that is called `v3` now. */
export function lastingLabel({ iteration, point, id }: Head): string {
  return point === undefined ? nameOfCommit(id) : `v${iteration}.${point}`
}

const SHORT_ID_LENGTH = 7

export function nameOfCommit(id: string | null): string {
  return id?.slice(0, SHORT_ID_LENGTH) ?? 'unknown'
}

export function currentHead(history: PullHistory): Head {
  return headsOf(history)[history.pushes.length]
}

/** The last head of each iteration. */
export function iterationsOf(history: PullHistory): Head[] {
  return headsOf(history).filter(isLastOfIteration)
}

/** The head that the push at `index` replaced, and the head that it brought. */
export function endsOfPush(history: PullHistory, index: number): [before: Head, after: Head] {
  const [before, after] = headsOf(history).slice(index)
  return [before, { ...after, id: history.pushes[index].after ?? after.id }]
}

/** Whether heads can be called v1, v2 and so on. That needs a record of every force-push. */
export function isNumbered({ hasAllForcePushes }: PullHistory): boolean {
  return hasAllForcePushes
}

export function isLastOfIteration({ replacedBy }: Pick<Head, 'replacedBy'>): boolean {
  return !replacedBy || !!replacedBy.forced
}

/** The last head that is known to have been pushed before this time. */
export function headAt(history: PullHistory, time: number): Head {
  const heads = headsOf(history)
  return heads.findLast(({ pushedBy }) => !pushedBy || pushedBy.time < time) ?? heads[0]
}

export function lastHeadOfIteration(history: PullHistory, head: Head): Head {
  return headsOf(history).find((each) => each.iteration === head.iteration && isLastOfIteration(each)) ?? head
}
