import { setOutput } from '@actions/core'
import { messageOf } from '../errors.js'
import { isApiError } from '../github/api-error.js'
import { Conversation, type OwnComment } from '../github/comments.js'
import type { Marker, PushMarker } from '../github/marker.js'
import type { Pull } from '../github/pulls.js'
import { bytesOf } from '../render/markdown/budget.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { isEarlierPush, isSamePush } from './succession.js'

/** Writes the report in at most this many bytes. */
export type Compose = (maxBytes: number) => Promise<string>

type PushComment = OwnComment & { readonly marker: PushMarker }

/** Within the 65,536 characters that always fit, with room for the marker. */
const MAX_BYTES = 65_000
const MIN_BYTES = 1000
/** What a comment that is edited in place keeps free for a later push that changes no code. */
const UPDATE_RESERVE = 0.1
const MAX_HIDDEN_AT_ONCE = 10
/** No text from a commit starts a line, so this cannot be forged. */
const KEPT_REPORT = '\n\n<!-- range-diff-action:kept -->\n\n---\n\n'

/** Posts or edits the comment. A refusal that the run cannot help is reported, and is no failure. */
export async function publish(
  job: Job,
  pull: Pull,
  marker: Marker,
  compose: Compose,
  supersedes = true,
): Promise<void> {
  if (job.inputs.comment === 'none') return
  const conversation = new Conversation(job.client, pull.number)
  try {
    const own = await conversation.ownComments()
    if (marker.kind === 'request') {
      const repeated = own.find((comment) => comment.marker.kind === 'request' && comment.marker.key === marker.key)
      return await write(conversation, repeated, marker, compose)
    }
    const automatic = own.filter((comment): comment is PushComment => comment.marker.kind === 'push')
    const repeated = automatic.find((comment) => isSamePush(comment.marker, marker))
    const earlier = automatic.filter(
      (comment) => comment !== repeated && isEarlierPush(comment.marker, marker, pull.head.sha),
    )
    if (job.inputs.comment === 'update') {
      const last = automatic.at(-1)
      if (last && last !== repeated && !earlier.includes(last))
        return log.notice('The comment reports a later push, so it stays. This report is in the job summary.')
      return await update(conversation, last, last === repeated, marker, compose, supersedes)
    }
    await write(conversation, repeated, marker, compose)
    if (supersedes)
      await hide(
        conversation,
        earlier.filter((comment) => !comment.hidden && (marker.changed || !comment.marker.changed)),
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

/** A report of a code change stays, below the reports that cannot take its place. */
function update(
  conversation: Conversation,
  last: PushComment | undefined,
  isRerun: boolean,
  marker: PushMarker,
  compose: Compose,
  supersedes: boolean,
): Promise<void> {
  const [newest, older] = last?.marker.changed ? last.text.split(KEPT_REPORT) : []
  const kept = marker.changed && supersedes ? undefined : (older ?? (isRerun ? undefined : newest))
  if (!kept) return write(conversation, last, marker, (maxBytes) => compose(maxBytes * (1 - UPDATE_RESERVE)))
  return write(conversation, last, { ...marker, changed: true }, async (maxBytes) => {
    const tail = KEPT_REPORT + (bytesOf(kept) + MIN_BYTES < maxBytes ? kept : kept.split('\n')[0])
    return (await compose(maxBytes - bytesOf(tail))) + tail
  })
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
    if (!isApiError(error, 413, 422) || !/too (long|large)/i.test(error.reason) || smaller < MIN_BYTES / 4) throw error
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
