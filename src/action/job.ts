import { setSecret } from '@actions/core'
import { context } from '@actions/github'
import { UserError } from '../basics/errors.js'
import { throttleProgress } from '../basics/progress.js'
import type { Settings } from '../compare/compare.js'
import type { RunEvent } from '../forge/forge.js'
import { FORGE_KINDS } from '../forge/kinds.js'
import { type PathFilter, pathFilter } from '../git/path-filter.js'
import { settingsOf } from '../options/layers.js'
import type { Inputs } from '../options/table.js'
import { Remote } from '../remote/remote.js'
import { log } from './log.js'

/** What every step of one run of the Action needs. */
export interface Job {
  readonly inputs: Inputs
  /** What started this run. */
  readonly event: RunEvent
  readonly remote: Remote
  readonly settings: Settings
  readonly filter: PathFilter
  /** The page of this run, which has the job summary and the artifacts. Absent where the forge shows neither. */
  readonly runUrl?: string
}

const PROGRESS_INTERVAL_MS = 5000

export async function startJob(inputs: Inputs): Promise<Job> {
  const { token } = inputs
  if (!token) throw new UserError('token is empty. Leave the input out to use the workflow’s own token.')
  const repository = `${context.repo.owner}/${context.repo.repo}`
  const [{ kind, site }] = FORGE_KINDS.flatMap((kind) => {
    const site = kind.siteOfRun({ repository, token, payload: context.payload })
    return site ? { kind, site } : []
  })
  const remote = new Remote(kind, site, log, { parentDirectory: process.env.RUNNER_TEMP || undefined })
  setSecret(remote.forge.gitCredentials ?? token)
  if (inputs.approvals !== 'ignore' && !remote.forge.approvals)
    throw new UserError(
      `approvals cannot be used on ${site.name}, where a job's token may not dismiss a review. Remove the input, and use the branch rule for stale approvals.`,
    )
  return {
    inputs,
    event: await remote.forge.readEvent(context.eventName, context.payload),
    remote,
    settings: settingsOf({ ...inputs, onProgress: throttleProgress(PROGRESS_INTERVAL_MS, log.info) }),
    filter: await pathFilter(inputs),
    runUrl: remote.forge.runPage?.(context.runId),
  }
}

/** Whether every event that names a pull request needs a look at its reviews, even one that gets no report. */
export function watchesReviews({ inputs }: Job): boolean {
  return inputs.status || inputs.approvals !== 'ignore'
}
