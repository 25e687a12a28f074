import { isDeepStrictEqual } from 'node:util'
import { unique } from '../../basics/collections.js'
import type { Conflict } from '../../git/conflicts.js'
import type { Replay, Trees } from '../../git/replay.js'
import { isRegular, readLines } from '../../git/text-files.js'
import { filesAt, type TreeFile } from '../../git/tree-files.js'
import type { Workspace } from '../../git/workspace.js'
import { patchBetween } from '../../text/merge/line-map.js'
import { checkResolution } from '../../text/merge/resolution.js'
import { isAdded, withoutSign } from '../../text/signs.js'
import { baseHunksOf } from '../base-hunks.js'
import type { BaseHunk, ConflictedFile, FileHunk } from '../comparison.js'
import { conflictFact } from '../conflicts/conflict-choice.js'
import { conflictHunks } from '../conflicts/conflict-hunks.js'
import type { FileFact } from '../facts.js'

/** A conflict, with the file that git's merge left (`merged`) and the file that the author made of it (`after`). */
interface SettledConflict {
  readonly conflict: Conflict
  readonly merged?: TreeFile
  readonly after?: TreeFile
  /** That file is the one that the base has at its path. */
  readonly asInBase?: true
  /** The other names that the conflict has, where the later head has just the base's file. */
  readonly othersAsInBase: readonly string[]
}

/** Judges each conflict of a replay by what the later version has in its place. */
export async function judgeConflicts(
  workspace: Workspace,
  replayed: Replay,
  after: Trees,
  context?: number,
): Promise<{ files: ConflictedFile[]; afterPaths: string[] }> {
  const settledConflicts = await findSettled(workspace, replayed, after)
  const files: ConflictedFile[] = []
  for (const settled of settledConflicts) files.push(await judgeConflict(workspace, settled, context))
  const afterPaths = settledConflicts.flatMap(({ after }) => after?.path ?? [])
  // Where both sides renamed a file, the later head may have both names. The base's file is then no new one.
  const others = unique(settledConflicts.flatMap(({ othersAsInBase }) => othersAsInBase)).filter(
    (path) => !files.some((file) => file.path === path),
  )
  for (const path of others)
    files.push({ path, conflicted: true, excluded: false, resolved: false, asInBase: true, fileFacts: [], hunks: [] })
  return { files, afterPaths: [...afterPaths, ...others] }
}

async function findSettled(
  { objects }: Workspace,
  { tree, conflicts }: Replay,
  { start, head }: Trees,
): Promise<SettledConflict[]> {
  const candidates = conflicts.map(({ own, paths, places, unmoved }) =>
    places.length ? [own?.path, ...paths, unmoved].filter((path) => path !== undefined) : [],
  )
  const [inReplay, inBase, inHead] = await Promise.all(
    [tree, start, head].map((end) => filesAt(objects, end, candidates.flat())),
  )
  return conflicts.map((conflict, index): SettledConflict => {
    // A file may stay where it was before its folder's rename, if that moves or replaces no other file. So the replay
    // must have nothing at the old path, and the conflict must not be between two files that met at the new one.
    const areTwoFiles = !!conflict.base && !!conflict.own && !conflict.ancestor
    const paths = candidates[index].filter((path) => path !== conflict.unmoved || !(inReplay.has(path) || areTwoFiles))
    const after = paths.flatMap((path) => inHead.get(path) ?? []).at(0)
    const isAsInBase = (path: string): boolean =>
      inHead.has(path) && isDeepStrictEqual(inHead.get(path), inBase.get(path))
    const othersAsInBase = conflict.places.filter((path) => path !== after?.path && isAsInBase(path))
    return {
      conflict,
      merged: inReplay.get(conflict.paths[0]),
      after,
      asInBase: (after && isAsInBase(after.path)) || undefined,
      othersAsInBase,
    }
  })
}

/**
 * Whether a conflict is only about lines of text. If both sides added the file with different modes, it is about more.
 */
function isAboutLines({ conflict: { kinds, ancestor, base, own }, after }: SettledConflict): boolean {
  const modesMerge = !!ancestor || base?.mode === own?.mode
  return !!after && !kinds.includes('other') && modesMerge && [ancestor, base, own, after].every(isRegular)
}

