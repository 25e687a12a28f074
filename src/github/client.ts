import { setTimeout as sleep } from 'node:timers/promises'
import { getOctokit } from '@actions/github'
import type { Retrier } from '../retry.js'
import { ApiError, refusalOf } from './api-error.js'

export interface Site {
  readonly apiUrl: string
  /** Empty where there is no GraphQL. */
  readonly graphqlUrl: string
  /** `owner/name` */
  readonly repository: string
}

type Parameters = Readonly<Record<string, unknown>>

interface Reply<Data> {
  readonly data: Data
  readonly status: number
  readonly headers: Readonly<Record<string, string | number | undefined>>
}

const TIMEOUT_MS = 30_000
/** GitHub asks for this pause between requests that change something. */
const WRITE_INTERVAL_MS = 1000

/** One repository's REST and GraphQL APIs. Every failure is an `ApiError`, and passing ones are retried. */
export class Client {
  readonly site: Site
  readonly #octokit: ReturnType<typeof getOctokit>
  readonly #retrier: Retrier
  #lastWrite = 0

  constructor(token: string, site: Site, retrier: Retrier) {
    this.site = site
    this.#retrier = retrier
    const ignore = (): void => {}
    this.#octokit = getOctokit(token, {
      baseUrl: site.apiUrl,
      log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    })
  }

  /** `path` lies below the repository, and may name `{parameters}`. */
  async get<Data>(path: string, parameters: Parameters = {}): Promise<Data> {
    return (await this.#retried(() => this.#send<Data>('GET', this.#below(path), parameters))).data
  }

  /** Follows the `Link` header for as long as the caller asks for more. */
  async *pages<Item>(path: string, parameters: Parameters = {}, repository?: string): AsyncGenerator<Item[]> {
    let url: string | undefined = this.#below(path, repository)
    for (let query: Parameters = { ...parameters, per_page: 100 }; url; query = {}) {
      const page: string = url
      const { data, headers } = await this.#retried(() => this.#send<Item[]>('GET', page, query))
      yield data
      url = /<([^<>]+)>;\s*rel="next"/.exec(String(headers.link))?.[1]
    }
  }

  /** A failed request may have taken effect, so before each repeat `findDone` can return what it made. */
  write<Data>(
    method: 'POST' | 'PATCH',
    path: string,
    parameters: Parameters,
    findDone?: () => Promise<Data | undefined>,
  ): Promise<Data> {
    return this.#retried(async (isRepeat) => {
      const done = isRepeat ? await findDone?.() : undefined
      return done ?? (await this.#paced(() => this.#send<Data>(method, this.#below(path), parameters))).data
    })
  }

  async graphql<Data>(query: string, variables: Parameters = {}): Promise<Data> {
    const url = this.site.graphqlUrl
    if (!url) throw new ApiError('GraphQL', { status: 404, message: 'this server has no GraphQL API' })
    const ask = async (): Promise<Data> => {
      const reply = await this.#send<{ data?: Data; errors?: { type?: string; message: string }[] }>('POST', url, {
        query,
        variables,
      })
      const { data, errors = [] } = reply.data
      if (data && !errors.length) return data
      const message = errors.map(({ type, message }) => (type ? `${type}: ${message}` : message)).join('; ')
      throw new ApiError('GraphQL', { ...reply, message: message || 'no data' })
    }
    return this.#retried(query.startsWith('mutation') ? () => this.#paced(ask) : ask)
  }

  /** The account behind a personal token. An app's token gets a 403. */
  async user(): Promise<{ login: string }> {
    return (await this.#retried(() => this.#send<{ login: string }>('GET', '/user', {}))).data
  }

  #below(path: string, repository = this.site.repository): string {
    return `/repos/${repository}${path}`
  }

  async #send<Data>(method: string, url: string, parameters: Parameters): Promise<Reply<Data>> {
    try {
      return await this.#octokit.request(`${method} ${url}`, {
        ...parameters,
        request: { signal: AbortSignal.timeout(TIMEOUT_MS) },
      })
    } catch (error) {
      const filledIn = url.replace(/\{\+?(\w+)\}/g, (_, name: string) => String(parameters[name]))
      throw new ApiError(`${method} ${filledIn}`, refusalOf(error))
    }
  }

  #retried<Result>(task: (isRepeat: boolean) => Promise<Result>): Promise<Result> {
    return this.#retrier.run(task, (error, usualMs) =>
      error instanceof ApiError && error.isPassing ? (error.limitMs ?? usualMs) : undefined,
    )
  }

  async #paced<Result>(write: () => Promise<Result>): Promise<Result> {
    await sleep(Math.max(0, this.#lastWrite + WRITE_INTERVAL_MS - Date.now()))
    return write().finally(() => {
      this.#lastWrite = Date.now()
    })
  }
}
