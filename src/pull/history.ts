// A pull request's past, as plain data. Times are in milliseconds since 1970. A commit is null once GitHub has lost it.

export interface PullRequest {
  readonly number: number
  /** Absent for a deleted user. */
  readonly author?: string
  readonly byBot: boolean
  readonly draft: boolean
  readonly opened: number
  /** Infinity while it is open. */
  readonly closed: number
  readonly head: string
  /** The head's branch, and its repository unless that was deleted. */
  readonly branch: string
  readonly repository?: string
  /** The branch that it is aimed at. */
  readonly target: string
  /** Roughly that branch's tip at the last push to the head. */
  readonly baseAtLastPush: string
}

/** A push to a branch, its creation (`before` is null) or its deletion (`after` is null), as GitHub recorded it. */
export interface BranchUpdate {
  readonly time: number
  readonly before: string | null
  readonly after: string | null
  readonly forced: boolean
}

/** A push to the head, whether on record or not. */
export interface Push extends Omit<BranchUpdate, 'forced'> {
  /** Undefined until the commit graph has been asked. */
  readonly forced?: boolean
  /** It happened between this time and `time`. The two are equal for a push on record. */
  readonly earliest: number
  /** Nobody told of `before`: it is only the last head known, and the push may have been several. */
  readonly inferred?: true
  /** It is what this run was started for. */
  readonly fromEvent?: true
}

export interface Retarget {
  readonly time: number
  readonly from: string
  readonly to: string
}

export interface Review {
  readonly id: string
  readonly time: number
  /** An app's ends in `[bot]`. */
  readonly login: string
  readonly byBot: boolean
  readonly canPush: boolean
  readonly state: string
  /** GitHub may have moved this to a later head. */
  readonly commit: string | null
}

/** A server that keeps no such record leaves no doubt. One that fails to answer does. */
export type RecordState = 'read' | 'absent' | 'failed'

/** Each list is oldest first. */
export interface PullHistory {
  readonly pull: PullRequest
  /** Each starts where the one before it ended, and the last ends at the current head. */
  readonly pushes: readonly Push[]
  readonly retargets: readonly Retarget[]
  /** The force-pushes to whichever branch was the target at the time. */
  readonly baseRewrites: readonly BranchUpdate[]
  readonly reviews: readonly Review[]
  /** The target's current tip, if the timeline came with it. */
  readonly tip?: string
  readonly timeline: RecordState
  /** Of the head's branch. */
  readonly activity: RecordState
}

/** What is known of a branch that is or was the target. */
export interface BaseBranch {
  readonly updates: readonly BranchUpdate[]
  readonly activity: RecordState
  /** `updates` is all that the server has on record, although that may start late or be empty. */
  readonly complete?: boolean
  /** Its current tip, or its last if it is deleted. */
  readonly tip?: string
}

export type Bases = ReadonlyMap<string, BaseBranch>

/** The time of something that has happened and is not on record yet. */
export const JUST_NOW = Number.MAX_SAFE_INTEGER
