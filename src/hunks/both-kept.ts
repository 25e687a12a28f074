import { sum } from '../collections.js'
import { Differ, type Edit } from './differ.js'
import type { Awkwardness } from './slide.js'
import { splitLines } from './text.js'
import { type Editor, partsOf, type Region, type Versions } from './three-way.js'

// Whether a text is the ancestor with both sides' edits and nothing else. The only freedom is the order of two
// insertions at one place, so all such texts have one shape, and holding a text against it needs no search.

/** At each place, the one or two texts that may stand there. Two are equally long. */
export interface Shape {
  readonly places: readonly (readonly string[])[]
  /** How many words it has. A text with fewer has run two of them together. */
  readonly words: number
}

const WORD = /[\p{L}\p{N}\p{M}_]+| +|./gsu
/** A region with more is judged by lines alone. */
const MAX_WORDS = 20_000

const wordsOf = (text: string): string[] => text.match(WORD) ?? []

/** The shapes that a resolution of the region can have: by lines, and then by words. None if the edits clash. */
export function shapesOf(region: Region): Shape[] {
  // A diff can often be placed in several ways. These are as people read it, and as low as it goes, as in a merge.
  const readings = [region, reread(region)]
  const found = (onClash?: OnClash): Shape[] => readings.flatMap((reading) => combine(partsOf(reading), onClash) ?? [])
  // Where the lines merge, words could only move an edit onto another line that looks alike.
  const byLines = found()
  return byLines.length ? byLines : found(byWords)
}

/** The lines of `text` from the offset `from` on that have this shape, if they do. */
export function matchShape({ places, words }: Shape, text: string, from: number): string[] | undefined {
  let at = from
  for (const choices of places) {
    const found = choices.find((choice) => text.startsWith(choice, at))
    if (found === undefined) return undefined
    at += found.length
  }
  const matched = text.slice(from, at)
  const endsLine = at === from || at === text.length || matched.endsWith('\n')
  return endsLine && wordsOf(matched).length === words ? splitLines(matched) : undefined
}

type OnClash = (part: Region) => Shape | undefined

function reread({ ancestor, own, base }: Versions, placing?: (text: readonly string[]) => Awkwardness): Region {
  const differ = new Differ()
  const editsTo = (text: readonly string[]): Edit[] =>
    differ.edits(
      differ.tokenize(ancestor),
      differ.tokenize(text),
      placing && { before: placing(ancestor), after: placing(text) },
    )
  return { ancestor, own, base, edits: { own: editsTo(own), base: editsTo(base) } }
}

/** A run of words that can be read as whole lines is. */
function onLineEnds(words: readonly string[]): Awkwardness {
  const startsLine = (at: number): boolean => at === 0 || words[at - 1] === '\n'
  return (start, end) => Number(!startsLine(start) || !startsLine(end))
}

function byWords(lines: Versions): Shape | undefined {
  const [ancestor, own, base] = [lines.ancestor, lines.own, lines.base].map((text) => wordsOf(text.join('')))
  if (ancestor.length + own.length + base.length > MAX_WORDS) return undefined
  const parts = partsOf(reread({ ancestor, own, base }, onLineEnds))
  const startsLine = (at: number): boolean => at === 0 || parts[at - 1].ancestor.at(-1) === '\n'
  const shapes = parts.map((part, at) => (startsLine(at) ? atLineStart(part, parts.at(at + 1)) : combine([part])))
  return inARow(shapes)
}

/** Words that are put in front of a line belong to that line, and must not end up in front of another. */
function atLineStart(part: Region, next?: Region): Shape | undefined {
  if (part.ancestor.length) return combine([part])
  const [own, base] = [part.own.includes('\n'), part.base.includes('\n')]
  const isPrefix = [part.own, part.base].some((words) => words.length && words.at(-1) !== '\n')
  const lineIsGone = !!next?.ancestor.includes('\n') && (!next.own.length || !next.base.length)
  if (isPrefix && lineIsGone) return undefined
  if (own === base) return combine([part])
  return shapeOf([own ? part.own.concat(part.base) : part.base.concat(part.own)])
}

/** `onClash` may find a shape for a part in which the edits overlap. */
function combine(parts: readonly Region[], onClash?: OnClash): Shape | undefined {
  return inARow(
    parts.map((part) => {
      const choices = choicesFor(part)
      return choices ? shapeOf(choices) : onClash?.(part)
    }),
  )
}

function inARow(shapes: readonly (Shape | undefined)[]): Shape | undefined {
  if (!shapes.every((shape) => shape !== undefined)) return undefined
  return { places: shapes.flatMap(({ places }) => places), words: sum(shapes, ({ words }) => words) }
}

function shapeOf(choices: readonly (readonly string[])[]): Shape {
  return { places: [choices.map((choice) => choice.join(''))], words: sum(choices[0], (unit) => wordsOf(unit).length) }
}

function choicesFor({ ancestor, own, base, edits }: Region): (readonly string[])[] | undefined {
  const onlyRemoves = (editor: Editor): boolean => edits[editor].every((edit) => edit.afterStart === edit.afterEnd)
  if (!edits.base.length) return [own]
  if (!edits.own.length) return [base]
  if (own.length === base.length && own.every((unit, at) => unit === base[at])) return [own]
  if (!ancestor.length) return [base.concat(own), own.concat(base)]
  return onlyRemoves('own') && onlyRemoves('base') ? [[]] : undefined
}
