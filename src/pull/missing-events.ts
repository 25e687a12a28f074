import { isNumbered } from './heads.js'
import {
  type Actor,
  type Glance,
  JUST_NOW,
  type PullHistory,
  type PullRequest,
  type Push,
  type Retarget,
  type Review,
} from './history.js'
import { lastReview } from './reviews.js'

// A server's records lag some seconds behind what happened, and have holes. These functions add what the run's own
// event knows, and put a guessed push into each hole, so that the pushes form an unbroken chain of heads.

/** A push as an event tells of it. A relayed event does not know `before`, and may be for no push at all. */
export interface PushEvent {
  readonly before?: string
  readonly after: string
  /** There certainly was a push, even if `before` is not known. */
  readonly isCertain?: true
  /** It happened no later than this. */
  readonly time?: number
  readonly by?: Actor
}

/** What the event of a run knows. */
export interface EventFacts {
  readonly push?: PushEvent
  /** The branch that the pull request has just been taken off, and the one that it was put on. */
  readonly retarget?: Omit<Retarget, 'time'>
  readonly review?: Review
}

/**
 * What happened between two readings of the history in one run, as if an event had told of it. A new review of the new
 * head must have come after the push, which bounds that push's time.
 */
export function factsBetweenReadings(was: PullHistory, now: PullHistory): EventFacts {
  const { head, target } = now.pull
  const first = now.reviews.find(({ id, commit }) => commit === head && !was.reviews.some((review) => review.id === id))
  const isRetargetKnown = target === was.pull.target || target === now.retargets.at(-1)?.to
  return {
    push: head === was.pull.head ? undefined : { after: head, time: first && first.time - 1 },
    retarget: isRetargetKnown ? undefined : { from: was.pull.target, to: target },
  }
}

/** Whether a glance shows a force-push, a change of the base, a review or a dismissal that the history lacks. */
export function hasNewEvents({ pushes, retargets, baseRewrites, reviews }: PullHistory, glance: Glance): boolean {
  const hasGrown = (now: readonly unknown[] | undefined, known: readonly unknown[]): boolean =>
    !!now && now.length > known.length
  const states = new Map(reviews.map(({ id, state }) => [id, state]))
  const isNew = ({ id, state }: Review): boolean =>
    !states.has(id) || (state === 'dismissed' && states.get(id) !== state)
  return (
    hasGrown(
      glance.forcePushes,
      pushes.filter(({ forced }) => forced),
    ) ||
    hasGrown(glance.retargets, retargets) ||
    hasGrown(glance.baseRewrites, baseRewrites) ||
    !!glance.reviews?.some(isNew)
  )
}

/** The history once these reviews have been dismissed, which the records may not show yet. */
export function withDismissed(history: PullHistory, ids: readonly string[]): PullHistory {
  const reviews = history.reviews.map(
    (review): Review => (ids.includes(review.id) ? { ...review, state: 'dismissed' } : review),
  )
  return { ...history, reviews }
}

/** Whether two commits, or two iterations, may be the same one. One that is not known agrees with any. */
export const agree = <Value>(a?: Value | null, b?: Value | null): boolean => !a || !b || a === b

/**
 * The current head, as far as the records and an event can tell. Say the event is for a push from A to B, and the API
 * says that the head is A. Either the API trails the event, or the event is old and the branch has gone back to A.
 * Going there and back takes a force-push, which would have put B on record. So if B is on record, or force-pushes
 * are not, the answer is undefined.
 */
export function headAfterEvent(record: PullHistory, event?: PushEvent): string | undefined {
  const { pull, pushes } = record
  if (event?.before !== pull.head) return pull.head
  const isOnRecord = pushes.some(({ before, after }) => before === event.after || after === event.after)
  return isOnRecord || !isNumbered(record) ? undefined : event.after
}

/**
 * The history with the event's push, retarget and review in it, and with a push for each hole. `reported` is the head
 * that our last comment was about.
 */
export function withMissingEvents(history: PullHistory, facts: EventFacts, reported?: string): PullHistory {
  const told = withEventRetarget(facts.push ? withEventPush(history, facts.push) : history, facts.retarget)
  const pushes = withoutHoles(withLastSeenHead(told, reported), told.pull)
  return { ...told, pushes, reviews: completeReviews(history.reviews, facts.review) }
}

/**
 * Adds pushes that neither the records nor the event know of. Say the event is for B → C and is not on record yet, and
 * the last review saw A. Then there was also a push from A to B, which a catch-up must cover, and one that led to A
 * from the last head on record. Where the server keeps no records at all, the head of our last comment serves as A.
 */
