import { setOutput, summary } from '@actions/core'
import type { Marker, PushMarker } from '../github/marker.js'
import { LimitError } from '../limits.js'
import { code, inline } from '../render/markdown/inline.js'
import { fitReport } from '../render/markdown/markdown.js'
import { headline, nameOf, spell } from '../render/wording.js'
import { carryOut, type Findings } from './findings.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { Plan } from './plan.js'
import { publish } from './publish.js'
import { Incomparable } from './ranges.js'
import { uploadReport, writeReports } from './report-files.js'

/** GitHub drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000

/** Compares, and tells the result: in the outputs, the job summary and the comment. */
export async function report(job: Job, plan: Plan): Promise<void> {
  let findings: Findings
  try {
    findings = await carryOut(job, plan)
  } catch (error) {
    if (error instanceof Incomparable || error instanceof LimitError) return reportUnknown(job, plan, error.message)
    throw error
  }
  const { comparison, options } = findings
  const changed = comparison.verdict === 'changed' || (plan.marker.kind === 'push' && !!plan.marker.gap)
  const { verdict, rest } = headline(comparison, options)
  log.info(spell([...verdict, ...rest]))
  setOutput('verdict', comparison.verdict)
  setOutput('code-changed', changed)

  const compose = composer(job, findings, writeReports(comparison, options))
  const skipped =
    plan.marker.kind === 'push' &&
    !changed &&
    comparison.verdict === 'unchanged' &&
    job.inputs.skip.includes('unchanged')
  try {
    if (plan.history && !skipped) {
      const elsewhere = `The [job summary](${job.runUrl}) has more.`
      await publish(job, plan.history.pull, markerOf(plan, { changed }), (maxBytes) => compose(maxBytes, elsewhere))
    }
  } finally {
    await writeSummary(await compose(SUMMARY_BYTES, 'The file that the `html-path` output names has it all.'))
  }
}

/** Returns a function that writes the report to a budget. The HTML report is uploaded when it is first called for. */
function composer(
  { inputs, runUrl }: Job,
  { comparison, options }: Findings,
  htmlPath: string,
): (maxBytes: number, elsewhere: string) => Promise<string> {
  let upload: Promise<string | undefined> | undefined
  return async (maxBytes, elsewhere) => {
    const { text, cut } = fitReport(comparison, { ...options, maxBytes, elsewhere })
    if (inputs.htmlReport === 'always' || (inputs.htmlReport === 'auto' && cut))
      upload ??= uploadReport(htmlPath, runUrl)
    const url = await upload
    if (!upload || (!url && cut)) return text
    const link = url ? `[HTML report](${url})` : `[job summary](${runUrl})`
    const remarks = [...(options.remarks ?? []), ...(cut ? [] : [[link]])]
    return fitReport(comparison, { ...options, maxBytes, remarks, elsewhere: `The ${link} has it all.` }).text
  }
}

/** What cannot be shown to be the same counts as changed. */
async function reportUnknown(job: Job, plan: Plan, cause: string): Promise<void> {
  const { before, after, history } = plan
  log.warning(`Could not compare ${before.name} with ${after.name}: ${cause}`)
  setOutput('verdict', 'changed')
  const sides = inline([...nameOf(before.name), ' → ', ...nameOf(after.name)])
  const text = `**${sides}: could not compare, so assume that the code changed** · ${code(cause, Infinity)}`
  await writeSummary(text)
  if (history) await publish(job, history.pull, markerOf(plan, { changed: true, unknown: true }), async () => text)
}

function markerOf({ marker }: Plan, outcome: Pick<PushMarker, 'changed' | 'unknown'>): Marker {
  return marker.kind === 'push' ? { ...marker, ...outcome } : marker
}

async function writeSummary(text: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(text, true).write()
}
