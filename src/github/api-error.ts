import { messageOf, UserError } from '../errors.js'

/** What came back from GitHub in place of an answer. */
export interface Refusal {
  /** Absent if nothing came back. GraphQL refuses with 200. */
  readonly status?: number
  readonly headers?: Readonly<Record<string, string | number | undefined>>
  readonly message: string
}

const SECONDARY_LIMIT_MS = 60_000
const MAX_QUOTED_LENGTH = 300

export class ApiError extends UserError {
  override name = 'ApiError'
  readonly status?: number
  /** GitHub's own words. */
  readonly reason: string
  /** How long a rate limit lasts, if that is what this is. */
  readonly limitMs?: number

  constructor(request: string, refusal: Refusal) {
    const [reason, limitMs] = [refusal.message.slice(0, MAX_QUOTED_LENGTH), rateLimitMs(refusal)]
    const outcome = refusal.status === undefined ? 'got no answer' : `was answered with ${refusal.status}`
    super(`${request} ${outcome} (${reason}). ${adviceOn(refusal.status, limitMs)}`.trimEnd())
    this.status = refusal.status
    this.reason = reason
    this.limitMs = limitMs
  }

  /** The same request may well work later. */
  get isPassing(): boolean {
    if (this.status === 200 && /something went wrong|timeout/i.test(this.reason)) return true
    return this.limitMs !== undefined || this.status === undefined || this.status >= 500
  }
}

export function refusalOf(error: unknown): Refusal {
  const { response } = error as { response?: Omit<Refusal, 'message'> }
  return { status: response?.status, headers: response?.headers, message: messageOf(error) }
}

export function isApiError(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && error.limitMs === undefined && statuses.includes(error.status ?? 0)
}

/** For `catch`: turns "there is no such thing" into undefined. GitHub says 422 of an id that names no commit. */
export function unlessMissing(error: unknown): undefined {
  if (isApiError(error, 404, 410, 422)) return undefined
  throw error
}

function rateLimitMs({ status = 0, headers = {}, message }: Refusal): number | undefined {
  if (![200, 403, 429].includes(status)) return undefined
  const [retryAfter, reset] = [Number(headers['retry-after']), Number(headers['x-ratelimit-reset'])]
  if (retryAfter >= 0) return retryAfter * 1000
  if (String(headers['x-ratelimit-remaining']) === '0' && reset > 0)
    return Math.max(0, reset * 1000 - Date.now()) + 1000
  return status === 429 || /secondary rate|rate.limit/i.test(message) ? SECONDARY_LIMIT_MS : undefined
}

function adviceOn(status: number | undefined, limitMs: number | undefined): string {
  if (limitMs !== undefined)
    return `This is a rate limit, which ends in ${Math.ceil(limitMs / 1000)} s. Re-run the job after that.`
  if (status === undefined || status >= 500) return 'Re-run the job when GitHub is back.'
  if (status === 401) return 'Check the token input.'
  return status === 403 ? 'The token needs contents: read and pull-requests: write.' : ''
}
