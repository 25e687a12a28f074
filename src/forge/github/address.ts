import { execFile } from 'node:child_process'
import { findProgram } from '../../basics/programs.js'
import { adviceInTerminal, NAME, originOf } from '../dialect/addresses.js'
import type { PullAddress } from '../forge.js'
import type { GitHubSite } from './client.js'

const CLOUD_VARIABLES = ['GH_TOKEN', 'GITHUB_TOKEN']
const SERVER_VARIABLES = ['GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN']
const PULL_PAGE = new RegExp(String.raw`^/(${NAME}/${NAME})/pull/(\d{1,9})(?:/|$|\.(?:diff|patch)$)`)
const GH_TIMEOUT_MS = 20_000

const isCloud = (host: string): boolean => host === 'github.com' || host.endsWith('.ghe.com')

export function parseAddress(url: URL): PullAddress | undefined {
  const [, repository, number] = PULL_PAGE.exec(url.pathname) ?? []
  return repository ? { origin: originOf(url), repository, number: Number(number) } : undefined
}

export async function siteOf({ origin: given, repository }: PullAddress): Promise<GitHubSite> {
  const origin = /^https:\/\/(www|ssh)\.github\.com$/.test(given) ? 'https://github.com' : given
  const { host } = new URL(origin)
  const token = await findToken(host)
  return {
    name: 'GitHub',
    apiUrl: isCloud(host) ? `https://api.${host}` : `${origin}/api/v3`,
    graphqlUrl: isCloud(host) ? `https://api.${host}/graphql` : `${origin}/api/graphql`,
    repository,
    url: `${origin}/${repository}`,
    token,
    advice: adviceInTerminal(Boolean(token), tokenAdvice(host)),
  }
}

export function tokenAdvice(host: string): string {
  return isCloud(host)
    ? `Run gh auth login${host === 'github.com' ? '' : ` --hostname ${host}`}, or set GH_TOKEN.`
    : `Run gh auth login --hostname ${host}, or set GH_HOST=${host} and GH_ENTERPRISE_TOKEN.`
}

/** Finds a token as `gh` does. Each goes only to its own host. */
async function findToken(host: string): Promise<string | undefined> {
  const { env } = process
  const isNamedServer = env.GH_HOST?.toLowerCase() === host
  const variables = isCloud(host) ? CLOUD_VARIABLES : isNamedServer ? SERVER_VARIABLES : []
  return variables.map((name) => env[name]?.trim()).find(Boolean) ?? storedToken(host)
}

/** `gh` prefers the variables whatever the host, so it must not see them. */
async function storedToken(host: string): Promise<string | undefined> {
  const gh = findProgram('gh')
  if (!gh) return undefined
  const hidden = [...CLOUD_VARIABLES, ...SERVER_VARIABLES]
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden.includes(name.toUpperCase())))
  return new Promise((resolve) => {
    execFile(
      gh,
      ['auth', 'token', '--hostname', host],
      { env, timeout: GH_TIMEOUT_MS, windowsHide: true },
      (error, stdout) => resolve(error ? undefined : stdout.trim() || undefined),
    )
  })
}
