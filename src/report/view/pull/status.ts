import { isDeepStrictEqual } from 'node:util'
import { groupBy } from '../../../basics/collections.js'
import { hasNewCode } from '../../../compare/comparison.js'
import { changeLevelOf } from '../../../compare/verdict/verdict.js'
import type { Review } from '../../../pull/history.js'
import type { OwnView, ReviewerStatus, ReviewStatus } from '../../../pull/status.js'
import type { Block } from '../diffs/changed-lines.js'
import { totalSize } from '../diffs/changed-lines.js'
import type { FileDiff } from '../diffs/condense.js'
import { netFileDiff } from '../diffs/sections.js'
import { type View, viewOf } from '../view.js'
import { describeDoubts } from '../words/doubts.js'
import { count, lineCounts, nameList, type Phrase } from '../words/phrases.js'
import { excerpt } from '../words/visible.js'
import { nameOf, UPDATE_TERMS } from '../words/wording.js'

// The words of the status: a first line, a row for each reviewer, and below those what each has left to do.

export const STATUS_COLUMNS = ['Reviewer', 'Last review', 'Since then', 'Open threads']

export interface ThreadView {
  /** Its first words. */
  readonly quote: string
  readonly url: string
  readonly place: string
  readonly state: string
  readonly blocks: readonly Block[]
}

export interface ReviewerView {
  readonly cells: readonly Phrase[]
  readonly ownView?: OwnView
  readonly title: Phrase
  readonly threads: readonly ThreadView[]
  /** Stands above `news`, or in its place if an earlier reviewer has the same. Empty if nothing is new. */
  readonly intro: Phrase
  readonly news?: View
}

export interface StatusView {
  /** The first part is to be set in bold. */
  readonly firstLine: readonly [Phrase, Phrase]
  readonly warning?: string
  readonly reviewers: readonly ReviewerView[]
}

const STANDS_BY_OWNER = ', which stands, as others own what changed'
const QUOTE_LENGTH = 60
const WARNINGS = {
  reviews: 'The reviews could not be read, so some may be missing.',
  threads: 'The threads could not be read, so none is listed.',
}

export function statusViewOf({ label, reviewers, unread, standByOwner = [] }: ReviewStatus): StatusView {
  return {
    firstLine: [['Review status at ', ...nameOf(label), ':'], whoHasToRead(reviewers, unread === 'reviews')],
    warning: unread && WARNINGS[unread],
    reviewers: reviewers.map((reviewer, at) =>
      reviewerView(reviewer, reviewers.slice(0, at), standByOwner.includes(reviewer.login)),
    ),
  }
}

const isUnknown = ({ comparison }: ReviewerStatus): boolean => !comparison || comparison.doubts.length > 0
const hasToRead = (reviewer: ReviewerStatus): boolean =>
  !isUnknown(reviewer) && !!reviewer.comparison?.netDiff?.some(hasNewCode)

const waitsForAuthor = ({ decision, threads }: ReviewerStatus): boolean =>
  decision?.state === 'changes requested' || threads.some(({ state }) => state === 'untouched')

/** What "no code change" must not hide: those who have not read the changes of other pushes. Empty if there are none. */
export function whoStillHasToRead({ reviewers }: ReviewStatus): Phrase {
  const loginsOf = (some: readonly ReviewerStatus[]): string[] => some.map(({ login }) => login)
  const [certain, unknown] = [loginsOf(reviewers.filter(hasToRead)), loginsOf(reviewers.filter(isUnknown))]
  const clauses: Phrase[] = []
  if (certain.length) clauses.push([...nameList(certain), ` still ${certain.length > 1 ? 'have' : 'has'} code to read`])
  if (unknown.length) clauses.push([...nameList(unknown), ' may have code to read'])
  return clauses.flatMap((clause) => [', and ', ...clause]).slice(1)
}

