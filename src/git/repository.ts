import { didYouMean } from '../basics/did-you-mean.js'
import { UserError } from '../basics/errors.js'
import { absolutePath } from '../basics/folders.js'
import { type Config, readConfig } from './config.js'
import { Git, GitError, GitMissing, isObjectId } from './process.js'

/** The user's repository. It is only ever read. */
export interface Repository {
  readonly git: Git
  readonly config: Config
  readonly objectFormat: string
  readonly objects: string
  readonly shallowFile: string
  readonly indexFile: string
  /** Absent in a bare repository. `prefix` leads from its top to the current directory. */
  readonly workTree?: { readonly top: string; readonly prefix: string }
  /** The notes refs, in the format of a `packed-refs` file. */
  readonly notesRefs: string
}

// Starting a process costs more than most of the work, so one answers all of these.
const LOCATIONS = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name])
/** Their ids, then their names. */
const NOTES_REFS = ['--glob=refs/notes/*', '--symbolic', '--glob=refs/notes/*']
const WORK_TREE = ['--is-inside-work-tree', '--show-prefix', '--show-cdup']

/** Nothing outside a repository, or where git is not installed. */
export async function findRepository(cwd: string): Promise<Repository | undefined> {
  const git = new Git(cwd, { ...process.env, GIT_OPTIONAL_LOCKS: '0' })
  const [layout, config] = await Promise.allSettled([
    git.text(['rev-parse', '--show-object-format', ...LOCATIONS, ...NOTES_REFS, ...WORK_TREE]),
    readConfig(git),
  ])
  if (layout.status === 'rejected' && meansNoRepository(layout.reason)) return undefined
  const [objectFormat, objects, shallow, index, ...rest] = settled(layout).split('\n')
  const noteCount = rest.findIndex((line) => !isObjectId(line))
  const [inWorkTree, prefix, up] = rest.slice(2 * noteCount)
  return {
    git,
    config: settled(config),
    objectFormat,
    objects: absolutePath(objects, cwd),
    shallowFile: absolutePath(shallow, cwd),
    indexFile: absolutePath(index, cwd),
    workTree: inWorkTree === 'true' ? { top: absolutePath(up ?? '', cwd), prefix } : undefined,
    notesRefs: rest
      .slice(0, noteCount)
      .map((id, at) => `${id} ${rest[noteCount + at]}`)
      .join('\n'),
  }
}

function meansNoRepository(error: unknown): boolean {
  return error instanceof GitMissing || (error instanceof GitError && /not a git repository/.test(error.said))
}

function settled<Value>(result: PromiseSettledResult<Value>): Value {
  if (result.status === 'rejected') throw result.reason
  return result.value
}

export function requireRepository(repository: Repository | undefined, purpose: string): Repository {
  if (repository) return repository
  throw new UserError(`${purpose} needs a git repository, and this directory is not in one.`)
}

export async function findCommit(git: Git, revision: string): Promise<string | undefined> {
  const verify = (name: string): Promise<string> =>
    git.text(['rev-parse', '--verify', '--quiet', '--end-of-options', name], { allow: [1, 128] })
  // A search such as :/text would take a suffix as part of its pattern.
  const name = revision.startsWith(':/') ? await verify(revision) : revision
  const id = await verify(`${name}^{commit}`)
  return isObjectId(id) ? id : undefined
}

/** `flag` is the option that gave the revision, if any did. */
export async function requireCommit(git: Git, revision: string, flag?: string): Promise<string> {
  const id = await findCommit(git, revision)
  if (id) return id
  const advice = (await suggestRef(git, revision)) || ' Check the name, or fetch it first.'
  throw new UserError(`cannot find the commit '${revision}'${flag ? ` that ${flag} names` : ''}.${advice}`)
}

/** A sentence that suggests the branch or tag whose name is nearest to this one, or nothing. */
export async function suggestRef(git: Git, name: string): Promise<string> {
  const refs = await git.lines([
    'for-each-ref',
    '--format=%(refname:lstrip=2)',
    'refs/heads',
    'refs/remotes',
    'refs/tags',
  ])
  const [typed] = name.split(/[~^]|@\{/)
  // A branch that was never checked out exists only as the remote's.
  const onRemote = refs.find((ref) => ref.slice(ref.indexOf('/') + 1) === typed && ref !== typed)
  if (refs.includes(typed)) return ''
  return onRemote ? ` Did you mean '${onRemote}'?` : didYouMean(typed, refs)
}

/** In one process if all is well, and else one by one, to name the revision that is not. */
export async function requireCommits(git: Git, revisions: readonly string[]): Promise<string[]> {
  if (revisions.every((revision) => /^[^:\n][^\n]*$/.test(revision))) {
    const input = revisions.map((revision) => `${revision}^{commit}\n`).join('')
    const ids = await git.lines(['cat-file', '--batch-check=%(objectname)'], { input, allow: [128] })
    if (ids.length === revisions.length && ids.every(isObjectId)) return ids
  }
  const ids: string[] = []
  for (const revision of revisions) ids.push(await requireCommit(git, revision))
  return ids
}
