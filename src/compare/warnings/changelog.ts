import { groupBy } from '../../basics/collections.js'
import { indexesOf, type TextPatch } from '../../text/merge/line-map.js'
import { hasWord } from '../../text/text.js'
import type { MovedEntry } from '../comparison.js'

// A release puts a new heading above the entries of a changelog. An entry that is rebased past that merges without a
// conflict, and then claims to be part of a release that never had it.

const HASH_HEADING = /^(#{1,6})[ \t]+(\S.*)/
const UNDERLINE = /^([-=~^*+#"'])\1{2,}\s*$/
const FENCE = /^\s*```/

/** The entries that both patches add, and that stand under other headings in the later text. Equal moves count once. */
export function findMovedEntries(earlier: TextPatch, later: TextPatch): Omit<MovedEntry, 'path'>[] {
  const earlierEntries = groupBy(entriesOf(earlier), ({ text }) => text)
  const moves = new Map<string, Omit<MovedEntry, 'path'>>()
  for (const { text, headings: now } of entriesOf(later)) {
    const twins = earlierEntries.get(text) ?? []
    if (!twins.length || twins.some(({ headings }) => headings.join('\n') === now.join('\n'))) continue
    const was = twins[0].headings
    const moved = {
      wasUnder: was.filter((title) => !now.includes(title)),
      nowUnder: now.filter((title) => !was.includes(title)),
    }
    moves.set(JSON.stringify(moved), moved)
  }
  return [...moves.values()]
}

/** Each line that a patch adds and that is no heading, with the headings above it from the outermost in. */
function entriesOf({ after, edits }: TextPatch): { text: string; headings: string[] }[] {
  const added = new Set(edits.flatMap(({ afterStart, afterEnd }) => indexesOf(afterStart, afterEnd)))
  const headings = headingsOf(after)
  let open: Heading[] = []
  return after.flatMap((text, at) => {
    const heading = headings.get(at)
    if (heading) open = [...open.filter(({ level }) => level < heading.level), heading]
    return !heading && added.has(at) && hasWord(text) ? { text, headings: open.map(({ title }) => title) } : []
  })
}

interface Heading {
  readonly level: number
  readonly title: string
}

/** In Markdown, `=` underlines the first level and `-` the second. Elsewhere the order of their first use decides. */
function headingsOf(lines: readonly string[]): Map<number, Heading> {
  const styles = lines.some((line) => HASH_HEADING.test(line)) ? ['=', '-'] : []
  const headings = new Map<number, Heading>()
  let isInCode = false
  for (const [at, line] of lines.entries()) {
    if (FENCE.test(line)) isInCode = !isInCode
    if (isInCode || !hasWord(line)) continue
    const [, hashes, title] = HASH_HEADING.exec(line) ?? []
    const underline = UNDERLINE.exec(lines[at + 1] ?? '')?.[1]
    if (hashes) headings.set(at, { level: hashes.length, title: title.trim() })
    else if (underline && !/^[-*+] /.test(line)) {
      // A title with a line above it too is of another level than one without.
      const style = lines[at - 1] === lines[at + 1] ? underline + underline : underline
      if (!styles.includes(style)) styles.push(style)
      headings.set(at, { level: styles.indexOf(style) + 1, title: line.trim() })
    }
  }
  return headings
}
