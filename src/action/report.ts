import { setOutput } from '@actions/core'
import type { Compared } from '../compare/compare.js'
import type { Comparison } from '../compare/comparison.js'
import { changeLevelOf } from '../compare/verdict/verdict.js'
import type { Marker, Outcome } from '../pull/markers.js'
import type { Plan } from '../pull/plan.js'
import type { Comparer } from '../remote/comparer.js'
import { runPlan } from '../remote/run-plan.js'
import { code, inline } from '../report/markdown/inline.js'
import { fitReport, type ReportOptions } from '../report/markdown/markdown.js'
import { describeDoubts } from '../report/view/doubts.js'
import { headline } from '../report/view/headline.js'
import { narrow } from '../report/view/narrow.js'
import { spell } from '../report/view/phrases.js'
import { viewOf } from '../report/view/view.js'
import { nameOf } from '../report/view/wording.js'
import { footerOf } from './footer.js'
import type { Job } from './job.js'
import { log } from './log.js'
import { type OpenedPull, publish } from './publish.js'
import { uploadReport, writeReports, writeSummary } from './report-files.js'
import { compareWithReviews } from './reviewers.js'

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
  plan: Plan,
  comparer: Comparer,
  openedPull?: OpenedPull,
): Promise<PostedComment | undefined> {
  const result = await runPlan(job.remote, comparer, plan)
  if ('cause' in result) return reportUnknown(job, plan, result.cause, openedPull).then(() => undefined)
  const comparison = narrow(result, job.filter, {})
  const { verdict, resolvedOnly } = comparison
  const doubt = describeDoubts(comparison.doubts)
  const changed = verdict === 'changed'
  if (!changed && plan.ifSame === 'nothing')
    return plan.otherwise
      ? report(job, plan.otherwise, comparer, openedPull)
      : void log.info('The last retarget changed no code.')

  const isSkipped = plan.marker.kind === 'push' && verdict === 'unchanged' && job.inputs.skip.includes('unchanged')
  const lacksMergeEdits = plan.onlyForMergeEdits && !bringsMergeWithEdits(result)
  const comments = !isSkipped && !lacksMergeEdits && (changed || plan.ifSame === 'report')
  const { sinceReviews, shows } = await compareWithReviews(
    job,
    comparer,
    comments ? plan : { ...plan, reviewers: [] },
    result,
  )
  const options = { ...result.options, reviews: sinceReviews, footer: footerOf(result, openedPull?.history) }
  const firstLine = headline(comparison, options)
  log.info(spell([...firstLine.verdict, ...firstLine.rest]))
  if (doubt) log.warning(`The code counts as changed, because ${doubt}.`)
  setOutput('verdict', verdict)
  setOutput('code-changed', changed)
  setOutput('resolved-only', Boolean(resolvedOnly))
  setOutput('undoes-base', Boolean(comparison.undoes))

  const htmlPath = writeReports(comparison, options)
  const compose = composer(job, comparison, options, htmlPath)
  const marker = markerOf(plan, doubt ? 'doubt' : changeLevelOf(comparison))
  try {
    const elsewhere = job.runUrl
      ? `The [job summary](${job.runUrl}) has more.`
      : 'The command in “How to read this” shows it all.'
    const url =
      openedPull &&
      comments &&
      (await publish(job, openedPull, marker, plan.isLatest, (room) => compose(room, elsewhere)))
    return url ? { url, shows } : undefined
  } finally {
    const elsewhere = htmlPath ? 'The file that the `html-path` output names has it all.' : 'The command shows it all.'
    await writeSummary(await compose(SUMMARY_BYTES, elsewhere))
  }
}

/** A merge commit is among a series' patches only if it has edits or resolutions of its own. */
function bringsMergeWithEdits({ patches }: Compared): boolean {
  const known = new Set(patches.before.map(({ id }) => id))
  return patches.after.some(({ id, merge }) => merge && !known.has(id))
}

/** Returns a function that writes the report to a budget. The HTML report is uploaded when it is first called for. */
function composer(
  { inputs, runUrl }: Job,
  comparison: Comparison,
  options: ReportOptions,
  htmlPath?: string,
): (maxBytes: number, elsewhere: string) => Promise<string> {
  const view = viewOf(comparison)
  let upload: Promise<string | undefined> | undefined
  return async (maxBytes, elsewhere) => {
    const { text, cut } = fitReport(comparison, { ...options, maxBytes, elsewhere }, view)
    if (htmlPath && runUrl && (inputs.htmlReport === 'always' || (inputs.htmlReport === 'auto' && cut)))
      upload ??= uploadReport(htmlPath, runUrl)
    const url = await upload
    if (!upload || (!url && cut)) return text
    const link = url ? `[HTML report](${url})` : `[job summary](${runUrl})`
    const remarks = [...(options.remarks ?? []), ...(cut ? [] : [[link]])]
    return fitReport(comparison, { ...options, maxBytes, remarks, elsewhere: `The ${link} has it all.` }, view).text
  }
}

/** What cannot be shown to be the same counts as changed. */
async function reportUnknown(job: Job, plan: Plan, cause: string, openedPull?: OpenedPull): Promise<void> {
  const [before, after] = plan.own
  log.warning(`Could not compare ${before.name} with ${after.name}: ${cause}`)
  setOutput('verdict', 'changed')
  const sides = inline([...nameOf(before.name), ' → ', ...nameOf(after.name)])
  const text = `**${sides}: could not compare, so assume that the code changed** · ${code(cause, Infinity)} · review the whole pull request again`
  await writeSummary(text)
  if (openedPull) await publish(job, openedPull, markerOf(plan, 'unknown'), plan.isLatest, async () => text)
}

function markerOf({ marker }: Plan, outcome: Outcome): Marker {
  return marker.kind === 'push' ? { ...marker, outcome } : marker
}
