import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Workspace } from './workspace.js'

// To redo a merge, git searches history for its merge base. Git's commit-graph file makes that several times quicker,
// but a fresh clone has none. For a range with many merges it pays to write one, into the workspace.

/** Writing the file takes longer in a larger repository. With more objects than this for each merge, it costs more than it saves. */
const MAX_OBJECTS_PER_MERGE = 5000

const written = new WeakMap<Workspace, Promise<void>>()

/** Git takes about a second to redo this many merges. For fewer, the measures here cost more than they save. */
const MANY_MERGES = 100

/** Gets git ready to redo these merges, and returns a share of them for each process that is worth starting. */
export async function prepareToRedo(workspace: Workspace, merges: readonly string[]): Promise<(readonly string[])[]> {
  if (merges.length < MANY_MERGES) return [merges]
  await indexHistoryFor(workspace, merges)
  const half = Math.floor(merges.length / 2)
  return [merges.slice(0, half), merges.slice(half)]
}

/** Writes the file where that is worth it. It changes no result, and so never fails. */
async function indexHistoryFor(workspace: Workspace, merges: readonly string[]): Promise<void> {
  const { git, borrowedObjects } = workspace
  if (!borrowedObjects) return
  if (['commit-graph', 'commit-graphs'].some((name) => existsSync(join(borrowedObjects, 'info', name)))) return
  const write = async (): Promise<void> => {
    const counts = await git.text(['count-objects', '-v'], { env: { GIT_OBJECT_DIRECTORY: borrowedObjects } })
    if (Number(/^in-pack: (\d+)/m.exec(counts)?.[1]) > merges.length * MAX_OBJECTS_PER_MERGE) return
    await git.run(['commit-graph', 'write', '--stdin-commits'], { input: `${merges.join('\n')}\n` })
  }
  // The two sides share nearly all of their history, so the first one's file serves both.
  if (!written.has(workspace))
    written.set(
      workspace,
      write().catch(() => undefined),
    )
  await written.get(workspace)
}
