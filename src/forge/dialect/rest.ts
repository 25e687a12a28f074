import { UserError } from '../../basics/errors.js'
import type { PullRequest } from '../../pull/history.js'
import type { EventFacts } from '../../pull/missing-events.js'
import type { RunEvent, Site } from '../forge.js'
import { unlessMissing } from './api-error.js'
import type { Client } from './client.js'

// The parts of the REST API and of event payloads that are alike on every forge that we know.

export interface Account {
  readonly login: string
  readonly type?: string
}

/** The fields that we use of a pull request, as the API and event payloads give it. */
export interface RestPull {
  readonly number: number
  readonly title?: string
  readonly body?: string | null
  readonly draft?: boolean
  readonly user: Account | null
  readonly created_at: string
  readonly updated_at?: string
  readonly closed_at?: string | null
  readonly stack?: { readonly base: { readonly sha: string } } | null
  /** `repo` is null once a fork is deleted. */
  readonly head: { readonly ref: string; readonly sha: string; readonly repo: { readonly full_name: string } | null }
  readonly base: { readonly ref: string; readonly sha: string; readonly repo?: { readonly full_name: string } }
}

/** The fields that we use of the payloads of all events. An account is null once its user is deleted. */
export interface RestPayload {
  readonly action?: string
  readonly sender?: Account | null
  readonly changes?: object
  readonly before?: string
  readonly after?: string
  readonly pull_request?: RestPull
  readonly issue?: { readonly number: number; readonly pull_request?: object | null }
  readonly comment?: { readonly id: number; readonly body: string; readonly user: Account | null }
}

/** The name of a deleted user. */
export const GHOST = 'ghost'

/** What to tell the user of an Action, whose token comes from an input. */
export const ADVICE_IN_WORKFLOWS = {
  unauthorized: 'Check the token input.',
  forbidden: 'The token needs contents: read and pull-requests: write.',
  missing: 'Check the pull-request input.',
  limited: 'Re-run the job after that.',
}

export function pullOf(pull: RestPull): PullRequest {
  const { number, title, body, draft, user, created_at, closed_at, head, base, stack } = pull
  return {
    number,
    author: user?.login,
    description: `${title ?? ''}\n${body ?? ''}`,
    byBot: user?.type === 'Bot',
    draft: Boolean(draft),
    opened: Date.parse(created_at) || 0,
    closed: closed_at ? Date.parse(closed_at) : Infinity,
    head: head.sha,
    branch: head.ref,
    repository: head.repo?.full_name,
    target: base.ref,
    targetRepository: base.repo?.full_name,
    trunk: stack?.base.sha,
    baseAtLastPush: base.sha,
  }
}

export async function readRestPull<Pull extends RestPull>(client: Client, number: number): Promise<Pull> {
  const pull = await client.get<Pull>(`/pulls/${number}`).catch(unlessMissing)
  if (pull) return pull
  throw new UserError(`${client.site.repository} has no pull request ${number}. ${client.site.advice.missing}`)
}

export async function defaultBranch(client: Client): Promise<string> {
  return (await client.get<{ default_branch: string }>('')).default_branch
}

/** The account behind a token. */
export async function readUser(client: Client): Promise<Account> {
  return (await client.read<Account>('/user')).data
}

/** Reads an event. `readFacts` says what happened to the pull request, which each forge tells in its own way. */
export async function eventOf(
  name: string,
  { action, sender, changes, pull_request: pull, issue, comment }: RestPayload,
  readFacts: (pull: RestPull) => EventFacts | Promise<EventFacts>,
): Promise<RunEvent> {
  if (name === 'issue_comment') {
    const login = comment?.user?.login
    const posted = action === 'created' && comment && login ? { id: comment.id, body: comment.body, login } : undefined
    return { kind: 'comment', number: issue?.pull_request ? issue.number : undefined, posted }
  }
  if (!pull) return { kind: name.endsWith('_dispatch') ? 'dispatch' : 'other' }
  const time = Date.parse(pull.updated_at ?? '')
  const isEdit = action === 'edited' && ['pull_request', 'pull_request_target'].includes(name)
  const isTextEdit = isEdit && Object.keys(changes ?? {}).every((field) => field === 'title' || field === 'body')
  return {
    kind: 'pull request',
    pull: pullOf(pull),
    facts: await readFacts(pull),
    time,
    byBot: sender?.type === 'Bot',
    isTextEdit,
    isNowReady: action === 'ready_for_review',
  }
}

export function gitCredentialsOf({ token }: Site): string | undefined {
  return token && Buffer.from(`x-access-token:${token}`).toString('base64')
}
