import { longestIncreasing, sum } from '../../basics/collections.js'
import type { Edit } from '../diff/differ.js'
import { wordsOf } from '../text.js'
import { indexesOf } from './line-map.js'

// A line diff only says that some lines were replaced by others. This file finds which new line is an edited form of
// which old one. For `allow(a)` replaced by `log()` and `allow(a, 1)`, it pairs `allow(a)` with `allow(a, 1)`.

/** With more combinations of a removed and an added line than this, no lines are paired. */
const MAX_COMBINATIONS = 40_000
/** Two lines that share less than this part of their words are unrelated. */
const MIN_LIKENESS = 0.3
/** Brackets and commas are in most lines, so they say less than a word does. */
const PUNCTUATION_WEIGHT = 0.25

/**
 * Maps the index of each edited line in `after` to the index of the line in `before` that is most like it. Pairs never
 * cross: lines that changed places have no partner, and neither have added or removed lines.
 */
export function pairEditedLines(
  before: readonly string[],
  after: readonly string[],
  edits: readonly Edit[],
): Map<number, number> {
  const removed = edits.flatMap((edit) => indexesOf(edit.beforeStart, edit.beforeEnd))
  const added = edits.flatMap((edit) => indexesOf(edit.afterStart, edit.afterEnd))
  if (removed.length * added.length > MAX_COMBINATIONS) return new Map()
  const beforeWords = new Map(removed.map((line) => [line, weighWords(before[line])]))
  const afterWords = new Map(added.map((line) => [line, weighWords(after[line])]))
  const score = (from: number, to: number): number => shareOfWords(beforeWords.get(from), afterWords.get(to))
  const bestForAdded = new Map(added.map((to) => [to, mostAlike(removed, (from) => score(from, to))]))
  const bestForRemoved = new Map(removed.map((from) => [from, mostAlike(added, (to) => score(from, to))]))

  const isClearPair = ([from, to]: LinePair): boolean =>
    [bestForRemoved.get(from), bestForAdded.get(to)].every((best) => best?.length === 1) &&
    bestForRemoved.get(from)?.[0] === to
  const hasNoBetterPartner = ([from, to]: LinePair): boolean => {
    const [forRemoved = [], forAdded = []] = [bestForRemoved.get(from), bestForAdded.get(to)]
    return (!forRemoved.length || forRemoved.includes(to)) && (!forAdded.length || forAdded.includes(from))
  }
  const pairs = edits.flatMap((edit) => {
    const clear = indexesOf(edit.afterStart, edit.afterEnd)
      .map((to): LinePair => [bestForAdded.get(to)?.[0] ?? -1, to])
      .filter((pair) => pair[0] >= edit.beforeStart && pair[0] < edit.beforeEnd && isClearPair(pair))
    const doCross = longestIncreasing(clear.map(([from]) => from)).length < clear.length
    if (doCross) return []
    return [...clear, ...gapsAround(edit, clear).flatMap(pairByPosition).filter(hasNoBetterPartner)]
  })
  return new Map(pairs.map(([from, to]) => [to, from]))
}

/** Cuts edits so that each pair of lines is an edit of its own, and so is each stretch between two pairs. */
export function splitAtPairs(edits: readonly Edit[], pairs: ReadonlyMap<number, number>): Edit[] {
  return edits.flatMap((edit) => {
    const own = indexesOf(edit.afterStart, edit.afterEnd).flatMap((to): LinePair[] => {
      const from = pairs.get(to)
      return from === undefined ? [] : [[from, to]]
    })
    const single = own.map(([from, to]) => ({
      beforeStart: from,
      beforeEnd: from + 1,
      afterStart: to,
      afterEnd: to + 1,
    }))
    const gaps = gapsAround(edit, own).filter((gap) => gap.beforeStart < gap.beforeEnd || gap.afterStart < gap.afterEnd)
    return [...single, ...gaps].sort((a, b) => a.beforeStart - b.beforeStart || a.afterStart - b.afterStart)
  })
}

type LinePair = readonly [from: number, to: number]

/** The parts of an edit above, between and below these pairs. */
function gapsAround(edit: Edit, pairs: readonly LinePair[]): Edit[] {
  const starts: LinePair[] = [[edit.beforeStart - 1, edit.afterStart - 1], ...pairs]
  const ends: LinePair[] = [...pairs, [edit.beforeEnd, edit.afterEnd]]
  return starts.map(([from, to], at) => ({
    beforeStart: from + 1,
    beforeEnd: ends[at][0],
    afterStart: to + 1,
    afterEnd: ends[at][1],
  }))
}

/** Where as many lines came as went, the first may be an edit of the first, and so on. */
function pairByPosition({ beforeStart, beforeEnd, afterStart, afterEnd }: Edit): LinePair[] {
  if (beforeEnd - beforeStart !== afterEnd - afterStart) return []
  return indexesOf(beforeStart, beforeEnd).map((from) => [from, from - beforeStart + afterStart])
}

/** The candidates with the best score. There are several in a tie, and none if all are unrelated. */
function mostAlike(candidates: readonly number[], scoreOf: (line: number) => number): number[] {
  const scores = candidates.map(scoreOf)
  const best = scores.reduce((most, score) => Math.max(most, score), MIN_LIKENESS)
  return candidates.filter((_, at) => scores[at] === best)
}

type Weights = ReadonlyMap<string, number>

function weighWords(line: string): Weights {
  const weights = new Map<string, number>()
  for (const word of wordsOf(line).filter((each) => each.trim()))
    weights.set(word, (weights.get(word) ?? 0) + (/[\p{L}\p{N}_]/u.test(word) ? 1 : PUNCTUATION_WEIGHT))
  return weights
}

/** From 0 for lines with no word in common to 1 for lines with the same words. */
function shareOfWords(first: Weights = new Map(), second: Weights = new Map()): number {
  const shared = sum(first, ([word, weight]) => Math.min(weight, second.get(word) ?? 0))
  return shared && (2 * shared) / sum([...first.values(), ...second.values()], (weight) => weight)
}
