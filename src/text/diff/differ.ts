import { commonEnds } from '../../basics/collections.js'
import { Sieve } from './sieve.js'
import { type Awkwardness, type Run, slideRuns } from './slide.js'
import { matchTokens } from './subsequence.js'
import { type Tokens, tokensFor } from './tokens.js'

/** Lines replaced by other lines: zero-based, ends excluded. An empty span marks a point between lines. */
export interface Edit {
  readonly beforeStart: number
  readonly beforeEnd: number
  readonly afterStart: number
  readonly afterEnd: number
}

/** Numbers the distinct lines of any number of texts, and finds the edits between two of them. */
export class Differ {
  readonly #tokens: Tokens
  readonly #sieves = [new Sieve(), new Sieve()]

  /** `lineCount` is roughly how many lines it will be given. */
  constructor(lineCount = 0) {
    this.#tokens = tokensFor(lineCount)
  }

  tokenize(lines: readonly string[]): Int32Array {
    const tokens = new Int32Array(lines.length)
    const known = this.#tokens.lines
    // A text mostly follows an earlier one, so the next token is tried first: that is much cheaper than a search.
    for (let at = 0, next = 0; at < lines.length; next = tokens[at++] + 1)
      tokens[at] = next < known.length && known[next] === lines[at] ? next : this.#tokens.of(lines[at])
    return tokens
  }

  edits(before: Int32Array, after: Int32Array, placement?: { before: Awkwardness; after: Awkwardness }): Edit[] {
    const [prefix, suffix] = commonEnds(before, after)
    const [beforeSieve, afterSieve] = this.#sieves
    const beforeTokens = beforeSieve.keepShared(before, after, prefix, suffix, this.#tokens.lines.length)
    const afterTokens = afterSieve.keepShared(after, before, prefix, suffix, this.#tokens.lines.length)
    const removed: Run[] = []
    const added: Run[] = []
    let [beforeNext, afterNext, gap] = [prefix, prefix, prefix]
    const keep = (beforeAt: number, afterAt: number): void => {
      if (beforeAt > beforeNext) removed.push({ start: beforeNext, end: beforeAt, gap })
      if (afterAt > afterNext) added.push({ start: afterNext, end: afterAt, gap })
      beforeNext = beforeAt + 1
      afterNext = afterAt + 1
      gap++
    }
    matchTokens(beforeTokens, afterTokens, (beforeStart, afterStart, count) => {
      for (let i = 0; i < count; i++) keep(beforeSieve.lineOf(beforeStart + i), afterSieve.lineOf(afterStart + i))
    })
    keep(before.length - suffix, after.length - suffix)

    const slidRemoved = slideRuns(before, removed, added, placement?.before)
    return joinRuns(slidRemoved, slideRuns(after, added, slidRemoved, placement?.after))
  }
}

function joinRuns(removed: readonly Run[], added: readonly Run[]): Edit[] {
  const edits: Edit[] = []
  let [nextRemoved, nextAdded, removedLines, addedLines] = [0, 0, 0, 0]
  const length = (run: Run): number => run.end - run.start
  while (nextRemoved < removed.length || nextAdded < added.length) {
    const gap = Math.min(removed.at(nextRemoved)?.gap ?? Infinity, added.at(nextAdded)?.gap ?? Infinity)
    const beforeStart = gap + removedLines
    const afterStart = gap + addedLines
    if (removed.at(nextRemoved)?.gap === gap) removedLines += length(removed[nextRemoved++])
    if (added.at(nextAdded)?.gap === gap) addedLines += length(added[nextAdded++])
    edits.push({ beforeStart, beforeEnd: gap + removedLines, afterStart, afterEnd: gap + addedLines })
  }
  return edits
}
