import { unique } from '../../basics/collections.js'
import { readLines } from '../../git/text-files.js'
import { filesAt, type TreeFile } from '../../git/tree-files.js'
import { changedFiles } from '../../git/trees.js'
import type { Workspace } from '../../git/workspace.js'
import type { Sides } from '../../series/read.js'
import type { Series } from '../../series/series.js'
import { pathsOf } from '../../text/hunk.js'
import { type Excuses, findUndoneEdits, type UndoneEdit } from '../../text/merge/undone-edits.js'
import { isAdded, isRemoved, withoutSign } from '../../text/signs.js'
import { type Comparison, hasNewCode, type NetFile } from '../comparison.js'
import { isLockFile } from '../file-kinds.js'
import { findBaseCommits, type UndoneFile } from './undone-commits.js'

// A stale `reset --soft`, a `merge -s ours` or a careless resolution takes other people's work out again. In a diff
// that looks like any other edit. With the file at both fork points and at both heads, it can be told apart.

/** One file at the earlier fork point, the earlier head, the later fork point and the later head. */
type FourFiles = Readonly<Record<'ancestor' | 'own' | 'base' | 'after', TreeFile | undefined>>

/** Adds `undoes` to a comparison, and marks the files that hold nothing else. */
export async function markUndoneWork(comparison: Comparison, sides: Sides): Promise<Comparison> {
  const { before, after, workspace, baseHistory } = sides
  const generated = new Set(comparison.generated)
  const candidates = (comparison.netDiff ?? []).filter(
    (file) => hasNewCode(file) && !isLockFile(file.path) && !generated.has(file.path),
  )
  const forkPointMoved = before.forkPoint && after.forkPoint && before.forkPoint !== after.forkPoint
  if (!candidates.length || !forkPointMoved || !workspace || !before.forkPoint || !after.forkPoint) return comparison

  const versions = await readFourFiles(workspace, before, after, candidates)
  const isElsewhere = addedLineFinder(after)
  const undone: (UndoneFile & { readonly netFile: NetFile })[] = []
  for (const [netFile, files] of versions) {
    const edits = await undoneIn(workspace, files, { isElsewhere, passing: passingLines(before, files) })
    if (!edits) continue
    const isWhole = isSame(files.own, files.after) && isSame(files.own, files.ancestor)
    const paths = unique([files.ancestor, files.base].flatMap((file) => file?.path ?? []))
    undone.push({ netFile, paths, edits: isWhole || !edits.length ? undefined : edits })
  }
  // After a retarget or a rewrite of the base, the two fork points differ without anyone having undone anything.
  const distance = undone.length ? await baseHistory?.distance(before.forkPoint, after.forkPoint) : undefined
  if (distance === undefined) return comparison

  const holdsNothingElse = (file: NetFile): boolean => {
    const files = versions.get(file)
    return !!files && isSame(files.own, files.after) && undone.some(({ netFile }) => netFile === file)
  }
  return {
    ...comparison,
    netDiff: (comparison.netDiff ?? []).map((file) =>
      !file.conflicted && holdsNothingElse(file) ? { ...file, onlyUndoes: true } : file,
    ),
    undoes: {
      files: undone.map(({ netFile }) => netFile.path),
      commits: await findBaseCommits(sides, distance, undone),
    },
  }
}

function isSame(first?: TreeFile, second?: TreeFile): boolean {
  return first?.id === second?.id && first?.mode === second?.mode
}

