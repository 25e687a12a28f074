import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { setOutput, summary } from '@actions/core'
import { sum } from '../basics/collections.js'
import { messageOf } from '../basics/errors.js'
import type { Comparison } from '../compare/comparison.js'
import { renderHtml } from '../report/html/html.js'
import { renderJson } from '../report/json/json-report.js'
import type { RenderOptions } from '../report/view/words/wording.js'
import { encodeText } from '../text/text.js'
import { log } from './log.js'

/** A report is one string, and so is each part of it on the way. Beyond about this many characters, memory runs out. */
const MAX_REPORT_LENGTH = 150_000_000
/** What a report adds to each line of a diff. */
const MARKUP_PER_LINE = 60

export async function writeSummary(text: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(text, true).write()
}

/** Writes the reports for later steps, and returns the path of the HTML report. One that is too large is a warning. */
export async function writeReports(
  comparison: Comparison,
  options: RenderOptions,
  readPatch: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'range-diff-'))
  const write = async (
    kind: 'json' | 'patch' | 'html',
    render: () => string | Promise<string>,
  ): Promise<string | undefined> => {
    // An artifact is named after its file, and no two in a run may share a name. The folder's name is random.
    const path = join(folder, `${basename(folder)}.${kind}`)
    try {
      if (lengthOf(comparison) > MAX_REPORT_LENGTH) throw new Error('it is too large to keep')
      const text = await render()
      writeFileSync(path, kind === 'patch' ? encodeText(text) : text)
      setOutput(`${kind}-path`, path)
      return path
    } catch (error) {
      log.warning(
        `The ${kind.toUpperCase()} report was not written: ${messageOf(error)}. The exclude input leaves files out of it.`,
      )
      return undefined
    }
  }
  await write('json', () => renderJson(comparison))
  await write('patch', async () => (await readPatch()) ?? '')
  return write('html', () => renderHtml(comparison, options))
}

function lengthOf({ entries, netDiff }: Comparison): number {
  const owners = [...entries, ...entries.flatMap(({ moves }) => moves), ...(netDiff ?? [])]
  return sum(owners, ({ hunks }) =>
    sum<{ lines: readonly string[] }>(hunks, ({ lines }) => sum(lines, (line) => line.length + MARKUP_PER_LINE)),
  )
}

/** Uploads the file unzipped, so that it opens in a browser. Returns its address, or nothing if that failed. */
export async function uploadReport(path: string, runUrl: string): Promise<string | undefined> {
  try {
    if (!process.env.ACTIONS_RUNTIME_TOKEN || !process.env.ACTIONS_RESULTS_URL)
      throw new Error('this runner offers no artifact storage')
    const { default: artifacts } = await import('@actions/artifact')
    const { id } = await artifacts.uploadArtifact(basename(path), [path], dirname(path), { skipArchive: true })
    return `${runUrl}/artifacts/${id}`
  } catch (error) {
    log.warning(`The HTML report was not uploaded: ${messageOf(error)}. Set html-report: never to stop trying.`)
    return undefined
  }
}
