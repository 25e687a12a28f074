import { groupBy, once } from '../../../basics/collections.js'
import type { ObjectStore } from '../../../git/objects.js'
import { filesAt } from '../../../git/tree-files.js'
import type { Sides } from '../../../series/read.js'
import { type FilePatch, type Hunk, modeChange, pathOf } from '../../../text/hunk.js'
import { changeKey, changeOf, splitHunks } from '../../../text/patch/split.js'
import { renamedNewFiles } from './renamed-files.js'
import { compareContent, type SamePlace } from './same-content.js'

/** What is needed, besides the two patches, to tell whether they do the same. */
export interface MatchContext {
  readonly readBlob: ObjectStore['findText']
  /** Reads a file of a commit. Undefined if either is not in the workspace. */
  readonly readFileAt: (commit: string, path: string) => Promise<string | undefined>
  /** Old path to new path, for files that the base renamed. */
  readonly renames: ReadonlyMap<string, string>
  /**
   * At least one side is mail. Its blob ids prove nothing by themselves, because a mail's text can be edited by hand.
   */
  readonly fromMail: boolean
}

/** One side's patch to a file. Blob ids settle most questions, so its pieces are cut only when they are asked for. */
export interface FileEdits {
  readonly file: FilePatch
  /** One for each run of changed lines. */
  readonly pieces: () => readonly Hunk[]
  /** The pieces that the other side has too, in the same place. */
  readonly shared: () => ReadonlySet<Hunk>
}

export interface FileMatch {
  readonly path: string
  readonly before?: FileEdits
  readonly after?: FileEdits
  /** The two patches are proved to do the same. */
  readonly same: boolean
}

export function matchContextOf({ before, after, workspace }: Sides, renames: MatchContext['renames']): MatchContext {
  const readBlob: MatchContext['readBlob'] = async (file) => workspace?.objects.findText(file)
  const commits = new Set(after.commits?.map(({ id }) => id))
  return {
    readBlob,
    readFileAt: async (commit, path) =>
      workspace && commits.has(commit)
        ? readBlob((await filesAt(workspace.objects, commit, [path])).get(path))
        : undefined,
    renames,
    fromMail: Boolean(before.mail ?? after.mail),
  }
}

/** Lines up two commits' files, and finds for each whether both do the same to it. */
export async function matchFiles(
  before: readonly FilePatch[],
  after: readonly FilePatch[],
  matchContext: MatchContext,
): Promise<FileMatch[]> {
  const matches: FileMatch[] = []
  for (const [beforeFiles, afterFiles] of lineUp(before, after, matchContext.renames)) {
    const alone = (file?: FilePatch): FileEdits | undefined =>
      file && { file, pieces: once(() => splitHunks(file.hunks)), shared: () => new Set() }
    const path = pathOf(afterFiles ?? (beforeFiles as FilePatch))
    if (beforeFiles && afterFiles) matches.push({ path, ...(await matchFile(beforeFiles, afterFiles, matchContext)) })
    else matches.push({ path, before: alone(beforeFiles), after: alone(afterFiles), same: false })
  }
  return matches.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path))
}

/**
 * Pairs the files of two commits: by both paths, by the final path, by the path at the start, and last by content. Both
 * paths come first because a file that changes its type is a deletion and a creation at one path.
 */
function lineUp(
  before: readonly FilePatch[],
  after: readonly FilePatch[],
  renames: MatchContext['renames'],
): [FilePatch | undefined, FilePatch | undefined][] {
  const [beforeFiles, afterFiles] = [new Set(before), new Set(after)]
  const pairs: [FilePatch | undefined, FilePatch | undefined][] = []
  const pairOn = (keyOf: (file: FilePatch) => string, beforeKeyOf = keyOf): void => {
    const waiting = groupBy(afterFiles, keyOf)
    for (const file of beforeFiles) {
      const match = waiting.get(beforeKeyOf(file))?.shift()
      if (match && beforeFiles.delete(file) && afterFiles.delete(match)) pairs.push([file, match])
    }
  }
  pairOn((file) => `${file.before?.path}\0${file.after?.path}`)
  pairOn(pathOf)
  const origin = (file: FilePatch): string => file.before?.path ?? pathOf(file)
  pairOn(origin, (file) => renames.get(origin(file)) ?? origin(file))
  for (const [file, match] of renamedNewFiles([...beforeFiles], [...afterFiles]))
    if (beforeFiles.delete(file) && afterFiles.delete(match)) pairs.push([file, match])
  for (const file of beforeFiles) pairs.push([file, undefined])
  for (const file of afterFiles) pairs.push([undefined, file])
  return pairs
}

async function matchFile(
  before: FilePatch,
  after: FilePatch,
  matchContext: MatchContext,
): Promise<Omit<FileMatch, 'path'>> {
  const pieces = [before, after].map(({ hunks }) => once(() => splitHunks(hunks)))
  const { samePlace, sameContent } = await compareContent(before, after, matchContext)
  const shared = once(() => sharePieces(pieces[0](), pieces[1](), samePlace))
  const allShared = (): boolean => shared().size === pieces[0]().length + pieces[1]().length
  return {
    before: { file: before, pieces: pieces[0], shared },
    after: { file: after, pieces: pieces[1], shared },
    same: sameFacts(before, after, matchContext.renames) && sameContent(allShared),
  }
}

/** Whether two patches give a file the same names and the same mode, apart from renames that the base made. */
function sameFacts(before: FilePatch, after: FilePatch, renames: MatchContext['renames']): boolean {
  const samePath = (end: 'before' | 'after'): boolean =>
    before[end]?.path === after[end]?.path || (!!after[end] && renames.get(before[end]?.path ?? '') === after[end].path)
  const mode = (file: FilePatch): string | undefined =>
    file.before ? modeChange(file)?.[1] : (file.after?.mode ?? '100644')
  return samePath('before') && samePath('after') && before.copied === after.copied && mode(before) === mode(after)
}

/** A repeated change is looked for this far ahead only, so that thousands of equal changes take linear time. */
const MAX_RIVALS = 50

/** The pieces of both patches that make the same edit in the same place as one of the other patch. */
function sharePieces(before: readonly Hunk[], after: readonly Hunk[], samePlace: SamePlace): Set<Hunk> {
  const shared = new Set<Hunk>()
  const waiting = groupBy(after.keys(), (index) => changeKey(after[index]))
  let last = -1
  for (const piece of before) {
    const rivals = waiting.get(changeKey(piece))
    if (!rivals) continue
    while (rivals[0] <= last) rivals.shift()
    const change = changeOf(piece)
    const index = rivals.slice(0, MAX_RIVALS).find((rival) => samePlace(change, changeOf(after[rival])))
    if (index === undefined) continue
    shared.add(piece).add(after[index])
    last = index
  }
  return shared
}
