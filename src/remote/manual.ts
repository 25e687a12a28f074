import { allInOrder } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import type { Role } from '../compare/commits/pairing/links.js'
import { isObjectId } from '../git/process.js'
import { currentHead } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import { labelsInRange, mayBeTag, needsPull, sideOfCommit, sideOfName, withDefaults } from '../pull/named-sides.js'
import type { BackportPlan, ManualPlan } from '../pull/plan.js'
import { afterSide, inDoubt, type PullSide } from '../pull/sides.js'
import { PARENT_SUFFIX } from '../series/revisions.js'
import type { Remote } from './remote.js'

/** A comparison that someone asked for: by dispatch, by comment, or in a terminal. */
export interface ManualComparison {
  readonly before?: string
  readonly after?: string
  /** Whose review a bare `review` means. */
  readonly reviewer?: string
  /** The branch with the originals. There is then one side, which is by default the current head. */
  readonly backportOf?: string
}

const PULL_NUMBER = /^#(\d{1,9})$/

export async function planManualComparison(
  remote: Remote,
  history: PullHistory | undefined,
  asked: ManualComparison,
): Promise<ManualPlan | BackportPlan> {
  const names = new SideNames(remote, history, asked.reviewer)
  if (asked.backportOf !== undefined) {
    if (asked.before && asked.after) throw new UserError('a backport is one side. Give only after, or neither side.')
    const side =
      (await names.side(asked.after ?? asked.before, 'after')) ?? (history && afterSide(history, currentHead(history)))
    if (!side) throw new UserError('there is no backport to check. Give pull-request, or after as RELEASE..HEAD.')
    return { kind: 'backport', side, branch: asked.backportOf }
  }
  const labels = history && asked.before && !asked.after ? labelsInRange(history, asked.before) : undefined
  const [earlier, later] = labels ?? [asked.before, asked.after]
  const [before, after] = await allInOrder([names.side(earlier, 'before'), names.side(later, 'after')])
  const pair = before && after ? ([before, after] as const) : history && withDefaults(history, before, after)
  if (!pair) throw new UserError('there is nothing to compare. Give pull-request, or both before and after.')
  const isOvertaken = !before && !after && pair[1].head !== history?.pull.head
  return { kind: 'manual', pair, isOvertaken }
}

/** Turns what the user typed into sides, and asks the server about names that the history does not have. */
class SideNames {
  readonly #remote: Remote
  readonly #history?: PullHistory
  readonly #reviewer?: string

  constructor(remote: Remote, history?: PullHistory, reviewer?: string) {
    this.#remote = remote
    this.#history = history
    this.#reviewer = reviewer
  }

  async side(text: string | undefined, role: Role): Promise<PullSide | undefined> {
    if (!text) return undefined
    const [, commit, parent] = PARENT_SUFFIX.exec(text) ?? []
    if (commit) return this.#fromParent(await this.#end(commit, role), parent)
    const ends = text.split('..')
    if (ends.length < 2) return this.#end(text, role)
    if (ends.length > 2 || ends.some((end) => !end || end.startsWith('.')))
      throw new UserError(`'${text}' is not a range. Write BASE..HEAD, with both ends and two dots.`)
    const [base, head] = await allInOrder(ends.map((end) => this.#end(end, role)))
    if (!base.head) throw new UserError(`the server no longer has ${base.name}. Name another base.`)
    return inDoubt({ ...head, baseline: { kind: 'named', commit: base.head } }, base.doubts)
  }

  /** `C^-N` starts at the Nth parent of C. `C^!`, for which `parent` is undefined, is C without any of its parents. */
  async #fromParent(side: PullSide, parent?: string): Promise<PullSide> {
    const parents = (side.head && (await this.#remote.forge.findCommit(side.head))?.parents) || []
    const commit = parents[Number(parent || 1) - 1]
    if (!commit)
      throw new UserError(
        `${side.name} has no parent${parent ? ` number ${parent}` : ''}. Write the side as BASE..HEAD.`,
      )
    return { ...side, baseline: { kind: 'named', commit, parents: parent === undefined ? parents : undefined } }
  }

  async #end(name: string, role: Role): Promise<PullSide> {
    const history = this.#history
    const isTag = history && mayBeTag(history, name) && (await this.#remote.forge.findCommit(name))
    if (history && needsPull(name) && !isTag) return sideOfName(history, name, role, this.#reviewer)
    const number = Number(PULL_NUMBER.exec(name)?.[1])
    if (history && number === history.pull.number) return sideOfCommit(history, history.pull.head, name, role)
    if (number) {
      const { head, baseAtLastPush } = await this.#remote.forge.readPull(number)
      return { name, head, baseline: { kind: 'named', commit: baseAtLastPush } }
    }
    // A full id that the server does not know may be a head that it has lost, which is no mistake of the user's.
    const id = isObjectId(name) ? name : (await this.#remote.forge.findCommit(name))?.id
    if (id) return sideOfCommit(history, id, name, role)
    const advice = needsPull(name) ? 'Versions and reviews need pull-request.' : 'Check the name.'
    throw new UserError(`cannot find the commit, branch or tag '${name}'. ${advice}`)
  }
}
