import { UserError } from '../basics/errors.js'
import type { Comparison } from '../compare/comparison.js'
import { type Report, toReport } from './view/json-report.js'

export function renderJson(comparison: Comparison): string {
  return jsonText(toReport(comparison))
}

export function jsonText(report: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`
}

/** The net diff for `git apply`. Write it with `encodeText`, since it may hold bytes that are not UTF-8. */
export function renderPatch({ netDiff, netPatch }: Comparison | Report): string {
  if (!netDiff)
    throw new UserError(
      'there is no net diff, because the patches could not be applied. Run this in a repository that has their base, or name it with --base.',
    )
  if (netPatch === undefined) throw new UserError('this comparison has no patch. Pass patch: true to compare().')
  return netPatch
}
