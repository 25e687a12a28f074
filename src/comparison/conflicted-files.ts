import { markedPaths } from '../git/attributes.js'
import type { Conflict } from '../git/conflicts.js'
import { type Replay, type Trees, unionTrees } from '../git/replay.js'
import { filesAt, type TreeFile } from '../git/tree-files.js'
import type { Workspace } from '../git/workspace.js'
import { checkResolution } from '../hunks/resolution.js'
import { decodeText, splitLines } from '../hunks/text.js'
import type { ConflictedFile } from './comparison.js'
import { describeChoice } from './conflict-choice.js'
import { departureHunks } from './departures.js'

/** A conflict, with the file that git made of it and the file that the author did. */
interface Outcome {
  readonly conflict: Conflict
  readonly merged?: TreeFile
  readonly later?: TreeFile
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
): Promise<{ files: ConflictedFile[]; laterPaths: string[] }> {
  const outcomes = await findOutcomes(workspace, replayed, after.head)
  const files: ConflictedFile[] = []
  for (const outcome of outcomes) files.push(await judge(workspace, outcome, context))
  const open = outcomes.filter(
    (outcome, index) => !files[index].resolved && !outcome.conflict.unmoved && isAboutLines(outcome),
  )
  const unions = await findUnions(workspace, [before, after], open)
  return {
    files: files.map((file) =>
      unions.includes(file.path) ? { ...file, resolved: true, facts: ['merged as a union'], hunks: [] } : file,
    ),
    laterPaths: outcomes.flatMap(({ later }) => later?.path ?? []),
  }
}

async function findOutcomes({ objects }: Workspace, { tree, conflicts }: Replay, head: string): Promise<Outcome[]> {
  const candidates = conflicts.map(({ own, paths, places, unmoved }) =>
    places.length ? [own?.path, ...paths, unmoved].filter((path) => path !== undefined) : [],
  )
  const [inReplay, inHead] = await Promise.all([tree, head].map((end) => filesAt(objects, end, candidates.flat())))
  return conflicts.map((conflict, index): Outcome => {
    // What the replay has at the path from before a folder's rename is another file.
    const paths = candidates[index].filter((path) => path !== conflict.unmoved || !inReplay.has(path))
    const later = paths.flatMap((path) => inHead.get(path) ?? []).at(0)
    return { conflict, merged: inReplay.get(conflict.paths[0]), later }
  })
}

const isRegular = (file?: TreeFile): boolean => !file || file.mode.startsWith('100')

/** Two new files whose modes differ are in conflict about more than their lines. */
function isAboutLines({ conflict: { kinds, ancestor, base, own }, later }: Outcome): boolean {
  const modesMerge = !!ancestor || base?.mode === own?.mode
  return !!later && !kinds.includes('other') && modesMerge && [ancestor, base, own, later].every(isRegular)
}

async function judge(workspace: Workspace, outcome: Outcome, context?: number): Promise<ConflictedFile> {
  const { conflict, merged, later } = outcome
  const path = later?.path ?? conflict.own?.path ?? conflict.paths[0]
  const onlyFolder = conflict.kinds.every((kind) => kind === 'folder')
  const common = { path, conflicted: true, excluded: false } as const
  const followed =
    conflict.unmoved &&
    (path === conflict.unmoved ? 'stays in a folder that was renamed' : 'follows its folder’s rename')
  const modeChanged = later && merged && later.mode !== merged.mode
  // Only a new file may follow its folder.
  const news = [
    ...(conflict.unmoved && !conflict.isNew
      ? [`conflict: renamed into a folder that was renamed too; now it is named ${path}`]
      : []),
    ...(modeChanged ? [`mode changed from ${merged.mode} to ${later.mode}`] : []),
  ]
  if (onlyFolder && followed && later?.id === merged?.id && !news.length)
    return { ...common, resolved: true, resolvedAt: [], facts: [followed], hunks: [] }

  // Where only its place is in question, git has merged the file's lines.
  const start = conflict.base || !conflict.isNew ? merged : undefined
  const three = onlyFolder ? { ancestor: start, base: start, own: merged } : conflict
  const [ancestor, base, own, text] = await Promise.all(
    [three.ancestor, three.base, three.own, later].map((file) => readLines(workspace, file)),
  )
  const checkable = onlyFolder ? !!later && !!merged : isAboutLines(outcome)
  if (checkable && ancestor && base && own && text) {
    const { resolved, departures } = checkResolution({ ancestor, base, own }, text)
    return {
      ...common,
      resolved: !departures.length && !news.length,
      resolvedAt: resolved.map((line) => line + 1),
      facts: news,
      hunks: departureHunks(path, departures, text, context),
    }
  }

  const facts = [describeChoice(conflict, later, !base || !own)]
  // The author may have edited the version that was kept, and such an edit is shown.
  const kept = conflict.own ? own : base
  const isAsItWas = !later || [conflict.own, conflict.base].some((file) => file?.id === later.id)
  const versions = kept && { ancestor: conflict.own ? [] : kept, base: conflict.own ? [] : kept, own: kept }
  const departures = versions && text && !isAsItWas ? checkResolution(versions, text).departures : []
  return {
    ...common,
    resolved: false,
    resolvedAt: [],
    facts,
    hunks: departureHunks(path, departures, text ?? [], context),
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
  outcomes: readonly Outcome[],
): Promise<string[]> {
  const laterFiles = new Map(outcomes.flatMap(({ later }) => (later ? [[later.path, later]] : [])))
  const marked = await markedPaths(workspace, after.base, [...laterFiles.keys()], 'union')
  if (!marked.length) return []
  const trees = await unionTrees(workspace, before, after.base)
  const unions = await Promise.all(trees.map((tree) => filesAt(workspace.objects, tree, marked)))
  const equals = (a?: TreeFile, b?: TreeFile): boolean => !!a && a.id === b?.id && a.mode === b.mode
  const texts = await Promise.all(marked.map((path) => readLines(workspace, laterFiles.get(path))))
  return marked.filter((path, at) => texts[at] && unions.some((files) => equals(files.get(path), laterFiles.get(path))))
}
