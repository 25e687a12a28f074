import type { Workspace } from '../../../git/workspace.js'
import type { Patch } from '../../../series/series.js'
import { type FilePatch, modeChange, pathOf, reverseHunks, SUBMODULE_MODE, sameId } from '../../../text/hunk.js'
import { Alignment } from '../../../text/patch/alignment.js'
import { applyHunks, mayHaveAdded } from '../../../text/patch/apply.js'
import type { MatchContext } from '../../verdict/patches/file-match.js'
import type { BaseChange } from '../base-change.js'

// The base has a commit's change if that change can be reversed there, and could not be reversed at the fork point.
//
// Everywhere else, `hasChange` asks git's merge whether a tree has a change. That takes a process for each question, and
// this file asks about every commit that pairing has left over. For the 504 commits of v2.39.0..v2.40.0 in the Git
// project, git's merge took 9.7 s and this file 1.1 s. The answer only labels a commit, and never reaches the verdict.

/** A file of the base. Null if the base has deleted it, and undefined if the base has not touched it. */
type BaseFile = { readonly mode?: string; readonly id?: string; readonly text?: string } | null | undefined

const IRREVERSIBLE = Symbol('irreversible')

/**
 * Which of the `candidates`, which are ascending indexes into `patches`, the base has gained. They are reversed newest
 * first, each on top of the others, so commits that landed as one squash are found too.
 */
export async function findReversible(
  workspace: Workspace | undefined,
  patches: readonly Patch[],
  candidates: readonly number[],
  baseChange: BaseChange,
): Promise<Set<number>> {
  const base = new BaseFiles(baseChange, async (file) => workspace?.objects.findText(file))
  const reversible = new Set<number>()
  for (const index of candidates.toReversed()) if (await base.tryToReverse(patches[index])) reversible.add(index)
  return reversible
}

/** The files that the base has changed, as they are after the commits found so far have been taken out again. */
class BaseFiles {
  readonly #changes: BaseChange['files']
  readonly #readBlob: MatchContext['readBlob']
  readonly #reversed = new Map<string, BaseFile>()
  /** What the commit that is being tried has done so far. It is kept only if the whole commit can be reversed. */
  readonly #pending = new Map<string, BaseFile>()

  constructor({ files }: BaseChange, readBlob: MatchContext['readBlob']) {
    this.#changes = files
    this.#readBlob = readBlob
  }

  /** Takes the commit's change out, and says whether that was possible. If it was not, nothing is changed. */
  async tryToReverse({ files, merge }: Patch): Promise<boolean> {
    if (!files.length || merge) return false
    this.#pending.clear()
    for (const file of files.toReversed()) {
      // A mail can name a blob that its hunks do not fit, which throws.
      const original = await this.#reverseFile(file).catch((): typeof IRREVERSIBLE => IRREVERSIBLE)
      if (original === IRREVERSIBLE) return false
      if (file.after) this.#pending.set(file.after.path, null)
      if (file.before && !file.copied) this.#pending.set(file.before.path, original)
    }
    for (const [path, file] of this.#pending) this.#reversed.set(path, file)
    return true
  }

  #fileAt(path: string): BaseFile {
    const layer = [this.#pending, this.#reversed].find((files) => files.has(path))
    return layer ? layer.get(path) : this.#changes.get(path)?.after
  }

  /** The file as the base would have it without this patch. */
  async #reverseFile(file: FilePatch): Promise<BaseFile | typeof IRREVERSIBLE> {
    const { before, after } = file
    const now = this.#fileAt(pathOf(file))
    if (!after) return now === null ? before : IRREVERSIBLE
    if (!now) return IRREVERSIBLE

    const isRename = before !== null && before.path !== after.path && !file.copied
    const oldNameRemains = isRename && this.#fileAt(before.path) !== null
    const setsMode = after.mode !== undefined && (!before || modeChange(file) !== undefined)
    if (oldNameRemains || (setsMode && now.mode !== after.mode)) return IRREVERSIBLE

    const mode = before?.mode ?? now.mode
    if (sameId(now.id, after.id)) return before && { mode, id: before.id }
    if (file.binary || after.mode === SUBMODULE_MODE) return IRREVERSIBLE
    if (!file.hunks.length) return before ? { ...now, mode } : IRREVERSIBLE
    const text = await this.#reverseLines(file, now.text ?? (await this.#readBlob(now)))
    return text === undefined ? IRREVERSIBLE : before && { mode, text }
  }

  /** The text without the patch's edits. Undefined if it lacks them, or if it had them at the fork point already. */
  async #reverseLines(file: FilePatch, text: string | undefined): Promise<string | undefined> {
    if (text === undefined || !mayHaveAdded(text, file)) return undefined
    const unpatched = file.before ? await this.#readBlob(file.before) : ''
    if (unpatched === undefined) return undefined
    const patched = applyHunks(unpatched, file.hunks)
    const reverseIn = (target: string): string | undefined =>
      new Alignment(patched, target).transplant(reverseHunks(file.hunks))
    const reversed = reverseIn(text)
    if (reversed === undefined) return undefined
    const atForkPoint = await this.#readBlob(this.#changes.get(pathOf(file))?.before)
    const hadIt = atForkPoint !== undefined && mayHaveAdded(atForkPoint, file) && reverseIn(atForkPoint) !== undefined
    return hadIt ? undefined : reversed
  }
}
