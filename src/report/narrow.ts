import { append, unique } from '../basics/collections.js'
import type { Compared } from '../compare/compare.js'
import type { Comparison, Entry, FileHunk, NetFile } from '../compare/comparison.js'
import type { PathFilter } from '../git/path-filter.js'
import { diffLines, type Simplify, simplifierOf, type WhitespaceOptions } from '../text/diff/diff.js'
import { countChangedLines, type Hunk, pathOf, pathsOf } from '../text/hunk.js'
import { printPatch } from '../text/patch/print.js'
import { signOf, sliceLines, withoutSign } from '../text/signs.js'
import { withoutWhitespaceChanges } from './view/diffs/whitespace.js'

export interface NarrowOptions extends WhitespaceOptions {
  readonly context?: number
  readonly paths?: readonly string[]
  readonly onWarning?: (message: string) => void
}

/** Takes out of a comparison what the user asked not to see. The verdict was reached before, and stays. */
export function narrow({ comparison, patches }: Compared, filter: PathFilter, options: NarrowOptions): Comparison {
  const names = new Map<string, string[]>()
  for (const file of [...patches.before, ...patches.after].flatMap(({ files }) => files))
    if (pathsOf(file).length > 1) append(names, pathOf(file), pathsOf(file)[0])
  for (const { path, fileFacts } of comparison.netDiff ?? [])
    for (const fact of fileFacts) if (fact.kind === 'renamed') append(names, path, fact.from)
  if (options.paths?.length) {
    const touched = [...patches.before, ...patches.after].flatMap(({ files }) => files.flatMap(pathsOf))
    for (const pathspec of filter.unmatched([...touched, ...(comparison.netDiff ?? []).map(({ path }) => path)]))
      options.onWarning?.(`'${pathspec}' matches no file that either side changes. Check the path.`)
  }
  // A renamed file is wanted by either of its names, and excluded only by both.
  const isWanted = (path: string): boolean => [path, ...(names.get(path) ?? [])].some(filter.wanted)
  const isExcluded = (path: string): boolean => [path, ...(names.get(path) ?? [])].every(filter.excluded)
  const simplify = simplifierOf(options)
  const shown = (hunks: readonly FileHunk[]): FileHunk[] =>
    hunks
      .filter(({ path }) => isWanted(path) && !isExcluded(path))
      .flatMap((hunk) => (simplify ? ignoringWhitespace(hunk, simplify, options.context) : hunk))

  const narrowEntry = (entry: Entry): Entry => ({
    ...entry,
    hunks: shown(entry.hunks),
    differences: entry.differences?.filter(({ path }) => isWanted(path)).map(narrowFile),
    moves: entry.moves.filter(({ path }) => isWanted(path)).map((move) => ({ ...move, hunks: shown(move.hunks) })),
    excluded: unique(entry.hunks.map(({ path }) => path)).filter((path) => isWanted(path) && isExcluded(path)),
  })
  const touchesWanted = (entry: Entry): boolean =>
    (['before', 'after'] as const).some((side) =>
      entry[side].some(({ position }) => patches[side][position - 1].files.flatMap(pathsOf).some(filter.wanted)),
    )
  const narrowFile = (file: NetFile): NetFile => {
    if (isExcluded(file.path))
      return { ...file, excluded: true, hunks: [], ...(file.conflicted && { resolvedHunks: [], baseHunks: [] }) }
    if (file.conflicted) return { ...file, hunks: shown(file.hunks) }
    if (!simplify) return file
    const hunks = file.hunks.flatMap((hunk) => plainIgnoringWhitespace(hunk, options))
    const isEmpty = !file.fileFacts.length && !hunks.length
    const fileFacts = isEmpty ? ([{ kind: 'whitespace only' }] as const) : file.fileFacts
    return { ...file, fileFacts, ...countChangedLines(hunks), hunks }
  }

  const netDiff = comparison.netDiff?.filter(({ path }) => isWanted(path)).map(narrowFile) ?? null
  return {
    ...comparison,
    // A backport's first line is made from its entries, so it keeps them all.
    entries: comparison.entries
      .filter((entry) => !options.paths?.length || comparison.backport || touchesWanted(entry))
      .map(narrowEntry),
    netDiff,
    alsoChanged: comparison.alsoChanged
      ?.filter(({ path }) => isWanted(path))
      .map((file) => (isExcluded(file.path) ? { ...file, hunks: [] } : file)),
    named: filter.named.length ? filter.named : undefined,
    outsidePaths: (comparison.netDiff?.length ?? 0) - (netDiff?.length ?? 0),
  }
}

/** The net diff for `git apply`, within the paths that were asked for. */
export async function netPatchOf({ readPatch }: Compared, { wanted }: PathFilter): Promise<string | undefined> {
  return readPatch && printPatch((await readPatch()).filter((file) => pathsOf(file).some(wanted)))
}

/** A hunk of a commit or a conflict without the changes that `-w` or `-b` hide. */
function ignoringWhitespace(hunk: FileHunk, simplify: Simplify, context?: number): FileHunk[] {
  const { hunks } = withoutWhitespaceChanges(hunk, simplify, context)
  const { fileFacts, baseHunks } = hunk
  // What is not about its lines stays with the first part, even if no line is left.
  const parts = hunks.length || !(fileFacts || baseHunks) ? hunks : [{ ...hunk, ...sliceLines(hunk, 0, 0) }]
  return parts.map((part, at) => (at ? { ...part, fileFacts: undefined, baseHunks: undefined } : part))
}

/** A plain hunk without the changes that `-w` or `-b` hide. */
function plainIgnoringWhitespace({ lines, heading, beforeStart, afterStart }: Hunk, options: NarrowOptions): Hunk[] {
  const [before, after] = ['+', '-'].map((other) =>
    lines.filter((line) => signOf(line) !== other).map((line) => withoutSign(line)),
  )
  return diffLines(before, after, options).map((hunk) => ({
    ...hunk,
    heading,
    beforeStart: hunk.beforeStart + beforeStart - 1,
    afterStart: hunk.afterStart + afterStart - 1,
  }))
}
