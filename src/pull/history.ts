import type { Doubt } from '../compare/verdict/verdict.js'

// This folder holds the rules about a pull request, as pure functions. Its history goes in: pushes, retargets and
// reviews. Out come the comparisons to make (`plan.ts`), the tips to measure them against (`tips.ts`), and what to do
// with comments and approvals. Times are in milliseconds since 1970. A commit is null once the server has lost it.

export interface PullRequest {
  readonly number: number
  /** The login of whoever opened it. Absent if that account was deleted. */
  readonly author?: string
  /** Its title, and its body from the second line on. */
  readonly description?: string
  readonly byBot: boolean
  readonly draft: boolean
  readonly opened: number
  /** When it was merged or closed. Infinity while it is open. */
  readonly closed: number
  readonly head: string
  /** The head's branch, and its repository unless that was deleted. */
  readonly branch: string
  readonly repository?: string
  /** The branch that it is aimed at. */
  readonly target: string
  /** The repository that it is in, by its name of today. */
  readonly targetRepository?: string
  /** In one of GitHub's native stacks, the tip of the branch at the bottom of the stack. */
  readonly trunk?: string
  /** The commit that the server gives as the pull request's base. It is about the tip at the last push to the head. */
  readonly baseAtLastPush: string
}

export interface Actor {
  readonly login: string
  readonly byBot: boolean
}

/** A push to a branch, its creation (`before` is null) or its deletion (`after` is null), as it is on record. */
export interface BranchUpdate {
  readonly time: number
  readonly before: string | null
  readonly after: string | null
  readonly forced: boolean
  /** Absent if it is not known who pushed. */
  readonly by?: Actor
}

/** A push to the head, whether on record or not. */
export interface Push extends Omit<BranchUpdate, 'forced'> {
  /**
   * Whether it rewrote history. An event does not say, so this is undefined until the two commits have been compared.
   */
  readonly forced?: boolean
  /** It happened between this time and `time`. The two are equal for a push on record. */
  readonly earliest: number
  /**
   * No record or event names `before`. It is only the last head that we know of, so this may stand for several pushes.
   */
  readonly inferred?: true
  /** This is the push that started this run. */
  readonly fromEvent?: true
}

export interface Retarget {
  readonly time: number
  readonly from: string
  readonly to: string
  readonly by?: Actor
}

export interface Review extends Actor {
  readonly id: string
  readonly time: number
  /** A shorter login by which people also know the reviewer. */
  readonly alias?: string
  readonly canPush: boolean
  readonly state: 'approved' | 'changes requested' | 'commented' | 'dismissed'
  /** The head that was reviewed. */
  readonly commit: string | null
  /** It only replies in threads, or it may. That does not count as having read the code. */
  readonly onlyReplies?: boolean
  /** It has no verdict, no text and a single comment, or it may. Such a review is often a remark in passing. */
  readonly isSingleComment?: boolean
  /** The records do not prove that `commit` is that head. */
  readonly isGuess?: boolean
}

/**
 * Whether a record could be read. `absent` means that the server keeps none, which is normal. `failed` means that it
 * did not answer, so we may have missed something, and the verdict is in doubt.
 */
export type RecordState = 'read' | 'absent' | 'failed'

/** Each list is oldest first. */
export interface PullHistory {
  readonly pull: PullRequest
  /** Each starts where the one before it ended, and the last ends at the current head. */
  readonly pushes: readonly Push[]
  /** The pushes to the branch before the pull request was opened. The first is its creation, if that is on record. */
  readonly beforeOpening?: readonly BranchUpdate[]
  /** The event and the API name different heads, and git did not say which is the current one. */
  readonly isHeadInDoubt?: boolean
  readonly retargets: readonly Retarget[]
  /** The force-pushes to whichever branch was the target at the time. */
  readonly baseRewrites: readonly BranchUpdate[]
  readonly reviews: readonly Review[]
  /** The target's current tip, if the timeline came with it. */
  readonly tip?: string
  /** Whether every force-push is among `pushes`. Only then do iterations have numbers. */
  readonly hasAllForcePushes: boolean
  /** After two quick pushes, the events of both can name the later head, so that no run is about the first. */
  readonly eventsCanSkipPushes?: boolean
  /** The state of the record that has the retargets and the reviews. */
  readonly eventRecord: RecordState
  /** The state of the record of pushes to the pull request's own branch. */
  readonly pushRecord: RecordState
}

/** How a pull request stands. A list is absent where it would take more requests. */
export interface Glance extends Partial<Pick<PullHistory, 'retargets' | 'baseRewrites' | 'reviews'>> {
  readonly head: string
  readonly target: string
  readonly forcePushes?: readonly BranchUpdate[]
}

/** What is known of a branch that is or was the target. */
export interface BaseBranch {
  readonly updates: readonly BranchUpdate[]
  readonly pushRecord: RecordState
  /** `updates` is all that the server has on record, although that may start late or be empty. */
  readonly complete?: boolean
  /** The server itself says of each update whether it was forced, so the record proves which tip descends from which. */
  readonly provesDescent?: boolean
  /** Its current tip, or its last if it is deleted. */
  readonly tip?: string
}

export type Bases = ReadonlyMap<string, BaseBranch>

/** The time of something that has happened and is not on record yet. */
export const JUST_NOW = Number.MAX_SAFE_INTEGER

/** A doubt for each record of the pull request and its bases that the server failed to hand over. */
export function failedRecords({ eventRecord, pushRecord, isHeadInDoubt }: PullHistory, bases?: Bases): Doubt[] {
  const doubts: Doubt[] = []
  if (isHeadInDoubt) doubts.push('unknown head')
  if (eventRecord === 'failed') doubts.push('unread timeline')
  if (pushRecord === 'failed') doubts.push('unread pushes')
  if ([...(bases?.values() ?? [])].some((base) => base.pushRecord === 'failed')) doubts.push('unread base')
  return doubts
}
