import { joined } from '../collections.js'
import { findEdits, spansOf, walkSpan } from '../hunks/diff.js'
import { type Hunk, NO_NEWLINE, pathOf } from '../hunks/hunk.js'
import { printedLines } from '../hunks/print.js'
import { isAdded, isContext, isMarked, isRemark, withoutSign } from '../hunks/signs.js'
import { changeKey, coalesceHunks, selectHunks } from '../hunks/split.js'
import type { DualHunk } from './comparison.js'
import { blobsOf, factsOf } from './facts.js'
import type { FileMatch, FileSide } from './file-match.js'

/** The lines of a patch to a file, in lists of one length. Rows with equal keys may be matched. */
interface Rows {
  readonly texts: readonly string[]
  readonly keys: readonly string[]
  /** One for each row that starts a hunk. */
  readonly hunks: readonly Hunk[]
}

export interface DualDiff {
  readonly hunks: DualHunk[]
  /** Hunks in which only context lines differ. */
  readonly contextOnly: DualHunk[]
}

const HUNK_START = '@'
/** What a merge's patch removes from the file that git would have left, and what no commit ever had. */
const CONFLICT_MARKER = /^-(<{7}|={7}|>{7}|\|{7})\r?\n$/

export function withoutConflictMarkers(hunk: DualHunk): DualHunk {
  return { ...hunk, lines: hunk.lines.filter((line) => !CONFLICT_MARKER.test(withoutSign(line))) }
}

/** The diff between two patches to one file. Pieces in `omitted` are left out of both. */
export function dualDiff(match: FileMatch, context?: number, omitted: ReadonlySet<Hunk> = new Set()): DualDiff {
  const strays = (side?: FileSide): Set<string> =>
    new Set(side?.pieces.filter((piece) => !side.shared.has(piece)).map(changeKey))
  const [beforeStrays, afterStrays] = [strays(match.before), strays(match.after)]
  const [beforeFile, afterFile] = [match.before?.file.after, match.after?.file.after]
  // Where the two patches start from different paths too, it is the base that renamed the file.
  const renamed =
    !!beforeFile &&
    !!afterFile &&
    beforeFile.path !== afterFile.path &&
    match.before?.file.before?.path === match.after?.file.before?.path
  // The same lines changed in another place must show as a difference, and shared pieces must not.
  const rowsFor = (side: FileSide | undefined, name: string, otherStrays: Set<string>): Rows => {
    const tagOf = (piece: Hunk): string =>
      `${side?.shared.get(piece) ?? (otherStrays.has(changeKey(piece)) ? name : '')}`
    return rowsOf(side, omitted, tagOf, side && renamed ? [`named ${pathOf(side.file)}`] : [])
  }
  const before = rowsFor(match.before, 'before', afterStrays)
  const after = rowsFor(match.after, 'after', beforeStrays)
  const edits = findEdits(before.keys, after.keys)
  const [placeInBefore, placeInAfter] = [locator(before), locator(after)]

  const stretches: (DualHunk & { lines: string[] })[] = []
  for (const span of spansOf(edits, before.texts.length, context)) {
    let open: string[] | undefined
    walkSpan(span, (sign, at) => {
      const text = (sign === '-' ? before : after).texts[at]
      if (text === HUNK_START) {
        // A new file's facts and its only hunk read as one.
        if (open?.at(-1)?.[1] !== '\\' || open.at(-1)?.endsWith(NO_NEWLINE)) open = undefined
        return
      }
      if (!open) {
        open = []
        stretches.push({ path: match.path, ...(sign === '-' ? placeInBefore : placeInAfter)(at), lines: open })
      }
      open.push(sign + text)
    })
  }
  const differing = stretches.filter(({ lines }) => lines.some((line) => !isContext(line)))
  const matters = ({ lines }: DualHunk): boolean => lines.some(isMarked)
  return { hunks: differing.filter(matters), contextOnly: differing.filter((hunk) => !matters(hunk)) }
}

/** For a file that differs although no changed line shows it: the context that differs, or else the blob ids. */
export function lastResort(match: FileMatch, { contextOnly }: DualDiff): DualHunk[] {
  if (contextOnly.length) return contextOnly
  const fact = (sign: string, side?: FileSide): string[] =>
    side ? [`${sign}\\ ${side.file.before?.id ? `content ${blobsOf(side.file)}` : 'kept as it is'}\n`] : []
  return [{ path: match.path, line: null, heading: '', lines: [...fact('-', match.before), ...fact('+', match.after)] }]
}

/** Returns a function that says where in the file a row is. It must be asked in ascending order. */
function locator({ texts, hunks }: Rows): (row: number) => Pick<DualHunk, 'line' | 'heading'> {
  let [passed, hunk, line] = [0, -1, 0]
  return (row) => {
    for (; passed < row; passed++) {
      if (texts[passed] === HUNK_START) line = hunks[++hunk].afterStart
      else if (isContext(texts[passed]) || isAdded(texts[passed])) line++
    }
    return hunk < 0 ? { line: null, heading: '' } : { line, heading: hunks[hunk].heading }
  }
}

function rowsOf(
  side: FileSide | undefined,
  omitted: ReadonlySet<Hunk>,
  tagOf: (piece: Hunk) => string,
  moreFacts: readonly string[],
): Rows {
  const kept = side?.pieces.filter((piece) => !omitted.has(piece)) ?? []
  const whole = kept.length === side?.pieces.length
  if (!side || (!whole && !kept.length && !(side.file.before && side.file.after)))
    return { texts: [], keys: [], hunks: [] }
  const hunks = whole ? side.file.hunks : coalesceHunks(selectHunks(side.pieces, (piece) => !omitted.has(piece)))
  const facts = [...factsOf(side.file), ...moreFacts].map((fact) => `\\ ${fact}\n`)
  const texts = joined([facts, ...hunks.flatMap(({ lines }) => [[HUNK_START], printedLines(lines)])])
  const tags = kept.map(tagOf)
  if (!tags.some(Boolean)) return { texts, keys: texts, hunks }

  let pieceIndex = 0
  let tag: string | undefined
  const keys = texts.map((text) => {
    if (isContext(text) || text === HUNK_START) tag = undefined
    else if (!isRemark(text)) tag ??= tags[pieceIndex++]
    return tag ? `${text}\0${tag}` : text
  })
  return { texts, keys, hunks }
}
