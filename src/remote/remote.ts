import { Retrier } from '../basics/retry.js'
import type { Forge, ForgeKind, Site } from '../forge/forge.js'
import type { Relation } from '../git/fetch/commit-fetcher.js'
import { Fetcher } from '../git/fetch/fetcher.js'
import { isLostObject, remoteConfig } from '../git/fetch/origin.js'
import { requireGitVersion } from '../git/process.js'
import { Workspace, type WorkspaceOptions } from '../git/workspace.js'
import type { PullRequest } from '../pull/history.js'

export interface Log {
  readonly info: (message: string) => void
  readonly warning: (message: string) => void
}

export interface Scratch {
  readonly workspace: Workspace
  readonly fetcher: Fetcher
}

const SHA1_LENGTH = 40

/** One repository on a server: its API, and one scratch repository for all that a run fetches from it. */
export class Remote {
  readonly forge: Forge
  readonly retrier: Retrier
  readonly log: Log
  readonly #options: Pick<WorkspaceOptions, 'config' | 'parentDirectory'>
  readonly #relations = new Map<string, Promise<Relation | undefined>>()
  #scratch?: Promise<Scratch>
  #lastFetch: Promise<unknown> = Promise.resolve()

  constructor(kind: ForgeKind, site: Site, log: Log, options: Pick<WorkspaceOptions, 'config' | 'parentDirectory'>) {
    this.log = log
    this.retrier = new Retrier(log.info)
    this.forge = kind.open(site, this.retrier, log.warning)
    this.#options = options
  }

  /** Nothing if either commit is gone, or if they share no history. No question is asked twice. */
  relation(base: string, head: string): Promise<Relation | undefined> {
    const key = `${base}...${head}`
    const relation = this.#relations.get(key) ?? this.#relate(base, head)
    this.#relations.set(key, relation)
    return relation
  }

  /** The head that git has for a pull request at this moment. Undefined if the server has no ref for it. */
  headOfPull({ number, head }: PullRequest): Promise<string | undefined> {
    return this.fetching(head, ({ fetcher }) => fetcher.origin.readRef(`refs/pull/${number}/head`))
  }

  /**
   * Runs `use` with the scratch repository, once all earlier fetches have ended. `commit` is any id from the server:
   * its length tells whether the repository uses SHA-1 or SHA-256.
   */
  fetching<Result>(commit: string, use: (scratch: Scratch) => Promise<Result>): Promise<Result> {
    this.#scratch ??= this.#open(commit)
    const scratch = this.#scratch
    const result = this.#lastFetch.then(async () => use(await scratch))
    this.#lastFetch = result.catch(() => {})
    return result
  }

  async close(): Promise<void> {
    await this.#lastFetch
    await (await this.#scratch?.catch(() => undefined))?.workspace.close()
  }

  async #relate(base: string, head: string): Promise<Relation | undefined> {
    if (base === head) return { forkPoint: head, ahead: 0, behind: 0 }
    const relation = await this.forge.relation(base, head)
    if (relation !== 'ask git') return relation
    return this.fetching(head, ({ fetcher }) => fetcher.commits.relate(base, head)).catch((error: unknown) => {
      if (isLostObject(error)) return undefined
      throw error
    })
  }

  /**
   * Creates the scratch repository. Git gets the token through its environment, so that it is in no file and no
   * argument.
   */
  async #open(commit: string): Promise<Scratch> {
    const { site, gitCredentials } = this.forge
    const workspace = new Workspace({
      objectFormat: commit.length === SHA1_LENGTH ? 'sha1' : 'sha256',
      config: [
        ...(this.#options.config ?? []),
        ...remoteConfig(`${site.url}.git`, gitCredentials && `basic ${gitCredentials}`),
      ],
      env: { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
      parentDirectory: this.#options.parentDirectory,
    })
    await requireGitVersion(workspace.git)
    return { workspace, fetcher: new Fetcher(workspace, this.retrier, this.log.warning) }
  }
}
