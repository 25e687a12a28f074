import { messageOf, UserError } from '../basics/errors.js'
import { type ReviewStatus, statusAfterDismissals } from '../pull/status.js'
import type { JudgedApproval } from '../remote/approvals.js'
import type { ComparisonResult } from '../remote/comparer.js'
import { readStatus } from '../remote/status.js'
import { dismissStale, tellApprovals } from './approvals.js'
import { type Decided, decide } from './decide.js'
import { type Job, watchesReviews } from './job.js'
import { log } from './log.js'
import { Publisher } from './publisher.js'
import { hasMoved, type Reading, read, readAgain } from './reading.js'
import { identityOf } from './reviewers.js'
import { readTrigger } from './trigger.js'
import { writeReport } from './write-report.js'

// One run of the Action. It reads the pull request, decides, writes, and looks again. If the pull request has moved
// meanwhile, it starts over. Runs can come late, twice or at the same time, but whichever writes last also looks last,
// so what stays on the page is true of the pull request as it is.

const MAX_ROUNDS = 5

export async function report(job: Job): Promise<void> {
  const { task, pull, facts } = await readTrigger(job)
  if (task.kind === 'nothing') log.info(task.reason)
  if (task.kind === 'nothing' && !(watchesReviews(job) && pull)) return
  if (!pull) return void (await writeReport(job, await decide(job, task)))

  let reading = await read(job, pull, task, facts)
  let publisher = new Publisher(job, reading)
  const dismissed: JudgedApproval[] = []
  let [decided, failure]: [Decided?, unknown?] = []
  try {
    for (let round = 1; ; round++) {
      decided = await decide(job, reading.task, reading)
      failure ??= decided.failure
      const refusal = await write(job, reading, decided, publisher, dismissed)
      const mayBeOutdated = publisher.hasWritten || !!decided.approvals?.length
      if (!mayBeOutdated || !(await hasMoved(job, reading, dismissed))) {
        failure = refusal ?? failure
        break
      }
      if (round === MAX_ROUNDS) throw new UserError('the pull request kept moving during this run. Re-run the job.')
      log.info('The pull request has moved, so it is read again.')
      reading = await readAgain(job, reading, publisher.written, dismissed)
      publisher = new Publisher(job, reading)
    }
  } catch (error) {
    await giveUp(job, reading, publisher)
    throw error
  }
  if (decided.approvals) await tellApprovals(job, decided.approvals, dismissed)
  if (failure) throw failure
}

/** Adds to `dismissed`. If it returns a reason, the run must fail with that once all else is done. */
async function write(
  job: Job,
  reading: Reading,
  decided: Decided,
  publisher: Publisher,
  dismissed: JudgedApproval[],
): Promise<UserError | undefined> {
  const { inputs, runUrl } = job
  const { status, approvals = [] } = decided
  const writeStatus = async (now?: ReviewStatus): Promise<void> => {
    if (now && inputs.status) await publisher.writeStatus(now)
  }
  // The report and the dismissals link to the status, so that comes first if there is none yet.
  if (!publisher.statusUrl) await writeStatus(status)
  const url = await writeReport(job, decided, publisher)

  // A dismissal links to something that stays true. With `comment: update`, the next push overwrites the report.
  const linkFor = (result: ComparisonResult): string | undefined => {
    const isShown = inputs.comment === 'new' && decided.report?.shows?.includes(identityOf(result))
    return publisher.statusUrl ?? (isShown ? url : undefined) ?? runUrl
  }
  const enforced = await dismissStale(job, reading.history.pull, approvals, linkFor, () =>
    hasMoved(job, reading, dismissed),
  )
  dismissed.push(...enforced.dismissed)

  await writeStatus(
    status &&
      statusAfterDismissals(
        status,
        enforced.dismissed.map(({ review }) => review.login),
      ),
  )
  if (status) await publisher.correctLastWord(status)
  return enforced.failure ?? publisher.failure
}

/** An old "nothing new" must not outlive a run that could not check it. */
async function giveUp({ inputs, remote }: Job, { history, threads }: Reading, publisher: Publisher): Promise<void> {
  if (!inputs.status) return
  const unknown = await readStatus(remote, history, threads, undefined, ({ comparison }) => comparison)
  await publisher
    .writeStatus(unknown)
    .catch((error: unknown) => log.warning(`The status was not written: ${messageOf(error)}`))
}
