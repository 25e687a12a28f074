import type { Comparison } from '../../compare/comparison.js'
import { sinceReview } from '../view/pull/reviews.js'
import { viewOf } from '../view/view.js'
import { CAPTIONS } from '../view/words/captions.js'
import { count, spell } from '../view/words/phrases.js'
import { bytesOf, chooseFirst, type Optional } from './budget.js'
import { type Chunk, linesIn, smallestFirst } from './chunks.js'
import { codeElement, details } from './inline.js'
import { fileItem } from './lists.js'
import { netParts, type Part, renderParts } from './parts.js'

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
      if (!lines.length) return items.length ? `<p>${summary}</p>` : ''
      return details(summary, [...(head ? [head] : []), ...lines].join('\n'))
    },
  }
}

export function partsFold(
  summary: string,
  parts: readonly Part[],
  keyFor?: (chunks: readonly Chunk[]) => string[],
): Fold {
  const items = smallestFirst(parts.map(({ chunks }) => chunks))
  return {
    items,
    render: (chosen) => {
      const shown = items.filter((chunk) => chosen.has(chunk))
      const body = [...(keyFor?.(shown) ?? []), ...renderParts(parts, (chunk) => chosen.has(chunk))].join('\n\n')
      const lines = linesIn(shown)
      return body && details(lines ? `${summary} · ${count(lines, 'line')}` : summary, body)
    },
  }
}

/** A login is set as code, so that it mentions nobody. */
export function reviewFold({ logins, name, comparison, isReport }: SinceReview): Fold {
  const summary = spell(sinceReview(logins, name, comparison, isReport), codeElement)
  const view = comparison && !isReport ? viewOf(comparison) : undefined
  const parts = view ? netParts(view) : []
  const files = (view?.files ?? []).filter((file) => file.saysMore).map((file) => ({ text: fileItem(file, {}) }))
  return {
    items: [...smallestFirst(parts.map(({ chunks }) => chunks)), ...files],
    render: (chosen) => {
      const list = files.filter((file) => chosen.has(file)).map(({ text }) => text)
      const body = [list.join('\n'), ...renderParts(parts, (chunk) => chosen.has(chunk))].filter(Boolean).join('\n\n')
      const isCut = [...files, ...parts.flatMap(({ chunks }) => chunks)].some((item) => !chosen.has(item))
      return body ? details(summary + (isCut ? ` · ${CAPTIONS.cut.toLowerCase()}` : ''), body) : `<p>${summary}</p>`
    },
  }
}

/** The lines of the reviewers whose approval is stale, for the job summary. */
export function renderStaleApprovals(reviews: readonly SinceReview[], maxBytes: number): string {
  const folds = reviews.map(reviewFold)
  const compose = (chosen: ReadonlySet<Optional>): string => folds.map((fold) => fold.render(chosen)).join('\n\n')
  const items = folds.flatMap((fold) => fold.items)
  const chosen = chooseFirst(items, maxBytes, (some) => bytesOf(compose(some)) <= maxBytes)
  return `\n**${CAPTIONS.stale}**\n\n${compose(chosen)}`
}
