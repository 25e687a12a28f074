import { type Head, headAt, headsOf, lastHeadOfIteration } from '../../pull/heads.js'
import type { PullHistory, Review } from '../../pull/history.js'

/**
 * GitHub sometimes changes a review's commit to a head that was pushed after the review. This gives such a review the
 * head of its time back. Only the branch's activity can name that head for certain.
 */
export function withHeadOfItsTime(history: PullHistory, review: Review): Review {
  const { time, commit } = review
  const withItsCommit = headsOf(history).filter(({ id }) => commit && id === commit)
  if (commit && !withItsCommit.length) return review
  const older = withItsCommit.filter((head) => wasPushedBefore(history, head, time))
  const head = older.at(-1) ?? headAt(history, time)
  const mayBeReplaced = (head.replacedBy?.earliest ?? Infinity) < time
  // If the branch came back to this commit after the review, a page left open looks just like a review that was moved.
  if (older.length) return { ...review, isGuess: mayBeReplaced && older.length < withItsCommit.length }
  if (history.pushRecord !== 'read') return { ...review, commit: lastHeadOfIteration(history, head).id, isGuess: true }
  return { ...review, commit: head.id, isGuess: !commit || mayBeReplaced }
}

function wasPushedBefore({ pushRecord }: PullHistory, { pushedBy }: Head, time: number): boolean {
  if (!pushedBy || pushedBy.time < time) return true
  // Without the activity, an ordinary push has no known time. It may well be older, unless it started this very run.
  return pushRecord !== 'read' && pushedBy.earliest < time && !pushedBy.forced && !pushedBy.fromEvent
}
