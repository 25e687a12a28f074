import type { Comparison } from '../comparison/comparison.js'
import { UserError } from '../errors.js'
import { ForkPoints } from '../github/fork-points.js'
import type { ReportOptions } from '../render/markdown/markdown.js'
import { count, nameOf, type Phrase } from '../render/wording.js'
import { footerOf } from './footer.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { Plan, PlannedSide } from './plan.js'
import { compareRemote } from './remote-comparison.js'

export interface Findings {
  readonly comparison: Comparison
  readonly options: ReportOptions
}

/** Makes the comparisons that the plan calls for, and works out what to say around them. */
export async function carryOut(job: Job, { before, after, history, reviewed, remarks }: Plan): Promise<Findings> {
  const forkPoints = history && new ForkPoints(job.client, job.graph, history)
  const compareFrom = (side: PlannedSide): Promise<Comparison> => compareRemote(job, [side, after], forkPoints)
  const comparison = await compareFrom(before)

  const more: Phrase[] = []
  const [oldBase, newBase] = [before.version.start, after.version.end].map((time) => forkPoints?.branchAt(time))
  if (oldBase && newBase && oldBase !== newBase)
    more.push(['base changed from ', { quoted: oldBase }, ' to ', { quoted: newBase }])
  else if (!before.base && !after.base) more.push(...(await leftBehind(job, comparison)))
  let earlier: ReportOptions['earlier']
  try {
    const title = reviewed && [
      'Since the last review (',
      { quoted: reviewed.login },
      ', on ',
      ...nameOf(reviewed.name),
      ')',
    ]
    earlier = reviewed && title && { title, comparison: await compareFrom(reviewed) }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    log.warning(`The changes since the last review are left out: ${error.message}`)
    more.push(['the last review was of an earlier version, which could not be compared'])
  }
  const commitUrl = `${job.url}/commit/`
  return {
    comparison,
    options: {
      beforeName: before.name,
      afterName: after.name,
      baseName: after.base ? undefined : newBase,
      commitUrl,
      remarks: [...more, ...remarks],
      earlier,
      footer: footerOf(comparison, history, commitUrl),
    },
  }
}

/** Commits that the earlier side sat on are not the pull request's own, so their going is no change to it. */
async function leftBehind({ graph }: Job, { before, after, verdict }: Comparison): Promise<Phrase[]> {
  if (verdict === 'changed' || !before.base || !after.base || before.base === after.base) return []
  const gone = (await graph.relation(before.base, after.base))?.behind
  return gone ? [[`${count(gone, 'commit')} of the former base left behind`]] : []
}
