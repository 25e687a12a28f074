import type { EventFacts } from '../../pull/missing-events.js'
import type { Client } from '../dialect/client.js'
import { eventOf, pullOf, type RestPayload, type RestPull } from '../dialect/rest.js'
import type { RunEvent } from '../forge.js'
import { accountOf, type RestReview, reviewOf } from './reviews.js'

export interface GitHubPayload extends RestPayload {
  readonly changes?: { readonly base?: { readonly ref?: { readonly from: string } } }
  readonly review?: RestReview
  readonly workflow_run?: {
    readonly event: string
    readonly created_at: string
    readonly head_sha: string
    readonly head_branch: string
    readonly head_repository: { readonly full_name: string } | null
  }
}

export async function readEvent(client: Client, name: string, payload: GitHubPayload): Promise<RunEvent> {
  if (name !== 'workflow_run') return eventOf(name, payload, (pull) => gitHubEventFacts(payload, pull))
  const run = payload.workflow_run
  if (!run?.event.startsWith('pull_request')) return { kind: 'relay' }
  // For a fork, the payload names no pull request, so it is found by its branch.
  const owner = run.head_repository?.full_name.split('/')[0]
  return {
    kind: 'relay',
    run: {
      head: run.head_sha,
      time: Date.parse(run.created_at),
      byBot: payload.sender?.type === 'Bot',
      wasForReview: run.event.startsWith('pull_request_review'),
      findPulls: async () => (owner ? (await pullsFrom(client, owner, run.head_branch, 'open')).map(pullOf) : []),
    },
  }
}

function gitHubEventFacts({ before, after, changes, review, sender }: GitHubPayload, pull: RestPull): EventFacts {
  const from = changes?.base?.ref?.from
  const by = sender ? accountOf(sender) : undefined
  return {
    push: before && after ? { before, after, by, time: Date.parse(pull.updated_at ?? '') } : undefined,
    retarget: from && from !== pull.base.ref ? { from, to: pull.base.ref, by } : undefined,
    review: review && reviewOf(review),
  }
}

/** The pull requests from one branch of one owner's repository, newest first. */
export function pullsFrom(client: Client, owner: string, branch: string, state: 'open' | 'all'): Promise<RestPull[]> {
  return client.get('/pulls', { head: `${owner}:${branch}`, state })
}
