import { tmpdir } from 'node:os'
import { setOutput } from '@actions/core'
import { describeFailure } from '../basics/errors.js'
import { exitOnSignals } from '../basics/interrupt.js'
import { readInputs } from './inputs.js'
import { startJob } from './job.js'
import { log } from './log.js'
import { report } from './report.js'

// The Action's entry point. The event and the inputs go in. Out come a comment, the job summary, the outputs, and any
// dismissals. `report.ts` has the steps.

/**
 * The outputs are set to these safe values first, so that a run which fails half-way never claims that the code is the
 * same.
 */
const UNPROVED = {
  'code-changed': true,
  'resolved-only': false,
  'undoes-base': false,
  'approved-by': [],
  'stale-approvals': [],
}

async function runAction(): Promise<void> {
  exitOnSignals()
  for (const [name, value] of Object.entries(UNPROVED)) setOutput(name, value)
  const job = await startJob(readInputs())
  await report(job).finally(() => job.remote.close())
}

runAction().catch((error: unknown) => log.fail(describeFailure(error, { path: process.env.RUNNER_TEMP || tmpdir() })))
