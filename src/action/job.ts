import { context } from '@actions/github'
import { Client } from '../github/client.js'
import { CommitGraph } from '../github/commits.js'
import { Retrier } from '../retry.js'
import type { Inputs } from './inputs.js'
import { log } from './log.js'

/** What every step of one run of the Action needs. */
export interface Job {
  readonly inputs: Inputs
  readonly client: Client
  readonly graph: CommitGraph
  readonly retrier: Retrier
  /** The repository's page. */
  readonly url: string
  /** The page of this run, which has the job summary. */
  readonly runUrl: string
}

export function startJob(inputs: Inputs): Job {
  const repository = `${context.repo.owner}/${context.repo.repo}`
  const retrier = new Retrier(log.info)
  const site = {
    apiUrl: context.apiUrl.replace(/\/$/, ''),
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL ?? '',
    repository,
  }
  const client = new Client(inputs.token, site, retrier)
  const url = `${context.serverUrl.replace(/\/$/, '')}/${repository}`
  return {
    inputs,
    client,
    graph: new CommitGraph(client),
    retrier,
    url,
    runUrl: `${url}/actions/runs/${context.runId}`,
  }
}
