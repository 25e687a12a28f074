import { resolve } from 'node:path'
import { UserError } from '../errors.js'
import { type Config, readConfig } from './config.js'
import { Git, GitError, isObjectId, requireGitVersion } from './process.js'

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

const LOCATIONS = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name])

/** Nothing outside a repository, or where git is not installed. */
export async function findRepository(cwd: string): Promise<Repository | undefined> {
  const git = new Git(cwd, { ...process.env, GIT_OPTIONAL_LOCKS: '0' })
  const [layout, config, notesRefs, version] = await Promise.allSettled([
    git.text([
      'rev-parse',
      '--show-object-format',
      ...LOCATIONS,
      '--is-inside-work-tree',
      '--show-prefix',
      '--show-cdup',
    ]),
    readConfig(git),
    git.text(['for-each-ref', '--format=%(objectname) %(refname)', 'refs/notes']),
    requireGitVersion(git),
  ])
  if (layout.status === 'rejected' && meansNoRepository(layout.reason)) return undefined
  settled(version)
  const [objectFormat, objects, shallow, index, inWorkTree, prefix, up] = settled(layout).split('\n')
  return {
    git,
    config: settled(config),
    objectFormat,
    objects: resolve(cwd, objects),
    shallowFile: resolve(cwd, shallow),
    indexFile: resolve(cwd, index),
    workTree: inWorkTree === 'true' ? { top: resolve(cwd, up ?? ''), prefix } : undefined,
    notesRefs: settled(notesRefs),
  }
}

function meansNoRepository(error: unknown): boolean {
  return error instanceof GitError && (error.cause !== undefined || /not a git repository/.test(error.message))
}

function settled<Value>(result: PromiseSettledResult<Value>): Value {
  if (result.status === 'rejected') throw result.reason
  return result.value
}

export function requireRepository(repository: Repository | undefined, subject: string): Repository {
  if (repository) return repository
  throw new UserError(`${subject} needs a git repository, and this directory is not in one.`)
}

export async function findCommit(git: Git, revision: string): Promise<string | undefined> {
  const verify = (name: string): Promise<string> =>
    git.text(['rev-parse', '--verify', '--quiet', '--end-of-options', name], { allow: [1, 128] })
  // A search such as :/text would take a suffix as part of its pattern.
  const name = revision.startsWith(':/') ? await verify(revision) : revision
  const id = await verify(`${name}^{commit}`)
  return isObjectId(id) ? id : undefined
}

export async function requireCommit(git: Git, revision: string): Promise<string> {
  const id = await findCommit(git, revision)
  if (id) return id
  throw new UserError(`cannot find the commit '${revision}'. Check the name, or fetch it first.`)
}
