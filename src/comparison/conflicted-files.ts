import { markedPaths } from '../git/attributes.js'
import type { Conflict } from '../git/conflicts.js'
import { type Replay, type Trees, unionTrees } from '../git/replay.js'
import { filesAt, type TreeFile } from '../git/tree-files.js'
import type { Workspace } from '../git/workspace.js'
import { checkResolution } from '../hunks/resolution.js'
import { decodeText, splitLines } from '../hunks/text.js'
import type { ConflictedFile } from './comparison.js'
import { describeChoice } from './conflict-choice.js'
import { deviationHunks } from './deviations.js'

/** A conflict, with the file that git made of it and the file that the author did. */
interface SettledConflict {
  readonly conflict: Conflict
  readonly merged?: TreeFile
  readonly after?: TreeFile
}

/** Git looks this far into a file for a zero byte. */
const BINARY_PROBE_BYTES = 8000
/** A larger file is not checked line by line, and counts as new code. */
const MAX_CHECKED_BYTES = 32 * 2 ** 20

/** Judges each conflict of the replay of `before` on `after.base` by what `after.head` has in its place. */
export async function judgeConflicts(
  workspace: Workspace,
  [before, after]: readonly [Trees, Trees],
  replayed: Replay,
  context?: number,
): Promise<{ files: ConflictedFile[]; afterPaths: string[] }> {
  const settledConflicts = await findSettled(workspace, replayed, after.head)
  const files: ConflictedFile[] = []
  for (const settled of settledConflicts) files.push(await judge(workspace, settled, context))
  const open = settledConflicts.filter(
    (settled, index) => !files[index].resolved && !settled.conflict.unmoved && isAboutLines(settled),
  )
  const unions = await findUnions(workspace, [before, after], open)
  return {
    files: files.map((file) =>
      unions.includes(file.path) ? { ...file, resolved: true, facts: ['merged as a union'], hunks: [] } : file,
    ),
    afterPaths: settledConflicts.flatMap(({ after }) => after?.path ?? []),
  }
}

async function findSettled(
  { objects }: Workspace,
  { tree, conflicts }: Replay,
  head: string,
): Promise<SettledConflict[]> {
  const candidates = conflicts.map(({ own, paths, places, unmoved }) =>
    places.length ? [own?.path, ...paths, unmoved].filter((path) => path !== undefined) : [],
  )
  const [inReplay, inHead] = await Promise.all([tree, head].map((end) => filesAt(objects, end, candidates.flat())))
  return conflicts.map((conflict, index): SettledConflict => {
    // What the replay has at the path from before a folder's rename is another file.
    const paths = candidates[index].filter((path) => path !== conflict.unmoved || !inReplay.has(path))
    const after = paths.flatMap((path) => inHead.get(path) ?? []).at(0)
    return { conflict, merged: inReplay.get(conflict.paths[0]), after }
  })
}

const isRegular = (file?: TreeFile): boolean => !file || file.mode.startsWith('100')

/** Two new files whose modes differ are in conflict about more than their lines. */
function isAboutLines({ conflict: { kinds, ancestor, base, own }, after }: SettledConflict): boolean {
  const modesMerge = !!ancestor || base?.mode === own?.mode
  return !!after && !kinds.includes('other') && modesMerge && [ancestor, base, own, after].every(isRegular)
}

async function judge(workspace: Workspace, settled: SettledConflict, context?: number): Promise<ConflictedFile> {
  const { conflict, merged, after } = settled
  const path = after?.path ?? conflict.own?.path ?? conflict.paths[0]
  const onlyFolder = conflict.kinds.every((kind) => kind === 'folder')
  const common = { path, conflicted: true, excluded: false } as const
  const followed =
    conflict.unmoved &&
    (path === conflict.unmoved ? 'stays in a folder that was renamed' : 'follows its folder’s rename')
  const modeChanged = after && merged && after.mode !== merged.mode
  // Only a new file may follow its folder.
  const newFacts = [
    ...(conflict.unmoved && !conflict.isNew
      ? [`conflict: renamed into a folder that was renamed too; now it is named ${path}`]
      : []),
    ...(modeChanged ? [`mode changed from ${merged.mode} to ${after.mode}`] : []),
  ]
  if (onlyFolder && followed && after?.id === merged?.id && !newFacts.length)
    return { ...common, resolved: true, resolvedAt: [], facts: [followed], hunks: [] }

  // Where only its place is in question, git has merged the file's lines.
  const start = conflict.base || !conflict.isNew ? merged : undefined
  const three = onlyFolder ? { ancestor: start, base: start, own: merged } : conflict
  const [ancestor, base, own, text] = await Promise.all(
    [three.ancestor, three.base, three.own, after].map((file) => readLines(workspace, file)),
  )
  const checkable = onlyFolder ? !!after && !!merged : isAboutLines(settled)
  if (checkable && ancestor && base && own && text) {
    const { resolved, deviations } = checkResolution({ ancestor, base, own }, text)
    return {
      ...common,
      resolved: !deviations.length && !newFacts.length,
      resolvedAt: resolved.map((line) => line + 1),
      facts: newFacts,
      hunks: deviationHunks(path, deviations, text, context),
    }
  }

  const facts = [describeChoice(conflict, after, !base || !own)]
  // The author may have edited the version that was kept, and such an edit is shown.
  const kept = conflict.own ? own : base
  const isAsItWas = !after || [conflict.own, conflict.base].some((file) => file?.id === after.id)
  const versions = kept && { ancestor: conflict.own ? [] : kept, base: conflict.own ? [] : kept, own: kept }
  const deviations = versions && text && !isAsItWas ? checkResolution(versions, text).deviations : []
  return {
    ...common,
    resolved: false,
    resolvedAt: [],
    facts,
    hunks: deviationHunks(path, deviations, text ?? [], context),
  }
}

/** No lines for a file that is absent, and nothing for one that is no text. */
async function readLines({ objects }: Workspace, file?: TreeFile): Promise<string[] | undefined> {
  if (!file) return []
  if (!isRegular(file)) return undefined
  const { data } = await objects.read(file.id)
  const isText = data.length <= MAX_CHECKED_BYTES && !data.subarray(0, BINARY_PROBE_BYTES).includes(0)
  return isText ? splitLines(decodeText(data)) : undefined
}

/** The paths that the later base marks `merge=union`, and at which the later head has just that. */
async function findUnions(
  workspace: Workspace,
  [before, after]: readonly [Trees, Trees],
  settledConflicts: readonly SettledConflict[],
): Promise<string[]> {
  const afterFiles = new Map(settledConflicts.flatMap(({ after }) => (after ? [[after.path, after]] : [])))
  const marked = await markedPaths(workspace, after.base, [...afterFiles.keys()], 'union')
  if (!marked.length) return []
  const trees = await unionTrees(workspace, before, after.base)
  const unions = await Promise.all(trees.map((tree) => filesAt(workspace.objects, tree, marked)))
  const equals = (a?: TreeFile, b?: TreeFile): boolean => !!a && a.id === b?.id && a.mode === b.mode
  const texts = await Promise.all(marked.map((path) => readLines(workspace, afterFiles.get(path))))
  return marked.filter((path, at) => texts[at] && unions.some((files) => equals(files.get(path), afterFiles.get(path))))
}
