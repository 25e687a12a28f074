import type { PullHistory, Push } from './history.js'

/** A head that the pull request had, and the time during which it may have been the head. */
export interface Head {
  readonly id: string | null
  readonly start: number
  readonly end: number
  /** v1 is the pull request as opened, and each force-push starts the next iteration. */
  readonly iteration: number
  /** Absent for the first head. */
  readonly pushedBy?: Push
  /** Absent for the current one. */
  readonly replacedBy?: Push
}

/** Oldest first. The push at index i leads from the head at i to the next. */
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

/** The two heads of the push at `index`, as that push names them. */
export function endsOfPush(history: PullHistory, index: number): [before: Head, after: Head] {
  const [before, after] = headsOf(history).slice(index)
  return [before, { ...after, id: history.pushes[index].after ?? after.id }]
}

/** Without a record of all force-pushes, iterations have no numbers. */
export function isNumbered({ timeline, activity }: PullHistory): boolean {
  return timeline === 'read' || activity === 'read'
}

export function isLastOfIteration({ replacedBy }: Head): boolean {
  return !replacedBy || !!replacedBy.forced
}