/** Says for one conflict whether the author only kept both sides, and otherwise what is new. */
async function judgeConflict(
  workspace: Workspace,
  settled: SettledConflict,
  context?: number,
): Promise<ConflictedFile> {
  const { conflict, merged, after, asInBase } = settled
  const path = after?.path ?? conflict.own?.path ?? conflict.paths[0]
  const common = { path, conflicted: true, excluded: false, asInBase } as const
  const fileFacts = factsBesideLines(settled, path)
  const isOnlyAboutFolder = conflict.kinds.every((kind) => kind === 'folder')
  if (isOnlyAboutFolder && conflict.unmoved && after?.id === merged?.id && !fileFacts.length) {
    const fact: FileFact = { kind: 'folder renamed', follows: path !== conflict.unmoved }
    return { ...common, resolved: true, resolvedAt: [], fileFacts: [fact], hunks: [] }
  }

  // Where only the file's folder is in question, git has merged its lines, and the later file is held against those.
  const start = conflict.base || !conflict.isNew ? merged : undefined
  const three = isOnlyAboutFolder ? { ancestor: start, base: start, own: merged } : conflict
  const [ancestor, base, own, text] = await Promise.all(
    [three.ancestor, three.base, three.own, after].map((file) => readLines(workspace, file)),
  )
  const canCheckLines = isOnlyAboutFolder ? !!after && !!merged : isAboutLines(settled)
  if (canCheckLines && ancestor && base && own && text) {
    const resolution = checkResolution({ ancestor, base, own }, text)
    return {
      ...common,
      resolved: !resolution.deviations.length && !fileFacts.length,
      fileFacts,
      ...conflictHunks({ path, ancestor, own, base, after: text, asInBase }, resolution, context),
    }
  }

  // The conflict is not about lines. The author may still have edited the version that was kept, and that edit is
  // shown. The earlier version's file is treated as if its patch had created it, and the base's file as one that no
  // patch touched.
  const kept = conflict.own ? own : base
  const isKeptAsItWas = !after || [conflict.own, conflict.base].some((file) => file?.id === after.id)
  const versions = kept && { ancestor: conflict.own ? [] : kept, base: conflict.own ? [] : kept, own: kept }
  const edits =
    versions && text && !isKeptAsItWas
      ? conflictHunks({ ...versions, path, after: text }, checkResolution(versions, text), context).hunks
      : []
  return {
    ...common,
    resolved: false,
    resolvedAt: [],
    fileFacts: [conflictFact(conflict, after, !base || !own), ...factsBesideName(conflict, after, !text)],
    baseHunks: conflict.ancestor && conflict.base && ancestor && base ? editsOfBase(ancestor, base, text) : undefined,
    hunks: isKeptAsItWas || text ? edits : await linkTarget(workspace, after),
  }
}

/** The base's edits to a file whose conflict is not about lines. If the later version deletes it, they go with it. */
function editsOfBase(ancestor: readonly string[], base: readonly string[], after: readonly string[] = []): BaseHunk[] {
  const inAfter = new Set(after)
  return baseHunksOf(patchBetween(ancestor, base)).map((hunk) => {
    const isLost = !after.length || hunk.lines.some((line) => isAdded(line) && !inAfter.has(withoutSign(line)))
    return isLost ? { ...hunk, notKept: true } : hunk
  })
}

/** Where both sides renamed a file, the conflict's fact has only the name that was chosen. These tell what else is new. */
function factsBesideName({ own, base }: Conflict, after: TreeFile | undefined, isBinary: boolean): FileFact[] {
  if (!own || !base || !after || own.path === base.path) return []
  const facts: FileFact[] = []
  if (after.mode !== own.mode && after.mode !== base.mode)
    facts.push({ kind: 'mode changed', from: own.mode, to: after.mode })
  if (isBinary && after.id !== own.id && after.id !== base.id)
    facts.push({ kind: 'binary content', blobs: [own.id, after.id] })
  return facts
}

/** For a symbolic link, one hunk that shows where it points now. */
async function linkTarget({ objects }: Workspace, file?: TreeFile): Promise<FileHunk[]> {
  const target = file?.mode === '120000' ? await objects.findText(file) : undefined
  if (!file || target === undefined) return []
  return [
    { path: file.path, line: 1, heading: '', lines: target.split('\n').map((line) => `+${line}\n`), conflict: true },
  ]
}

/** What makes a file new code whatever its lines are: a new mode, or a rename into a folder that the base renamed. */
function factsBesideLines({ conflict, merged, after }: SettledConflict, path: string): FileFact[] {
  const facts: FileFact[] = []
  if (conflict.unmoved && !conflict.isNew) facts.push({ kind: 'folder conflict', path })
  if (after && merged && after.mode !== merged.mode)
    facts.push({ kind: 'mode changed', from: merged.mode, to: after.mode })
  return facts
}
