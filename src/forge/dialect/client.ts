import { setTimeout as sleep } from 'node:timers/promises'
import type { getOctokit } from '@actions/github'
import type { Retrier } from '../../basics/retry.js'
import type { Site } from '../forge.js'
import { ApiError, type Diagnosis, type Refusal, refusalOf } from './api-error.js'

export type Parameters = Readonly<Record<string, unknown>>

interface Reply<Data> {
  readonly data: Data
  readonly status: number
  readonly headers: Readonly<Record<string, string | number | undefined>>
}

/** Octokit would take parameters with these names as its own options, so they are never copied from a link. */
const OCTOKIT_OPTIONS = /^(url|baseUrl|method|headers|request|mediaType|data)$/
const NO_CONTENT: number = 204
const TIMEOUT_MS = 30_000
/** Servers ask for a pause between requests that change something. */
const WRITE_INTERVAL_MS = 1000
/** They also advise against many requests at once. */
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

/** One repository's REST API. Every failure is an `ApiError`, and passing ones are retried. */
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
    return (await this.read<Data>(this.below(path), parameters)).data
  }

  /** Reads any path of the API, and gives the reply's headers too. */
  read<Data>(path: string, parameters: Parameters = {}): Promise<Reply<Data>> {
    return this.retried(() => this.send<Data>('GET', path, parameters))
  }

  /** All pages of a list at any path of the API. */
  async list<Item>(url: string, parameters?: Parameters): Promise<Item[]> {
    const items: Item[] = []
    for await (const page of this.pages<Item>(url, parameters)) items.push(...page)
    return items
  }

  /** Follows the `Link` header for as long as the caller asks for more. */
  async *pages<Item>(url: string, parameters: Parameters = {}): AsyncGenerator<Item[]> {
    for (let query: Parameters | undefined = { ...parameters, per_page: 100 }; query; ) {
      const asked: Parameters = query
      const { data, headers } = await this.retried(() => this.send<Item[]>('GET', url, asked))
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
    method: 'POST' | 'PATCH' | 'PUT' | 'DELETE',
    path: string,
    parameters: Parameters,
    findDone?: () => Promise<Data | undefined>,
  ): Promise<Data> {
    return this.retried(async (isRepeat) => {
      const done = isRepeat ? await findDone?.() : undefined
      return done ?? (await this.paced(() => this.send<Data>(method, this.below(path), parameters))).data
    })
  }

  /** What a refusal means, for a forge whose messages say more than their status. */
  protected diagnose(_refusal: Refusal): Diagnosis {
    return {}
  }

  protected errorFor(request: string, refusal: Refusal): ApiError {
    return new ApiError(request, refusal, this.site, this.diagnose(refusal))
  }

  /** The API's path for something in a repository. */
  below(path: string, repository = this.site.repository): string {
    return `/repos/${repository}${path}`
  }

  protected async send<Data>(method: string, url: string, parameters: Parameters): Promise<Reply<Data>> {
    const octokit = await this.#octokit
    try {
      const reply = await octokit.request(`${method} ${url}`, {
        ...parameters,
        request: { signal: AbortSignal.timeout(TIMEOUT_MS) },
      })
      // Octokit hands over a body that broke off as an empty text.
      if (typeof reply.data !== 'object' && reply.status !== NO_CONTENT) throw new Error('the answer broke off')
      return reply
    } catch (error) {
      const filledIn = url.replace(/\{\+?(\w+)\}/g, (_, name: string) => String(parameters[name]))
      throw this.errorFor(`${method} ${filledIn}`, refusalOf(error))
    }
  }

  /**
   * Runs a request, with retries. While it waits it still counts as under way, so that few others run into the same
   * rate limit.
   */
  protected async retried<Result>(task: (isRepeat: boolean) => Promise<Result>): Promise<Result> {
    if (this.#underWay < MAX_AT_ONCE) this.#underWay++
    else await new Promise<void>((resolve) => this.#queue.push(resolve))
    try {
      return await this.#retrier.run(task, (error, usualMs) =>
        error instanceof ApiError && error.kind === 'passing' ? (error.limitMs ?? usualMs) : undefined,
      )
    } finally {
      const next = this.#queue.shift()
      if (next) next()
      else this.#underWay--
    }
  }

  protected async paced<Result>(write: () => Promise<Result>): Promise<Result> {
    await sleep(Math.max(0, this.#lastWrite + WRITE_INTERVAL_MS - Date.now()))
    return write().finally(() => {
      this.#lastWrite = Date.now()
    })
  }
}
