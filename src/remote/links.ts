import { changedFiles } from '../git/trees.js'
import type { LineUrl, OwnView } from '../pull/status.js'
import type { ComparedSides, Comparer } from './comparer.js'
import type { ResolvedSide } from './fork-points.js'
import type { Remote } from './remote.js'

/** The changed files of a pull request always show its current head, and take comments only on the files that it changes. */
export async function lineUrlFor(
  { forge }: Remote,
  comparer: Comparer,
  after: ResolvedSide,
): Promise<LineUrl | undefined> {
  const pull = comparer.pull?.history.pull
  if (pull?.head !== after.head || after.branch !== pull.target) return undefined
  const { git } = await comparer.workspace(after)
  const paths = new Set((await changedFiles(git, after.forkPoint, after.head)).map(({ path }) => path))
  const links = forge.pullLinks(pull.number)
  return (path, line, text) => (paths.has(path) ? links.line(path, line, text) : undefined)
}

/** The server compares the trees of two heads. That has none of the base's changes only if they have one fork point. */
export function ownViewOf(
  { forge }: Remote,
  { pull }: Comparer,
  { before, after, comparison, patches }: ComparedSides,
): OwnView | undefined {
  const isRight =
    before.forkPoint === after.forkPoint && before.head !== after.head && !comparison.atTip && !comparison.backport
  if (!pull || !isRight || !comparison.netDiff?.length) return undefined
  const { number, head } = pull.history.pull
  const links = forge.pullLinks(number)
  const areAmongItsCommits = after.head === head && patches.after.some(({ id }) => id === before.head)
  return areAmongItsCommits
    ? { kind: 'changed files', url: links.range(before.head, after.head) }
    : { kind: 'comparison', url: links.comparison(before.head, after.head) }
}
