import { sum } from '../../basics/collections.js'
import type { Comparison } from '../../compare/comparison.js'
import { sinceReview } from '../view/pull/reviews.js'
import { viewOf } from '../view/view.js'
import { CAPTIONS } from '../view/words/captions.js'
import { count, spell } from '../view/words/phrases.js'
import type { RenderOptions } from '../view/words/wording.js'
import { bytesOf, chooseFirst, type Optional } from './budget.js'
import { linesIn } from './chunks.js'
import { codeElement, details } from './inline.js'
import { heightOfPart, newsParts, optionalIn, type Part, renderParts } from './parts.js'

/** Something that takes one line until it is clicked. */
export interface Fold {
  /** The parts that can be left out if the comment is too long. The last ones go first. */
  readonly items: readonly Optional[]
  /** Empty if there is nothing to show. */
  readonly render: (chosen: ReadonlySet<Optional>) => string
}

/** What is new to the reviewers who saw one head against one tip. */
export interface SinceReview {
  readonly logins: readonly string[]
  /** What the report calls that head. */
  readonly name: string
  /** Absent if it could not be made. */
  readonly comparison?: Comparison
  /** It is the report's own comparison. */
  readonly isReport: boolean
}

export function listFold(summary: string, items: readonly Optional[], head?: string): Fold {
  return {
    items,
    render: (chosen) => {
      const lines = items.filter((item) => chosen.has(item)).map(({ text }) => text)
      if (!lines.length) return items.length ? `<p>${summary} · ${CAPTIONS.cut.toLowerCase()}</p>` : ''
      return details(summary, [...(head ? [head] : []), ...lines].join('\n'))
    },
  }
}

/** With more lines than this in one fold, each of its parts is a fold too. */
const MAX_OPEN_LINES = 150

/** Some parts for the inside of a fold. */
export function renderFolded(parts: readonly Part[], chosen: ReadonlySet<Optional>): string {
  const isLong = parts.length > 1 && sum(parts, (part) => heightOfPart(part, true)) > MAX_OPEN_LINES
  return renderParts(parts, chosen, isLong ? 0 : Infinity)
}

/** It is left out if all of its diffs were cut. `key` goes above them. */
export function partsFold(summary: string, parts: readonly Part[], key = ''): Fold {
  const chunks = parts.flatMap((part) => part.chunks)
  return {
    // Here a name is of no use without its diff.
    items: parts.flatMap((part) => [part, ...part.chunks]),
    render: (chosen) => {
      const lines = linesIn(chunks.filter((chunk) => chosen.has(chunk)))
      const body = renderFolded(parts, chosen)
      if (!body || (chunks.length && !lines)) return ''
      return details(lines ? `${summary} · ${count(lines, 'line')}` : summary, [key, body].filter(Boolean).join('\n\n'))
    },
  }
}

/** A login is set as code, so that it mentions nobody. */
export function reviewFold({ logins, name, comparison, isReport }: SinceReview, options: RenderOptions = {}): Fold {
  const summary = spell(sinceReview(logins, name, comparison, isReport), codeElement)
  const parts = comparison && !isReport ? newsParts(viewOf(comparison), options) : []
  const items = optionalIn(parts)
  return {
    items,
    render: (chosen) => {
      const isCut = items.some((item) => !chosen.has(item))
      const body = [isCut && `**${CAPTIONS.cut}.** ${CAPTIONS.askForMore}`, renderFolded(parts, chosen)]
        .filter(Boolean)
        .join('\n\n')
      return body ? details(summary, body) : `<p>${summary}</p>`
    },
  }
}

/** The lines of the reviewers whose approval is stale, for the job summary. */
export function renderStaleApprovals(reviews: readonly SinceReview[], maxBytes: number): string {
  const folds = reviews.map((review) => reviewFold(review))
  const compose = (chosen: ReadonlySet<Optional>): string => folds.map((fold) => fold.render(chosen)).join('\n\n')
  const items = folds.flatMap((fold) => fold.items)
  const chosen = chooseFirst(items, maxBytes, (some) => bytesOf(compose(some)) <= maxBytes)
  return `\n**${CAPTIONS.stale}**\n\n${compose(chosen)}`
}
