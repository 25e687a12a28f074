import { getInput } from '@actions/core'
import { UserError } from '../basics/errors.js'
import { type Inputs, OPTIONS, type Option } from '../options/table.js'
import { log } from './log.js'

/** An empty input has its default, so that a workflow can pass on inputs of its own that were left blank. */
export function readInputs(): Inputs {
  const values = Object.entries<Option>(OPTIONS).map(([name, { input, kind, default: fallback }]) => {
    const typed = input && getInput(input)
    return [name, input && (typed ? kind.parse?.(typed, input) : fallback)]
  })
  const inputs: Inputs = Object.fromEntries(values)
  checkCombination(inputs)
  return inputs
}

/** An input that can do nothing is refused, so that nobody believes that it guards them. */
function checkCombination(inputs: Inputs): void {
  const { approvals, approvalsByOwner, requestReview, trustOwnPushes } = inputs
  if (approvalsByOwner && approvals !== 'dismiss')
    throw new UserError(
      "approvals-by-owner needs approvals: dismiss. Only a dismissal makes the server ask a changed file's owners again.",
    )
  if (requestReview && approvals !== 'dismiss')
    throw new UserError('request-review asks the reviewers who were dismissed, so it needs approvals: dismiss.')
  if (!trustOwnPushes && approvals === 'ignore')
    throw new UserError(
      'trust-own-pushes: false makes approvals stale, so it needs approvals: dismiss or approvals: check.',
    )
  if (inputs.backportOf && (inputs.status || inputs.approvals !== 'ignore'))
    log.warning(
      'A step with backport-of reports no pushes, so approvals and status do not belong on it. Give them a step without backport-of.',
    )
}
