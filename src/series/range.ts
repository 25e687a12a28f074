import { allInOrder, append, groupBy } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import { checkCommitCount, type Limits, patchMeter } from '../basics/limits.js'
import type { ProgressListener } from '../basics/progress.js'
import { findGap } from '../git/commit-graph.js'
import { changeIdHeader, type ListedCommit, listCommits, listOwnCommits, type Range } from '../git/commits.js'
import { prepareToRedo } from '../git/history-index.js'
import { readLog } from '../git/log.js'
import type { RunOptions } from '../git/process.js'
import { mergeAll, type Trees, treesOf } from '../git/replay.js'
import { diffTrees } from '../git/trees.js'
import type { Workspace } from '../git/workspace.js'
import { filesUnlikeAnyParent, parseLogRecord } from './log-record.js'
import type { MergeFormat } from './merge-format.js'
import type { Patch, Series } from './series.js'

export interface ReadOptions {
  readonly limits: Limits
  readonly merges: MergeFormat
  /** Options of `git log` that choose the notes. */
  readonly notesFlags?: readonly string[]
  readonly abbrev?: number
  /**
   * Reads as `git range-diff` does: limited to these paths, with tabs in messages expanded, with merges that change
   * nothing, and with the attributes and mailmap that `env` and `config` lead to.
   */
  readonly likeGit?: Pick<RunOptions, 'env' | 'config' | 'cwd'> & { readonly paths: readonly string[] }
  readonly onProgress?: ProgressListener
}

export async function readRange(
  workspace: Workspace,
  name: string,
  range: Range,
  options: ReadOptions,
): Promise<Series> {
  const { git } = workspace
  const { abbrev, likeGit } = options
  const { commits, forkPoints } = likeGit
    ? { commits: await listCommits(git, range, { abbrev, ...likeGit }), forkPoints: [] }
    : await listOwnCommits(git, range, { abbrev })
  checkCommitCount(name, commits.length, options.limits)
  const shallow = new Set(workspace.shallowCommits)
  if (commits.some(({ id }) => shallow.has(id)) || (await findGap(workspace, commits)))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`)
  if (likeGit) workspace.ignoreMergeAttributes()
  const findTrees = async (): Promise<Trees | undefined> => {
    if (likeGit) return undefined
    const head = await mergeAll(workspace, [range.head, ...(range.otherHead ? [range.otherHead] : [])])
    return treesOf(workspace, forkPoints, head)
  }
  const [trees, patches] = await allInOrder([findTrees(), readPatches(workspace, name, commits, options)])
  // Several fork points are no single commit to compare at, so such a range needs a tip even if none was named.
  const tip = range.tip ?? (forkPoints.length > 1 && range.excluded.length === 1 ? range.excluded[0] : undefined)
  return { patches, forkPoint: forkPoints.at(0) ?? null, head: range.head, trees, commits, tip }
}

/** Git cannot redo a merge of more than two parents, so an `octopus` is redone here. */
type CommitFormat = MergeFormat | 'no merge' | 'octopus'

/** The patches of these commits, in the same order. A merge that changes nothing in the chosen format has none. */
export async function readPatches(
  workspace: Workspace,
  name: string,
  commits: readonly ListedCommit[],
  { merges, likeGit, notesFlags = [], limits, onProgress }: ReadOptions,
): Promise<Patch[]> {
  const { git } = workspace
  const formatOf = ({ parents }: ListedCommit): CommitFormat => {
    if (parents.length < 2) return 'no merge'
    return merges === 'remerge' && parents.length > 2 ? 'octopus' : merges
  }
  const patchesOf = new Map<string, Omit<Patch, 'shortId'>[]>()
  const watch = patchMeter(name, limits)
  const onRecord = (record: Uint8Array): void => {
    const patch = parseLogRecord(record)
    append(patchesOf, patch.id, patch)
    onProgress?.({ step: `Reading ${name}`, done: patchesOf.size, total: commits.length })
  }
  const read = async ([format, group]: [CommitFormat, ListedCommit[]]): Promise<void> => {
    if (format === 'off') return
    const flags = [...notesFlags, ...(likeGit ? [] : ['--no-expand-tabs', '--no-mailmap'])]
    if (format !== 'no merge' && format !== 'octopus')
      flags.push(`--diff-merges=${format === 'combined' ? 'separate' : format}`)
    // Packs store older versions as deltas of newer ones, so newest first is quicker.
    const ids = group.map(({ id }) => id).reverse()
    const shares = format === 'remerge' ? await prepareToRedo(workspace, ids) : [ids]
    await allInOrder(shares.map((share) => readLog(git, share, { ...likeGit, flags, watch, onRecord })))
  }
  const [changeIds] = await allInOrder([
    Promise.all(likeGit ? [] : commits.map(({ id }) => changeIdHeader(workspace, id))),
    allInOrder([...groupBy(commits, formatOf)].map(read)),
  ])
  const all: Patch[] = []
  for (const [index, commit] of commits.entries()) {
    const { id, shortId, parents } = commit
    const own = (patchesOf.get(id) ?? []).map((patch) => ({ ...patch, shortId, headerId: changeIds.at(index) }))
    if (formatOf(commit) === 'octopus') {
      all.push({
        ...own[0],
        files: await diffTrees(git, [await mergeAll(workspace, parents), id], ['--find-renames'], { watch }),
      })
    } else if (formatOf(commit) === 'combined' && own.length) {
      all.push({
        ...own[0],
        files: filesUnlikeAnyParent(
          own.map(({ files }) => files),
          parents.length,
        ),
      })
    } else all.push(...own)
  }
  return all.filter((patch) => likeGit || !patch.merge || patch.files.length)
}
