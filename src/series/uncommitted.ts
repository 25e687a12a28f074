import { UserError } from '../basics/errors.js'
import { commitTree } from '../git/commits.js'
import { findCommit, type Repository } from '../git/repository.js'
import { stashSnapshot, workTreeSnapshot } from '../git/snapshots.js'
import type { Workspace } from '../git/workspace.js'
import { type ReadOptions, readRange } from './range.js'
import type { Series } from './series.js'

interface StashEntry {
  readonly id: string
  readonly parents: string[]
  readonly author: string
  readonly message: string
}

/** A stash entry as one commit on top of the commit it was made from. */
export async function readStash(
  repository: Repository,
  workspace: Workspace,
  name: string,
  options: ReadOptions,
): Promise<Series> {
  const { id, parents, author, message } = await findStashEntry(repository, name)
  // Git's own message goes on to name the base, which is no part of the work.
  const subject = message.replace(/^(WIP on [^:]*):.*/, '$1')
  const head = await commitTree(workspace, await stashSnapshot(workspace, id, parents), subject, parents[0])
  const series = await readRange(workspace, name, { head, excluded: [parents[0]] }, options)
  // Two entries that the user asks to compare are versions of one piece of work.
  const patches = series.patches.map((patch) => ({
    ...patch,
    id,
    shortId: id.slice(0, patch.shortId.length),
    author,
    changeId: 'stash',
  }))
  return { ...series, patches, head: id }
}

/** Where several messages match, the newest entry wins, as in git's own `^{/text}`. */
async function findStashEntry({ git }: Repository, name: string): Promise<StashEntry> {
  if (!(await findCommit(git, 'refs/stash'))) throw new UserError(`cannot read ${name}: the stash is empty.`)
  const format = [
    '--walk-reflogs',
    '--no-show-signature',
    '--no-color',
    '--encoding=UTF-8',
    '--format=%H %P%x00%an <%ae>%x00%gs',
  ]
  const entries = (await git.lines(['log', ...format, 'refs/stash', '--'])).map((line): StashEntry => {
    const [ids, author, message] = line.split('\0')
    const [id, ...parents] = ids.split(' ')
    return { id, parents, author, message }
  })
  const text = /\^\{\/(.*)\}$/s.exec(name)?.[1]
  const id = text === undefined ? await findCommit(git, name.replace(/^stash/, 'refs/stash')) : undefined
  const entry =
    text === undefined
      ? entries.find((each) => each.id === id)
      : (entries.find((each) => each.message.includes(text)) ?? entries.find((each) => matches(text, each.message)))
  if (entry && entry.parents.length > 1) return entry
  throw new UserError(`no stash entry matches ${name}. The stash has ${entries.length}; git stash list shows them.`)
}

function matches(pattern: string, message: string): boolean {
  try {
    return new RegExp(pattern).test(message)
  } catch {
    return false
  }
}

/** Adds what is not committed yet, untracked files included, as a last patch. */
export async function withWorkTree(
  repository: Repository,
  workspace: Workspace,
  series: Series,
  options: ReadOptions,
): Promise<Series> {
  if (!repository.workTree) throw new UserError('--worktree needs a work tree. Run it inside one.')
  const parent = await findCommit(repository.git, 'HEAD')
  if (!parent || parent !== series.head)
    throw new UserError(
      '--worktree adds changes on top of HEAD, so the later side must end at HEAD. Check it out first.',
    )
  const tree = await workTreeSnapshot(repository, workspace)
  const head = await commitTree(workspace, tree, 'Uncommitted changes', parent)
  const { patches } = await readRange(workspace, 'the work tree', { head, excluded: [parent] }, options)
  const uncommitted = patches
    .filter((patch) => patch.files.length)
    .map((patch) => ({
      ...patch,
      id: patch.id.replace(/./g, '0'),
      shortId: patch.shortId.replace(/./g, '0'),
      author: series.patches.at(-1)?.author ?? patch.author,
    }))
  return { ...series, patches: [...series.patches, ...uncommitted], trees: series.trees && { ...series.trees, head } }
}
