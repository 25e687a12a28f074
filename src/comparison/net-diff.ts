import { append, groupBy, sum, unique } from '../collections.js'
import type { Git, RunOptions } from '../git/process.js'
import { replay, type Trees } from '../git/replay.js'
import { diffTrees } from '../git/trees.js'
import type { DiffOptions } from '../hunks/diff.js'
import { countSign, type FilePatch, pathOf, pathsOf } from '../hunks/hunk.js'
import { printPatch } from '../hunks/print.js'
import { checkPatchBytes, type Limits } from '../limits.js'
import type { CleanFile, ConflictedFile, NetFile } from './comparison.js'
import { dualDiff, lastResort } from './dual-diff.js'
import { factsOf } from './facts.js'
import { type Evidence, matchFiles } from './file-match.js'
import type { PathFilter } from './path-filter.js'

export interface NetDiffOptions extends DiffOptions {
  readonly filter: PathFilter
  readonly limits: Limits
  readonly patch?: boolean
}

export interface NetDiff {
  /** Whatever the options leave out. */
  readonly changed: boolean
  readonly files: NetFile[]
  readonly outsidePaths: number
  readonly patch?: string
}

type TreeDiffer = (trees: [string, string], flags: string[]) => Promise<FilePatch[]>

export async function readNetDiff(
  git: Git,
  [before, after]: readonly [Trees, Trees],
  evidence: Promise<Evidence>,
  options: NetDiffOptions,
): Promise<NetDiff> {
  const { filter } = options
  const watch: RunOptions['watch'] = (bytes) => checkPatchBytes('the net diff', bytes, options.limits)
  const diff: TreeDiffer = (trees, flags) => diffTrees(git, trees, flags, { watch })
  const { tree, clean, conflictedPaths } = await replay(git, before, after.base)
  const conflicted = new Set(conflictedPaths)
  // A rename could join a conflicted file to a clean one. Git names a file that it moved aside PATH~COMMIT.
  const renames = clean ? ['--find-renames'] : []
  const isConflicted = (file: FilePatch): boolean => conflicted.has(pathOf(file).replace(/~[0-9a-f]{40,}$/, ''))
  const cleanFiles = async (flags: string[]): Promise<FilePatch[]> =>
    (await diff([tree, after.head], [...renames, ...flags])).filter((file) => !isConflicted(file))
  const isWanted = (file: FilePatch): boolean => pathsOf(file).some(filter.wanted)

  const context = options.context === undefined ? [] : [`--unified=${options.context}`]
  const exact = await cleanFiles(context)
  const shown = options.ignoreWhitespace ? withHunksOf(await cleanFiles([...context, '-w']), exact) : exact
  const files: NetFile[] = [
    ...[...groupBy(shown.filter(isWanted), pathOf).values()].map((patches) => cleanFile(patches, filter)),
    ...(await conflictedFiles(diff, [before, after], conflictedPaths.filter(filter.wanted), await evidence, options)),
  ]
  let patch: string | undefined
  if (options.patch) {
    // A conflicted file has no replayed version, so its patch starts from the earlier head.
    const unreplayed = clean ? [] : (await diff([before.head, after.head], ['--binary'])).filter(isConflicted)
    patch = printPatch([...(await cleanFiles(['--binary'])), ...unreplayed].filter(isWanted))
  }
  const total = unique(exact.map(pathOf)).length + conflicted.size
  return { changed: !clean || total > 0, files, outsidePaths: total - files.length, patch }
}

/** Keeps every file of `exact`, though `-w` may have left it nothing to show. */
function withHunksOf(loose: readonly FilePatch[], exact: readonly FilePatch[]): FilePatch[] {
  const key = (file: FilePatch): string => `${file.before?.path}\0${file.after?.path}`
  const hunks = new Map(loose.map((file) => [key(file), file.hunks]))
  return exact.map((file) => ({ ...file, hunks: hunks.get(key(file)) ?? [] }))
}

/** A file that changes its type has two patches, a deletion and a creation. */
function cleanFile(patches: readonly FilePatch[], filter: PathFilter): CleanFile {
  const excluded = patches.flatMap(pathsOf).every(filter.excluded)
  const hunks = patches.flatMap((patch) => patch.hunks)
  const count = (sign: string): number => sum(hunks, ({ lines }) => countSign(lines, sign))
  const facts = patches.flatMap(factsOf)
  return {
    path: pathOf(patches[0]),
    conflicted: false,
    excluded,
    facts: facts.length || hunks.length ? facts : ['only whitespace changed'],
    added: count('+'),
    removed: count('-'),
    hunks: excluded ? [] : hunks,
  }
}

async function conflictedFiles(
  diff: TreeDiffer,
  sides: readonly Trees[],
  paths: readonly string[],
  evidence: Evidence,
  options: NetDiffOptions,
): Promise<ConflictedFile[]> {
  if (!paths.length) return []
  const byPath = async ({ base, head }: Trees): Promise<Map<string, FilePatch[]>> => {
    const files = new Map<string, FilePatch[]>()
    for (const file of await diff([base, head], ['--find-renames']))
      for (const path of unique(pathsOf(file).flatMap((own) => [own, evidence.renames.get(own) ?? own])))
        append(files, path, file)
    return files
  }
  const [before, after] = await Promise.all(sides.map(byPath))
  const files: ConflictedFile[] = []
  for (const path of paths) {
    const excluded = options.filter.excluded(path)
    const matches = excluded ? [] : await matchFiles(before.get(path) ?? [], after.get(path) ?? [], evidence)
    const hunks = matches.flatMap((match) => {
      const dual = dualDiff(match, options)
      return dual.hunks.length ? dual.hunks : lastResort(match, dual)
    })
    files.push({ path, conflicted: true, excluded, hunks })
  }
  return files
}
