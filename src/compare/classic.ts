import { pathFilter } from '../git/path-filter.js'
import { wholeText } from '../series/patch-text.js'
import type { Sides } from '../series/read.js'
import type { Patch, Series } from '../series/series.js'
import { type DiffOptions, findEdits, spansOf, walkSpan } from '../text/diff/diff.js'
import { pathsOf } from '../text/hunk.js'
import { decodeText, encodeText } from '../text/text.js'
import { commitOf } from './commits/entries.js'
import { pairByContent } from './commits/pairing/by-content.js'
import { inListingOrder } from './commits/pairing/links.js'
import type { SidesOptions } from './compare.js'
import type { Commit } from './comparison.js'

export interface ClassicHunk {
  readonly heading: string
  /** An outer sign and a line of a commit's text. */
  readonly lines: readonly string[]
}

/** One line of `git range-diff`, with the diff below it. */
export interface ClassicEntry {
  readonly before?: Commit
  readonly after?: Commit
  /** The two texts are equal, which does not prove that the commits do the same. */
  readonly equal: boolean
  readonly hunks: readonly ClassicHunk[]
}

const MAX_HEADING_BYTES = 80

type ClassicOptions = DiffOptions & { readonly paths?: readonly string[] }

/**
 * What `git range-diff` would list: no replay, no verdict, and no pairing but by content. The sides must have been read
 * as git reads them.
 */
export async function classicEntries(
  sides: Sides,
  { creationFactor, onProgress }: SidesOptions,
  options: ClassicOptions,
): Promise<ClassicEntry[]> {
  const { paths = [] } = options
  const [before, after] = await Promise.all(
    [sides.before, sides.after].map((side) => narrowed(side, paths, sides.workTree)),
  )
  const links = await pairByContent(before, after, { creationFactor, onProgress })
  return inListingOrder(links, before.length, after.length).map((link) => {
    const [beforeIndex, afterIndex] = [link.before.at(0), link.after.at(0)]
    return {
      before: beforeIndex === undefined ? undefined : commitOf(before, beforeIndex),
      after: afterIndex === undefined ? undefined : commitOf(after, afterIndex),
      ...(beforeIndex === undefined || afterIndex === undefined
        ? { equal: false, hunks: [] }
        : diffTexts(wholeText(before[beforeIndex]), wholeText(after[afterIndex]), options)),
    }
  })
}

/** Git has limited its own commits to the paths; mail is still whole. */
async function narrowed(
  { patches, mail }: Series,
  paths: readonly string[],
  workTree: Sides['workTree'],
): Promise<readonly Patch[]> {
  if (!mail || !paths.length) return patches
  const { wanted } = await pathFilter({ paths }, workTree)
  return patches
    .map((patch) => ({ ...patch, files: patch.files.filter((file) => pathsOf(file).some(wanted)) }))
    .filter((patch) => patch.files.length)
}

function diffTexts(before: string[], after: string[], options: DiffOptions): Pick<ClassicEntry, 'equal' | 'hunks'> {
  const equal = before.length === after.length && before.every((line, at) => line === after[at])
  let [heading, scanned] = ['', 0]
  const hunks = spansOf(equal ? [] : findEdits(before, after, options), before.length, options.context).map((span) => {
    while (scanned < span.beforeStart) heading = headingIn(before[scanned++]) ?? heading
    const lines: string[] = []
    walkSpan(span, (sign, at) => lines.push(sign + (sign === '-' ? before : after)[at]))
    return { heading, lines }
  })
  return { equal, hunks }
}

function headingIn(line: string): string | undefined {
  const match = /^(?: ## ([^\n]*) ##\r?|[^\n]?@@ ([^\n]*))\n/.exec(line)
  if (!match) return undefined
  const cut = decodeText(encodeText(match[1] ?? match[2]).subarray(0, MAX_HEADING_BYTES))
  return cut.replace(/[\udc80-\udcff].*/su, '').replace(/[ \t\r]+$/, '')
}
