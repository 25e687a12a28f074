import type { History, Version } from '../github/history.js'
import type { PushMarker, RequestMarker } from '../github/marker.js'
import { type Phrase, shortId } from '../render/wording.js'

export interface PlannedSide {
  /** What the report calls it. */
  readonly name: string
  readonly version: Version
  /** Where it starts, if the user said. */
  readonly base?: string
}

/** What to compare, and under which marker to report it. */
export interface Plan {
  readonly before: PlannedSide
  readonly after: PlannedSide
  /** Absent where no pull request is involved. */
  readonly history?: History
  readonly remarks: readonly Phrase[]
  /** The head at the last review, if there is more to tell than the push itself. */
  readonly reviewed?: PlannedSide & { readonly login: string }
  readonly marker: Omit<PushMarker, 'changed'> | RequestMarker
}

/** Named for its iteration, or else for its commit. */
export function sideOf(version: Version, name?: string): PlannedSide {
  return {
    version,
    name: name ?? (version.iteration ? `v${version.iteration}` : version.head ? shortId(version.head) : 'unknown'),
  }
}

/** Two heads of one iteration are told apart by their commits. */
export function distinctlyNamed(before: PlannedSide, after: PlannedSide): Pick<Plan, 'before' | 'after'> {
  if (before.name !== after.name || before.version.head === after.version.head) return { before, after }
  const byCommit = (side: PlannedSide): PlannedSide => ({
    ...side,
    name: sideOf({ ...side.version, iteration: undefined }).name,
  })
  return { before: byCommit(before), after: byCommit(after) }
}
