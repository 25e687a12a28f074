import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { setOutput } from '@actions/core'
import type { Comparison } from '../comparison/comparison.js'
import { messageOf } from '../errors.js'
import { renderJson } from '../render/data.js'
import { renderHtml } from '../render/html/html.js'
import type { RenderOptions } from '../render/wording.js'
import { log } from './log.js'

/** Writes the JSON and HTML reports for later steps, and returns the path of the second. */
export function writeReports(comparison: Comparison, options: RenderOptions): string {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'range-diff-'))
  // An artifact is named after its file, and no two in a run may share a name. The folder's name is random.
  const [jsonPath, htmlPath] = ['json', 'html'].map((extension) => join(folder, `${basename(folder)}.${extension}`))
  writeFileSync(jsonPath, renderJson(comparison))
  writeFileSync(htmlPath, renderHtml(comparison, options))
  setOutput('json-path', jsonPath)
  setOutput('html-path', htmlPath)
  return htmlPath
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
