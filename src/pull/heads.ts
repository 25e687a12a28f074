import type { PullHistory, Push } from './history.js'

/** A head that the pull request had, and the time during which it may have been the head. */
export interface Head {
  readonly id: string | null
  readonly start: number
  readonly end: number
  /** v1 is the pull request as opened, and each force-push starts the next iteration. */
  readonly iteration: number
  /** The push that made it the head. Absent for the head that the pull request was opened with. */
  readonly pushedBy?: Push
  /** The push that replaced it. Absent for the current head. */
  readonly replacedBy?: Push
}

/** Every head that the pull request has had, oldest first. The push at index i replaced the head at index i. */
export function headsOf({ pushes, pull }: PullHistory): Head[] {
  let iteration = 1
  return [...pushes, undefined].map((replacedBy, index) => {
    const pushedBy = index ? pushes[index - 1] : undefined
    if (pushedBy?.forced) iteration++
    const id = replacedBy ? replacedBy.before : pull.head
    return {
      id,
      start: pushedBy?.earliest ?? pull.opened,
      end: replacedBy?.time ?? pull.closed,
      iteration,
      pushedBy,
      replacedBy,
    }
  })
}

export function currentHead(history: PullHistory): Head {
  return headsOf(history)[history.pushes.length]
}

/** The last head of each iteration. */
export function iterationsOf(history: PullHistory): Head[] {
  return headsOf(history).filter(({ replacedBy }) => !replacedBy || replacedBy.forced)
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

export function isLastOfIteration({ replacedBy }: Head): boolean {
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
