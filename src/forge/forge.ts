import { UserError } from '../basics/errors.js'
import type { Retrier } from '../basics/retry.js'
import type { Relation } from '../git/fetch/commit-fetcher.js'
import type { OwnComment } from '../pull/comments.js'
import type { Bases, Glance, PullHistory, PullRequest, Review } from '../pull/history.js'
import type { EventFacts } from '../pull/missing-events.js'
import type { Thread } from '../pull/status.js'
import type { Body } from './marker.js'

// A forge is a kind of server that hosts pull requests. All code outside this folder talks to one through `Forge`, and
// gets plain data back. Each forge repairs the holes in its own records, and reads its own events and addresses. What a
// forge cannot do is an absent method.

export interface Forge {
  readonly site: Site
  /** The token as git sends it, for HTTP basic authentication. */
  readonly gitCredentials?: string
  /** Throws a `UserError` if there is no such pull request. */
  readPull(number: number): Promise<PullRequest>
  /** All that is on record of a pull request's pushes, retargets and reviews. */
  readHistory(pull: PullRequest): Promise<PullHistory>
  /** A cheaper look at a pull request whose history has been read, to find out whether it has moved since. */
  glance(history: PullHistory): Promise<Glance>
  /** Fixes what the forge is known to get wrong about a review, once the history has all of its pushes. */
  repairReview?(history: PullHistory, review: Review): Review
  /** What is on record of these branches from the time `since` on. */
  readBases(history: PullHistory, branches: readonly string[], since: number): Promise<Bases>
  /** The unresolved threads, oldest first. */
  readThreads(history: PullHistory): Promise<Thread[]>
  /** Undefined if either commit is gone, or if they share no history. With `ask git`, the commits have to be fetched. */
  relation(base: string, head: string): Promise<Relation | 'ask git' | undefined>
  /** False only if the commits from `before` to `after` are known to include no merge. */
  mayHaveMerge(before: string, after: string): Promise<boolean>
  /** The commit that a branch, a tag or an id names. */
  findCommit(revision: string): Promise<{ id: string; parents: string[] } | undefined>
  branchTip(branch: string): Promise<string | undefined>
  defaultBranch(): Promise<string>
  canWrite(login: string): Promise<boolean>
  conversation(number: number): Conversation
  /** Absent where a job's token may not dismiss a review. */
  readonly approvals?: ApprovalTools
  /** What the event that started a workflow run is about. */
  readEvent(name: string, payload: object): Promise<RunEvent>
  /** The page of a workflow run, where the forge shows job summaries and artifacts. */
  runPage?(runId: number): string
  /** The addresses of commits, and of the files of one head. */
  links(head: string): Links
  pullLinks(number: number): PullLinks
  /** How many bytes of text a comment and a job summary may have, with room to spare for what we add. */
  readonly limits: { readonly comment: number; readonly summary: number }
  /** A warning for a user without a token, who has been shown less than there is. */
  warningWithoutToken?(history: PullHistory): string
}

/** What it takes to enforce approvals. */
export interface ApprovalTools {
  dismiss(number: number, reviewId: string, message: string): Promise<void>
  requestReview(number: number, login: string): Promise<void>
  /** Where the server looks for a CODEOWNERS file. The first that exists counts, unless it has `maxBytes` or more. */
  readonly codeowners: { readonly paths: readonly string[]; readonly maxBytes: number }
  /** What the server finds wrong with the CODEOWNERS file of a commit. */
  codeownersErrors(commit: string): Promise<string[]>
  /** The logins in `@org/team`. */
  teamMembers(team: string): Promise<string[]>
}

/** The comments on one pull request. */
export interface Conversation {
  /** Our comments, oldest first. */
  ownComments(): Promise<OwnComment[]>
  /** The same, with as few requests as the last listing allows. It may still have a comment that was deleted since. */
  refresh(): Promise<OwnComment[]>
  post(body: Body): Promise<OwnComment>
  edit(comment: OwnComment, body: Omit<Body, 'addition'>): Promise<OwnComment>
  delete(comment: OwnComment): Promise<void>
  /** Reacts to someone's command, so that they know that it was seen. */
  acknowledge(commentId: number): Promise<void>
  hide?(comment: OwnComment): Promise<void>
}

