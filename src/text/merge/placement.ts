import { pairEditedLines } from './edited-lines.js'
import type { FourTexts } from './four-way.js'
import { EDITORS, type Editor } from './three-way.js'

// When two sides insert lines at one place, the author chooses their order. Some orders change what the code means:
//
//     the author's side      the base's side        a wrong resolution
//     def remove():          def remove():          def remove():
//         delete()               delete()               delete()
//         check()            def ping():            def ping():
//                                reply()                reply()
//                                                       check()
//
// All lines are kept, but `check()` has moved into another function. This file finds such lines.

/** A line of a merged text, and where it came from. */
export interface MergedLine {
  readonly text: string
  /** Its index in each side that has this line, as it is or edited. */
  readonly source: Readonly<Partial<Record<Editor, number>>>
  /** The sides that added or edited it. */
  readonly changedBy: readonly Editor[]
}

/** Stands for a line above or below the lines that are looked at. Those are the same for all versions. */
const OUTSIDE = -1
const TAB_WIDTH = 8

/** The lines that are not where the side that wrote them put them: under another parent, or above another line. */
export function findMisplacedLines(
  sides: Readonly<Record<Editor, readonly string[]>>,
  merged: readonly MergedLine[],
): { index: number; editor: Editor }[] {
  const mergedTexts = merged.map(({ text }) => text)
  const mergedParents = parentsOf(mergedTexts)
  return EDITORS.flatMap((editor) => {
    const texts = sides[editor]
    const parents = parentsOf(texts)
    const bySource = new Map(merged.map((line) => [line.source[editor], line]))
    const sourceOf = (index: number): number | undefined => (index === OUTSIDE ? OUTSIDE : merged[index].source[editor])
    const isNew = (line?: MergedLine): boolean => !!line && EDITORS.some((side) => line.source[side] === undefined)

    const isMisplaced = ({ text, source, changedBy }: MergedLine, index: number): boolean => {
      const at = source[editor]
      if (at === undefined || !text.trim()) return false
      const isOwnWork = changedBy.includes(editor)
      if (isOwnWork && isAnnotation(text) && sourceOf(targetOf(mergedTexts, index)) !== targetOf(texts, at)) return true
      // If the other side changed the line's indent, it gave the line a new parent on purpose.
      if (indentOf(text) !== indentOf(texts[at])) return false
      const sideChoseParent = isOwnWork || isNew(bySource.get(parents[at]))
      return sideChoseParent && sourceOf(mergedParents[index]) !== parents[at]
    }
    return merged.flatMap((line, index) => (isMisplaced(line, index) ? { index, editor } : []))
  })
}

/** A line that goes on with the statement above it, such as `else:` or `} catch (error) {`. */
const CONTINUATION = /^\s*(\}\s*)?(else|elif|elsif|elseif|except|catch|rescue|finally)\b/
/** Closing brackets and comments may stand between a statement and the line that continues it. */
const FILLER = /^\s*([)\]}]|#(?!\[)|\/[/*])/

const startsStatement = (line: string): boolean => !CONTINUATION.test(line) && !FILLER.test(line)

/**
 * For each line, the index of its parent: the nearest line above it that is not blank and is indented less. For a line
 * that continues a statement, it is the first line of that statement.
 */
function parentsOf(lines: readonly string[]): number[] {
  const open: { indent: number; index: number; statement: number }[] = []
  return lines.map((line, index) => {
    if (!line.trim()) return OUTSIDE
    const indent = indentOf(line)
    while (open.length && open[open.length - 1].indent > indent) open.pop()
    const sibling = open.at(-1)?.indent === indent ? open.pop() : undefined
    const parent = open.at(-1)?.index ?? OUTSIDE
    const statement = startsStatement(line) ? index : (sibling?.statement ?? parent)
    // A line such as `) {` ends a header that is spread over several lines. The header's first line is the parent.
    const endsHeader = /^\s*[)\]]/.test(line)
    open.push({ indent, index: endsHeader ? (sibling?.index ?? OUTSIDE) : index, statement })
    return CONTINUATION.test(line) ? statement : parent
  })
}

/**
 * The lines of `text` from `start` on whose parent could be one of the lines `above`. They end with the first
 * statement that is indented no more than any of those.
 */
export function dependentLines(above: readonly string[], text: readonly string[], start: number): string[] {
  const least = above.reduce((indent, line) => (line.trim() ? Math.min(indent, indentOf(line)) : indent), Infinity)
  const isLast = (line: string): boolean =>
    line.trim() !== '' && indentOf(line) <= least && startsStatement(line) && !isAnnotation(line)
  let last = start
  while (last < text.length && !isLast(text[last])) last++
  return text.slice(start, last + 1)
}

function indentOf(line: string): number {
  return line.slice(0, line.length - line.trimStart().length).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length
}

/** A decorator or an attribute, such as `@cached` or `#[test]`. */
function isAnnotation(line: string): boolean {
  return /^\s*(@|#\[)/.test(line)
}

/** The line that the annotation at `index` applies to. */
function targetOf(lines: readonly string[], index: number): number {
  for (let at = index + 1; at < lines.length; at++) if (!isAnnotation(lines[at])) return at
  return OUTSIDE
}

/** The added lines of the later text that are not where the earlier version, or the base, put them. */
export function findDisplacedLines({
  texts,
  beforePatch,
  afterPatch,
  baseMove,
  push,
}: FourTexts): { index: number; editor: Editor }[] {
  const { own, base, after } = texts
  const [editedOwn, editedBase] = [
    pairEditedLines(own, after, push.edits),
    pairEditedLines(base, after, afterPatch.edits),
  ]
  const merged = after.map((text, at): MergedLine => {
    const inOwn = push.adds(at) ? undefined : push.toBefore[at]
    const inBase = afterPatch.adds(at) ? undefined : afterPatch.toBefore[at]
    const wasAdded = {
      own: inOwn !== undefined && beforePatch.adds(inOwn),
      base: inBase !== undefined && baseMove.adds(inBase),
    }
    return {
      text,
      source: { own: inOwn ?? editedOwn.get(at), base: inBase ?? editedBase.get(at) },
      changedBy: EDITORS.filter((editor) => wasAdded[editor]),
    }
  })
  return findMisplacedLines({ own, base }, merged).filter(({ index, editor }) =>
    merged[index].changedBy.includes(editor),
  )
}
