import { sum } from '../collections.js'
import { Differ } from './differ.js'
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
  const shapes = [
    ...readings.map((reading) => combine(reading)),
    ...readings.map((reading) => combine(reading, byWords)),
    byWords(region),
  ]
  return shapes.filter((shape) => shape !== undefined)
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

function reread({ ancestor, own, base }: Versions): Region {
  const differ = new Differ()
  const [tokens, ownTokens, baseTokens] = [ancestor, own, base].map((text) => differ.tokenize(text))
  return {
    ancestor,
    own,
    base,
    edits: { own: differ.edits(tokens, ownTokens), base: differ.edits(tokens, baseTokens) },
  }
}

function byWords(lines: Versions): Shape | undefined {
  const [ancestor, own, base] = [lines.ancestor, lines.own, lines.base].map((text) => wordsOf(text.join('')))
  return ancestor.length + own.length + base.length > MAX_WORDS ? undefined : combine(reread({ ancestor, own, base }))
}

/** `onClash` may find a shape for a part in which the edits overlap. */
function combine(region: Region, onClash?: (part: Region) => Shape | undefined): Shape | undefined {
  const shapes: Shape[] = []
  for (const part of partsOf(region)) {
    const choices = choicesFor(part)
    const shape = choices ? shapeOf(choices) : onClash?.(part)
    if (!shape) return undefined
    shapes.push(shape)
  }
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
