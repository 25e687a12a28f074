import { pullLinksOf } from '../dialect/addresses.js'
import { unlessMissing } from '../dialect/api-error.js'
import { ADVICE_IN_WORKFLOWS, defaultBranch, gitCredentialsOf, pullOf, readRestPull } from '../dialect/rest.js'
import type { Forge, ForgeKind } from '../forge.js'
import { parseAddress, siteOf, tokenAdvice } from './address.js'
import { approvalTools } from './approvals.js'
import { GitHubClient, type GitHubSite } from './client.js'
import { branchTip, mayHaveMerge, readCommit, readRelation } from './commits.js'
import { GitHubConversation } from './conversation.js'
import { readEvent } from './events.js'
import { glance, readBases, readHistory } from './history.js'
import { withHeadOfItsTime } from './moved-reviews.js'
import { readThreads } from './threads.js'

// GitHub, and GitHub Enterprise Server. It has two records: a pull request's timeline, which GraphQL gives, and each
// branch's activity.

export const GITHUB: ForgeKind = {
  siteOfRun: ({ repository, token }): GitHubSite => {
    const { GITHUB_API_URL = 'https://api.github.com', GITHUB_SERVER_URL = 'https://github.com' } = process.env
    return {
      name: 'GitHub',
      apiUrl: GITHUB_API_URL.replace(/\/$/, ''),
      graphqlUrl: process.env.GITHUB_GRAPHQL_URL,
      repository,
      url: `${GITHUB_SERVER_URL.replace(/\/$/, '')}/${repository}`,
      token,
      advice: ADVICE_IN_WORKFLOWS,
    }
  },
  parseAddress,
  hosts: () => true,
  siteOf,
  open: (site, retrier, warn) => openGitHub(new GitHubClient(site, retrier, warn)),
}

function openGitHub(client: GitHubClient): Forge {
  const { site } = client
  return {
    site,
    gitCredentials: gitCredentialsOf(site),
    repairReview: withHeadOfItsTime,
    readPull: async (number) => pullOf(await readRestPull(client, number)),
    readHistory: (pull) => readHistory(client, pull),
    glance: (history) => glance(client, history),
    readBases: (history, branches, since) => readBases(client, history, branches, since),
    readThreads: ({ pull }) => readThreads(client, pull.number),
    relation: (base, head) => readRelation(client, base, head),
    mayHaveMerge: (before, after) => mayHaveMerge(client, before, after),
    findCommit: (revision) => readCommit(client, revision),
    branchTip: (branch) => branchTip(client, branch),
    defaultBranch: () => defaultBranch(client),
    canWrite: async (login) => {
      const found = await client
        .get<{ permission: string }>('/collaborators/{login}/permission', { login })
        .catch(unlessMissing)
      return found?.permission === 'admin' || found?.permission === 'write'
    },
    conversation: (number) => new GitHubConversation(client, number),
    approvals: approvalTools(client),
    readEvent: (name, payload) => readEvent(client, name, payload),
    runPage: (runId) => `${site.url}/actions/runs/${runId}`,
    links: (head) => ({
      commitUrl: `${site.url}/commit/`,
      fileUrl: `${site.url}/blob/${head}/`,
      sourceQuery: '?plain=1',
    }),
    pullLinks: (number) => pullLinksOf(site.url, `${site.url}/pull/${number}`, 'sha256'),
    // 65,536 characters always fit in a comment, and a summary of more than 1 MiB is dropped whole.
    limits: { comment: 65_000, summary: 1_000_000 },
    warningWithoutToken: ({ hasAllForcePushes }) => {
      const missing = hasAllForcePushes ? 'changes of the base branch' : 'its force-pushes'
      return `without a token, GitHub does not tell ${missing}. ${tokenAdvice(new URL(site.url).host)}`
    },
  }
}
