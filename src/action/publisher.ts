import { messageOf, UserError } from '../basics/errors.js'
import { type Conversation, isForgeError } from '../forge/forge.js'
import { REPORT_SEPARATOR } from '../forge/marker.js'
import {
  type CommentPlan,
  type OwnComment,
  type PushOrder,
  planComments,
  quietLastWord,
  retargetReports,
  statusComments,
} from '../pull/comments.js'
import type { Marker, PushMarker } from '../pull/markers.js'
import type { ReviewStatus } from '../pull/status.js'
import { bytesOf } from '../report/markdown/budget.js'
import { withUnread } from '../report/markdown/last-word.js'
import { renderStatus } from '../report/markdown/status.js'
import { CAPTIONS } from '../report/view/words/captions.js'
import type { Job } from './job.js'
import { type Compose, isAmong, withKept, withLate } from './kept-reports.js'
import { log } from './log.js'
import { type Reading, unlessUnreadable } from './reading.js'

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

/** Writes the comments of one round, and keeps track of how they stand, so that they are listed as seldom as can be. */
export class Publisher {
  readonly isFirst: boolean
  /** Whether this round has written anything, and the marker of the first report on a push or a retarget that it wrote. */
  hasWritten = false
  written?: PushMarker
  /** An old status may be wrong, and could not be corrected. */
  failure?: UserError
  readonly #job: Job
  readonly #reading: Reading
  readonly #conversation: Conversation
  readonly #maxBytes: number
  #comments: readonly OwnComment[]
  #areUnreadable: boolean
  #isRefreshed = false
  #isRefused = false

  constructor(job: Job, reading: Reading) {
    this.isFirst = reading.isFirst
    this.#job = job
    this.#maxBytes = job.remote.forge.limits.comment
    this.#reading = reading
    this.#conversation = reading.conversation
    this.#comments = reading.comments ?? []
    this.#areUnreadable = !reading.comments
  }

  get statusUrl(): string | undefined {
    return this.#job.inputs.status ? statusComments(this.#comments).at(0)?.url : undefined
  }

