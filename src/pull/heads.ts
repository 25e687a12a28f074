import type { Past, Push } from './past.js'

/** A head that the pull request had, and the time during which it may have been the head. */
export interface Head {
  readonly id: string | null
  readonly start: number
  readonly end: number
  /** v1 is the pull request as opened, and each force-push starts the next iteration. */
  readonly iteration: number
  /** Absent for the first head. */
  readonly arrival?: Push
  /** Absent for the current one. */
  readonly departure?: Push
}

/** Oldest first. The push at index i leads from the head at i to the next. */
export function headsOf({ pushes, pull }: Past): Head[] {
  let iteration = 1
  return [...pushes, undefined].map((departure, index) => {
    const arrival = index ? pushes[index - 1] : undefined
    if (arrival?.forced) iteration++
    const id = departure ? departure.before : pull.head
    return {
      id,
      start: arrival?.earliest ?? pull.opened,
      end: departure?.time ?? pull.closed,
      iteration,
      arrival,
      departure,
    }
  })
}

export function currentHead(past: Past): Head {
  return headsOf(past)[past.pushes.length]
}

/** The last head of each iteration. */
export function iterationsOf(past: Past): Head[] {
  return headsOf(past).filter(({ departure }) => !departure || departure.forced)
}

/** The two heads of the push at `index`, as that push names them. */
export function endsOfPush(past: Past, index: number): [before: Head, after: Head] {
  const [before, after] = headsOf(past).slice(index)
  return [before, { ...after, id: past.pushes[index].after ?? after.id }]
}

/** Without a record of all force-pushes, iterations have no numbers. */
export function isNumbered({ timeline, activity }: Past): boolean {
  return timeline === 'read' || activity === 'read'
}

export function isLastOfIteration({ departure }: Head): boolean {
  return !departure || !!departure.forced
}
