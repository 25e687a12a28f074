import { setImmediate as breathe } from 'node:timers/promises'
import type { ProgressListener } from '../../../basics/progress.js'
import { DEFAULT_CONTEXT, spansOf } from '../../../text/diff/diff.js'
import type { Differ } from '../../../text/diff/differ.js'
import type { Choices } from './assignment.js'

export interface CostedText {
  readonly tokens: Int32Array
  /** The cost of leaving this commit unpaired. */
  readonly alone: number
}

const MAX_SAVING = 2 ** 31 - 1
/** After diffing this many lines, progress is reported and signals get their turn. */
const LINES_BETWEEN_BREATHS = 1_000_000

/** The number of lines in the unified diff of two texts, hunk headers included. */
export function pairCost(differ: Differ, before: Int32Array, after: Int32Array): number {
  let cost = 0
  for (const span of spansOf(differ.edits(before, after), before.length)) {
    cost += 1 + span.beforeEnd - span.beforeStart
    for (const edit of span.edits) cost += edit.afterEnd - edit.afterStart
  }
  return cost
}

/**
 * No diff of two texts is shorter than this, if they have `lines` lines in all and `shared` lines in common. It shows
 * the lines that one text has more often than the other, a hunk header, and up to three shared lines as context.
 */
function leastCost(lines: number, shared: number): number {
  const differing = lines - 2 * shared
  return differing && differing + 1 + Math.min(shared, DEFAULT_CONTEXT)
}

/**
 * For each earlier text, the later ones that are cheaper to pair with than to leave both alone. Most pairs are ruled
 * out without a diff.
 */
export async function worthwhilePairs(
  differ: Differ,
  before: readonly CostedText[],
  after: readonly CostedText[],
  onProgress?: ProgressListener,
): Promise<Choices[]> {
  const sharedWith = indexTokens(after)
  const rows: Choices[] = []
  let work = 0
  for (const text of before) {
    const shared = sharedWith(text.tokens)
    const [columns, savings]: number[][] = [[], []]
    for (let column = 0; column < after.length; column++) {
      const other = after[column]
      const lines = text.tokens.length + other.tokens.length
      const apart = text.alone + other.alone
      if (leastCost(lines, shared[column]) >= apart) continue
      work += lines
      const saving = apart - pairCost(differ, text.tokens, other.tokens)
      if (saving <= 0) continue
      columns.push(column)
      savings.push(Math.min(saving, MAX_SAVING))
    }
    rows.push({ columns: Int32Array.from(columns), savings: Int32Array.from(savings) })
    work += after.length
    if (work < LINES_BETWEEN_BREATHS) continue
    work = 0
    onProgress?.({ step: 'Pairing commits', done: rows.length, total: before.length })
    await breathe()
  }
  return rows
}

/** Returns a function that counts the tokens a text shares with each of `texts`, repeats included. */
function indexTokens(texts: readonly CostedText[]): (tokens: Int32Array) => Int32Array {
  const size = texts.reduce((most, { tokens }) => tokens.reduce((a, b) => Math.max(a, b + 1), most), 0)
  const eachDistinct = distinctCounter(size)
  // For each token, a chain of the texts that have it: `latest` leads to its last link, and each link to the one before.
  const latest = new Int32Array(size).fill(-1)
  const total = texts.reduce((sum, { tokens }) => sum + tokens.length, 0)
  const [previous, textOf, countOf] = [new Int32Array(total), new Int32Array(total), new Int32Array(total)]
  let links = 0
  for (const [index, { tokens }] of texts.entries()) {
    eachDistinct(tokens, (token, count) => {
      previous[links] = latest[token]
      textOf[links] = index
      countOf[links] = count
      latest[token] = links++
    })
  }
  return (tokens) => {
    const shared = new Int32Array(texts.length)
    eachDistinct(tokens, (token, count) => {
      for (let link = latest[token]; link >= 0; link = previous[link])
        shared[textOf[link]] += Math.min(count, countOf[link])
    })
    return shared
  }
}

/** Returns a function that visits each distinct token below `size` of a text, with its count. */
function distinctCounter(size: number): (tokens: Int32Array, visit: (token: number, count: number) => void) => void {
  const counts = new Int32Array(size)
  return (tokens, visit) => {
    for (const token of tokens) if (token < size) counts[token]++
    for (const token of tokens) {
      if (token >= size || !counts[token]) continue
      visit(token, counts[token])
      counts[token] = 0
    }
  }
}
