import { copyFileSync, existsSync, statSync, utimesSync } from 'node:fs'
import { encodeText } from '../text/text.js'
import { emptyTreeLike } from './commits.js'
import { GitError } from './process.js'
import type { Repository } from './repository.js'
import { changedFiles } from './trees.js'
import type { Workspace } from './workspace.js'

// Trees for what is not a commit. Each is built in an index file of its own in the workspace.

/** The work tree as `git add --all` would record it, with the user's filters and ignore rules. */
export async function workTreeSnapshot(repository: Repository, workspace: Workspace): Promise<string> {
  const index = workspace.newIndex()
  if (existsSync(repository.indexFile)) {
    copyFileSync(repository.indexFile, index.GIT_INDEX_FILE)
    // Git trusts an entry's recorded size and time only if the index is newer than the entry.
    const { atime, mtime } = statSync(repository.indexFile)
    utimesSync(index.GIT_INDEX_FILE, atime, mtime)
  }
  const options = {
    env: { ...index, GIT_OBJECT_DIRECTORY: workspace.path('objects') },
    config: { 'core.splitIndex': 'false', 'core.fsmonitor': 'false', 'core.hooksPath': workspace.path('none') },
  }
  await repository.git.run(['add', '--all'], options)
  return repository.git.text(['write-tree'], options)
}

/** A stash entry's work tree, plus its untracked files and the staged changes that the work tree had undone. */
export async function stashSnapshot(workspace: Workspace, id: string, parents: readonly string[]): Promise<string> {
  const { git } = workspace
  const [base, stagedCommit, untrackedCommit] = parents
  const [unstaged, staged, untracked] = await Promise.all([
    changedFiles(git, base, id),
    changedFiles(git, base, stagedCommit),
    untrackedCommit ? changedFiles(git, emptyTreeLike(id), untrackedCommit) : [],
  ])
  const inWorkTree = new Set(unstaged.map(({ path }) => path))
  const entries = [...staged.filter(({ path }) => !inWorkTree.has(path)), ...untracked].map(
    ({ path, after }) => `${after?.mode ?? 0} ${after?.id ?? id}\t${path}\0`,
  )
  const env = workspace.newIndex()
  await git.run(['read-tree', id], { env })
  await git.run(['update-index', '-z', '--index-info'], { env, input: encodeText(entries.join('')) })
  return git.text(['write-tree'], { env })
}

/** Nothing if the patch does not apply. */
export async function patchedTree(workspace: Workspace, base: string, patch: string): Promise<string | undefined> {
  const env = workspace.newIndex()
  try {
    await workspace.git.run(['read-tree', base], { env })
    await workspace.git.run(['apply', '--cached', '--allow-empty', '--unidiff-zero', '--whitespace=nowarn'], {
      env,
      input: encodeText(patch),
    })
    return await workspace.git.text(['write-tree'], { env })
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}
