import type { ChangeLevel } from '../compare/verdict/verdict.js'
import { currentHead, endsOfPush, headAt, headsOf } from './heads.js'
import type { Actor, PullHistory, Review } from './history.js'
import { headSeenBy, sameLogin } from './reviews.js'
import { afterSide, beforeSide, pairOfRetarget, type SidePair, unreviewedSide } from './sides.js'

// With `trust-own-pushes: false`, nobody approves a change that they were the last to make. To find who that was, we go
// back from the current head through the pushes, the retargets and the reviewer's own force-pushes to the base.

/** Who made the last change to the code, unless that is known to be someone else. */
export type OwnPush = 'reviewer' | 'unknown'

/** A retarget, a force-push to the base, or the pushes that one person made in a row. */
export interface Update {
  /** Absent if it is known to be by someone else. */
  readonly suspect?: OwnPush
  /** The comparisons that tell whether it changed the code. The creation of the branch always did, and has none. */
  readonly looks: readonly SidePair[]
}

/** An update with what is needed to join it to its neighbours. `pushes` has the index of the first and of the last. */
interface PastStep {
  readonly by?: Actor
  readonly time: number
  readonly isAfterApproval: boolean
  readonly pushes?: readonly [first: number, last: number]
  /** For a change of the base, the one comparison that tells what it did. */
  readonly look?: SidePair
}

/** The updates that can decide about an approval, newest first. */
export function updatesToCheck(record: PullHistory, review: Review): Update[] {
  // A review fixes the tip that its head is measured against, and the reviewer must have no say in that.
  const reviews = record.reviews.filter(({ login }) => !sameLogin(login, review.login))
  const { history, creator } = fromCreation({ ...record, reviews })
  const seen = headSeenBy(record, review)
  const seenAt = headsOf(record).findIndex(({ id, pushedBy }) => id === seen.head.id && pushedBy === seen.head.pushedBy)
  if (seenAt < 0) return [{ suspect: 'unknown', looks: [] }]
  const firstUnseenPush = seenAt + history.pushes.length - record.pushes.length
  const steps = [
    ...history.pushes.map(
      ({ by, time }, index): PastStep => ({
        by,
        time,
        isAfterApproval: index >= firstUnseenPush,
        pushes: [index, index],
      }),
    ),
    ...history.retargets.map(
      (retarget): PastStep => ({
        ...retarget,
        isAfterApproval: retarget.time > seen.time,
        look: pairOfRetarget(history, headAt(history, retarget.time), retarget),
      }),
    ),
    ...history.baseRewrites
      .filter(({ by }) => sameLogin(review.login, by?.login))
      .map(
        ({ by, time }): PastStep => ({
          by,
          time,
          isAfterApproval: time > seen.time,
          look: lookAtRewrite(history, time),
        }),
      ),
  ].sort((a, b) => a.time - b.time)

  const suspicionOf = (by?: Actor): OwnPush | undefined => {
    if (!by) return 'unknown'
    return sameLogin(by.login, review.login) ? 'reviewer' : undefined
  }
  // A formatter pushes after whoever came before it, so that person still counts as the last to push. Nor does someone
  // else's push after the approval take their place.
  const canDecide = ({ by, isAfterApproval }: PastStep): boolean => !!suspicionOf(by) || !(by?.byBot || isAfterApproval)
  const updates: Update[] = [
    { suspect: suspicionOf(creator), looks: [] },
    ...joinPushes(steps)
      .filter(canDecide)
      .map((step) => ({ suspect: suspicionOf(step.by), looks: looksAt(history, step) })),
  ]
  const oldestSuspect = updates.findIndex(({ suspect }) => suspect)
  return oldestSuspect < 0 ? [] : updates.slice(oldestSuspect).reverse()
}

/**
 * A suspect's update is harmless only if every look finds the same code. Another person counts as the last to change it
 * only if every look finds new code. `levelOf` gives undefined for a comparison that is in doubt or cannot be made.
 */
export async function findOwnPush(
  updates: readonly Update[],
  levelOf: (pair: SidePair) => Promise<ChangeLevel | undefined>,
): Promise<OwnPush | undefined> {
  for (const { suspect, looks } of updates) {
    const levels: (ChangeLevel | undefined)[] = looks.length ? [] : ['changed']
    for (const look of looks) levels.push(await levelOf(look))
    if (suspect && levels.some((level) => level !== 'same')) return suspect
    if (!suspect && levels.every((level) => level === 'changed')) return undefined
  }
  return undefined
}

/** The history as if the pull request had been opened when its branch was created, and who created the branch. */
function fromCreation(history: PullHistory): { history: PullHistory; creator?: Actor } {
  const { pull, pushes, beforeOpening = [] } = history
  const firstHead = pushes.at(0)?.before ?? pull.head
  if (beforeOpening.at(-1)?.after !== firstHead) return { history }
  const [oldest] = beforeOpening
  const earlier = beforeOpening.filter(({ before }) => before).map((push) => ({ ...push, earliest: push.time }))
  return {
    history: { ...history, pull: { ...pull, opened: oldest.time }, pushes: [...earlier, ...pushes] },
    creator: oldest.before ? undefined : oldest.by,
  }
}

/** Takes the pushes that one person made in a row as one, so that thirty rebases cost no more than one. */
function joinPushes(steps: readonly PastStep[]): PastStep[] {
  const joined: PastStep[] = []
  for (const step of steps) {
    const last = joined.at(-1)
    const isSameRun = last?.by?.login === step.by?.login && last?.isAfterApproval === step.isAfterApproval
    if (isSameRun && last.pushes && step.pushes)
      joined[joined.length - 1] = { ...step, pushes: [last.pushes[0], step.pushes[1]] }
    else joined.push(step)
  }
  return joined
}

/**
 * A push is looked at twice. The first look is that of its report. The second measures both heads against today's tip,
 * because a rebase onto a scratch branch looks harmless until that branch's commits turn out to be no part of the base.
 */
function looksAt(history: PullHistory, { pushes, look }: PastStep): SidePair[] {
  if (!pushes) return look ? [look] : []
  const before = beforeSide(history, endsOfPush(history, pushes[0])[0])
  const after = unreviewedSide(history, endsOfPush(history, pushes[1])[1])
  const { baseline } = afterSide(history, currentHead(history))
  return [
    [before, after],
    [
      { ...before, baseline },
      { ...after, baseline },
    ],
  ]
}

/**
 * Commits that are dropped from the base become part of the pull request, unless it is restacked. So the current head
 * is measured against the best tip since just before the rewrite, and against today's.
 */
function lookAtRewrite(history: PullHistory, time: number): SidePair {
  const head = currentHead(history)
  return [unreviewedSide(history, { ...head, start: time }), afterSide(history, head)]
}
