import type { FilePatch, FileVersion } from '../text/hunk.js'
import { parsePatch } from '../text/patch/parse.js'
import { decodeText } from '../text/text.js'
import type { ListedCommit } from './commits.js'
import { type Git, isNullId, type RunOptions } from './process.js'

/** What a path holds in two trees; null where it does not exist. */
export interface TreeChange {
  /** For a rename, the new path. */
  readonly path: string
  readonly before: Required<FileVersion> | null
  readonly after: Required<FileVersion> | null
}

/** The earlier and the later file of each change, in turn. */
export function filesOfChanges(changes: readonly TreeChange[]): TreeChange['before'][] {
  return changes.flatMap(({ before, after }) => [before, after])
}

const DIFF_TREE = ['diff-tree', '-r', '--ignore-submodules=none']

/** Reads no blob unless `flags` asks for renames. */
export async function changedFiles(git: Git, from: string, to: string, flags: string[] = []): Promise<TreeChange[]> {
  return parseRaw(await git.text([...DIFF_TREE, '-z', from, to, ...flags]))
}

/** What each of these commits changes; a merge is compared with each of its parents. Reads no blob. */
export async function filesChangedBy(git: Git, ids: readonly string[]): Promise<TreeChange[]> {
  if (!ids.length) return []
  const args = [...DIFF_TREE, '-z', '--stdin', '--root', '--no-commit-id', '-m']
  return parseRaw(await git.text(args, { input: `${ids.join('\n')}\n` }))
}

/** What each commit changes against its first parent, by its id. Reads no blob. */
export async function filesChangedByEach(
  git: Git,
  commits: readonly ListedCommit[],
): Promise<Map<string, TreeChange[]>> {
  const input = commits.map(({ id, parents }) => `${[id, ...parents.slice(0, 1)].join(' ')}\n`).join('')
  const fields = (await git.text([...DIFF_TREE, '-z', '--stdin', '--root', '--always'], { input })).split('\0')
  let next = 0
  return new Map(
    commits.map(({ id }) => {
      // Each commit's id is followed by two fields for each file: its modes and ids, and its path.
      const start = ++next
      while (fields[next]?.startsWith(':')) next += 2
      return [id, parseRaw(fields.slice(start, next).join('\0'))]
    }),
  )
}

export async function diffTrees(
  git: Git,
  [from, to]: readonly [string, string],
  flags: readonly string[],
  options?: RunOptions,
): Promise<FilePatch[]> {
  const { stdout } = await git.run([...DIFF_TREE, '--patch', '--full-index', ...flags, from, to], options)
  return parsePatch(decodeText(stdout))
}

function parseRaw(output: string): TreeChange[] {
  const fields = output.split('\0')
  const changes: TreeChange[] = []
  const version = (path: string, mode: string, id: string): TreeChange['before'] =>
    isNullId(id) ? null : { path, mode, id }
  for (let at = 0; fields[at]; ) {
    const [beforeMode, afterMode, beforeId, afterId, status] = fields[at++].slice(1).split(' ')
    const beforePath = fields[at++]
    const afterPath = /^[RC]/.test(status) ? fields[at++] : beforePath
    changes.push({
      path: afterPath,
      before: version(beforePath, beforeMode, beforeId),
      after: version(afterPath, afterMode, afterId),
    })
  }
  return changes
}
