import { allInOrder } from '../../basics/collections.js'
import { replay } from '../../git/replay.js'
import { changedFiles, type TreeChange } from '../../git/trees.js'
import { movedForwards } from '../../series/base-history.js'
import { pathOf } from '../../text/hunk.js'
import type { NetDiffSides } from './net-diff.js'
import { cleanFiles, type ReplayDiff, readDiff } from './replay-diff.js'

/**
 * A replay follows renames, so it can carry a reviewed edit into a file that nobody reviewed:
 *
 *     F --- P --- A     the author's own base P renames prod.conf to demo.conf, and A edits demo.conf
 *      \
 *       B               after a restack, B makes the same edit to prod.conf
 *
 * A replayed on F is B. So only a rename in the base's own history is followed. If the base is another branch now, or
 * has not moved forwards, all that the later version does to such a file is new code. `onto` is the commit at which
 * the two versions are compared: the later fork point, or the tip.
 */
export async function compareCarriedFiles(sides: NetDiffSides, onto: string): Promise<ReplayDiff | undefined> {
  const { workspace, history, before, after, afterWithoutParent, isRetargeted, options } = sides
  const { git } = workspace
  if (onto === before.trees.start || (!isRetargeted && before.trees.start === after.trees.start)) return undefined
  const replayed = (await replay(workspace, before.trees, onto)).tree
  const [reviewed, replayedChanges] = await allInOrder([
    changedFiles(git, before.trees.start, before.trees.head),
    changedFiles(git, onto, replayed),
  ])
  const carried = carriedPaths(reviewed, replayedChanges)
  if (!carried.size || (!isRetargeted && (await movedForwards(history, before, after)))) return undefined

  const later = onto === afterWithoutParent.start ? after.trees.head : (await replay(workspace, after.trees, onto)).tree
  const readPatch = async (flags: readonly string[]): ReturnType<ReplayDiff['readPatch']> =>
    (await readDiff(workspace, [onto, later], flags, options)).filter((file) => carried.has(pathOf(file)))
  const renames = await changedFiles(git, before.trees.head, replayed, ['--find-renames'])
  const files = cleanFiles(await readPatch([])).map((file) => {
    const from = renames.find(({ path, before }) => path === file.path && before?.path !== path)?.before?.path
    return { ...file, fileFacts: [{ kind: 'carried over', from } as const, ...file.fileFacts] }
  })
  return { files, readPatch: () => readPatch(['--binary']) }
}

/**
 * The files that the replay changes and the reviewed version did not. A name alone does not make it the same file. If
 * the reviewed version created an empty prod.conf, git merges the renamed demo.conf with that, and without a conflict.
 */
function carriedPaths(reviewed: readonly TreeChange[], replayed: readonly TreeChange[]): Set<string> {
  const carried = new Set(replayed.map(({ path }) => path))
  const hasEditLeft = reviewed.some(({ path }) => !carried.has(path))
  const inNewBase = new Set(replayed.filter(({ before }) => before).map(({ path }) => path))
  for (const { path, before } of reviewed) {
    const mayBeRenamed = hasEditLeft && !before && inNewBase.has(path)
    if (!mayBeRenamed) carried.delete(path)
  }
  return carried
}
