import { setTimeout as sleep } from 'node:timers/promises'
import type { getOctokit } from '@actions/github'
import type { Retrier } from '../retry.js'
import { type Advice, ApiError, type Refusal, refusalOf } from './api-error.js'

export interface Site {
  readonly apiUrl: string
  /** Empty where there is no GraphQL. */
  readonly graphqlUrl: string
  /** `owner/name` */
  readonly repository: string
  /** The repository's page. */
  readonly url: string
  /** Without one, only what is public can be read, and not through GraphQL. */
  readonly token?: string
  readonly advice: Advice
}

type Parameters = Readonly<Record<string, unknown>>

interface Reply<Data> {
  readonly data: Data
  readonly status: number
  readonly headers: Readonly<Record<string, string | number | undefined>>
}

/** Octokit would take parameters with these names as its own options, so they are never copied from a link. */
const OCTOKIT_OPTIONS = /^(url|baseUrl|method|headers|request|mediaType|data)$/
const TIMEOUT_MS = 30_000
/** GitHub asks for this pause between requests that change something. */
const WRITE_INTERVAL_MS = 1000
/** GitHub advises against many requests at once. */
const MAX_AT_ONCE = 3
/** Octokit insists on a way to authenticate, so this one sends nothing. */
const ANONYMOUS = {
  auth: 'none',
  authStrategy: () => ({
    hook: (request: (options: unknown) => unknown, options: unknown): unknown => request(options),
  }),
}

type Octokit = ReturnType<typeof getOctokit>

/**
 * `@actions/github` decides whether to use a proxy when it is first loaded, and for the address in GITHUB_API_URL. So
 * that variable is set first, or `no_proxy` would be held against api.github.com in place of the server that we call.
 */
async function openOctokit({ apiUrl, token }: Site): Promise<Octokit> {
  process.env.GITHUB_API_URL = apiUrl
  const { getOctokit } = await import('@actions/github')
  const ignore = (): void => {}
  return getOctokit(token ?? '', {
    ...(token ? {} : ANONYMOUS),
    baseUrl: apiUrl,
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
  })
}

/** One repository's REST and GraphQL APIs. Every failure is an `ApiError`, and passing ones are retried. */
export class Client {
  readonly site: Site
  /** Tells the user of a failure that the run goes on without. */
  readonly warn: (message: string) => void
  readonly #octokit: Promise<Octokit>
  readonly #retrier: Retrier
  readonly #queue: (() => void)[] = []
  #underWay = 0
  #lastWrite = 0

  constructor(site: Site, retrier: Retrier, warn: (message: string) => void) {
    this.site = site
    this.warn = warn
    this.#retrier = retrier
    this.#octokit = openOctokit(site)
  }

  /** `path` lies below the repository, and may name `{parameters}`. */
  async get<Data>(path: string, parameters: Parameters = {}): Promise<Data> {
    return (await this.#retried(() => this.#send<Data>('GET', this.#below(path), parameters))).data
  }

  /** Follows the `Link` header for as long as the caller asks for more. */
  async *pages<Item>(path: string, parameters: Parameters = {}, repository?: string): AsyncGenerator<Item[]> {
    const url = this.#below(path, repository)
    for (let query: Parameters | undefined = { ...parameters, per_page: 100 }; query; ) {
      const asked: Parameters = query
      const { data, headers } = await this.#retried(() => this.#send<Item[]>('GET', url, asked))
      yield data
      // Only the query is taken from the link, so that the token goes to no other address.
      const next = /<[^<>?]*\?([^<>]+)>;\s*rel="next"/.exec(String(headers.link))?.[1]
      query = next
        ? Object.fromEntries([...new URLSearchParams(next)].filter(([name]) => !OCTOKIT_OPTIONS.test(name)))
        : undefined
    }
  }

  /** A failed request may have taken effect, so before each repeat `findDone` can return what it made. */
  write<Data>(
    method: 'POST' | 'PATCH' | 'PUT',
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
    const refused = (refusal: Refusal): ApiError => new ApiError('GraphQL', refusal, this.site.advice)
    if (!url || !this.site.token) throw refused({ status: 404, message: 'GraphQL is not on offer' })
    const ask = async (): Promise<Data> => {
      const reply = await this.#send<{ data?: Data; errors?: { type?: string; message: string }[] }>('POST', url, {
        query,
        variables,
      })
      const { data, errors = [] } = reply.data
      if (data && !errors.length) return data
      const message = errors.map(({ type, message }) => (type ? `${type}: ${message}` : message)).join('; ')
      throw refused({ ...reply, message: message || 'no data' })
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
    const octokit = await this.#octokit
    try {
      const reply = await octokit.request(`${method} ${url}`, {
        ...parameters,
        request: { signal: AbortSignal.timeout(TIMEOUT_MS) },
      })
      // Octokit hands over a body that broke off as an empty text.
      if (typeof reply.data !== 'object' || !reply.data) throw new Error('the answer broke off')
      return reply
    } catch (error) {
      const filledIn = url.replace(/\{\+?(\w+)\}/g, (_, name: string) => String(parameters[name]))
      throw new ApiError(`${method} ${filledIn}`, refusalOf(error), this.site.advice)
    }
  }

  /**
   * Runs a request, with retries. While it waits it still counts as under way, so that few others run into the same
   * rate limit.
   */
  async #retried<Result>(task: (isRepeat: boolean) => Promise<Result>): Promise<Result> {
    if (this.#underWay < MAX_AT_ONCE) this.#underWay++
    else await new Promise<void>((resolve) => this.#queue.push(resolve))
    try {
      return await this.#retrier.run(task, (error, usualMs) =>
        error instanceof ApiError && error.isPassing ? (error.limitMs ?? usualMs) : undefined,
      )
    } finally {
      const next = this.#queue.shift()
      if (next) next()
      else this.#underWay--
    }
  }

  async #paced<Result>(write: () => Promise<Result>): Promise<Result> {
    await sleep(Math.max(0, this.#lastWrite + WRITE_INTERVAL_MS - Date.now()))
    return write().finally(() => {
      this.#lastWrite = Date.now()
    })
  }
}