function withLastSeenHead(history: PullHistory, reported?: string): readonly Push[] {
  const { pushes } = history
  const at = pushes.findIndex(({ fromEvent, forced }) => fromEvent && forced === undefined)
  if (at < 0 || pushes[at].inferred) return pushes
  const { before, earliest, time } = pushes[at]
  const review = lastReview(history)
  const reviewed = review && review.time > earliest ? review.commit : undefined
  const head = isNumbered(history) ? reviewed : (reported ?? reviewed)
  if (!head || head === history.pull.head || pushes.some((push) => push.before === head || push.after === head))
    return pushes
  const previous = at ? pushes[at - 1].after : null
  const toHead: Push[] = previous
    ? [{ before: previous, after: head, forced: false, earliest, time, inferred: true }]
    : []
  // Without any record, a guess is the best that there can be, so it is not counted as a doubt.
  const fromHead: Push = { before: head, after: before, earliest, time, inferred: isNumbered(history) || undefined }
  return pushes.toSpliced(at, 0, ...toHead, fromHead)
}

/** Marks the push that started this run, and adds it if the records do not have it yet. */
function withEventPush(history: PullHistory, event: PushEvent): PullHistory {
  const { pushes, pull } = history
  const { head } = pull
  const withPushes = (all: readonly Push[]): PullHistory => ({ ...history, pushes: all })

  const index = findOnRecord(pushes, event, head)
  if (index !== undefined) {
    const before = event.before ?? pushes[index].before
    return withPushes(pushes.with(index, { ...pushes[index], before, after: event.after, fromEvent: true }))
  }
  // A relayed event for the head that the pull request was opened with is about no push at all.
  const firstHead = pushes.at(0)?.before ?? head
  if (!event.before && !event.isCertain && history.pushRecord === 'read' && firstHead === event.after) return history
  const at = placeFor(pushes, event, head)
  return withPushes(pushes.toSpliced(at, 0, unrecordedPush(history, event, at)))
}

/** The index of the event's push among those on record. */
function findOnRecord(pushes: readonly Push[], { before, after }: PushEvent, head: string): number | undefined {
  // A branch can go back and forth between two heads. If the record ends elsewhere, a match is an old, similar push.
  if (after === head && !agree(pushes.at(-1)?.after, after)) return undefined
  const endsAlike = (push: Push): boolean => (push.after ? push.after === after : !!before && push.before === before)
  const index = pushes.findLastIndex((push) => endsAlike(push) && agree(push.before, before))
  return index < 0 ? undefined : index
}

/** The event's push, for the place `at` among the pushes. Its neighbours there bound its time. */
function unrecordedPush({ pushes, pull }: PullHistory, event: PushEvent, at: number): Push {
  const previous = at ? pushes[at - 1] : undefined
  const [earliest, latest] = [previous?.time ?? pull.opened, pushes.at(at)?.time ?? JUST_NOW]
  const time = event.time && event.time > earliest ? Math.min(event.time, latest) : latest
  const push = { after: event.after, earliest, time, fromEvent: true } as const
  if (event.before) return { ...push, before: event.before, by: event.by }
  if (previous?.after) return { ...push, before: previous.after, inferred: true }
  // Nothing says what this push replaced, so it may have rewritten everything.
  return { ...push, before: null, inferred: true, forced: event.isCertain }
}

/**
 * The index at which to insert a push that is not on record. It need not be the end, because a run can start long after
 * its push.
 */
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

/**
 * Inserts a guessed push wherever one push ends at another commit than the next one starts from. Such a push can have
 * been forced only if it came after the last force-push on record, because the timeline misses no earlier one.
 */
function withoutHoles(pushes: readonly Push[], pull: PullRequest): Push[] {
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

/**
 * Adds the event's retarget if it is not on record, and a guessed one if the last retarget does not lead to the current
 * target.
 */
function withEventRetarget(history: PullHistory, facts?: EventFacts['retarget']): PullHistory {
  const { pull } = history
  const isOnRecord =
    history.retargets.some(({ from, to }) => from === facts?.from && to === facts.to) &&
    history.retargets.at(-1)?.to === pull.target
  const retargets = facts && !isOnRecord ? [...history.retargets, { ...facts, time: JUST_NOW }] : history.retargets
  // The API still shows the old target, so the event is newer and is believed.
  if (facts?.from === pull.target && !isOnRecord)
    return { ...history, retargets, pull: { ...pull, target: facts.to }, tip: undefined }
  const last = retargets.at(-1)?.to ?? pull.target
  return {
    ...history,
    retargets: last === pull.target ? retargets : [...retargets, { from: last, to: pull.target, time: JUST_NOW }],
  }
}

/** Adds the event's review if it is not on record yet. */
function completeReviews(reviews: readonly Review[], facts?: Review): readonly Review[] {
  if (!facts) return reviews
  if (!reviews.some(({ id }) => id === facts.id)) return [...reviews, facts].sort((a, b) => a.time - b.time)
  // An old event may say "approved" of a review that has been dismissed since, but never the other way round.
  return reviews.map((review) =>
    review.id === facts.id && facts.state === 'dismissed' ? { ...review, state: facts.state } : review,
  )
}
