import { UserError } from '../errors.js'
import { currentHead, endsOfPush, type Head, headsOf, isNumbered, iterationsOf } from './heads.js'
import type { Past } from './past.js'
import { lastReview } from './reviews.js'
import { earlierSide, laterSide, nameOfCommit, otherSide, type Pair, reviewedSide, type Side } from './sides.js'

// The sides of a comparison that someone asked for.

export type Role = 'before' | 'after'

const ITERATION = /^v\d+$/
const REVIEW = /^review(?::@?(.+))?$/

export function needsPull(name: string): boolean {
  return ITERATION.test(name) || REVIEW.test(name)
}

function sideAs(role: Role, past: Past, head: Head): Side {
  return role === 'after' ? laterSide(past, head) : otherSide(past, head)
}

/** The side for an iteration or a review. `reviewer` is whose review a bare `review` means. */
export function sideOfName(past: Past, name: string, role: Role, reviewer?: string): Side {
  if (ITERATION.test(name)) {
    requireNumbers(past, name)
    const iterations = iterationsOf(past)
    const head = iterations.find(({ iteration }) => `v${iteration}` === name)
    if (head) return sideAs(role, past, head)
    const known = iterations.map(({ iteration, id }) => `v${iteration} (${id ? nameOfCommit(id) : 'lost'})`)
    throw new UserError(`there is no iteration ${name}. This pull request has ${known.join(', ')}.`)
  }
  const login = REVIEW.exec(name)?.[1] ?? reviewer
  const review = lastReview(past, login)
  if (review) return reviewedSide(past, review)
  if (past.timeline === 'failed') throw unreadable(name)
  const nobody = login ? `${login} has not` : 'nobody has'
  throw new UserError(`${nobody} reviewed this pull request. Name an iteration such as v1 instead.`)
}

/** The side for the commit that the user called `name`. */
export function sideOfCommit(past: Past | undefined, id: string, name: string, role: Role): Side {
  const own = { name: id.startsWith(name) ? nameOfCommit(id) : name, head: id, foreign: true } as const
  if (!past) return { ...own, baseline: { kind: 'default branch' } }
  const head = headsOf(past).findLast((each) => each.id === id)
  if (head) return { ...sideAs(role, past, head), doubt: undefined }
  const { opened: start, closed: end } = past.pull
  return { ...own, baseline: { kind: 'during', start, end, ofEquals: 'latest' } }
}

/** With no side named, the last force-push. Otherwise up to the current head, or from the iteration before. */
export function withDefaults(past: Past, before?: Side, after?: Side): Pair {
  if (before) return [before, after ?? laterSide(past, currentHead(past))]
  const number = after?.name.match(ITERATION) ? Number(after.name.slice(1)) : currentHead(past).iteration
  const forced = past.pushes.flatMap((push, index) => (push.forced ? index : []))
  if (number < 2) {
    requireNumbers(past, 'the last force-push')
    const reason = forced.length
      ? 'v1 is the first iteration'
      : `pull request ${past.pull.number} has not been force-pushed`
    throw new UserError(`${reason}, so there is no earlier one. Name a commit or a range as before.`)
  }
  const [earlier, later] = endsOfPush(past, forced[number - 2])
  return [earlierSide(past, earlier), after ?? laterSide(past, later)]
}

function requireNumbers(past: Past, subject: string): void {
  if (!isNumbered(past)) throw unreadable(subject)
}

function unreadable(subject: string): UserError {
  return new UserError(
    `finding ${subject} needs the pull request's timeline, which is not available. Name commits or ranges instead.`,
  )
}
