import { setOutput } from '@actions/core'
import type { Comparison } from '../compare/comparison.js'
import { isQuiet } from '../pull/markers.js'
import { versionsOf } from '../pull/versions.js'
import type { PlanResult } from '../remote/run-plan.js'
import { bytesOf } from '../report/markdown/budget.js'
import { withUnread } from '../report/markdown/last-word.js'
import { fitReport, type ReportOptions, unknownReport } from '../report/markdown/markdown.js'
import { narrow, netPatchOf } from '../report/narrow.js'
import { viewOf } from '../report/view/view.js'
import type { Elsewhere } from '../report/view/words/captions.js'
import { describeDoubts } from '../report/view/words/doubts.js'
import { headline } from '../report/view/words/headline.js'
import { spell } from '../report/view/words/phrases.js'
import type { Decided, DecidedReport } from './decide.js'
import { footerOf } from './footer.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { Publisher } from './publisher.js'
import { uploadReport, writeReports, writeSummary } from './report-files.js'

/** A report's text in at most this many bytes. */
type ComposeFor = (place: 'comment' | 'summary', maxBytes: number) => Promise<string>

/**
 * Tells the result in the outputs, the job summary and the comment, and returns the comment's address. A later round
 * only corrects the comment: the outputs and the summary stay those of the run's own event.
 */
export async function writeReport(job: Job, decided: Decided, publisher?: Publisher): Promise<string | undefined> {
  const { reply, report, status } = decided
  const isFirst = publisher?.isFirst ?? true
  const posted = (url?: string): string | undefined => {
    if (url && isFirst) setOutput('comment-url', url)
    return url
  }
  if (reply) return posted(await publisher?.writeReport(reply.marker, async () => reply.text))
  if (!report) return undefined

  const { plan, result, marker, deservesComment } = report
  const alone =
    'cause' in result
      ? tellUnknown(report, result.cause, isFirst)
      : await tell(job, decided, result, isFirst, publisher?.statusUrl)
  const named = (text: string): string => (status && isQuiet(marker) ? withUnread(text, status) : text)
  const compose: ComposeFor = async (place, maxBytes) => named(await alone(place, maxBytes - bytesOf(named(''))))
  try {
    const order = 'marker' in plan ? plan : undefined
    const url = deservesComment
      ? await publisher?.writeReport(marker, (room) => compose('comment', room), order)
      : undefined
    if (plan.kind === 'retarget' && !('cause' in result) && result.retargets)
      await publisher?.withdrawRetargets(result.retargets.first, plan.number)
    return posted(url)
  } finally {
    if (isFirst) await writeSummary(await compose('summary', job.remote.forge.limits.summary))
  }
}

async function tell(
  job: Job,
  { report, history }: Decided,
  result: PlanResult,
  isFirst: boolean,
  statusUrl?: string,
): Promise<ComposeFor> {
  const comparison = narrow(result, job.filter, {})
  const isIdle = result.about.remarks.some(({ kind }) => kind === 'nothing pushed')
  const options = {
    ...result.about,
    reviews: statusUrl ? undefined : report?.sinceReviews,
    statusUrl: result.about.event && statusUrl,
    versions: isIdle && history ? versionsOf(history) : undefined,
    footer: footerOf(result, history),
  }
  if (!isFirst) return composer(job, comparison, options)

  const firstLine = headline(comparison, options)
  log.info(spell([...firstLine.verdict, ...firstLine.rest]))
  const doubt = describeDoubts(comparison.doubts)
  if (doubt) log.warning(`The code counts as changed, because ${doubt}.`)
  setOutput('verdict', comparison.verdict)
  setOutput('code-changed', comparison.verdict === 'changed')
  setOutput('resolved-only', Boolean(comparison.resolvedOnly))
  setOutput('undoes-base', Boolean(comparison.undoes))
  const htmlPath = await writeReports(comparison, options, () => netPatchOf(result, job.filter))
  return composer(job, comparison, options, htmlPath)
}

/** The HTML report is uploaded when it is first called for. */
function composer(
  { inputs, runUrl }: Job,
  comparison: Comparison,
  options: ReportOptions,
  htmlPath?: string,
): ComposeFor {
  const view = viewOf(comparison)
  const elsewhereFor: Record<'comment' | 'summary', Elsewhere> = {
    comment: runUrl && htmlPath ? { kind: 'job summary', url: runUrl, hasAll: false } : 'footer',
    summary: htmlPath ? 'html-path' : 'command',
  }
  let upload: Promise<string | undefined> | undefined
  return async (place, maxBytes) => {
    const { text, cut } = fitReport(comparison, { ...options, maxBytes, elsewhere: elsewhereFor[place] }, view)
    if (htmlPath && runUrl && (inputs.htmlReport === 'always' || (inputs.htmlReport === 'auto' && cut)))
      upload ??= uploadReport(htmlPath, runUrl)
    const url = await upload
    if (!upload || (!url && (cut || place === 'summary'))) return text
    const link = { kind: url ? 'HTML report' : 'job summary', url: url ?? `${runUrl}`, hasAll: true } as const
    return fitReport(comparison, { ...options, maxBytes, link: cut ? undefined : link, elsewhere: link }, view).text
  }
}

/** What cannot be shown to be the same counts as changed. */
function tellUnknown({ plan }: DecidedReport, cause: string, isFirst: boolean): ComposeFor {
  const names = plan.kind === 'backport' ? [plan.branch, plan.side.name] : plan.pair.map(({ name }) => name)
  log.warning(`Could not compare ${names.join(' with ')}: ${cause}`)
  if (isFirst) setOutput('verdict', 'changed')
  return async () => unknownReport(names, cause)
}
