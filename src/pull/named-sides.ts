import { UserError } from '../basics/errors.js'
import type { Role } from '../compare/commits/pairing/links.js'
import {
  currentHead,
  endsOfPush,
  type Head,
  headsOf,
  isNumbered,
  iterationsOf,
  lastingLabel,
  nameOfCommit,
} from './heads.js'
import type { PullHistory } from './history.js'
import { lastReview } from './reviews.js'
import { afterSide, beforeSide, type PullSide, reviewedSide, type SidePair, unreviewedSide } from './sides.js'

// Turns the names in a manual comparison, such as `v2`, `review:ann` or a commit id, into sides.

const VERSION = /^v\d+(\.\d+)?$/
const REVIEW = /^review(?::@?(.+))?$/

/** Whether a name means something only for a pull request, as `v2` and `review` do. */
export function needsPull(name: string): boolean {
  return VERSION.test(name) || REVIEW.test(name)
}

function sideAs(role: Role, history: PullHistory, head: Head): PullSide {
  return role === 'after' ? afterSide(history, head) : unreviewedSide(history, head)
}

/** `v3` names the last head of the third iteration, and `v3.1` the head after its first ordinary push. */
function headCalled(history: PullHistory, name: string): Head | undefined {
  const last = iterationsOf(history).find(({ iteration }) => `v${iteration}` === name)
  return last ?? headsOf(history).find((head) => lastingLabel(head) === name)
}

/** Whether a name such as `v2.1` is no version of this pull request, so that it can mean a tag. */
export function mayBeTag(history: PullHistory, name: string): boolean {
  return !!VERSION.exec(name)?.[1] && !headCalled(history, name)
}

/** The two labels in `v1..v2`. As one side, that would be a range from v1 to v2, which nobody means. */
export function labelsInRange(history: PullHistory, text: string): string[] | undefined {
  const ends = text.split(/\.{2,3}/)
  return ends.length === 2 && ends.every((end) => headCalled(history, end)) ? ends : undefined
}

/** The side for a version or a review. `reviewer` is whose review a bare `review` means. */
export function sideOfName(history: PullHistory, name: string, role: Role, reviewer?: string): PullSide {
  if (VERSION.test(name)) {
    requireNumbers(history, name)
    const head = headCalled(history, name)
    if (head) return sideAs(role, history, head)
    const known = headsOf(history).map(({ label, id }) => `${label} (${id ? nameOfCommit(id) : 'lost'})`)
    throw new UserError(`there is no version ${name}. This pull request has ${known.join(', ')}.`)
  }
  const login = REVIEW.exec(name)?.[1] ?? reviewer
  const review = lastReview(history, login)
  if (review) return reviewedSide(history, review)
  if (history.eventRecord === 'failed') throw unreadable(name)
  const nobody = login ? `${login} has not` : 'nobody has'
  throw new UserError(`${nobody} reviewed this pull request. Name a version such as v1.0 instead.`)
}

/** The side for the commit that the user called `name`. */
export function sideOfCommit(history: PullHistory | undefined, id: string, name: string, role: Role): PullSide {
  const own = { name: id.startsWith(name) ? nameOfCommit(id) : name, head: id, neverHead: true } as const
  if (!history) return { ...own, baseline: { kind: 'default branch' } }
  const head = headsOf(history).findLast((each) => each.id === id)
  if (head) return { ...sideAs(role, history, head), doubts: [] }
  const { opened: start, closed: end } = history.pull
  return { ...own, baseline: { kind: 'during', start, end, ofEquals: 'latest' } }
}

/**
 * Fills in the sides that the user left out. With neither, it compares the last force-push. With only `before`, it goes
 * up to the current head. With only `after`, it starts at the iteration before that one.
 */
export function withDefaults(history: PullHistory, before?: PullSide, after?: PullSide): SidePair {
  if (before) return [before, after ?? afterSide(history, currentHead(history))]
  const number = after?.iteration ?? currentHead(history).iteration
  const forced = history.pushes.flatMap((push, index) => (push.forced ? index : []))
  if (number < 2) {
    requireNumbers(history, 'the last force-push')
    const reason = forced.length
      ? 'v1 is the first iteration'
      : `pull request ${history.pull.number} has not been force-pushed`
    throw new UserError(`${reason}, so there is no earlier one. Name a commit or a range as before.`)
  }
  const [replaced, pushed] = endsOfPush(history, forced[number - 2])
  return [beforeSide(history, replaced), after ?? afterSide(history, pushed)]
}

function requireNumbers(history: PullHistory, wanted: string): void {
  if (!isNumbered(history)) throw unreadable(wanted)
}

function unreadable(wanted: string): UserError {
  return new UserError(
    `finding ${wanted} needs the pull request's timeline, which is not available. Name commits or ranges instead.`,
  )
}
