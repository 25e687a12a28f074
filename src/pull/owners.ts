import type { OwnersOf } from './codeowners.js'
import { sameLogin } from './reviews.js'

// With `approvals-by-owner`, an owner's approval outlives changes to files that only others own. That is safe only
// because GitHub then asks those others for a review. So whatever is not known ends the approval.

export interface Ownership {
  readonly ownersOf: OwnersOf
  /** The logins in each `@org/team` that could be read. */
  readonly teams: ReadonlyMap<string, readonly string[]>
}

export interface OwnedChange {
  readonly approver: string
  /** Absent if that account was deleted. */
  readonly author?: string
  /** The paths that the approved version changed. */
  readonly approved: readonly string[]
  /** The paths that the pull request changes now. */
  readonly current: readonly string[]
  /** The paths that differ between the two. A file that was renamed is here under both names. */
  readonly differing: readonly string[]
}

export function isTeam(owner: string): boolean {
  return owner.startsWith('@') && owner.includes('/')
}

/** Undefined for an address, and for a team that could not be read. Either may be anyone. */
function loginsOf({ teams }: Ownership, owner: string): readonly string[] | undefined {
  if (isTeam(owner)) return teams.get(owner)
  return owner.startsWith('@') ? [owner.slice(1)] : undefined
}

export function isKnownOwner(ownership: Ownership, login: string, path: string): boolean {
  return ownership.ownersOf(path).some((owner) => loginsOf(ownership, owner)?.some((each) => sameLogin(each, login)))
}

export function outlivesChange(
  ownership: Ownership,
  { approver, author, approved, current, differing }: OwnedChange,
): boolean {
  const stillChanged = new Set(current)
  const isLeftToOthers = (path: string): boolean => {
    const groups = ownership.ownersOf(path).map((owner) => loginsOf(ownership, owner))
    if (!groups.every((logins) => logins !== undefined)) return false
    const logins = groups.flat()
    return logins.some((login) => !sameLogin(login, author)) && !logins.some((login) => sameLogin(login, approver))
  }
  // GitHub asks no owner about a file that has left the pull request.
  const goToOthers = differing.every((path) => stillChanged.has(path) && isLeftToOthers(path))
  return goToOthers && approved.some((path) => isKnownOwner(ownership, approver, path))
}