/** How to find and open one kind of forge. */
export interface ForgeKind {
  /** The repository that a workflow runs in. Undefined if the runner is another forge's. */
  siteOfRun(run: { repository: string; token: string; payload: object }): Site | undefined
  /** The pull request that a web address names. Undefined if it has not the form of this forge's addresses. */
  parseAddress(url: URL): PullAddress | undefined
  /** Whether a clone's remote at this origin is taken to be on this forge. */
  hosts(origin: string): boolean
  /** The repository of an address, with the user's token for that host if there is one. */
  siteOf(address: PullAddress): Promise<Site>
  open(site: Site, retrier: Retrier, warn: (message: string) => void): Forge
}

export interface PullAddress {
  /** The scheme, the host, any port, and any path below which the server is installed. */
  readonly origin: string
  /** `owner/name` */
  readonly repository: string
  readonly number: number
}

/** One repository on a server, and how to get in. */
export interface Site {
  /** The forge's name, for messages. */
  readonly name: string
  readonly apiUrl: string
  /** `owner/name` */
  readonly repository: string
  /** The repository's address, from which git fetches. */
  readonly url: string
  /** Its address in a browser, where that is another. */
  readonly publicUrl?: string
  /** Without one, only what is public can be read. */
  readonly token?: string
  readonly advice: Advice
}

/** What to tell the user, where the way out depends on how the token was given. */
export interface Advice {
  readonly unauthorized: string
  readonly forbidden: string
  /** For a pull request that is not found. */
  readonly missing: string
  /** For a rate limit. */
  readonly limited: string
}

export interface Links {
  /** Followed by a commit's id. */
  readonly commitUrl: string
  /** Followed by a file's path. */
  readonly fileUrl: string
  /** Goes after that path, to show a document as numbered lines. */
  readonly sourceQuery: string
}

export interface PullLinks {
  /** A line of the current head among the pull request's changed files, where one can comment on it. */
  line(path: string, line: number, text: string): string
  /** The changed files of the commits after `from` up to `to`. Both must be among the pull request's commits. */
  range(from: string, to: string): string
  /** The difference between any two commits. */
  comparison(from: string, to: string): string
}

export type RunEvent =
  /** Something happened to a pull request. `pull` is how it stood then, and `time` is when. */
  | {
      readonly kind: 'pull request'
      readonly pull: PullRequest
      readonly facts: EventFacts
      readonly time: number
      readonly byBot: boolean
      /** Only its title or its description has changed. */
      readonly isTextEdit: boolean
      /** It was a draft until now. */
      readonly isNowReady: boolean
    }
  /** Another workflow's run has ended. `run` is absent unless that was for a pull request. */
  | { readonly kind: 'relay'; readonly run?: RelayedRun }
  /** `number` is absent for a comment on an issue. */
  | {
      readonly kind: 'comment'
      readonly number?: number
      readonly posted?: { readonly id: number; readonly body: string; readonly login: string }
    }
  | { readonly kind: 'dispatch' | 'other' }

export interface RelayedRun {
  readonly head: string
  readonly time: number
  readonly byBot: boolean
  readonly wasForReview: boolean
  /** The open pull requests from the run's branch. */
  readonly findPulls: () => Promise<PullRequest[]>
}

/** A request failed. One that is `passing` may well work later, and has been retried already. */
export class ForgeError extends UserError {
  override name = 'ForgeError'
  readonly kind: 'missing' | 'denied' | 'locked' | 'blocked' | 'too long' | 'passing' | 'other'
  /** The server's own words. */
  readonly reason: string

  constructor(message: string, kind: ForgeError['kind'], reason: string) {
    super(message)
    this.kind = kind
    this.reason = reason
  }
}

export function isForgeError(error: unknown, ...kinds: ForgeError['kind'][]): error is ForgeError {
  return error instanceof ForgeError && kinds.includes(error.kind)
}