/** The four versions of each file that the base has changed, under whichever names the base and the series gave it. */
async function readFourFiles(
  { git, objects }: Workspace,
  before: Series,
  after: Series,
  netFiles: readonly NetFile[],
): Promise<Map<NetFile, FourFiles>> {
  if (!before.trees || !after.trees) return new Map()
  const [beforeOrigins, afterOrigins] = [originalPaths(before), originalPaths(after)]
  const paths = netFiles.flatMap(({ path }) => [path, beforeOrigins.get(path) ?? path, afterOrigins.get(path) ?? path])
  const ends = [before.trees.start, before.trees.head, after.trees.start, after.trees.head]
  const [ancestors, owns, bases, afters] = await Promise.all(ends.map((end) => filesAt(objects, end, unique(paths))))

  /** A file that exists only since the later fork point may be an old one that the base has renamed. */
  const mayBeRenamed = netFiles.some(
    ({ path }) => bases.has(path) && afters.has(path) && !ancestors.has(path) && !owns.has(path),
  )
  const baseChanges = mayBeRenamed ? await changedFiles(git, ends[0], ends[2], ['--find-renames']) : []
  const oldFiles = new Map(
    baseChanges.flatMap(({ path, before: old }) => (old && old.path !== path ? [[path, old]] : [])),
  )
  const ownsByOldPath = await filesAt(
    objects,
    ends[1],
    [...oldFiles.values()].map(({ path }) => path),
  )

  const found = new Map<NetFile, FourFiles>()
  for (const netFile of netFiles) {
    const { path } = netFile
    const old = afters.has(path) ? oldFiles.get(path) : undefined
    const ancestor = old ?? ancestors.get(beforeOrigins.get(path) ?? path)
    // A file that is at its old name again was not renamed by the author. The base's rename of it is undone.
    const isBackAtOldName = ancestor?.path === path
    const base = bases.get(isBackAtOldName ? path : (afterOrigins.get(path) ?? path))
    const own = old ? ownsByOldPath.get(old.path) : owns.get(path)
    if (!isSame(ancestor, base)) found.set(netFile, { ancestor, own, base, after: afters.get(path) })
  }
  return found
}

/** For each file that a series renames, the path that it had at the fork point. */
function originalPaths({ patches }: Series): Map<string, string> {
  const origins = new Map<string, string>()
  for (const { before, after, copied } of patches.flatMap(({ files }) => files))
    if (before && after && !copied && before.path !== after.path)
      origins.set(after.path, origins.get(before.path) ?? before.path)
  return origins
}

/** Returns a test for whether the series adds a line anywhere, at any indent. */
function addedLineFinder({ patches }: Series): Excuses['isElsewhere'] {
  let added: Set<string> | undefined
  return (line, removed) => {
    added ??= new Set(
      patches
        .flatMap(({ files }) => files.flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines.filter(isAdded))))
        .map((each) => withoutSign(each).trim()),
    )
    // If the base only indented the line, the series adds its old form by undoing that very edit.
    return added.has(line.trim()) && !removed.some((old) => old.trim() === line.trim())
  }
}

/** The lines that the commits of a series both add to this file and remove from it. */
function passingLines({ patches }: Series, { ancestor, own }: FourFiles): Set<string> {
  const lines = patches
    .flatMap(({ files }) => files)
    .filter((file) => pathsOf(file).some((path) => path === own?.path || path === ancestor?.path))
    .flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines))
  const added = new Set(lines.filter(isAdded).map(withoutSign))
  return new Set(
    lines
      .filter(isRemoved)
      .map(withoutSign)
      .filter((line) => added.has(line)),
  )
}

/** The base's edits to lines that are undone. Empty if only a mode or a whole file is, and undefined if nothing is. */
async function undoneIn(workspace: Workspace, files: FourFiles, excuses: Excuses): Promise<UndoneEdit[] | undefined> {
  const { ancestor, own, base, after } = files
  const ownDeletedIt = ancestor && !own
  const ownHadBaseWork = isSame(own, base)
  if (ownDeletedIt || ownHadBaseWork || !own !== !after) return undefined
  const isUndone = (part: 'id' | 'mode'): boolean =>
    ancestor?.[part] !== base?.[part] && own?.[part] === ancestor?.[part] && after?.[part] === own?.[part]
  const texts = await Promise.all([ancestor, own, base, after].map((file) => readLines(workspace, file)))
  const hasLines = texts.every((text) => text !== undefined) && texts.some((text) => text.length)
  if (!hasLines) return isUndone('id') || isUndone('mode') ? [] : undefined
  const edits = findUndoneEdits({ ancestor: texts[0], own: texts[1], base: texts[2] }, texts[3], excuses)
  const isModeUndone = ancestor && base && isUndone('mode')
  return edits.length || isModeUndone ? edits : undefined
}
