import { once } from '../../basics/collections.js'
import type { PullRequest } from '../../pull/history.js'
import type { EventFacts } from '../../pull/missing-events.js'
import { adviceInTerminal, NAME, originOf, parseUrl, pullLinksOf } from '../dialect/addresses.js'
import { unlessMissing } from '../dialect/api-error.js'
import { Client } from '../dialect/client.js'
import { RestConversation } from '../dialect/conversation.js'
import {
  type Account,
  ADVICE_IN_WORKFLOWS,
  defaultBranch,
  eventOf,
  gitCredentialsOf,
  pullOf,
  type RestPayload,
  type RestPull,
  readRestPull,
  readUser,
} from '../dialect/rest.js'
import type { Forge, ForgeKind } from '../forge.js'
import { Commits } from './commits.js'
import { Records } from './history.js'
import { listGiteaReviews, readGiteaThreads } from './reviews.js'
import { readGiteaTimeline } from './timeline.js'

// Gitea. It cannot hide comments, show job summaries or let a job dismiss a review, so it has no methods for those.

interface GiteaPayload extends RestPayload {
  readonly changes?: { readonly ref?: object }
  readonly repository?: { readonly html_url?: string }
}

/** A server may be installed below a path, as in `https://example.org/git/OWNER/NAME/pulls/12`. */
const PULL_PAGE = new RegExp(String.raw`^((?:/${NAME})*?)/(${NAME}/${NAME})/pulls/(\d{1,9})(?:/|$|\.(?:diff|patch)$)`)

/** The server that the user's token is for, which is named as for the `tea` command. */
function namedInstance(): string | undefined {
  const url = parseUrl(process.env.GITEA_INSTANCE_URL ?? '')
  return url && originOf(url) + url.pathname.replace(/\/+$/, '')
}

export const GITEA: ForgeKind = {
  siteOfRun: ({ repository, token, payload }) => {
    if (process.env.GITEA_ACTIONS !== 'true') return undefined
    const server = (process.env.GITHUB_SERVER_URL ?? '').replace(/\/$/, '')
    // The runner may know the server by an internal address, which is no use in a link.
    const publicUrl = (payload as GiteaPayload).repository?.html_url
    return {
      name: 'Gitea',
      apiUrl: `${server}/api/v1`,
      repository,
      url: `${server}/${repository}`,
      publicUrl,
      token,
      advice: ADVICE_IN_WORKFLOWS,
    }
  },
  parseAddress: (url) => {
    const [, path, repository, number] = PULL_PAGE.exec(url.pathname) ?? []
    return repository && !/(^|\.)github\.com$/.test(url.hostname)
      ? { origin: originOf(url) + path, repository, number: Number(number) }
      : undefined
  },
  hosts: (origin) => origin === namedInstance(),
  siteOf: async ({ origin, repository }) => {
    const token = (origin === namedInstance() && process.env.GITEA_TOKEN?.trim()) || undefined
    const advice = adviceInTerminal(Boolean(token), `Set GITEA_INSTANCE_URL=${origin} and GITEA_TOKEN.`)
    return { name: 'Gitea', apiUrl: `${origin}/api/v1`, repository, url: `${origin}/${repository}`, token, advice }
  },
  open: (site, retrier, warn) =>
    openGitea(new Client(site, retrier, warn), new Client({ ...site, token: undefined }, retrier, warn)),
}

function openGitea(client: Client, anonymous: Client): Forge {
  const { site } = client
  const commits = new Commits(client)
  const records = new Records(client, anonymous, commits)
  const branchTip = (branch: string): Promise<string | undefined> =>
    client
      .get<{ commit: { id: string } }>('/branches/{branch}', { branch })
      .then(({ commit }) => commit.id, unlessMissing)
  const user = once(() => readUser(client))
  const page = site.publicUrl ?? site.url
  return {
    site,
    gitCredentials: gitCredentialsOf(site),
    readPull: (number) => readPull(client, number),
    readHistory: (pull) => records.readHistory(pull),
    glance: async ({ pull: { number } }) => {
      const { head, target } = await readPull(client, number)
      const [{ retargets }, reviews] = await records.readEvents(number)
      return { head, target, retargets, reviews }
    },
    readBases: (history, branches) => records.readBases(history, branches, branchTip),
    readThreads: ({ pull }) => readGiteaThreads(client, pull.number),
    relation: (base, head) => commits.relation(base, head),
    mayHaveMerge: (before, after) => commits.mayHaveMerge(before, after),
    findCommit: (revision) => commits.find(revision),
    branchTip,
    defaultBranch: () => defaultBranch(client),
    // Only an admin may ask for a user's permission. But those who can write can be assigned, and in an organization
    // so can the teams that may read its pull requests.
    canWrite: async (login) => (await client.get<Account[]>('/assignees')).some((account) => account.login === login),
    conversation: (number) =>
      new RestConversation(client, number, async (author) => author?.login === (await user()).login),
    readEvent: (name, payload) => eventOf(name, payload, (pull) => giteaEventFacts(client, payload, pull)),
    links: (head) => ({
      commitUrl: `${page}/commit/`,
      fileUrl: `${page}/src/commit/${head}/`,
      sourceQuery: '?display=source',
    }),
    pullLinks: (number) => {
      const links = pullLinksOf(page, `${page}/pulls/${number}`, 'sha1')
      return { ...links, line: (path, line, text) => links.line(path, line, text) + textFragment(text) }
    },
    // Gitea sets no limit, and shows no summary or artifact to put the rest in. But a long comment slows its page down.
    limits: { comment: 250_000, summary: 1_000_000 },
  }
}

/**
 * Gitea 1.25 names each line of a diff, but does not scroll to it. So the browser is also told to look for the line's
 * first words. It finds the first place that has them, which can be an equal line further up.
 */
function textFragment(line: string): string {
  const words = /^[!-~]{1,40}(?: [!-~]{1,40}){0,7}(?=\s|$)/.exec(line.trimStart())?.[0]
  return words ? `:~:text=${words.replace(/[^a-z\d]/gi, (sign) => `%${sign.charCodeAt(0).toString(16)}`)}` : ''
}

/** Gitea's `base.sha` is the base's tip of today, which holds the pull request once that is merged. */
async function readPull(client: Client, number: number): Promise<PullRequest> {
  const pull = await readRestPull<RestPull & { merge_base?: string }>(client, number)
  return { ...pullOf(pull), baseAtLastPush: (pull.closed_at && pull.merge_base) || pull.base.sha }
}

async function giteaEventFacts(
  client: Client,
  { action, before, after, changes }: GiteaPayload,
  pull: RestPull,
): Promise<EventFacts> {
  // Up to Gitea 1.26, the payload of a push does not name the head that was replaced.
  if (action === 'synchronized')
    return { push: { before: before || undefined, after: after || pull.head.sha, isCertain: true } }
  if (action !== 'edited' || !changes?.ref) return {}
  // `changes.ref.from` holds the new base, so the old one is taken from the timeline.
  const retarget = (
    await readGiteaTimeline(client, pull.number, await listGiteaReviews(client, pull.number))
  ).retargets.findLast(({ to }) => to === pull.base.ref)
  return { retarget: retarget && { from: retarget.from, to: retarget.to } }
}
