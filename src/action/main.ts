import { setOutput } from '@actions/core'
import { describeFailure } from '../errors.js'
import { readInputs } from './inputs.js'
import { startJob } from './job.js'
import { log } from './log.js'
import { report } from './report.js'
import { decide } from './trigger.js'

async function run(): Promise<void> {
  // This stands unless sameness is proved, whatever goes wrong.
  setOutput('code-changed', true)
  const job = startJob(readInputs())
  const decision = await decide(job)
  if (typeof decision === 'string') log.info(decision)
  else await report(job, decision)
}

run().catch((error: unknown) => log.fail(describeFailure(error)))
