import { messageOf, UserError } from '../errors.js'

/** What came back from GitHub in place of an answer. */
export interface Refusal {
  /** Absent if nothing came back. GraphQL refuses with 200. */
  readonly status?: number
  readonly headers?: Readonly<Record<string, string | number | undefined>>
  readonly message: string
  /** The connection was given up because Node.js does not trust the server's certificate. */
  readonly untrusted?: boolean
}

/** What to tell the user where the way out depends on how the token was given. */
export interface Advice {
  /** After a 401. */
  readonly unauthorized: string
  /** After a 403. */
  readonly forbidden: string
  /** If the pull request is not found. */
  readonly missing: string
  /** After a rate limit. */
  readonly limited: string
}

const SECONDARY_LIMIT_MS = 60_000
const TOO_QUICKLY_MS = 5000
const MAX_QUOTED_LENGTH = 300
/** The codes that Node.js gives to a certificate which it cannot verify. */
const CERTIFICATE_CODE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^INVALID_CA$/
const CERTIFICATE_ADVICE =
  "This machine does not trust the server's certificate. If your own authority signed it, name that authority's " +
  'certificate file in NODE_EXTRA_CA_CERTS, and for git in GIT_SSL_CAINFO.'

export class ApiError extends UserError {
  override name = 'ApiError'
  readonly status?: number
  /** GitHub's own words. */
  readonly reason: string
  /** How long a rate limit lasts, if that is what this is. */
  readonly limitMs?: number
  readonly #untrusted: boolean

  constructor(request: string, refusal: Refusal, advice: Advice) {
    const [reason, limitMs] = [refusal.message.slice(0, MAX_QUOTED_LENGTH), rateLimitMs(refusal)]
    const outcome = refusal.status === undefined ? 'got no answer' : `was answered with ${refusal.status}`
    const wayOut = refusal.untrusted ? CERTIFICATE_ADVICE : adviceOn(refusal.status, limitMs, advice)
    super(`${request} ${outcome} (${reason}). ${wayOut}`.trimEnd())
    this.#untrusted = Boolean(refusal.untrusted)
    this.status = refusal.status
    this.reason = reason
    this.limitMs = limitMs
  }

  /** A rate limit can have the same status as a refusal, and is none. */
  isRefusal(...statuses: number[]): boolean {
    return this.limitMs === undefined && statuses.includes(this.status ?? 0)
  }

  /** GitHub gave up on a diff, as it will every time. */
  get isTooLarge(): boolean {
    return /taking too long to generate/i.test(this.reason)
  }

  /** There is no such thing. GitHub says 422 of an id that names no commit. */
  get isMissing(): boolean {
    return this.status === 404 || this.status === 410 || (this.status === 422 && /no commit found/i.test(this.reason))
  }

  /** The same request may well work later. */
  get isPassing(): boolean {
    if (this.isTooLarge || this.#untrusted) return false
    if (this.status === 200 && /something went wrong|timeout/i.test(this.reason)) return true
    return this.limitMs !== undefined || this.status === undefined || this.status >= 500
  }
}

export function refusalOf(error: unknown): Refusal {
  const { response } = error as { response?: Omit<Refusal, 'message'> }
  return {
    status: response?.status,
    headers: response?.headers,
    message: messageOf(error),
    untrusted: isUntrusted(error),
  }
}

function isUntrusted(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  return ('code' in error && CERTIFICATE_CODE.test(String(error.code))) || isUntrusted(error.cause)
}

export function isApiError(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && error.isRefusal(...statuses)
}

/** For `catch`: turns "there is no such thing" into undefined. */
export function unlessMissing(error: unknown): undefined {
  if (error instanceof ApiError && error.isMissing) return undefined
  throw error
}

function rateLimitMs({ status = 0, headers = {}, message }: Refusal): number | undefined {
  const tooQuickly = /submitted too quickly/i.test(message)
  if (![200, 403, 429].includes(status) && !tooQuickly) return undefined
  const [retryAfter, reset] = [Number(headers['retry-after']), Number(headers['x-ratelimit-reset'])]
  if (retryAfter >= 0) return retryAfter * 1000
  if (tooQuickly) return TOO_QUICKLY_MS
  if (String(headers['x-ratelimit-remaining']) === '0' && reset > 0)
    return Math.max(0, reset * 1000 - Date.now()) + 1000
  return status === 429 || /secondary rate|rate.limit/i.test(message) ? SECONDARY_LIMIT_MS : undefined
}

function adviceOn(status: number | undefined, limitMs: number | undefined, advice: Advice): string {
  if (limitMs !== undefined)
    return `This is a rate limit, which ends in ${Math.ceil(limitMs / 1000)} s. ${advice.limited}`
  if (status === undefined || status >= 500) return 'Run this again when GitHub is back.'
  if (status === 401) return advice.unauthorized
  return status === 403 ? advice.forbidden : ''
}
