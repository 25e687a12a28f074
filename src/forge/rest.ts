import { UserError } from '../errors.js'
import type { PullRequest } from '../pull/history.js'
import { unlessMissing } from './api-error.js'
import type { Client } from './client.js'

export interface Account {
  readonly login: string
  readonly type?: string
}

/** The fields used of a pull request, as the REST API and event payloads give it. */
export interface RestPull {
  readonly number: number
  readonly draft?: boolean
  readonly user: Account | null
  readonly created_at: string
  readonly updated_at?: string
  readonly closed_at?: string | null
  /** `repo` is null once a fork is deleted. */
  readonly head: { readonly ref: string; readonly sha: string; readonly repo: { readonly full_name: string } | null }
  readonly base: { readonly ref: string; readonly sha: string; readonly repo?: { readonly full_name: string } }
}

export function pullOf({ number, draft, user, created_at, closed_at, head, base }: RestPull): PullRequest {
  return {
    number,
    author: user?.login,
    byBot: user?.type === 'Bot',
    draft: Boolean(draft),
    opened: Date.parse(created_at) || 0,
    closed: closed_at ? Date.parse(closed_at) : Infinity,
    head: head.sha,
    branch: head.ref,
    repository: head.repo?.full_name,
    target: base.ref,
    baseAtLastPush: base.sha,
  }
}

export async function readPull(client: Client, number: number): Promise<RestPull> {
  const pull = await client.get<RestPull>(`/pulls/${number}`).catch(unlessMissing)
  if (pull) return pull
  throw new UserError(`${client.site.repository} has no pull request ${number}. ${client.site.advice.missing}`)
}

/** The pull requests from one branch of one owner's repository, newest first. */
export function pullsFrom(client: Client, owner: string, branch: string, state: 'open' | 'all'): Promise<RestPull[]> {
  return client.get('/pulls', { head: `${owner}:${branch}`, state })
}

export async function canWrite(client: Client, login: string): Promise<boolean> {
  const found = await client
    .get<{ permission: string }>('/collaborators/{login}/permission', { login })
    .catch(unlessMissing)
  return found?.permission === 'admin' || found?.permission === 'write'
}

export async function defaultBranch(client: Client): Promise<string> {
  return (await client.get<{ default_branch: string }>('')).default_branch
}
