import { allInOrder } from '../../basics/collections.js'
import { replay, type Trees } from '../../git/replay.js'
import { filesAt } from '../../git/tree-files.js'
import type { Workspace } from '../../git/workspace.js'
import type { FileFact } from '../facts.js'
import { diffAgainstReplay, diffCleanTrees, type NetDiffOptions, type ReplayDiff } from './replay-diff.js'

// A backport is the same if replaying its originals on its fork point gives its tree. Each function here takes the
// originals in the order that their branch has them in.

/** The tree that the originals make of `onto`. Undefined if that takes a conflict. */
export async function replayOriginals(
  workspace: Workspace,
  originals: readonly Trees[],
  onto: string,
): Promise<string | undefined> {
  const inTurn = await replayInTurn(workspace, originals, onto)
  if (inTurn || originals.length < 2) return inTurn
  // A later original may take out just what made an earlier one conflict.
  const together = await combine(workspace, originals)
  return together && replayInTurn(workspace, [together], onto)
}

/** What differs between a whole backport and its originals. Undefined if those conflict with its fork point. */
export async function diffBackport(
  workspace: Workspace,
  originals: readonly Trees[],
  backport: Trees,
  options: NetDiffOptions,
): Promise<ReplayDiff | undefined> {
  const tree = await replayOriginals(workspace, originals, backport.start)
  return tree
    ? inBackportTerms(workspace, await diffCleanTrees(workspace, [tree, backport.head], options), backport)
    : undefined
}

/**
 * What differs between one copy and its originals, with their conflicts. Undefined if several originals cannot be put
 * together, so that there is nothing to hold the copy against.
 */
export async function diffCopy(
  workspace: Workspace,
  originals: readonly Trees[],
  copy: Trees,
  options: NetDiffOptions,
): Promise<ReplayDiff | undefined> {
  const beforeLast = await replayInTurn(workspace, originals.slice(0, -1), copy.start)
  const trees = beforeLast ? originals.at(-1) : await combine(workspace, originals)
  if (!trees) return undefined
  const diff = await diffAgainstReplay(
    workspace,
    trees,
    { start: beforeLast ?? copy.start, head: copy.head },
    [],
    options,
  )
  return inBackportTerms(workspace, diff, copy)
}

async function combine(workspace: Workspace, [first, ...others]: readonly Trees[]): Promise<Trees | undefined> {
  const head = await replayInTurn(workspace, others, first.head)
  return head ? { start: first.start, head } : undefined
}

async function replayInTurn(
  workspace: Workspace,
  changes: readonly Trees[],
  onto: string,
): Promise<string | undefined> {
  let tree = onto
  for (const change of changes) {
    const result = await replay(workspace, change, tree)
    if (result.conflicts.length) return undefined
    tree = result.tree
  }
  return tree
}

/**
 * A target that lacks a file has not deleted it: it is older than the file. And a file that the originals remove is not
 * new just because the copy still has it.
 */
async function inBackportTerms({ objects }: Workspace, diff: ReplayDiff, { start, head }: Trees): Promise<ReplayDiff> {
  const paths = diff.files.map(({ path }) => path)
  const [atStart, atHead] = await allInOrder([start, head].map((end) => filesAt(objects, end, paths)))
  const convert = (fact: FileFact, path: string): FileFact => {
    if (fact.kind === 'conflict') return { ...fact, kind: 'backport conflict' }
    if (fact.kind !== 'created' || !atStart.has(path)) return fact
    return { kind: 'not removed', isEdited: atStart.get(path)?.id !== atHead.get(path)?.id }
  }
  const files = diff.files.map((file) => ({
    ...file,
    fileFacts: file.fileFacts.map((fact) => convert(fact, file.path)),
  }))
  return { ...diff, files }
}
