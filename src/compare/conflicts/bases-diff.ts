import type { Edit } from '../../text/diff/differ.js'
import { pairEditedLines } from '../../text/merge/edited-lines.js'
import type { FourTexts } from '../../text/merge/four-way.js'
import { indexesOf } from '../../text/merge/line-map.js'
import { hasWord, withoutLayout, wordsOf } from '../../text/text.js'
import { baseHunksOf } from '../base-hunks.js'
import type { BaseHunk, FileHunk } from '../comparison.js'
import type { ConflictPlace } from './authors-diff.js'

/** The lines of one of the base's edits that the later file does not keep: removed ones that are back, and lost ones. */
type Undone = Readonly<Record<'-' | '+', readonly number[]>>

/** The author's form of a line of the base may be wrapped over this many lines. */
const MAX_WRAPPED_LINES = 5

/** What the base did at a conflict, and whether the later file has kept that. */
export function basesDiff(
  four: FourTexts,
  place: ConflictPlace,
  { took, routine }: Pick<FileHunk, 'took' | 'routine'>,
): BaseHunk[] {
  const { texts, beforePatch, baseMove } = four
  const { start, end } = place.base
  const edits = baseMove.edits.filter(({ afterStart, afterEnd }) =>
    afterStart < afterEnd ? afterStart < end && start < afterEnd : start <= afterStart && afterStart <= end,
  )
  const findUndone = took === 'base' || routine ? undefined : undoneFinder(four, place, edits)
  const undone = new Map(edits.map((edit) => [edit, findUndone?.(edit) ?? { '-': [], '+': [] }]))
  const isLost = (edit: Edit): boolean => Object.values(undone.get(edit) ?? {}).some((lines) => lines.length)

  // The lines that are not kept matter most. Then come those that both sides replaced, with the base's in their place.
  const [lost, shared] = [0, 1].map(() => ({ '-': new Set<number>(), '+': new Set<number>() }))
  for (const [edit, lines] of undone) {
    for (const sign of ['-', '+'] as const) for (const line of lines[sign]) lost[sign].add(line)
    const replaced = indexesOf(edit.beforeStart, edit.beforeEnd, (line) => beforePatch.removes(line))
    for (const line of replaced) shared['-'].add(line)
    for (const [line, from] of replaced.length ? pairEditedLines(texts.ancestor, texts.base, [edit]) : [])
      if (beforePatch.removes(from)) shared['+'].add(line)
  }
  return baseHunksOf({ before: texts.ancestor, after: texts.base, edits }, [lost, shared]).map((hunk) => {
    const isInHunk = ({ beforeStart }: Edit): boolean =>
      hunk.beforeStart - 1 <= beforeStart && beforeStart < hunk.beforeStart + hunk.beforeCount
    return edits.some((edit) => isInHunk(edit) && isLost(edit)) ? { ...hunk, notKept: true } : hunk
  })
}

/**
 * An edit is kept as long as its words are. If the base makes `call(a, c)` of `call(a)`, then `call(a, b, c)` keeps that,
 * although the base's line is gone.
 */
function undoneFinder(
  { texts, beforePatch, afterPatch }: FourTexts,
  { after }: ConflictPlace,
  edits: readonly Edit[],
): (edit: Edit) => Undone {
  const authors = indexesOf(after.start, after.end, (at) => afterPatch.adds(at)).map((at) => texts.after[at])
  const wordsByLine = authors.map((line) => wordsIn([line]))
  const wordsByStatement = authors.map((_, at) => wordsIn(authors.slice(at, at + MAX_WRAPPED_LINES)))
  const respaced = new Set(authors.map(withoutLayout))
  // Blank lines and braces are found everywhere, so they count only if the base changed nothing else.
  const changed = edits.flatMap((edit) => [
    ...texts.ancestor.slice(edit.beforeStart, edit.beforeEnd),
    ...texts.base.slice(edit.afterStart, edit.afterEnd),
  ])
  const tells = changed.some(hasWord) ? hasWord : (line: string): boolean => line.trim() !== ''

  return ({ beforeStart, beforeEnd, afterStart, afterEnd }) => {
    const [removed, added] = [texts.ancestor.slice(beforeStart, beforeEnd), texts.base.slice(afterStart, afterEnd)]
    const [oldWords, newWords] = [wordsIn(removed), wordsIn(added)]
    const stays = new Set(added.map(withoutLayout))
    const ownReplaces = indexesOf(beforeStart, beforeEnd).some((at) => beforePatch.removes(at))

    const isBack = (line: string): boolean => {
      if (stays.has(withoutLayout(line))) return authors.includes(line) && !added.includes(line)
      if (respaced.has(withoutLayout(line))) return true
      // The author's form of it has all of its words, also some that the base has done away with.
      const words = [...wordsIn([line])].filter(hasWord)
      const hasAll = (other: ReadonlySet<string>): boolean => words.every((word) => other.has(word))
      return ownReplaces && !hasAll(newWords) && wordsByLine.some(hasAll)
    }
    const isLost = (line: string): boolean => {
      if (respaced.has(withoutLayout(line))) return false
      const words = [...wordsIn([line])]
      const fresh = words.filter((word) => !oldWords.has(word))
      return !wordsByStatement.some((other) => (fresh.length ? fresh : words).every((word) => other.has(word)))
    }
    return {
      '-': indexesOf(beforeStart, beforeEnd, (at) => tells(texts.ancestor[at]) && isBack(texts.ancestor[at])),
      '+': indexesOf(
        afterStart,
        afterEnd,
        (at) => afterPatch.removes(at) && tells(texts.base[at]) && isLost(texts.base[at]),
      ),
    }
  }
}

/** Punctuation counts as words here. */
function wordsIn(lines: readonly string[]): Set<string> {
  return new Set(lines.flatMap(wordsOf).filter((word) => word.trim()))
}
