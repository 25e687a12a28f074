import { createHash } from 'node:crypto'
import { UserError } from '../errors.js'
import { isObjectId } from '../git/process.js'
import { type History, readHistory } from '../github/history.js'
import type { Pull } from '../github/pulls.js'
import { shortId } from '../render/wording.js'
import type { Job } from './job.js'
import { distinctlyNamed, type Plan, type PlannedSide, sideOf } from './plan.js'

/** A comparison that someone asked for, by dispatch or by comment. */
export interface Request {
  readonly pull?: Pull
  readonly before?: string
  readonly after?: string
  /** Whose review a bare `review` means. */
  readonly reviewer?: string
  /** Equal when the same request is run again. */
  readonly origin: string
}

const ALL_TIME = { start: 0, end: Infinity }

export async function planRequest(job: Job, request: Request): Promise<Plan> {
  const history = request.pull && (await readHistory(job.client, request.pull))
  await history?.catchUpWithHead(job.graph)
  const named = (text?: string): Promise<PlannedSide> | undefined =>
    text ? resolveSide(job, history, text, request.reviewer) : undefined
  const [before, after] = await Promise.all([named(request.before), named(request.after)])
  const sides = before && after ? { before, after } : withDefaults(history, before, after)
  const overtaken = !before && !after && sides.after.version.head !== history?.pull.head.sha
  const ends = [sides.before, sides.after].map(({ base, version }) => [base, version.head])
  return {
    ...distinctlyNamed(sides.before, sides.after),
    history,
    remarks: overtaken ? [['commits pushed since then are not included']] : [],
    marker: { kind: 'request', key: requestKey(request.origin, JSON.stringify(ends)) },
  }
}

export function requestKey(origin: string, subject: string): string {
  return createHash('sha256').update(`${origin} ${subject}`).digest('hex').slice(0, 16)
}

function withDefaults(
  history: History | undefined,
  before?: PlannedSide,
  after?: PlannedSide,
): Pick<Plan, 'before' | 'after'> {
  if (!history) throw new UserError('there is nothing to compare. Give pull-request, or both before and after.')
  const { iterations, pushes } = history
  const current = iterations[iterations.length - 1]
  if (before) return { before, after: sideOf(current) }
  const number = after?.version.iteration ?? iterations.length
  if (number < 2) {
    requireTimeline(history, 'the last force-push')
    const reason =
      after && pushes.length
        ? 'v1 is the first iteration'
        : `pull request ${history.pull.number} has not been force-pushed`
    throw new UserError(`${reason}, so there is no earlier one. Name a commit or a range as before.`)
  }
  return {
    before: sideOf(iterations[number - 2]),
    after: after ?? sideOf({ ...current, head: pushes[number - 2].after ?? current.head }),
  }
}

async function resolveSide(
  job: Job,
  history: History | undefined,
  text: string,
  reviewer?: string,
): Promise<PlannedSide> {
  const ends = text.split('..')
  if (ends.length === 1) return resolveEnd(job, history, text, reviewer)
  if (ends.length > 2 || ends.some((end) => !end || end.startsWith('.')))
    throw new UserError(`'${text}' is not a range. Write BASE..HEAD, with both ends and two dots.`)
  const [base, head] = await Promise.all(ends.map((end) => resolveEnd(job, history, end, reviewer)))
  if (!base.version.head) throw new UserError(`GitHub no longer has ${base.name}. Name another base.`)
  return { ...head, base: base.version.head }
}

async function resolveEnd(
  { graph }: Job,
  history: History | undefined,
  text: string,
  reviewer?: string,
): Promise<PlannedSide> {
  const review = /^review(?::@?(.+))?$/.exec(text)
  if (history && /^v\d+$/.test(text)) {
    requireTimeline(history, text)
    const { iterations } = history
    const version = iterations.find(({ iteration }) => `v${iteration}` === text)
    if (version) return sideOf(version)
    const known = iterations.map(({ iteration, head }) => `v${iteration} (${head ? shortId(head) : 'lost'})`)
    throw new UserError(`there is no iteration ${text}. This pull request has ${known.join(', ')}.`)
  }
  if (history && review) {
    requireTimeline(history, text)
    const login = review[1] ?? reviewer
    const found = history.lastReview(login)
    if (!found)
      throw new UserError(
        `${login ?? 'nobody'} has ${login ? 'not ' : ''}reviewed this pull request. Name an iteration such as v1 instead.`,
      )
    return sideOf(await history.reviewed(found, graph))
  }
  // A full id that GitHub does not know may be a head that it has lost, which is no mistake of the user's.
  const head = isObjectId(text) ? text : await graph.resolve(text)
  if (!head) {
    const advice =
      !history && (review || /^v\d+$/.test(text)) ? 'Iterations and reviews need pull-request.' : 'Check the name.'
    throw new UserError(`cannot find the commit, branch or tag '${text}'. ${advice}`)
  }
  const version = history?.versionAt(head)
  return version ? sideOf(version) : sideOf({ ...ALL_TIME, head }, head.startsWith(text) ? undefined : text)
}

function requireTimeline({ failure }: History, subject: string): void {
  if (failure)
    throw new UserError(
      `finding ${subject} needs the pull request's timeline: ${failure.message} Name commits or ranges instead.`,
    )
}
