import type { ClassicEntry } from '../compare/classic.js'
import type { Comparison } from '../compare/comparison.js'
import type { CompareOptions } from '../options/compare-options.js'
import { listedSide } from '../options/layers.js'
import type { Flags } from '../options/table.js'
import { renderHtml } from '../report/html/html.js'
import { renderJson, renderPatch } from '../report/json/json-report.js'
import { renderMarkdown } from '../report/markdown/markdown.js'
import { renderClassic } from '../report/text/classic.js'
import { interdiffBlock, rangeDiffBlock } from '../report/text/cover-letter.js'
import { renderText, type TextOptions } from '../report/text/text.js'
import { pathList, spell } from '../report/view/words/phrases.js'
import type { RenderOptions } from '../report/view/words/wording.js'
import type { Terminal } from './terminal.js'

export interface Output {
  readonly text: string
  /** Absent where only git's own text was asked for. */
  readonly comparison?: Comparison
}

/** Two sides, on this machine or on GitHub. */
export interface SideSource {
  readonly compare: (options: CompareOptions) => Promise<{ comparison: Comparison; names: RenderOptions }>
  readonly classic: (options: CompareOptions) => Promise<ClassicEntry[]>
}

/** Compares and renders as the flags say. */
export async function produceOutput(given: Flags, source: SideSource, terminal: Terminal): Promise<Output> {
  const flags = { ...given, only: listedSide(given), show: whatToShow(given) }
  const { format = 'text', coverLetter, interdiff, exitCode } = flags
  const forMail = coverLetter || interdiff
  const options: CompareOptions = {
    ...flags,
    patch: format === 'patch' || interdiff,
    onProgress: terminal.onProgress,
    onWarning: (message) => terminal.warn(message),
  }
  const classicText = async (): Promise<string> => {
    const color = !forMail && (await terminal.colors(flags))
    return renderClassic(await source.classic(options), {
      ...flags,
      color,
      terminal: terminal.isInteractive || !!forMail,
    })
  }
  const isClassicText = flags.classic && format === 'text' && !forMail
  if (isClassicText && !exitCode) return { text: await classicText() }

  const { comparison, names } = await source.compare(options)
  if (isClassicText) return { text: await classicText(), comparison }
  const warning = options.patch && conflictWarning(comparison)
  if (warning) terminal.warn(warning)
  if (!forMail) return { text: await render(comparison, { ...flags, ...names }, terminal), comparison }
  const version = flags.against ?? comparison.before.mailVersion ?? 1
  const blocks = interdiff ? [interdiffBlock(version, comparison)] : []
  if (coverLetter)
    blocks.push(
      rangeDiffBlock(version, flags.classic ? await classicText() : renderText(comparison, { ...flags, color: false })),
    )
  return { text: blocks.join('\n'), comparison }
}

function whatToShow({ stat, withDiffs, noPatch }: Flags): TextOptions['show'] {
  if (stat) return withDiffs ? 'stat and diffs' : 'stat'
  return noPatch && !withDiffs ? 'commits' : 'diffs'
}

async function render(
  comparison: Comparison,
  flags: Flags & Omit<TextOptions, 'color'>,
  terminal: Terminal,
): Promise<string> {
  const { format = 'text', only } = flags
  const listed = { ...comparison, entries: comparison.entries.filter((entry) => !only || entry[only].length) }
  switch (format) {
    case 'text':
      return renderText(comparison, { ...flags, color: await terminal.colors(flags), width: terminal.width })
    case 'markdown':
      return renderMarkdown(listed, flags)
    case 'html':
      return renderHtml(listed, flags)
    case 'json':
      return renderJson(listed)
    case 'patch':
      return renderPatch(comparison)
  }
}

function conflictWarning({ netDiff }: Comparison): string | undefined {
  const paths = (netDiff ?? []).filter((file) => file.conflicted).map((file) => file.path)
  if (!paths.length) return undefined
  return `the earlier series conflicts with the new base in ${spell(pathList(paths))}. There the patch starts from the earlier head, so it includes the base's changes.`
}
