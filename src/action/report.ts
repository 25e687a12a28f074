import { setOutput } from '@actions/core'
import type { Compared } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import { changeLevelOf } from '../compare/verdict/verdict.js'
import type { Plan } from '../pull/plan.js'
import { versionsOf } from '../pull/versions.js'
import type { Comparer } from '../remote/comparer.js'
import { runPlan } from '../remote/run-plan.js'
import { fitReport, type ReportOptions, unknownReport } from '../report/markdown/markdown.js'
import type { Elsewhere } from '../report/view/captions.js'
import { describeDoubts } from '../report/view/doubts.js'
import { headline } from '../report/view/headline.js'
import { narrow, netPatchOf } from '../report/view/narrow.js'
import { spell } from '../report/view/phrases.js'
import { viewOf } from '../report/view/view.js'
import { footerOf } from './footer.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { type OpenedPull, publish } from './publish.js'
import { uploadReport, writeReports, writeSummary } from './report-files.js'
import { compareWithReviews } from './reviewers.js'
import { markerOf } from './task.js'
import type { Task } from './trigger.js'

/** A comment that was written, and the comparisons whose diffs it has. */
export interface PostedComment {
  readonly url: string
  readonly shows: readonly unknown[]
}

/** GitHub drops a summary of more than 1 MiB whole, and the approvals may add to it. */
const SUMMARY_BYTES = 1_000_000

/** Compares, and tells the result: in the outputs, the job summary and the comment. */
export async function report(
  job: Job,
  task: Task,
  plan: Plan,
  comparer: Comparer,
  openedPull?: OpenedPull,
  statusUrl?: string,
): Promise<PostedComment | undefined> {
  const result = await runPlan(job.remote, comparer, plan)
  if ('cause' in result) return reportUnknown(job, task, plan, result.cause, openedPull).then(() => undefined)
  const comparison = narrow(result, job.filter, {})
  const { verdict, resolvedOnly } = comparison
  const doubt = describeDoubts(comparison.doubts)
  const changed = verdict === 'changed'
  if (!changed && plan.kind === 'retarget' && plan.unlessSame) {
    const { push } = plan.unlessSame
    return push
      ? report(job, task, push, comparer, openedPull, statusUrl)
      : void log.info('The last retarget changed no code.')
  }

  const comments = deservesComment(job, plan, result)
  const reviewers = comments && !statusUrl && 'reviewers' in plan ? plan : undefined
  const { sinceReviews, shows } = await compareWithReviews(job, comparer, reviewers, result)
  const history = openedPull?.history
  const isIdle = result.about.remarks.some(({ kind }) => kind === 'nothing pushed')
  const versions = isIdle && history ? versionsOf(history) : undefined
  const options = {
    ...result.about,
    reviews: sinceReviews,
    statusUrl: 'reviewers' in plan ? statusUrl : undefined,
    versions,
    footer: footerOf(result, history),
  }
  const firstLine = headline(comparison, options)
  log.info(spell([...firstLine.verdict, ...firstLine.rest]))
  if (doubt) log.warning(`The code counts as changed, because ${doubt}.`)
  setOutput('verdict', verdict)
  setOutput('code-changed', changed)
  setOutput('resolved-only', Boolean(resolvedOnly))
  setOutput('undoes-base', Boolean(comparison.undoes))

  const htmlPath = await writeReports(comparison, options, () => netPatchOf(result, job.filter))
  const compose = composer(job, comparison, options, htmlPath)
  const marker = markerOf(task, plan, doubt ? 'doubt' : changeLevelOf(comparison))
  try {
    const elsewhere = job.runUrl ? ({ kind: 'job summary', url: job.runUrl, hasAll: false } as const) : 'footer'
    const url =
      openedPull &&
      comments &&
      (await publish(job, openedPull, marker, isLatest(plan), (room) => compose(room, elsewhere)))
    return url ? { url, shows } : undefined
  } finally {
    await writeSummary(await compose(SUMMARY_BYTES, htmlPath ? 'html-path' : 'command'))
  }
}

function deservesComment({ inputs }: Job, plan: Plan, { comparison: { verdict }, patches }: Compared): boolean {
  if (plan.kind === 'manual' || plan.kind === 'backport') return true
  if (plan.kind === 'retarget') return verdict === 'changed'
  if (verdict === 'unchanged' && inputs.skip.includes('unchanged')) return false
  // A merge commit is among a series' patches only if it has edits or resolutions of its own.
  const known = new Set(patches.before.map(({ id }) => id))
  return !plan.onlyForMergeEdits || patches.after.some(({ id, merge }) => merge && !known.has(id))
}

const isLatest = (plan: Plan): boolean => 'isLatest' in plan && plan.isLatest

/** Returns a function that writes the report to a budget. The HTML report is uploaded when it is first called for. */
function composer(
  { inputs, runUrl }: Job,
  comparison: Comparison,
  options: ReportOptions,
  htmlPath?: string,
): (maxBytes: number, elsewhere: Elsewhere) => Promise<string> {
  const view = viewOf(comparison)
  let upload: Promise<string | undefined> | undefined
  return async (maxBytes, elsewhere) => {
    const { text, cut } = fitReport(comparison, { ...options, maxBytes, elsewhere }, view)
    if (htmlPath && runUrl && (inputs.htmlReport === 'always' || (inputs.htmlReport === 'auto' && cut)))
      upload ??= uploadReport(htmlPath, runUrl)
    const url = await upload
    if (!upload || (!url && cut)) return text
    const link = { kind: url ? 'HTML report' : 'job summary', url: url ?? `${runUrl}`, hasAll: true } as const
    return fitReport(comparison, { ...options, maxBytes, link: cut ? undefined : link, elsewhere: link }, view).text
  }
}

/** What cannot be shown to be the same counts as changed. */
async function reportUnknown(job: Job, task: Task, plan: Plan, cause: string, openedPull?: OpenedPull): Promise<void> {
  const names = plan.kind === 'backport' ? [plan.branch, plan.side.name] : plan.pair.map(({ name }) => name)
  log.warning(`Could not compare ${names.join(' with ')}: ${cause}`)
  setOutput('verdict', 'changed')
  const text = unknownReport(names, cause)
  await writeSummary(text)
  if (openedPull) await publish(job, openedPull, markerOf(task, plan, 'unknown'), isLatest(plan), async () => text)
}
