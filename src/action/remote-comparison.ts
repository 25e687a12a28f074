import { setSecret } from '@actions/core'
import { compareSides } from '../comparison/compare.js'
import type { Comparison } from '../comparison/comparison.js'
import { messageOf } from '../errors.js'
import { Fetcher, isLostObject, remoteConfig, whileFetching } from '../git/fetch.js'
import { requireGitVersion } from '../git/process.js'
import { Workspace } from '../git/workspace.js'
import type { ForkPoints } from '../github/fork-points.js'
import { checkCommitCount } from '../limits.js'
import { throttleProgress } from '../progress.js'
import { readRange } from '../series/range.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { PlannedSide } from './plan.js'
import { findRanges, Incomparable } from './ranges.js'

const PROGRESS_INTERVAL_MS = 5000
const SHA1_LENGTH = 40

/** Fetches the sides' ranges into a scratch repository, and compares them. Git gets the token in its environment. */
export async function compareRemote(
  job: Job,
  sides: readonly [PlannedSide, PlannedSide],
  forkPoints?: ForkPoints,
): Promise<Comparison> {
  const { inputs, url, retrier } = job
  const remotes = await findRanges(job, sides, forkPoints)
  const names = sides.map(({ name }) => name)
  const { limits, creationFactor, exclude } = inputs
  for (const [index, { length }] of remotes.entries()) checkCommitCount(names[index], length, limits)
  const credentials = Buffer.from(`x-access-token:${inputs.token}`).toString('base64')
  setSecret(credentials)
  const workspace = new Workspace({
    objectFormat: remotes[0].head.length === SHA1_LENGTH ? 'sha1' : 'sha256',
    config: remoteConfig(`${url}.git`, `basic ${credentials}`),
    env: { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
    parentDirectory: process.env.RUNNER_TEMP || undefined,
  })
  try {
    await requireGitVersion(workspace.git)
    log.info(`Fetching ${remotes.map(({ base, head }, index) => `${names[index]} (${base}..${head})`).join(' and ')}`)
    const ranges = await new Fetcher(workspace, retrier).fetch(remotes)
    const onProgress = throttleProgress(PROGRESS_INTERVAL_MS, log.info)
    return await retrier.run(async () => {
      const [before, after] = await Promise.all(
        ranges.map((range, index) =>
          readRange(workspace, names[index], range, { limits, merges: 'remerge', onProgress }),
        ),
      )
      return compareSides({ before, after, workspace, prefix: '' }, { ...limits, creationFactor, exclude, onProgress })
    }, whileFetching)
  } catch (error) {
    throw isLostObject(error)
      ? new Incomparable(`GitHub no longer has a commit that is needed (${messageOf(error)}).`)
      : error
  } finally {
    await workspace.close()
  }
}
