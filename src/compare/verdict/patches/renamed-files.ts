import { sum } from '../../../basics/collections.js'
import { type FilePatch, sameId } from '../../../text/hunk.js'

/** If there are more combinations of an earlier and a later new file than this, none is compared. */
const MAX_PAIRS = 2500
/**
 * Two files count as one that was renamed if they share this part of the larger one's lines. Git uses the same share.
 */
const MIN_LIKENESS = 0.5

/**
 * Finds files that both commits create, but under different names. The most alike come first, and the caller takes each
 * file only once.
 */
export function renamedNewFiles(before: readonly FilePatch[], after: readonly FilePatch[]): [FilePatch, FilePatch][] {
  const [newBefore, newAfter] = [before, after].map((files) => files.filter((file) => !file.before))
  if (!newBefore.length || !newAfter.length || newBefore.length * newAfter.length > MAX_PAIRS) return []
  const afterLines = newAfter.map(distinctLines)
  const pairs = newBefore.flatMap((file) => {
    const lines = distinctLines(file)
    return newAfter.map((other, index) => ({
      files: [file, other] as [FilePatch, FilePatch],
      shareOfLines: sameId(file.after?.id, other.after?.id) ? 1 : shareOfLines(lines, afterLines[index]),
    }))
  })
  return pairs
    .filter((pair) => pair.shareOfLines >= MIN_LIKENESS)
    .sort((a, b) => b.shareOfLines - a.shareOfLines)
    .map(({ files }) => files)
}

function distinctLines({ hunks }: FilePatch): Set<string> {
  return new Set(hunks.flatMap(({ lines }) => lines))
}

function shareOfLines(first: ReadonlySet<string>, second: ReadonlySet<string>): number {
  const larger = Math.max(first.size, second.size, 1)
  if (Math.min(first.size, second.size) < MIN_LIKENESS * larger) return 0
  return sum(first, (line) => Number(second.has(line))) / larger
}
