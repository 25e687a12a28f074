import { setSecret } from '@actions/core'
import { context } from '@actions/github'
import type { SidesOptions } from '../comparison/compare.js'
import type { Site } from '../forge/client.js'
import { throttleProgress } from '../progress.js'
import { credentialsOf, Remote } from '../remote/remote.js'
import type { ReadOptions } from '../series/range.js'
import { type PathFilter, pathFilter } from '../view/path-filter.js'
import type { Inputs } from './inputs.js'
import { log } from './log.js'

/** What every step of one run of the Action needs. */
export interface Job {
  readonly inputs: Inputs
  readonly remote: Remote
  readonly options: SidesOptions & ReadOptions
  readonly filter: PathFilter
  /** The page of this run, which has the job summary. */
  readonly runUrl: string
}

const PROGRESS_INTERVAL_MS = 5000

export async function startJob(inputs: Inputs): Promise<Job> {
  const { token, limits, creationFactor } = inputs
  setSecret(credentialsOf(token))
  const repository = `${context.repo.owner}/${context.repo.repo}`
  const site: Site = {
    apiUrl: context.apiUrl.replace(/\/$/, ''),
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL ?? '',
    repository,
    url: `${context.serverUrl.replace(/\/$/, '')}/${repository}`,
    token,
    advice: {
      unauthorized: 'Check the token input.',
      forbidden: 'The token needs contents: read and pull-requests: write.',
      missing: 'Check the pull-request input.',
      limited: 'Re-run the job after that.',
    },
  }
  return {
    inputs,
    remote: new Remote(site, log, { parentDirectory: process.env.RUNNER_TEMP || undefined }),
    options: {
      limits,
      creationFactor,
      merges: 'remerge',
      onProgress: throttleProgress(PROGRESS_INTERVAL_MS, log.info),
    },
    filter: await pathFilter(inputs),
    runUrl: `${site.url}/actions/runs/${context.runId}`,
  }
}
