import { type BranchUpdate, JUST_NOW, type Past, type Pull, type Push, type Retarget, type Review } from './past.js'

// GitHub's records trail the facts by seconds and have holes. These functions complete them.

/** A push as an event tells of it. A relayed event does not know `before`, and may be for no push at all. */
export interface PushEvent {
  readonly before?: string
  readonly after: string
  /** It happened no later than this. */
  readonly time?: number
}

/** What the event of a run knows. */
export interface News {
  readonly push?: PushEvent
  /** The branch that the pull request has just been taken off, and the one that it was put on. */
  readonly retarget?: Omit<Retarget, 'time'>
  readonly review?: Review
}

const agree = (first?: string | null, second?: string | null): boolean => !first || !second || first === second

/** The pushes on record. The timeline has only force-pushes, and the branch's activity, if any, has all. */
export function recordedPushes(
  pull: Pull,
  timeline: readonly BranchUpdate[],
  activity: readonly BranchUpdate[],
): Push[] {
  const updates = activity.filter(
    ({ time, before, after }) => before && after && time > pull.opened && time <= pull.closed,
  )
  let next = 0
  const onlyInTimeline = timeline.filter((event) => {
    const found = updates.findIndex(
      (update, at) =>
        at >= next && update.forced && agree(update.before, event.before) && agree(update.after, event.after),
    )
    next = Math.max(next, found + 1)
    return found < 0
  })
  return [...onlyInTimeline, ...updates]
    .sort((a, b) => a.time - b.time)
    .map((push) => ({ ...push, earliest: push.time }))
}

/**
 * The past with what the event knows, and with a push for each hole. `lastSeen` is a head that a comment or a review
 * names. It is used only where the server keeps no record, and never as a side of the event's own push.
 */
export function completed(past: Past, news: News, lastSeen?: string): Past {
  const told = news.push ? withEventPush(past, news.push) : past
  const { pull, pushes } = told
  const [first] = pushes
  const unrecorded = past.timeline !== 'read' && past.activity !== 'read'
  const unreported: Push[] =
    unrecorded && lastSeen && first?.before && ![first.before, first.after].includes(lastSeen)
      ? [{ before: lastSeen, after: first.before, earliest: pull.opened, time: first.time }]
      : []
  return {
    ...told,
    pushes: withoutHoles([...unreported, ...pushes], pull),
    retargets: completeRetargets(past, news.retarget),
    reviews: completeReviews(past.reviews, news.review),
  }
}

function withEventPush(past: Past, event: PushEvent): Past {
  const { pushes, pull } = past
  const { before, after } = event
  const last = pushes.at(-1)
  // The event can be ahead of the API.
  const isAhead = before === pull.head && !pushes.some((push) => push.before === after)
  const head = isAhead ? after : pull.head
  const found = pushes.findLastIndex(
    (push) => (push.after ? push.after === after : !!before && push.before === before) && agree(push.before, before),
  )
  // A branch can go back and forth between two heads, so an old push may look like the one that just happened.
  const isSuperseded = after === head && !agree(last?.after, after)
  if (found >= 0 && !isSuperseded) {
    const push: Push = { ...pushes[found], before: before ?? pushes[found].before, after, announced: true }
    return { ...past, pull: { ...pull, head }, pushes: pushes.with(found, push) }
  }
  const wasOpenedWith = !before && past.activity === 'read' && (pushes.at(0)?.before ?? head) === after
  if (wasOpenedWith) return past

  const at = placeFor(pushes, event, head)
  const previous = at ? pushes[at - 1] : undefined
  const [earliest, latest] = [previous?.time ?? pull.opened, pushes.at(at)?.time ?? JUST_NOW]
  const time = event.time && event.time > earliest ? Math.min(event.time, latest) : latest
  const guess = before ? {} : ({ before: previous?.after ?? null, inferred: true } as const)
  const push: Push = { before: before ?? null, after, earliest, time, announced: true, ...guess }
  return { ...past, pull: { ...pull, head }, pushes: pushes.toSpliced(at, 0, push) }
}

/** Where a push belongs that is not on record. A run can start long after its push. */
function placeFor(pushes: readonly Push[], { before, after }: PushEvent, head: string): number {
  if (after === head) return pushes.length
  const [next, previous] = [
    pushes.findLastIndex((push) => push.before === after),
    pushes.findLastIndex((push) => push.after === before),
  ]
  if (next >= 0) return next
  if (previous >= 0) return previous + 1
  return pushes.at(-1)?.after === head ? pushes.length - 1 : pushes.length
}

/** The timeline has every force-push up to its last, so only a hole after that can hide one. */
function withoutHoles(pushes: readonly Push[], pull: Pull): Push[] {
  const lastRecorded = pushes.findLastIndex(({ forced }) => forced)
  return pushes.flatMap((push, index) => {
    const next = pushes.at(index + 1)
    const own = { ...push, forced: push.forced ?? (push.before && index > lastRecorded ? undefined : false) }
    const [before, after] = [push.after, next ? next.before : pull.head]
    if (agree(before, after)) return own
    const forced = index < lastRecorded ? false : undefined
    return [own, { before, after, forced, earliest: push.earliest, time: next?.time ?? JUST_NOW, inferred: true }]
  })
}

function completeRetargets({ retargets, pull }: Past, news?: News['retarget']): Retarget[] {
  const all = [...retargets]
  const target = (): string | undefined => all.at(-1)?.to
  const isKnown = all.some(({ from, to }) => from === news?.from && to === news.to) && target() === pull.target
  if (news && !isKnown) all.push({ ...news, time: JUST_NOW })
  const last = target()
  return last && last !== pull.target ? [...all, { from: last, to: pull.target, time: JUST_NOW }] : all
}

function completeReviews(reviews: readonly Review[], news?: Review): readonly Review[] {
  if (!news) return reviews
  if (!reviews.some(({ id }) => id === news.id)) return [...reviews, news].sort((a, b) => a.time - b.time)
  // An old event may say "approved" of a review that has been dismissed since, but never the other way round.
  return reviews.map((review) =>
    review.id === news.id && news.state === 'DISMISSED' ? { ...review, state: news.state } : review,
  )
}
