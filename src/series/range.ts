import { groupBy } from '../collections.js'
import { UserError } from '../errors.js'
import { forkPoint, type ListedCommit, listCommits, type Range, treeishOf } from '../git/commits.js'
import { RECORD_START, readLog } from '../git/log.js'
import type { RunOptions } from '../git/process.js'
import type { Workspace } from '../git/workspace.js'
import { checkCommitCount, checkPatchBytes, type Limits } from '../limits.js'
import type { ProgressListener } from '../progress.js'
import { filesUnlikeAnyParent, parseLogRecord } from './log-record.js'
import type { MergeFormat, Patch, Series } from './series.js'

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
  readonly likeGit?: Pick<RunOptions, 'env' | 'config'> & { readonly paths: readonly string[] }
  readonly onProgress?: ProgressListener
}

export async function readRange(
  workspace: Workspace,
  name: string,
  range: Range,
  options: ReadOptions,
): Promise<Series> {
  const { git } = workspace
  const commits = await listCommits(git, range, { abbrev: options.abbrev, ...options.likeGit })
  checkCommitCount(name, commits.length, options.limits)
  const shallow = new Set(workspace.shallowCommits)
  if (commits.some(({ id }) => shallow.has(id)))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`)
  const [patches, base] = await Promise.all([
    readPatches(workspace, name, commits, options),
    options.likeGit ? null : forkPoint(git, range, commits),
  ])
  if (options.likeGit) return { patches, base, head: range.head }
  return { patches, base, head: range.head, trees: { base: await treeishOf(git, base), head: range.head } }
}

async function readPatches(
  { git }: Workspace,
  name: string,
  commits: readonly ListedCommit[],
  { merges, likeGit, notesFlags = [], limits, onProgress }: ReadOptions,
): Promise<Patch[]> {
  const formatOf = ({ parents }: ListedCommit): MergeFormat | 'no merge' => {
    if (parents.length < 2) return 'no merge'
    // Git cannot redo a merge of more than two parents.
    return merges === 'remerge' && parents.length > 2 ? 'combined' : merges
  }
  let [bytes, done] = [0, 0]
  const watch = (_: number, chunk: Buffer): void => {
    bytes += chunk.length
    checkPatchBytes(name, bytes, limits)
    for (let at = chunk.indexOf(RECORD_START); at >= 0; at = chunk.indexOf(RECORD_START, at + 1)) done++
    onProgress?.({ step: `Reading ${name}`, done, total: commits.length })
  }
  const read = async ([format, group]: [MergeFormat | 'no merge', ListedCommit[]]): Promise<Uint8Array[]> => {
    if (format === 'off') return []
    const flags = [...notesFlags, ...(likeGit ? [] : ['--no-expand-tabs', '--no-mailmap'])]
    if (format !== 'no merge') flags.push(`--diff-merges=${format === 'combined' ? 'separate' : format}`)
    const ids = group.map(({ id }) => id)
    return readLog(git, ids, { ...likeGit, flags, watch })
  }
  const records = (await Promise.all([...groupBy(commits, formatOf)].map(read))).flat()
  const patchesOf = groupBy(records.map(parseLogRecord), (patch) => patch.id)
  return commits
    .flatMap((commit) => {
      const patches = (patchesOf.get(commit.id) ?? []).map((patch) => ({ ...patch, shortId: commit.shortId }))
      if (formatOf(commit) !== 'combined' || !patches.length) return patches
      const diffs = patches.map((patch) => patch.files)
      return [{ ...patches[0], files: filesUnlikeAnyParent(diffs, commit.parents.length) }]
    })
    .filter((patch) => likeGit || !patch.merge || patch.files.length)
}
