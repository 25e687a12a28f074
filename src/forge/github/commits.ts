import type { Relation } from '../../git/fetch/commit-fetcher.js'
import { ApiError, isApiError, unlessMissing } from '../dialect/api-error.js'
import type { Client } from '../dialect/client.js'
import type { Forge } from '../forge.js'
import { gaveUpOnDiff } from './client.js'

interface ComparisonPage {
  readonly merge_base_commit?: { readonly sha: string } | null
  readonly ahead_by?: number
  readonly behind_by?: number
}

/** Nothing if either commit is gone, or if they share no history. `ask git` if GitHub gives up on their diff. */
export async function readRelation(
  client: Client,
  base: string,
  head: string,
): Promise<Relation | 'ask git' | undefined> {
  // The first page carries the diff, which GitHub may fail to make. The second does not, but may lie past the end.
  const second = await readPage(client, base, head, 2).catch((error: unknown) => {
    if (isApiError(error, 404, 422) || isTooLarge(error)) return undefined
    throw error
  })
  return (
    second ??
    readPage(client, base, head, 1).catch((error: unknown) => (isTooLarge(error) ? 'ask git' : unlessMissing(error)))
  )
}

async function readPage(client: Client, base: string, head: string, page: number): Promise<Relation | undefined> {
  const found = await client.get<ComparisonPage>(`/compare/${base}...${head}`, { per_page: 1, page })
  const { merge_base_commit: fork, ahead_by: ahead, behind_by: behind } = found
  return fork && ahead !== undefined && behind !== undefined ? { forkPoint: fork.sha, ahead, behind } : undefined
}

/** Only "No commit found" or a 404 means that a commit is gone, so any other 422 is about the diff. */
function isTooLarge(error: unknown): boolean {
  return error instanceof ApiError && (gaveUpOnDiff(error.reason) || (error.isRefusal(422) && error.kind !== 'missing'))
}

export function readCommit(client: Client, revision: string): ReturnType<Forge['findCommit']> {
  return client
    .get<{ sha: string; parents?: { sha: string }[] }>('/commits/{revision}', { revision, per_page: 1 })
    .then(({ sha, parents = [] }) => ({ id: sha, parents: parents.map((parent) => parent.sha) }), unlessMissing)
}

export function branchTip(client: Client, branch: string): Promise<string | undefined> {
  const ref = `heads/${branch}`.split('/').map(encodeURIComponent).join('/')
  return client.get<{ object: { sha: string } }>(`/git/ref/${ref}`).then(({ object }) => object.sha, unlessMissing)
}

const COMMITS_PER_PAGE = 100
const MAX_COMMIT_PAGES = 10

/** False only if the commits from `before` to `after` are known to include no merge. */
export async function mayHaveMerge(client: Client, before: string, after: string): Promise<boolean> {
  for (let page = 1; page <= MAX_COMMIT_PAGES; page++) {
    const found = await client
      .get<CommitsPage>(`/compare/${before}...${after}`, { per_page: COMMITS_PER_PAGE, page })
      .catch((error: unknown) => (isTooLarge(error) ? undefined : unlessMissing(error)))
    if (!found || found.commits.some(({ parents }) => parents.length > 1)) return true
    if (page * COMMITS_PER_PAGE >= found.ahead_by) return false
  }
  return true
}

interface CommitsPage {
  readonly ahead_by: number
  readonly commits: readonly { readonly parents: readonly unknown[] }[]
}
