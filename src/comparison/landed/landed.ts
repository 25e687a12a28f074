import { treeOf } from '../../git/tree-files.js'
import type { Sides } from '../../series/read.js'
import type { Patch, Series } from '../../series/series.js'
import { type BaseChange, readBaseChange } from '../base-change.js'
import { findLandedParent, hasChange, hasCommits } from '../verdict/landed-parent.js'
import { findLandedAndEdited } from './edited-since.js'
import { findMerged } from './merged.js'
import { findUndoable } from './undo.js'

// A commit has landed when the base has its change, even under another id or inside a squash. Two sides go in, and
// `LandedWork` answers which of their commits have. The other files of this folder are its methods of finding out.

export class LandedWork {
  /** The later version. If it newly brings a landed parent, its fork point is moved past that parent. */
  readonly after: Series
  /** The commits of that parent, unless the earlier version has them too. They are listed as landed and not paired. */
  readonly parentCommits: readonly Patch[]
  readonly #sides: Sides

  private constructor(sides: Sides, after = sides.after, parentCommits: readonly Patch[] = []) {
    this.#sides = sides
    this.after = after
    this.parentCommits = parentCommits
  }

  /**
   * Looks for a landed parent at the start of the later version.
   *
   *     F --- S          main: S is P, squashed
   *      \
   *       P --- C        the pull request was aimed at P's branch, and is now aimed at main
   *
   * The later version now includes P. Nobody has to read it, because the tip has it, so only C counts as its own work.
   */
  static async find(sides: Sides): Promise<LandedWork> {
    const { before, after, workspace } = sides
    const { tip, trees } = after
    if (!workspace || !tip || !trees) return new LandedWork(sides)
    const parent = await findLandedParent(workspace, after, tip)
    // If the tip has the whole version, the pull request may simply have been merged, so no commit is the base's.
    if (!parent || (await hasChange(workspace, tip, trees))) return new LandedWork(sides)

    const commits = after.patches.filter(({ id }) => parent.commits.has(id))
    const bothHaveIt = hasCommits(before, commits)
    // The earlier version can have the parent's commits without bringing their change: it may have merged a base that
    // has them too. If both versions bring the change, it cancels out, and the fork point need not move. Nor need it if
    // it has the change already.
    const bothBringIt = bothHaveIt && !(before.trees && (await hasChange(workspace, before.trees.base, parent.change)))
    const [atForkPoint, pastParent] = await Promise.all(
      [trees.base, parent.base].map((end) => treeOf(workspace.objects, end)),
    )
    const moved = { ...after, base: parent.change.head, trees: { ...trees, base: parent.base } }
    return new LandedWork(sides, bothBringIt || atForkPoint === pastParent ? after : moved, bothHaveIt ? [] : commits)
  }

  /** Which of these commits of the earlier version, which the later one lacks, are gone because they have landed. */
  async amongDropped(indexes: readonly number[], betweenForkPoints: BaseChange): Promise<Set<number>> {
    const { before } = this.#sides
    const merged = await findMerged(this.#sides, indexes, betweenForkPoints)
    const others = indexes.filter((index) => !merged.has(index))
    const undoable = await this.#confirmAtTip(await this.#undoable(before, others, betweenForkPoints))
    const landed = new Set([...merged, ...undoable])
    if (indexes.includes(0) && !landed.has(0)) {
      const ids = await findLandedAndEdited(this.#sides, betweenForkPoints)
      for (const index of indexes) if (ids.has(before.patches[index].id)) landed.add(index)
    }
    return landed
  }

  /** Which of these new commits of the later version copy what the tip has. None does if the tip has the whole version. */
  async amongAdded(indexes: readonly number[]): Promise<Set<number>> {
    const { after, workspace } = this.#sides
    const { tip, trees } = after
    if (!workspace || !tip || !trees || tip === trees.base || !indexes.length) return new Set()
    const copies = await this.#undoable(after, indexes, await readBaseChange(workspace, after, tip))
    return copies.size && (await hasChange(workspace, tip, trees)) ? new Set() : copies
  }

  /**
   * A fork point can look as if it had a commit's change only because it is older: before a file was added, it is as
   * if that file had been deleted. So the base must have moved forwards, or its tip must have the change too.
   */
  async #confirmAtTip(atForkPoint: Set<number>): Promise<Set<number>> {
    const { before, after, workspace, baseHistory } = this.#sides
    if (!atForkPoint.size || !after.tip || after.tip === after.base || !before.base || !after.base) return atForkPoint
    const upToTip = await readBaseChange(workspace, before, after.tip)
    const atTip = await this.#undoable(before, [...atForkPoint].reverse(), upToTip)
    if (atTip.size === atForkPoint.size) return atForkPoint
    const movedForwards = (await baseHistory?.distance(before.base, after.base)) !== undefined
    return movedForwards ? atForkPoint : atTip
  }

  #undoable({ patches }: Series, indexes: readonly number[], baseChange: BaseChange): Promise<Set<number>> {
    return findUndoable(patches, indexes, baseChange, async (file) => this.#sides.workspace?.objects.findText(file))
  }
}
