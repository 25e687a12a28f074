import { unique } from '../collections.js'
import { decodeText } from '../hunks/text.js'
import { commitTree } from './commits.js'
import type { Git } from './process.js'

/** The two ends of a series: a commit, and its ancestor or the empty tree. */
export interface Trees {
  readonly base: string
  readonly head: string
}

export interface Replay {
  /** Has conflict markers in the conflicted files. */
  readonly tree: string
  /** Some conflicts, such as a directory renamed two ways, belong to no file. */
  readonly clean: boolean
  readonly conflictedPaths: readonly string[]
}

/** Carries a series' whole change onto another base, by merging it with that base's tree committed on its own. */
export async function replay(git: Git, series: Trees, onto: string): Promise<Replay> {
  if (series.base === onto) return { tree: series.head, clean: true, conflictedPaths: [] }
  const sides = [await commitTree(git, onto, 'onto', series.base), series.head]
  const args = [
    'merge-tree',
    '--write-tree',
    '--allow-unrelated-histories',
    '--name-only',
    '--no-messages',
    '-z',
    ...sides,
  ]
  const { stdout, status } = await git.run(args, { allow: [1] })
  const [tree, ...paths] = decodeText(stdout).split('\0').filter(Boolean)
  // Where a file and a directory collide, git moves the file aside to PATH~COMMIT.
  const movedAside = new RegExp(`~(${sides.join('|')})$`)
  return { tree, clean: status === 0, conflictedPaths: unique(paths.map((path) => path.replace(movedAside, ''))) }
}
