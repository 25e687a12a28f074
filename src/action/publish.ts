import { setOutput } from '@actions/core'
import { messageOf } from '../basics/errors.js'
import { type Conversation, ForgeError, isForgeError } from '../forge/forge.js'
import { type CommentPlan, type OwnComment, planComments, statusComments } from '../pull/comments.js'
import type { PullHistory, PullRequest } from '../pull/history.js'
import type { Marker } from '../pull/markers.js'
import { bytesOf } from '../report/markdown/budget.js'
import type { Job } from './job.js'
import { type Compose, firstLine, withKept, withLate } from './kept-reports.js'
import { log } from './log.js'

/** The pull request of a run. */
export interface OpenedPull {
  readonly history: PullHistory
  /** The pull request as the API first gave it. That can be older than what the event says. */
  readonly asRead: PullRequest
  readonly conversation: Conversation
  /** Our comments when the run began. Empty if the run did not need them, and absent if they could not be read. */
  readonly comments?: readonly OwnComment[]
}

/** Within the 65,536 characters that always fit, with room for the marker. */
const MAX_BYTES = 65_000
const MIN_BYTES = 250
/**
 * With `comment: update`, this share of the room is kept free, so that a later "no code change" fits above the report.
 */
const UPDATE_RESERVE = 0.1
const MAX_HIDDEN_AT_ONCE = 10
const REASONS_TO_STAY = {
  'first run': 'The comment from the first run stays.',
  'later push': 'The comment reports a later push, so it stays.',
}

/** Posts or edits the comment, and returns its address. A refusal that the run cannot help is no failure. */
export async function publish(
  { inputs: { comment: mode }, runUrl }: Job,
  openedPull: OpenedPull,
  marker: Marker,
  isLatest: boolean,
  compose: Compose,
): Promise<string | undefined> {
  if (mode === 'none' && marker.kind !== 'status') return undefined
  const edited = mode === 'update' && marker.kind === 'push'
  try {
    const comments = await freshComments(openedPull)
    const commentPlan = planComments(comments, marker, { editsOne: edited, isLatest })
    const url = await applyCommentPlan(
      openedPull.conversation,
      commentPlan,
      marker,
      compose,
      edited ? 1 - UPDATE_RESERVE : 1,
    )
    if (marker.kind === 'status')
      for (const twin of statusComments(comments).slice(1)) await openedPull.conversation.delete(twin)
    else if (url) setOutput('comment-url', url)
    if (commentPlan.kind === 'write') await hide(openedPull.conversation, commentPlan.hide)
    return url
  } catch (error) {
    if (!isForgeError(error, 'denied', 'locked', 'blocked', 'missing')) throw error
    const where = runUrl ? ' The report is in the job summary.' : ''
    if (error.kind === 'locked') log.warning(`No comment was posted, because the conversation is locked.${where}`)
    else if (error.kind === 'blocked')
      log.warning(
        `No comment was posted, because the token's account is blocked here. Unblock it, or use another token.${where}`,
      )
    else
      log.notice(
        `No comment was posted, because the token may not write here (${error.reason}).${where} ` +
          'To get comments, grant pull-requests: write; for pull requests from forks, run on workflow_run or pull_request_target.',
      )
    return undefined
  }
}

/** Another run may have posted meanwhile. Where the list cannot be had, a second comment is better than none. */
async function freshComments({ conversation, comments = [] }: OpenedPull): Promise<readonly OwnComment[]> {
  try {
    return await conversation.ownComments()
  } catch (error) {
    if (error instanceof ForgeError) return comments
    throw error
  }
}

/** `share` is how much of the room a report may take when no other is kept below it. */
async function applyCommentPlan(
  conversation: Conversation,
  commentPlan: CommentPlan,
  marker: Marker,
  compose: Compose,
  share: number,
): Promise<string | undefined> {
  if (commentPlan.kind === 'write') {
    const alone: Compose = (maxBytes) => compose(maxBytes * share)
    return write(
      conversation,
      commentPlan.comment,
      marker,
      commentPlan.kept.length ? withKept(compose, commentPlan.kept) : alone,
    )
  }
  const { reports, url } = commentPlan.comment
  if (commentPlan.kind === 'add below' && !reports.map(firstLine).includes(firstLine(await compose(MAX_BYTES))))
    return write(conversation, commentPlan.comment, commentPlan.comment.marker, withLate(reports, compose))
  const reason = commentPlan.kind === 'stay' ? commentPlan.reason : 'later push'
  log.notice(`${REASONS_TO_STAY[reason]} This report is in the files that the outputs name.`)
  return reason === 'first run' ? url : undefined
}

/** Servers differ in how long a comment may be, so one that is refused for its length is halved. */
async function write(
  conversation: Conversation,
  existing: OwnComment | undefined,
  marker: Marker,
  compose: Compose,
  maxBytes = MAX_BYTES,
): Promise<string> {
  const body = { reports: [await compose(maxBytes)], marker, addition: '' }
  try {
    return await (existing ? conversation.edit(existing, body) : conversation.post(body))
  } catch (error) {
    if (existing && isForgeError(error, 'missing')) return write(conversation, undefined, marker, compose, maxBytes)
    const smaller = Math.min(maxBytes, bytesOf(body.reports[0])) / 2
    if (!isForgeError(error, 'too long') || smaller < MIN_BYTES) throw error
    log.info('The server takes no comment this long, so it is cut further.')
    return write(conversation, existing, marker, compose, smaller)
  }
}

async function hide(conversation: Conversation, outdated: readonly OwnComment[]): Promise<void> {
  try {
    for (const comment of outdated.slice(-MAX_HIDDEN_AT_ONCE)) await conversation.hide?.(comment)
  } catch (error) {
    log.warning(`Could not hide an earlier comment: ${messageOf(error)}`)
  }
}