  /** Posts or edits a report or a reply, and returns its address. Without the list of comments, a second one is better than none. */
  writeReport(marker: Marker, compose: Compose, order: PushOrder = { isLatest: false }): Promise<string | undefined> {
    const { comment: mode } = this.#job.inputs
    if (mode === 'none') return Promise.resolve(undefined)
    return this.#unlessRefused(async () => {
      const editsOne = mode === 'update' && marker.kind === 'push'
      const plan = planComments(await this.#refreshed(), marker, { ...order, known: this.#reading.comments, editsOne })
      const url = await this.#apply(plan, marker, compose, editsOne ? 1 - UPDATE_RESERVE : 1)
      if (plan.kind === 'write') await this.#hide(plan.hide)
      return url
    })
  }

  /** There is no status until someone has reviewed. One that says the same already is left alone. */
  async writeStatus(status: ReviewStatus): Promise<void> {
    const links = this.#job.remote.forge.links(this.#reading.history.pull.head)
    const compose: Compose = async (maxBytes) => renderStatus(status, links, maxBytes)
    const known = statusComments(this.#comments)
    if (
      known.length
        ? known.length === 1 && known[0].reports[0] === (await compose(this.#maxBytes))
        : !status.reviewers.length
    )
      return
    await this.#unlessRefused(async () => {
      const existing = statusComments(await this.#refreshed()).at(0)
      if (this.#areUnreadable) {
        this.failure = new UserError(
          'the status was not updated, because the comments could not be read. Re-run the job.',
        )
        return
      }
      const { id } = await this.#write(existing, { kind: 'status' }, compose)
      // Another run may have posted one at the same moment.
      if (id !== existing?.id)
        this.#comments = (await unlessUnreadable(this.#conversation.ownComments())) ?? this.#comments
      for (const twin of statusComments(this.#comments).slice(1)) {
        await this.#conversation.delete(twin)
        this.#comments = this.#comments.filter((comment) => comment !== twin)
      }
    })
  }

  /** Edits and hides the reports on the retargets from the number `first` on, and before `upTo`. */
  async withdrawRetargets(first: number, upTo: number): Promise<void> {
    if (this.#job.inputs.comment === 'none') return
    await this.#unlessRefused(async () => {
      for (const comment of retargetReports(await this.#refreshed(), first, upTo)) {
        // An earlier release kept the reports on pushes in the same comment.
        const kept = comment.reports.slice(1)
        const text = [CAPTIONS.takenBack, ...kept].join(REPORT_SEPARATOR)
        const edited = await this.#write(comment, { ...comment.marker, outcome: 'same' }, async () => text)
        if (!kept.length) await this.#hide([edited])
      }
    })
  }

  /** If the last report says that no code changed, its first line must name those who have code to read now. */
  async correctLastWord(status: ReviewStatus): Promise<void> {
    const outdated = (): OwnComment | undefined => {
      const comment = quietLastWord(this.#comments)
      return comment && withUnread(comment.reports[0], status) !== comment.reports[0] ? comment : undefined
    }
    if (this.#job.inputs.comment === 'none' || !outdated()) return
    await this.#unlessRefused(async () => {
      await this.#refreshed()
      const comment = outdated()
      if (comment)
        await this.#write(comment, comment.marker, async () =>
          withUnread(comment.reports.join(REPORT_SEPARATOR), status),
        )
    })
  }

  /** Another run may have written while this one compared, so the list is refreshed before the first write. */
  async #refreshed(): Promise<readonly OwnComment[]> {
    if (this.#isRefreshed) return this.#comments
    const comments = await unlessUnreadable(this.#conversation.refresh())
    this.#isRefreshed = true
    this.#areUnreadable &&= !comments
    this.#comments = comments ?? this.#comments
    return this.#comments
  }

  /** `share` is how much of the room a report may take when no other is kept below it. */
  async #apply(plan: CommentPlan, marker: Marker, compose: Compose, share: number): Promise<string | undefined> {
    if (plan.kind === 'write') {
      const alone: Compose = (maxBytes) => compose(maxBytes * share)
      return (await this.#write(plan.comment, marker, plan.kept.length ? withKept(compose, plan.kept) : alone)).url
    }
    const { reports, url } = plan.comment
    if (plan.kind === 'add below' && !isAmong(reports, await compose(this.#maxBytes)))
      return (await this.#write(plan.comment, plan.comment.marker, withLate(reports, compose))).url
    const reason = plan.kind === 'stay' ? plan.reason : 'later push'
    log.notice(`${REASONS_TO_STAY[reason]} This report is in the files that the outputs name.`)
    return reason === 'first run' ? url : undefined
  }

  /** Servers differ in how long a comment may be, so one that is refused for its length is halved. */
  async #write(
    existing: OwnComment | undefined,
    marker: Marker,
    compose: Compose,
    maxBytes = this.#maxBytes,
  ): Promise<OwnComment> {
    const text = await compose(maxBytes)
    const body = { reports: text.split(REPORT_SEPARATOR), marker, addition: '' }
    try {
      const comment = await (existing ? this.#conversation.edit(existing, body) : this.#conversation.post(body))
      this.#remember(comment)
      this.hasWritten = true
      if (marker.kind === 'push') this.written ??= marker
      return comment
    } catch (error) {
      if (existing && isForgeError(error, 'missing')) {
        this.#comments = this.#comments.filter((comment) => comment !== existing)
        return this.#write(undefined, marker, compose, maxBytes)
      }
      const smaller = Math.min(maxBytes, bytesOf(text)) / 2
      if (!isForgeError(error, 'too long') || smaller < MIN_BYTES) throw error
      log.info('The server takes no comment this long, so it is cut further.')
      return this.#write(existing, marker, compose, smaller)
    }
  }

  async #hide(outdated: readonly OwnComment[]): Promise<void> {
    if (!this.#conversation.hide) return
    try {
      for (const comment of outdated.slice(-MAX_HIDDEN_AT_ONCE)) {
        await this.#conversation.hide(comment)
        this.#remember({ ...comment, hidden: true })
      }
    } catch (error) {
      log.warning(`Could not hide an earlier comment: ${messageOf(error)}`)
    }
  }

  #remember(comment: OwnComment): void {
    this.#comments = [...this.#comments.filter(({ id }) => id !== comment.id), comment].sort((a, b) => a.id - b.id)
  }

  /** A refusal that the run cannot help is no failure. After the first, nothing more is tried. */
  async #unlessRefused<Result>(write: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return this.#isRefused ? undefined : await write()
    } catch (error) {
      if (!isForgeError(error, 'denied', 'locked', 'blocked', 'missing')) throw error
      this.#isRefused = true
      const where = this.#job.runUrl ? ' The report is in the job summary.' : ''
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
}
