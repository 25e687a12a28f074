import { messageOf } from '../../basics/errors.js'
import { ForgeError, isForgeError, type Site } from '../forge.js'

/** What came back from a server in place of an answer. */
export interface Refusal {
  /** Absent if nothing came back. */
  readonly status?: number
  readonly headers?: Readonly<Record<string, string | number | undefined>>
  readonly message: string
  /** The connection was given up because Node.js does not trust the server's certificate. */
  readonly untrusted?: boolean
}

/** What a refusal means, where a forge knows more than the status says. */
export interface Diagnosis {
  readonly kind?: ForgeError['kind']
  /** How long a rate limit lasts, if that is what this is. */
  readonly limitMs?: number
}

const DEFAULT_LIMIT_MS = 60_000
const MAX_QUOTED_LENGTH = 300
/** The codes that Node.js gives to a certificate which it cannot verify. */
const CERTIFICATE_CODE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^INVALID_CA$/
const CERTIFICATE_ADVICE =
  "This machine does not trust the server's certificate. If your own authority signed it, name that authority's " +
  'certificate file in NODE_EXTRA_CA_CERTS, and for git in GIT_SSL_CAINFO.'

/** A `ForgeError` with its HTTP details, which only the forges themselves look at. */
export class ApiError extends ForgeError {
  readonly status?: number
  readonly limitMs?: number

  constructor(request: string, refusal: Refusal, site: Site, diagnosis: Diagnosis = {}) {
    const reason = refusal.message.slice(0, MAX_QUOTED_LENGTH)
    const limitMs = diagnosis.limitMs ?? rateLimitMs(refusal)
    const outcome = refusal.status === undefined ? 'got no answer' : `was answered with ${refusal.status}`
    const kind = limitMs === undefined ? (diagnosis.kind ?? errorKindOf(refusal)) : 'passing'
    super(`${request} ${outcome} (${reason}). ${adviceOn(refusal, limitMs, site)}`.trimEnd(), kind, reason)
    this.status = refusal.status
    this.limitMs = limitMs
  }

  /** Whether the server said no with one of these statuses. A rate limit can have the same status, and is not a no. */
  isRefusal(...statuses: number[]): boolean {
    return this.limitMs === undefined && statuses.includes(this.status ?? 0)
  }
}

function errorKindOf({ status, message, untrusted }: Refusal): ForgeError['kind'] {
  if (status === undefined || status >= 500) return untrusted ? 'other' : 'passing'
  if ([403, 404, 410].includes(status) && /\blocked/i.test(message)) return 'locked'
  if (status === 403 && /\bblocked/i.test(message)) return 'blocked'
  if (status === 404 || status === 410) return 'missing'
  if (status === 403) return 'denied'
  return (status === 413 || status === 422) && /too (long|large)/i.test(message) ? 'too long' : 'other'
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
  if (isForgeError(error, 'missing')) return undefined
  throw error
}

/** The length of a rate limit, as far as the status and the headers tell of one. */
export function rateLimitMs({ status = 0, headers = {} }: Refusal): number | undefined {
  if (![200, 403, 429].includes(status)) return undefined
  const [retryAfter, reset] = [Number(headers['retry-after']), Number(headers['x-ratelimit-reset'])]
  if (retryAfter >= 0) return retryAfter * 1000
  if (String(headers['x-ratelimit-remaining']) === '0' && reset > 0)
    return Math.max(0, reset * 1000 - Date.now()) + 1000
  return status === 429 ? DEFAULT_LIMIT_MS : undefined
}

function adviceOn({ status, untrusted }: Refusal, limitMs: number | undefined, { name, advice }: Site): string {
  if (untrusted) return CERTIFICATE_ADVICE
  if (limitMs !== undefined)
    return `This is a rate limit, which ends in ${Math.ceil(limitMs / 1000)} s. ${advice.limited}`
  if (status === undefined || status >= 500) return `Run this again when ${name} is back.`
  if (status === 401) return advice.unauthorized
  return status === 403 ? advice.forbidden : ''
}
