// Myers' search for a shortest edit script ("An O(ND) Difference Algorithm and Its Variations", 1986), on typed arrays.
// Its time grows with the square of the number of edits, so a search has a limit. One that reaches the limit keeps the
// path that got furthest, and the caller goes on from the end of that path.

/** Told of each run of `count` equal tokens, in order. */
export type MatchListener = (beforeStart: number, afterStart: number, count: number) => void

export interface Path {
  /** How many tokens of each side the path has passed. */
  readonly before: number
  readonly after: number
  /** It reaches the end of both sides, and is then a shortest one. */
  readonly isComplete: boolean
  /** Tells of the path's matches. It must be called before the next search, which reuses the memory. */
  readonly replay: (onMatch: MatchListener) => void
}

const UNREACHED = -1

/**
 * For each number of edits d and each diagonal k = x − y, the furthest x that can be reached. Row d starts at
 * d(d + 1) / 2, and has the diagonals −d, −d + 2, …, d.
 */
let furthest = new Int32Array(0)

const rowStart = (edits: number): number => (edits * (edits + 1)) >> 1

export function search(before: Int32Array, after: Int32Array, maxEdits: number): Path {
  const [width, height] = [before.length, after.length]
  const limit = Math.min(maxEdits, width + height)
  if (furthest.length < rowStart(limit + 1)) furthest = new Int32Array(rowStart(limit + 1))
  const table = furthest
  for (let edits = 0; edits <= limit; edits++) {
    const row = rowStart(edits)
    const rowAbove = row - edits
    let left = UNREACHED
    for (let column = 0, diagonal = -edits; column <= edits; column++, diagonal += 2) {
      const right = column < edits ? table[rowAbove + column] : UNREACHED
      let x = edits ? startOfStep(left, right, diagonal, width, height) : 0
      let y = x - diagonal
      left = right
      if (x !== UNREACHED) for (; x < width && y < height && before[x] === after[y]; y++) x++
      table[row + column] = x
      if (x === width && y === height) return pathTo(edits, column, width, height)
    }
  }
  let [best, bestProgress] = [0, -1]
  for (let column = 0; column <= limit; column++) {
    const x = table[rowStart(limit) + column]
    const progress = 2 * x - (2 * column - limit)
    if (x !== UNREACHED && progress > bestProgress) [best, bestProgress] = [column, progress]
  }
  return pathTo(limit, best, width, height)
}

/**
 * Where a path stands after its last edit, and before the matches that follow it. `left` and `right` are the furthest x
 * on the two neighbouring diagonals, one edit earlier.
 */
function startOfStep(left: number, right: number, diagonal: number, width: number, height: number): number {
  const byRemoval = left !== UNREACHED && left < width ? left + 1 : UNREACHED
  const byInsertion = right - diagonal <= height ? right : UNREACHED
  return Math.max(byInsertion, byRemoval)
}

function pathTo(lastEdits: number, lastColumn: number, width: number, height: number): Path {
  const before = furthest[rowStart(lastEdits) + lastColumn]
  const after = before - (2 * lastColumn - lastEdits)
  const replay = (onMatch: MatchListener): void => {
    const matches: number[] = []
    for (let [edits, column] = [lastEdits, lastColumn]; edits >= 0; edits--) {
      const above = rowStart(edits - 1) + column
      const left = column > 0 ? furthest[above - 1] : UNREACHED
      const right = column < edits ? furthest[above] : UNREACHED
      const diagonal = 2 * column - edits
      const start = edits ? startOfStep(left, right, diagonal, width, height) : 0
      const count = furthest[rowStart(edits) + column] - start
      if (count) matches.push(start, start - diagonal, count)
      const cameByInsertion = right === start && start - diagonal <= height
      if (!cameByInsertion) column--
    }
    for (let at = matches.length - 3; at >= 0; at -= 3) onMatch(matches[at], matches[at + 1], matches[at + 2])
  }
  return { before, after, isComplete: before === width && after === height, replay }
}
