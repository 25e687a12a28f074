import { UserError } from '../errors.js'
import { unlessMissing } from './api-error.js'
import type { Client } from './client.js'

export interface Account {
  readonly login: string
  readonly type?: string
}

/** The fields used of a pull request, as the REST API and event payloads give it. */
export interface Pull {
  readonly number: number
  readonly draft?: boolean
  readonly user: Account | null
  readonly created_at: string
  readonly closed_at?: string | null
  /** `repo` is null once a fork is deleted. */
  readonly head: { readonly ref: string; readonly sha: string; readonly repo: { readonly full_name: string } | null }
  /** `sha` is roughly the base's tip at the last push to the head. */
  readonly base: { readonly ref: string; readonly sha: string }
}

export async function readPull(client: Client, number: number): Promise<Pull> {
  const pull = await client.get<Pull>(`/pulls/${number}`).catch(unlessMissing)
  if (pull) return pull
  throw new UserError(`${client.site.repository} has no pull request ${number}. Check the pull-request input.`)
}

/** The pull requests from one branch of one owner's repository, newest first. */
export function pullsFrom(client: Client, owner: string, branch: string, state: 'open' | 'all'): Promise<Pull[]> {
  return client.get('/pulls', { head: `${owner}:${branch}`, state })
}

export async function canWrite(client: Client, login: string): Promise<boolean> {
  const found = await client
    .get<{ permission: string }>('/collaborators/{login}/permission', { login })
    .catch(unlessMissing)
  return found?.permission === 'admin' || found?.permission === 'write'
}
