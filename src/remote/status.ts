import { memoized, unique } from '../basics/collections.js'
import type { Compared } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import { followThread, type ThreadFate } from '../compare/threads.js'
import { ForgeError } from '../forge/forge.js'
import { readLines } from '../git/text-files.js'
import { filesAt } from '../git/tree-files.js'
import { currentHead } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import { afterSide, type PullSide, type SidePair } from '../pull/sides.js'
import { type LineUrl, type ReviewerStatus, type ReviewStatus, reviewersOf, type Thread } from '../pull/status.js'
import { versionsOf } from '../pull/versions.js'
import type { ComparedSides, Comparer } from './comparer.js'
import { lineUrlFor, ownViewOf } from './links.js'
import type { Remote } from './remote.js'

/** Each side that a reviewer read or commented on, beside the current head. */
export function statusPairs(history: PullHistory, threads: readonly Thread[] = []): SidePair[] {
  const current = afterSide(history, currentHead(history))
  const sides = reviewersOf(history, threads).flatMap((reviewer) => [
    reviewer.read,
    ...reviewer.threads.map(({ side }) => side),
  ])
  return unique(sides).flatMap((side): SidePair[] => (side ? [[side, current]] : []))
}

/** Undefined if the server does not hand them over. The rest of the status does not need them. */
export async function threadsOf({ forge, log }: Remote, history: PullHistory): Promise<Thread[] | undefined> {
  try {
    return history.reviews.length ? await forge.readThreads(history) : []
  } catch (error) {
    if (!(error instanceof ForgeError)) throw error
    log.warning(`The threads could not be read: ${error.message}`)
    return undefined
  }
}

/**
 * Works out where each reviewer stands. Without a `comparer`, nothing can be told but who has reviewed. `show` takes
 * out of a comparison what the user asked not to see.
 */
export async function readStatus(
  remote: Remote,
  history: PullHistory,
  threads: readonly Thread[] | undefined,
  comparer: Comparer | undefined,
  show: (compared: Compared) => Comparison,
): Promise<ReviewStatus> {
  const current = afterSide(history, currentHead(history))
  const compareWithCurrent = memoized(async (side: PullSide): Promise<ComparedSides | undefined> => {
    const result = await comparer?.compare([side, current])
    return result && !('cause' in result) ? result : undefined
  })
  const fateOf = async (thread: Thread, side: PullSide): Promise<ThreadFate> => {
    const compared = await compareWithCurrent(side)
    if (!compared || !comparer) return { state: 'cannot tell', now: { path: thread.path } }
    const workspace = await comparer.workspace(compared.after)
    return followThread(thread, compared, async (role, path) =>
      readLines(workspace, (await filesAt(workspace.objects, compared[role].head, [path])).get(path)),
    )
  }
  const reviewers: ReviewerStatus[] = []
  let lineUrl: LineUrl | undefined
  for (const reviewer of reviewersOf(history, threads ?? [])) {
    const compared = reviewer.read && (await compareWithCurrent(reviewer.read))
    const fates: (Thread & ThreadFate)[] = []
    for (const { thread, side } of reviewer.threads) fates.push({ ...thread, ...(await fateOf(thread, side)) })
    const ownView = compared && comparer && ownViewOf(remote, comparer, compared)
    if (compared && comparer) lineUrl ??= await lineUrlFor(remote, comparer, compared.after)
    reviewers.push({ ...reviewer, comparison: compared && show(compared), ownView, threads: fates })
  }
  const unread = history.eventRecord === 'failed' ? 'reviews' : threads ? undefined : 'threads'
  return { label: current.name, reviewers, versions: versionsOf(history), lineUrl, unread }
}