function whoHasToRead(reviewers: readonly ReviewerStatus[], mayLackSome: boolean): Phrase {
  const logins = reviewers.filter(hasToRead).map(({ login }) => login)
  const unknown = reviewers.filter(isUnknown).length
  if (!logins.length && (unknown || mayLackSome)) return ['cannot tell what is left']
  if (!logins.length && reviewers.some(waitsForAuthor)) return ['waiting for the author']
  if (!logins.length) return [reviewers.length ? 'nobody has new code to look at' : 'nobody has reviewed yet']
  const others = unknown ? `, and we cannot tell for ${unknown} more` : ''
  return [...nameList(logins), ` ${logins.length > 1 ? 'have' : 'has'} something to read${others}`]
}

function reviewerView(
  reviewer: ReviewerStatus,
  above: readonly ReviewerStatus[],
  standsByOwner: boolean,
): ReviewerView {
  const { login, comparison, threads } = reviewer
  const who = { quoted: login }
  const states = groupBy(threads, ({ state }) => state)
  const tally = (['changed', 'untouched', 'cannot tell'] as const).flatMap((state) =>
    states.has(state) ? `${states.get(state)?.length} ${state}` : [],
  )
  const shared = {
    cells: [
      [who],
      [...lastReviewOf(reviewer), standsByOwner ? STANDS_BY_OWNER : ''],
      [sinceThen(reviewer)],
      [tally.join(', ')],
    ],
    ownView: reviewer.ownView,
    title: ['For ', who],
    threads: threadViews(threads),
  }
  if (!comparison?.netDiff?.length) return { ...shared, intro: [] }
  const twin = above.find((other) => isDeepStrictEqual(other.comparison?.netDiff, comparison.netDiff))
  if (twin) return { ...shared, intro: ['The same is new to ', who, ' as to ', { quoted: twin.login }, ', above.'] }
  const doubt = describeDoubts(comparison.doubts)
  const intro = doubt ? ['There may be more than this, because ', doubt, ':'] : ['All that is new to ', who, ':']
  return { ...shared, intro, news: viewOf(comparison) }
}

function lastReviewOf({ decision, read }: ReviewerStatus): Phrase {
  const commented = read ? ['commented on ', ...nameOf(read.name)] : ['commented']
  if (!decision) return commented
  const name = nameOf(decision.label)
  const words: Partial<Record<Review['state'], Phrase>> = {
    approved: ['approved ', ...name],
    'changes requested': ['requested changes at ', ...name],
    dismissed: ['review of ', ...name, ' was dismissed'],
  }
  return [...(words[decision.state] ?? []), ...(read && read.name !== decision.label ? [', then ', ...commented] : [])]
}

function sinceThen(reviewer: ReviewerStatus): string {
  const { comparison } = reviewer
  if (!comparison || isUnknown(reviewer)) return 'cannot tell'
  const level = changeLevelOf(comparison)
  if (level !== 'changed') return level === 'same' ? 'nothing new' : 'conflicts resolved, no new code'
  const files = comparison.netDiff?.filter(hasNewCode) ?? []
  const lines = lineCounts(totalSize(files))
  return `${count(files.length, 'file')} to read${lines && ` (${lines})`}${comparison.undoes ? ', and work on the base is undone' : ''}`
}

const shortHunksOf = ({ hunks, shortHunks = hunks }: FileDiff): readonly Block[] => shortHunks

/** A hunk that is at several threads is shown below the first of them. */
function threadViews(threads: ReviewerStatus['threads']): ThreadView[] {
  const shown = new Set<string>()
  const isNew = ({ path, line, lines }: Block): boolean => {
    const place = `${line} ${path} ${lines.join('')}`
    return !shown.has(place) && !!shown.add(place)
  }
  return threads.map(({ text, url, now, state, change }) => ({
    quote: excerpt(text.trim().split(/\r?\n/, 1)[0], 0, QUOTE_LENGTH) || '…',
    url,
    place: now.line ? `${now.path}:${now.line}` : now.path,
    state,
    blocks: change ? shortHunksOf(netFileDiff(change, UPDATE_TERMS)).filter(isNew) : [],
  }))
}
