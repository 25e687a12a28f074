import { execFile } from 'node:child_process'
import type { PullAddress } from '../../cli/pull-address.js'
import { findProgram } from '../../programs.js'
import type { Site } from '../client.js'

const CLOUD_VARIABLES = ['GH_TOKEN', 'GITHUB_TOKEN']
const SERVER_VARIABLES = ['GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN']
const GH_TIMEOUT_MS = 20_000

const isCloud = (host: string): boolean => host === 'github.com' || host.endsWith('.ghe.com')

export async function siteOf({ origin, repository }: PullAddress): Promise<Site> {
  const { host } = new URL(origin)
  const token = await findToken(host)
  const howTo = tokenAdvice(host)
  return {
    apiUrl: isCloud(host) ? `https://api.${host}` : `${origin}/api/v3`,
    graphqlUrl: isCloud(host) ? `https://api.${host}/graphql` : `${origin}/api/graphql`,
    repository,
    url: `${origin}/${repository}`,
    token,
    advice: {
      unauthorized: token ? `The token was refused. ${howTo}` : `This needs a token. ${howTo}`,
      forbidden: token ? 'The token must be able to read contents and pull requests.' : `This needs a token. ${howTo}`,
      missing: token
        ? 'Check the address, and that the token may read it.'
        : `If it is private, it needs a token. ${howTo}`,
      limited: token ? 'Try again after that.' : `A token raises the limit. ${howTo}`,
    },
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
