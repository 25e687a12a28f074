import { replay, type Trees } from '../../git/replay.js'
import type { Workspace } from '../../git/workspace.js'
import type { NetFile } from '../comparison.js'
import type { FileFact } from '../facts.js'
import { diffAgainstReplay, type NetDiffOptions, type ReplayDiff } from '../verdict/replay-diff.js'

/**
 * What differs between a copy and its originals, replayed on the copy's parent. Undefined if several originals cannot be
 * put together without a conflict, so that there is nothing to hold the copy against.
 */
export async function diffAgainstOriginals(
  workspace: Workspace,
  originals: readonly Trees[],
  copy: Trees,
  options: NetDiffOptions,
): Promise<ReplayDiff | undefined> {
  const [first, last] = [originals[0], originals[originals.length - 1]]
  const diff = async (original: Trees, onto: string): Promise<ReplayDiff> => {
    const series = { patches: [], forkPoint: null, head: null, trees: original }
    const found = await diffAgainstReplay(workspace, series, { start: onto, head: copy.head }, [], options)
    return { ...found, files: found.files.map(inBackportTerms) }
  }
  // First they are picked one after the other, as `git cherry-pick` would.
  const beforeLast = await replayInTurn(workspace, originals.slice(0, -1), copy.start)
  if (beforeLast) return diff(last, beforeLast)
  const together = await replayInTurn(workspace, originals.slice(1), first.head)
  return together ? diff({ start: first.start, head: together }, copy.start) : undefined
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

/** A target that lacks a file has not deleted it: it is older than the file. And a backport leaves a new file out. */
function inBackportTerms(file: NetFile): NetFile {
  const convert = (fact: FileFact): FileFact =>
    fact.kind === 'conflict' ? { ...fact, kind: 'backport conflict' } : fact
  return { ...file, fileFacts: file.fileFacts.map(convert) }
}
