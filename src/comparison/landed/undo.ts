import { Alignment } from '../../hunks/alignment.js'
import { applyHunks } from '../../hunks/apply.js'
import { type FilePatch, modeChange, pathOf, reverseHunks, SUBMODULE_MODE, sameId } from '../../hunks/hunk.js'
import { isAdded, withoutSign } from '../../hunks/signs.js'
import type { Patch } from '../../series/series.js'
import type { BaseChange } from '../base-change.js'
import type { MatchContext } from '../file-match.js'

/** A file of the later base, as it is after the landed commits found so far have been taken out again. */
type BaseFile = { readonly mode?: string; readonly id?: string; readonly text?: string } | null

const LINES_LOOKED_FOR = 20

/**
 * Which of the `candidates` the later base has: those that can be undone there, and could not in the earlier base.
 * Undoing the newest first also finds commits that landed as one squash.
 */
export async function findLanded(
  patches: readonly Patch[],
  candidates: readonly number[],
  { files: changes }: BaseChange,
  readBlob: MatchContext['readBlob'],
): Promise<Set<number>> {
  const undone = new Map<string, BaseFile>()
  const current = (path: string): BaseFile | undefined =>
    undone.has(path) ? undone.get(path) : changes.get(path)?.after

  const undo = async (file: FilePatch): Promise<BaseFile | undefined> => {
    const { before, after } = file
    const now = current(pathOf(file))
    if (!after) return now === null ? before : undefined
    if (!now || (before && before.path !== after.path && !file.copied && current(before.path) !== null))
      return undefined
    if ((!before || modeChange(file)) && after.mode && now.mode !== after.mode) return undefined
    const mode = before?.mode ?? now.mode
    if (sameId(now.id, after.id)) return before && { mode, id: before.id }
    if (file.binary || after.mode === SUBMODULE_MODE) return undefined
    if (!file.hunks.length) return before ? { ...now, mode } : undefined

    const nowText = now.text ?? (await readBlob(now.id))
    if (nowText === undefined || !mayHaveAdded(nowText, file)) return undefined
    const start = before ? await readBlob(before.id) : ''
    if (start === undefined) return undefined
    const result = applyHunks(start, file.hunks)
    const undoIn = (text?: string): string | undefined =>
      text === undefined ? undefined : new Alignment(result, text).transplant(reverseHunks(file.hunks))
    const text = undoIn(nowText)
    if (text === undefined || undoIn(await readBlob(changes.get(after.path)?.before?.id)) !== undefined)
      return undefined
    return before && { mode, text }
  }

  const landed = new Set<number>()
  for (const index of candidates.toReversed()) {
    const { files, merge } = patches[index]
    const saved: [string, BaseFile | undefined][] = []
    const set = (path: string, file: BaseFile): void => {
      saved.push([path, undone.get(path)])
      undone.set(path, file)
    }
    let complete = files.length > 0 && !merge
    for (const file of files.toReversed()) {
      // Mail can name a blob that its hunks do not fit.
      const undoneFile: BaseFile | undefined = complete ? await undo(file).catch(() => undefined) : undefined
      complete = undoneFile !== undefined
      if (undoneFile === undefined) break
      if (file.after) set(file.after.path, null)
      if (file.before && !file.copied) set(file.before.path, undoneFile)
    }
    if (complete) landed.add(index)
    for (const [path, file] of complete ? [] : saved.reverse()) {
      if (file === undefined) undone.delete(path)
      else undone.set(path, file)
    }
  }
  return landed
}

/** A quick look for the first lines that the patch adds, which rules out most commits before any diff. */
export function mayHaveAdded(text: string, { hunks }: FilePatch): boolean {
  const added = hunks.flatMap(({ lines }) => lines).filter((line) => isAdded(line))
  return added.slice(0, LINES_LOOKED_FOR).every((line) => text.includes(withoutSign(line)))
}
