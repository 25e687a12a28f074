import type { Comparison } from '../comparison/comparison.js'
import type { History } from '../github/history.js'
import { fence } from '../render/markdown/fence.js'
import { details } from '../render/markdown/inline.js'
import { commitLink } from '../render/markdown/table.js'
import { shortId } from '../render/wording.js'

const MAX_ITERATIONS_LISTED = 10

/** The latest iterations, and the commands that give the same comparison in a clone. */
export function footerOf({ before, after }: Comparison, history: History | undefined, commitUrl: string): string {
  const iterations = (history?.iterations ?? []).filter(({ iteration }) => iteration).slice(-MAX_ITERATIONS_LISTED)
  const listed = iterations.map(
    ({ iteration, head }) =>
      `v${iteration}&nbsp;${head ? commitLink({ id: head, shortId: shortId(head) }, commitUrl) : '(lost)'}`,
  )
  const ranges = [before, after].map(({ base, head }) => `${base?.slice(0, 12)}..${head?.slice(0, 12)}`)
  const commands = fence('sh', `git fetch origin ${before.head} ${after.head}\nrange-diff ${ranges.join(' ')}`)
  if (!listed.length) return details('<sub>Reproduce this</sub>', commands)
  return details('<sub>Iterations, and how to reproduce this</sub>', `${listed.join(' · ')}\n\n${commands}`)
}
