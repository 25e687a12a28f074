import { append } from '../../basics/collections.js'
import type { Hunk } from '../../text/hunk.js'
import { changeKey, changeOf } from '../../text/patch/split.js'
import type { FileEdits, FileMatch } from '../verdict/patches/file-match.js'
import { similarContext } from '../verdict/patches/same-content.js'

/** A piece that one entry lost and another gained. `from` and `to` index the entries. */
export interface MovedPiece {
  readonly from: number
  readonly to: number
  readonly lost: Hunk
  readonly gained: Hunk
  /** The file as the gaining entry has it. */
  readonly match: FileMatch
}

/** Among equal pieces, only this many are tried, which keeps the search linear. */
const MAX_RIVALS = 20

/** Finds the changes that left one commit for another. `entries` holds each entry's files. */
export function findMoves(entries: readonly (readonly FileMatch[])[]): MovedPiece[] {
  const unsharedPieces = (match: FileMatch, side?: FileEdits): [key: string, piece: Hunk][] => {
    if (match.same || !side) return []
    // A piece that edits a file is matched only with another such piece. Likewise for one that deletes it, or creates
    // it with some mode.
    const kind = side.file.before ? Boolean(side.file.after) : side.file.after?.mode
    return side
      .pieces()
      .filter((piece) => !side.shared().has(piece))
      .map((piece) => [`${match.path}\0${kind}\0${changeKey(piece)}`, piece])
  }
  const losses = new Map<string, { from: number; lost: Hunk }[]>()
  for (const [from, matches] of entries.entries())
    for (const [key, lost] of matches.flatMap((match) => unsharedPieces(match, match.before)))
      append(losses, key, { from, lost })

  const moves: MovedPiece[] = []
  for (const [to, matches] of entries.entries()) {
    for (const match of matches) {
      for (const [key, gained] of unsharedPieces(match, match.after)) {
        const rivals = losses.get(key) ?? []
        const at = rivals
          .slice(0, MAX_RIVALS)
          .findIndex(({ from, lost }) => from !== to && similarContext(changeOf(lost), changeOf(gained)))
        if (at >= 0) moves.push({ ...rivals.splice(at, 1)[0], to, gained, match })
      }
    }
  }
  return moves
}
