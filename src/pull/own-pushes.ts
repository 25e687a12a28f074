import type { Comparison } from '../compare/comparison.js'
import { changeLevelOf } from '../compare/verdict/verdict.js'
import { endsOfPush, headAt, headsOf } from './heads.js'
import type { Actor, PullHistory, Review } from './history.js'
import { headSeenBy, type ReviewedHead, sameLogin } from './reviews.js'
import { beforeSide, pairOfRetarget, type SidePair, unreviewedSide } from './sides.js'

// With `trust-own-pushes: false`, nobody approves a change that they were the last to make.

/** Who made the last change to the code that was approved, unless that is known to be someone else. */
export type OwnPush = 'reviewer' | 'unknown'

/**
 * Goes back from the approved head through its pushes and retargets, until one by the reviewer or by someone unknown
 * may have changed the code, or one by another person certainly has. A bot frees nobody, because a formatter pushes
 * after whoever came before it. `compare` gives undefined where no comparison can be made.
 */
export async function findOwnPush(
  history: PullHistory,
  review: Review,
  compare: (pair: SidePair) => Promise<Comparison | undefined>,
): Promise<OwnPush | undefined> {
  const suspicion = (by?: Actor): OwnPush | undefined => {
    if (!by) return 'unknown'
    return sameLogin(by.login, review.login) ? 'reviewer' : undefined
  }
  const updates = updatesUpTo(history, headSeenBy(history, review))
  if (!updates) return 'unknown'
  for (const [at, { by, pair }] of updates.entries()) {
    const suspect = suspicion(by)
    const isAnySuspect = [...updates.slice(at).map((each) => each.by), history.firstPusher].some(suspicion)
    if (!isAnySuspect) return undefined
    if (!suspect && by?.byBot) continue
    const comparison = await compare(pair)
    const level = comparison && !comparison.doubts.length ? changeLevelOf(comparison) : undefined
    if (suspect && level !== 'same') return suspect
    if (!suspect && level === 'changed') return undefined
  }
  return suspicion(history.firstPusher)
}

/** What led to a reviewed head, newest first. Undefined if no push to that head is known. */
function updatesUpTo(history: PullHistory, { head, time }: ReviewedHead): { by?: Actor; pair: SidePair }[] | undefined {
  const heads = headsOf(history)
  const last = heads.findIndex(({ id, pushedBy }) => id === head.id && pushedBy === head.pushedBy)
  if (last < 0) return undefined
  const pushes = history.pushes.slice(0, last).map((push, index) => {
    const [before, after] = endsOfPush(history, index)
    return { ...push, pair: [beforeSide(history, before), unreviewedSide(history, after)] as const }
  })
  const retargets = history.retargets
    .filter((retarget) => retarget.time <= time)
    .map((retarget) => ({ ...retarget, pair: pairOfRetarget(history, headAt(history, retarget.time), retarget) }))
  return [...pushes, ...retargets].sort((a, b) => a.time - b.time).reverse()
}
