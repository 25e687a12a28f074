import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { absolutePath } from '../basics/folders.js'
import { temporaryFolders } from '../basics/interrupt.js'
import { type Config, configValue } from './config.js'
import { ObjectStore } from './objects.js'
import { type Environment, Git } from './process.js'
import type { Repository } from './repository.js'
import { writeWhole } from './write-whole.js'

// This folder runs git. Everything that git writes goes into a `Workspace`, and the user's repository is only ever
// read.

/** Of the user's settings, only those that say how to reach a remote or how long a short id is come along. */
const KEPT_SETTINGS = /^((remote|credential|http|url|protocol|ssh)\.|core\.(sshcommand|abbrev)$)/
const KEPT_VARIABLES = /^GIT_(EXEC_PATH|ALTERNATE_OBJECT_DIRECTORIES|ASKPASS|SSH|SSL_|PROXY_|HTTP_|TRACE$|TRACE2)/

export interface WorkspaceOptions {
  /** `sha1` or `sha256`. */
  readonly objectFormat: string
  /** The user's repository, whose objects, notes and shallow boundary the workspace borrows. */
  readonly repository?: Repository
  /** Passed in the environment, so it may hold secrets. */
  readonly config?: Config
  readonly env?: Environment
  readonly parentDirectory?: string
}

/**
 * A temporary bare repository in which patches are read and replayed. What git writes lands here, and no diff
 * setting, attribute, merge driver or replace ref of the user's is in sight to change a result.
 */
export class Workspace {
  readonly options: WorkspaceOptions
  readonly directory: string
  readonly git: Git
  readonly objects: ObjectStore
  /** The folder of the user's objects, which the workspace borrows. */
  readonly borrowedObjects?: string
  /** For some commits, ancestors that a server has told of. The history in between may not have been fetched. */
  readonly ancestorsToldOf = new Map<string, string[]>()
  #indexes = 0
  readonly #remove = (): void => {
    try {
      rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 })
    } catch {
      // A virus scanner may still hold a file open. The work is done, so a leftover folder must not fail the run.
    }
  }

  constructor(options: WorkspaceOptions) {
    const { objectFormat, repository, config = [], env, parentDirectory = tmpdir() } = options
    this.options = options
    // Git runs in other folders, so the path must not be a relative one.
    this.directory = mkdtempSync(join(absolutePath(parentDirectory), 'range-diff-'))
    this.borrowedObjects = repository?.objects
    process.once('exit', this.#remove)
    temporaryFolders.add(this.directory)
    for (const folder of ['objects/info', 'objects/pack', 'refs', 'info'])
      mkdirSync(this.path(folder), { recursive: true })
    const extension = objectFormat === 'sha1' ? '' : `[extensions]\nobjectFormat = ${objectFormat}\n`
    writeFileSync(this.path('config'), `[core]\nrepositoryFormatVersion = 1\nbare = true\n${extension}`)
    writeFileSync(this.path('HEAD'), 'ref: refs/heads/none\n')
    if (repository) {
      writeFileSync(this.path('objects/info/alternates'), `${repository.objects}\n`)
      if (repository.notesRefs) writeFileSync(this.path('packed-refs'), `${repository.notesRefs}\n`)
      if (existsSync(repository.shallowFile)) copyFileSync(repository.shallowFile, this.path('shallow'))
    }
    // Older clones name the remote that has their missing objects only in this way.
    const promisor = configValue(repository?.config ?? [], 'extensions.partialclone')
    const settings: Config = [
      ...(promisor ? ([[`remote.${promisor}.promisor`, 'true']] as const) : []),
      ...[...(repository?.config ?? []), ...config].filter(([key]) => KEPT_SETTINGS.test(key)),
      ['core.attributesFile', this.path('none')],
      ['core.fsync', 'none'],
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
    ]
    // A partial clone's remote may be a path, which leads on from the top of the work tree.
    this.git = new Git(repository?.workTree?.top ?? repository?.git.cwd ?? this.directory, {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
      ...asVariables(settings),
      GIT_DIR: this.directory,
      GIT_CONFIG_GLOBAL: this.path('none'),
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_ATTR_NOSYSTEM: '1',
      GIT_FLUSH: '0',
      // Without this, glibc returns memory to the system after each blob, which nearly doubles the time of a long log.
      MALLOC_TOP_PAD_: String(64 * 2 ** 20),
      ...env,
    })
    this.objects = new ObjectStore(this.git, this.path('objects'), objectFormat)
  }

  path(name: string): string {
    return join(this.directory, name)
  }

  /** For when git is shown the user's work tree, whose attributes must not choose how a merge is redone. */
  ignoreMergeAttributes(): void {
    writeWhole(this.path('info/attributes'), '* !merge\n')
  }

  /** The environment that points git at an index file which nothing else uses. */
  newIndex(): { GIT_INDEX_FILE: string } {
    return { GIT_INDEX_FILE: this.path(`index-${this.#indexes++}`) }
  }

  /** The commits whose parents git does not look at. */
  get shallowCommits(): string[] {
    const file = this.path('shallow')
    return existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : []
  }

  set shallowCommits(ids: readonly string[]) {
    if (ids.length) writeWhole(this.path('shallow'), `${ids.join('\n')}\n`)
    else rmSync(this.path('shallow'), { force: true })
  }

  async close(): Promise<void> {
    await this.objects.close()
    process.off('exit', this.#remove)
    temporaryFolders.delete(this.directory)
    this.#remove()
  }
}

function isInherited(name: string): boolean {
  return !/^(GIT|INPUT)_/i.test(name) || KEPT_VARIABLES.test(name)
}

function asVariables(config: Config): Environment {
  const pairs = config.flatMap(([key, value], i) => [
    [`GIT_CONFIG_KEY_${i}`, key],
    [`GIT_CONFIG_VALUE_${i}`, value],
  ])
  return { ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(config.length) }
}
