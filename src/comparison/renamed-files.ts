import { sum } from '../collections.js'
import { type FilePatch, sameId } from '../hunks/hunk.js'

/** With more new files left over than this product allows, none is compared. */
const MAX_PAIRS = 2500
/** As for git's renames: the share of the larger file that both have. */
const MIN_LIKENESS = 0.5

/** Pairs new files that have different names and mostly the same lines, the most alike first. A file may recur. */
export function renamedNewFiles(before: readonly FilePatch[], after: readonly FilePatch[]): [FilePatch, FilePatch][] {
  const [newBefore, newAfter] = [before, after].map((files) => files.filter((file) => !file.before))
  if (!newBefore.length || !newAfter.length || newBefore.length * newAfter.length > MAX_PAIRS) return []
  const afterLines = newAfter.map(linesOf)
  const pairs = newBefore.flatMap((file) => {
    const lines = linesOf(file)
    return newAfter.map((other, index) => ({
      files: [file, other] as [FilePatch, FilePatch],
      likeness: sameId(file.after?.id, other.after?.id) ? 1 : likeness(lines, afterLines[index]),
    }))
  })
  return pairs
    .filter((pair) => pair.likeness >= MIN_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ files }) => files)
}

function linesOf({ hunks }: FilePatch): Set<string> {
  return new Set(hunks.flatMap(({ lines }) => lines))
}

function likeness(first: ReadonlySet<string>, second: ReadonlySet<string>): number {
  const larger = Math.max(first.size, second.size, 1)
  if (Math.min(first.size, second.size) < MIN_LIKENESS * larger) return 0
  return sum(first, (line) => Number(second.has(line))) / larger
}
