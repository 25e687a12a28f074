import { type Diagnosis, type Refusal, rateLimitMs } from '../dialect/api-error.js'
import { Client, type Parameters } from '../dialect/client.js'
import type { Site } from '../forge.js'

export interface GitHubSite extends Site {
  /** Empty or absent where there is no GraphQL. */
  readonly graphqlUrl?: string
}

const SECONDARY_LIMIT_MS = 60_000
const TOO_QUICKLY_MS = 5000

/** GitHub gave up on a diff, as it will every time. */
export function gaveUpOnDiff(message: string): boolean {
  return /taking too long to generate/i.test(message)
}

/** Adds GraphQL, and what GitHub's error messages mean. */
export class GitHubClient extends Client {
  declare readonly site: GitHubSite

  async graphql<Data>(query: string, variables: Parameters = {}): Promise<Data> {
    const url = this.site.graphqlUrl
    if (!url || !this.site.token) throw this.errorFor('GraphQL', { status: 404, message: 'GraphQL is not on offer' })
    const ask = async (): Promise<Data> => {
      const reply = await this.send<{ data?: Data; errors?: { type?: string; message: string }[] } | null>(
        'POST',
        url,
        { query, variables },
      )
      const { data, errors = [] } = reply.data ?? {}
      if (data && !errors.length) return data
      const message = errors.map(({ type, message }) => (type ? `${type}: ${message}` : message)).join('; ')
      throw this.errorFor('GraphQL', { ...reply, message: message || 'no data' })
    }
    return this.retried(query.startsWith('mutation') ? () => this.paced(ask) : ask)
  }

  /** GraphQL refuses with the status 200. */
  protected override diagnose(refusal: Refusal): Diagnosis {
    const { status = 0, message, headers = {} } = refusal
    if (/submitted too quickly/i.test(message)) {
      const retryAfter = Number(headers['retry-after'])
      return { limitMs: retryAfter >= 0 ? retryAfter * 1000 : TOO_QUICKLY_MS }
    }
    if ([200, 403].includes(status) && /secondary rate|rate.limit/i.test(message))
      return { limitMs: rateLimitMs(refusal) ?? SECONDARY_LIMIT_MS }
    if (gaveUpOnDiff(message)) return { kind: 'other' }
    if (status === 422 && /no commit found/i.test(message)) return { kind: 'missing' }
    return status === 200 && /something went wrong|timeout/i.test(message) ? { kind: 'passing' } : {}
  }
}
