import { commonEnds } from '../../basics/collections.js'
import type { Edit } from '../../text/diff/differ.js'
import type { Hunk } from '../../text/hunk.js'
import type { TextPatch } from '../../text/merge/line-map.js'
import { shifted } from '../../text/merge/three-way.js'
import { isAdded, isContext, isRemoved, withoutSign } from '../../text/signs.js'
import type { FileEdits } from '../verdict/patches/file-match.js'

// Turns one commit's patch to a file into the two texts that a dual diff needs.

/** In an excerpt, this stands for the unknown lines between two hunks. No line of a file can equal it. */
export const GAP = '\n\0'

/** Those of a patch's pieces that are `omitted`, because they have moved to or from another commit. */
export function omittedPieces({ pieces }: FileEdits, omitted: ReadonlySet<Hunk>): Hunk[] {
  return omitted.size ? pieces().filter((piece) => omitted.has(piece)) : []
}

/**
 * The file before and after these hunks. With `start`, the file's lines before the patch, the texts are whole, and are
 * undefined if the hunks do not fit. Without it they are excerpts, with a GAP above each hunk. The `omitted` pieces
 * have moved to or from another commit, and count as done before the patch.
 */
export function textsOf(
  side: FileEdits,
  omitted: ReadonlySet<Hunk>,
  { start, only }: { readonly start?: readonly string[]; readonly only?: ReadonlySet<Hunk> } = {},
): TextPatch | undefined {
  const [before, after]: string[][] = [[], []]
  const edits: Record<keyof Edit, number>[] = []
  const keep = (line: string): void => {
    before.push(line)
    after.push(line)
  }
  const hasOmitted = omittedPieces(side, omitted).length > 0
  let read = 0
  let nextPiece = 0
  for (const hunk of side.file.hunks) {
    const isWanted = !only || only.has(hunk)
    if (start && (hunk.beforeStart - 1 < read || hunk.beforeStart - 1 > start.length)) return undefined
    if (start) while (read < hunk.beforeStart - 1) keep(start[read++])
    else if (isWanted) keep(GAP)
    let isInPiece = false
    let isOmitted = false
    for (const line of hunk.lines) {
      // The file's own line is kept where there is one, so that no copy of it is made.
      const isInStart = start && !isAdded(line)
      const text = isInStart ? start[read++] : withoutSign(line)
      if (isInStart && !(text?.length === line.length - 1 && line.endsWith(text))) return undefined
      const startsPiece = !isContext(line) && !isInPiece
      isInPiece = !isContext(line)
      if (startsPiece) isOmitted = hasOmitted && omitted.has(side.pieces()[nextPiece++])
      if (!isWanted) continue
      if (!isInPiece || isOmitted) {
        if (!isRemoved(line)) keep(text)
        continue
      }
      if (startsPiece) edits.push({ beforeStart: before.length, beforeEnd: 0, afterStart: after.length, afterEnd: 0 })
      ;(isAdded(line) ? after : before).push(text)
      const edit = edits[edits.length - 1]
      edit.beforeEnd = before.length
      edit.afterEnd = after.length
    }
  }
  if (start) while (read < start.length) keep(start[read++])
  return { before, after, edits }
}

/** Both patches without the lines at their ends that all four texts share, but for `margin` of them. */
export function trimmed(
  patches: readonly [TextPatch, TextPatch],
  margin: number,
): { patches: TextPatch[]; skipped: number } {
  const [shared, sharedAtEnd] = commonEnds(patches[0].before, patches[1].before)
  const areEqual = patches.every(({ before }) => before.length === shared)
  const above = patches.map(({ edits }) => edits.at(0)?.beforeStart ?? Infinity)
  const below = patches.map(({ before, edits }) => before.length - (edits.at(-1)?.beforeEnd ?? 0))
  const skipped = Math.max(0, Math.min(shared, ...above) - margin)
  const dropped = Math.max(0, Math.min(areEqual ? shared - skipped : sharedAtEnd, ...below) - margin)
  if (!skipped && !dropped) return { skipped, patches: [...patches] }
  const cut = (lines: readonly string[]): string[] => lines.slice(skipped, lines.length - dropped)
  return {
    skipped,
    patches: patches.map(({ before, after, edits }) => ({
      before: cut(before),
      after: cut(after),
      edits: edits.map((edit) => shifted(edit, -skipped, -skipped)),
    })),
  }
}
