import { getInput } from '@actions/core'
import { UserError } from '../basics/errors.js'
import { DEFAULT_LIMITS, type Limits } from '../basics/limits.js'
import { oneOf, parseCount } from '../basics/values.js'
import { DEFAULT_CREATION_FACTOR } from '../compare/commits/pairing/by-content.js'

export interface Inputs {
  readonly token: string
  readonly pullRequest?: number
  readonly before?: string
  readonly after?: string
  readonly backportOf?: string
  readonly creationFactor: number
  readonly comment: 'new' | 'update' | 'none'
  readonly onPush: 'force' | 'merges' | 'any'
  readonly skip: readonly ('drafts' | 'bots' | 'unchanged')[]
  readonly exclude: readonly string[]
  readonly htmlReport: 'auto' | 'always' | 'never'
  readonly approvals: 'ignore' | 'check' | 'dismiss'
  readonly trustResolutions: boolean
  readonly limits: Limits
}

/** An empty input has its default, so that a workflow can pass on inputs of its own that were left blank. */
export function readInputs(): Inputs {
  const count = (name: string, text = getInput(name)): number | undefined => (text ? parseCount(name, text) : undefined)
  const choice = <Choice extends string>(name: string, choices: readonly Choice[]): Choice =>
    oneOf(name, getInput(name) || choices[0], choices)
  const token = getInput('token')
  if (!token) throw new UserError('token is empty. Leave the input out to use the workflow’s own token.')
  return {
    token,
    pullRequest: count('pull-request', getInput('pull-request').replace(/^#/, '')),
    before: getInput('before') || undefined,
    after: getInput('after') || undefined,
    backportOf: getInput('backport-of') || undefined,
    creationFactor: count('creation-factor') ?? DEFAULT_CREATION_FACTOR,
    comment: choice('comment', ['new', 'update', 'none']),
    onPush: choice('on-push', ['force', 'merges', 'any']),
    skip: getInput('skip')
      .split(/[\s,]+/)
      .filter((word) => word && word !== 'none')
      .map((word) => oneOf('skip', word, ['drafts', 'bots', 'unchanged'])),
    exclude: getInput('exclude')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
    htmlReport: choice('html-report', ['auto', 'always', 'never']),
    approvals: choice('approvals', ['ignore', 'check', 'dismiss']),
    trustResolutions:
      oneOf('trust-resolutions', getInput('trust-resolutions').toLowerCase() || 'false', ['false', 'true']) === 'true',
    limits: {
      maxCommits: count('max-commits') ?? DEFAULT_LIMITS.maxCommits,
      maxPatchMib: count('max-patch-mib') ?? DEFAULT_LIMITS.maxPatchMib,
    },
  }
}
