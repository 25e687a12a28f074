import { setOutput } from '@actions/core'
import { messageOf } from '../errors.js'
import { isApiError } from '../github/api-error.js'
import { Conversation, type OwnComment } from '../github/comments.js'
import type { Marker, PushMarker } from '../github/marker.js'
import type { Pull } from '../github/pulls.js'
import { bytesOf } from '../render/markdown/budget.js'
import type { Job } from './job.js'
import { type Compose, firstLine, reportsIn, withKept, withLate } from './kept-reports.js'
import { log } from './log.js'
import { type Place, type PushComment, placeAmong, saysMore, showsChange, supersedes } from './succession.js'

/** Within the 65,536 characters that always fit, with room for the marker. */
const MAX_BYTES = 65_000
const MIN_BYTES = 250
/** What a comment that is edited in place keeps free for a later push that changes no code. */
const UPDATE_RESERVE = 0.1
const MAX_HIDDEN_AT_ONCE = 10

/** Posts or edits the comment. A refusal that the run cannot help is reported, and is no failure. */
export async function publish(job: Job, pull: Pull, marker: Marker, compose: Compose): Promise<void> {
  if (job.inputs.comment === 'none') return
  const conversation = new Conversation(job.client, pull.number)
  try {
    const own = await conversation.ownComments()
    if (marker.kind === 'request') {
      const repeated = own.find((comment) => comment.marker.kind === 'request' && comment.marker.key === marker.key)
      return await write(conversation, repeated, marker, compose)
    }
    const automatic = own.filter((comment): comment is PushComment => comment.marker.kind === 'push')
    const place = placeAmong(automatic, marker, pull.head.sha)
    if (place.repeated && saysMore(place.repeated.marker, marker)) {
      setOutput('comment-url', place.repeated.url)
      return log.notice('The comment from the first run stays. This report is in the job summary.')
    }
    if (job.inputs.comment === 'update') return await update(conversation, automatic.at(-1), place, marker, compose)
    await write(conversation, place.repeated, marker, compose)
    await hide(
      conversation,
      place.earlier.filter((comment) => !comment.hidden && supersedes(marker, comment)),
    )
  } catch (error) {
    if (!isApiError(error, 403, 404, 410)) throw error
    if (/locked/i.test(error.reason))
      return log.warning('No comment was posted, because the conversation is locked. The report is in the job summary.')
    log.notice(
      `No comment was posted, because the token may not write here (${error.reason}). The report is in the job summary. ` +
        'To get comments, grant pull-requests: write; for pull requests from forks, run on workflow_run or pull_request_target.',
    )
  }
}

async function update(
  conversation: Conversation,
  last: PushComment | undefined,
  { repeated, earlier }: Place,
  marker: PushMarker,
  compose: Compose,
): Promise<void> {
  const reports = last ? reportsIn(last) : []
  if (last && last !== repeated && !earlier.includes(last)) {
    const isKept = reports.map(firstLine).includes(firstLine(await compose(MAX_BYTES)))
    if (marker.changed && !last.marker.changed && !isKept)
      return write(conversation, last, last.marker, withLate(reports, compose))
    return log.notice('The comment reports a later push, so it stays. This report is in the job summary.')
  }
  const kept = showsChange(marker) ? [] : reports.slice(last?.marker.changed && last !== repeated ? 0 : 1)
  return write(
    conversation,
    last,
    marker,
    kept.length ? withKept(compose, kept) : (maxBytes) => compose(maxBytes * (1 - UPDATE_RESERVE)),
  )
}

/** Servers differ in how long a comment may be, so one that is refused for its length is halved. */
async function write(
  conversation: Conversation,
  existing: OwnComment | undefined,
  marker: Marker,
  compose: Compose,
  maxBytes = MAX_BYTES,
): Promise<void> {
  const text = await compose(maxBytes)
  try {
    setOutput(
      'comment-url',
      await (existing ? conversation.edit(existing, text, marker) : conversation.post(text, marker)),
    )
  } catch (error) {
    if (existing && isApiError(error, 404)) return write(conversation, undefined, marker, compose, maxBytes)
    const smaller = Math.min(maxBytes, bytesOf(text)) / 2
    if (!isApiError(error, 413, 422) || !/too (long|large)/i.test(error.reason) || smaller < MIN_BYTES) throw error
    log.info('The server takes no comment this long, so it is cut further.')
    return write(conversation, existing, marker, compose, smaller)
  }
}

async function hide(conversation: Conversation, outdated: readonly OwnComment[]): Promise<void> {
  try {
    for (const comment of outdated.slice(-MAX_HIDDEN_AT_ONCE)) await conversation.hide(comment)
  } catch (error) {
    log.warning(`Could not hide an earlier comment: ${messageOf(error)}`)
  }
}
