import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import type { Retrier, RetryRule } from '../../basics/retry.js'
import type { Gap } from '../commit-graph.js'
import { commitTree, emptyTreeLike } from '../commits.js'
import type { Config } from '../config.js'
import { GitError } from '../process.js'
import { Workspace } from '../workspace.js'

// The server that a scratch repository fetches from: how git reaches it, and what git's failures mean.

const REMOTE = 'origin'
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--stdin']

/** Whatever git finds missing later, such as the blobs that show a rename in the base, it fetches by itself. */
export function remoteConfig(url: string, authorization?: string): Config {
  const header: Config = authorization ? [[`http.${url}.extraheader`, `Authorization: ${authorization}`]] : []
  return [
    [`remote.${REMOTE}.url`, url],
    [`remote.${REMOTE}.promisor`, 'true'],
    [`remote.${REMOTE}.partialclonefilter`, 'blob:none'],
    ...header,
    ['http.lowspeedlimit', '1'],
    ['http.lowspeedtime', '60'],
    ['protocol.version', '2'],
  ]
}

export function isLostObject(error: unknown): boolean {
  return error instanceof GitError && /not our ref|unadvertised object/.test(error.said)
}

/** A fetch is tried again unless the server has said no. That goes for the ones that git starts by itself too. */
export const whileFetching: RetryRule = (error, usualMs) => {
  if (!(error instanceof GitError) || isLostObject(error)) return undefined
  const isRefused = /Authentication failed|could not read Username|not found|certificate/.test(error.said)
  const wasFetching = ['fetch', 'ls-remote', 'cat-file'].includes(error.command) || error.said.includes('promisor')
  return wasFetching && !isRefused ? usualMs : undefined
}

export class Origin {
  readonly #workspace: Workspace
  readonly #retrier: Retrier

  constructor(workspace: Workspace, retrier: Retrier) {
    this.#workspace = workspace
    this.#retrier = retrier
  }

  /** The commit that a ref names on the server. Undefined if there is no such ref. */
  async readRef(ref: string): Promise<string | undefined> {
    const lines = await this.#retrier.run(() => this.#workspace.git.lines(['ls-remote', REMOTE, ref]), whileFetching)
    return lines.map((line) => line.split('\t')).find(([, name]) => name === ref)?.[0]
  }

  /** Having a commit here does not mean having its history, its trees or its blobs, so the server is told of none. */
  async fetch(ids: readonly string[], flags: readonly string[]): Promise<void> {
    const options = { input: `${ids.join('\n')}\n`, config: { 'fetch.negotiationAlgorithm': 'noop' } }
    await this.#retrier.run(() => this.#workspace.git.run([...FETCH, ...flags, REMOTE], options), whileFetching)
  }

  /**
   * Fetches the commits that `head` has and `have` lacks, without their trees, and returns their ids. `have` must be
   * here already. The server leaves out all that is behind a commit which we say that we have, unless we also say that
   * our history is cut off there. So this fetch gets a repository of its own, which has only that commit. There it is
   * replaced by one without parents, so that git does not go looking for those.
   */
  async fetchBetween({ head, have }: Gap): Promise<string[]> {
    const { directory, objects } = this.#workspace
    const aside = new Workspace({ ...this.#workspace.options, parentDirectory: directory })
    try {
      await aside.objects.write('commit', (await objects.read(have)).data)
      // Newer versions of git walk the history of a commit that a fetch links to, unless that came from the server too.
      const pack = await aside.git.text(['pack-objects', '--quiet', aside.path('objects/pack/pack')], {
        input: `${have}\n`,
      })
      writeFileSync(aside.path(`objects/pack/pack-${pack}.promisor`), '')
      const standIn = await commitTree(aside, emptyTreeLike(have), 'stand-in')
      writeFileSync(aside.path('packed-refs'), `${standIn} refs/replace/${have}\n`)
      const args = [...FETCH, '--filter=tree:0', `--negotiation-tip=${have}`, REMOTE]
      const run = (): Promise<unknown> =>
        aside.git.run(args, { input: `${head}\n` }).catch((error: unknown) => {
          // If `have` descends from `head`, there is nothing to send, and git takes that for a failure.
          if (!(error instanceof GitError) || !error.said.includes('did not send all necessary objects')) throw error
        })
      await this.#retrier.run(run, whileFetching)
      const ids = [...(await presentObjects(aside))].filter((id) => id !== have && id !== standIn)
      // Git finds a pack by its index, so that has to come last.
      const names = readdirSync(aside.path('objects/pack')).sort(
        (a, b) => Number(a.endsWith('.idx')) - Number(b.endsWith('.idx')),
      )
      for (const name of names.map((each) => `objects/pack/${each}`))
        if (!existsSync(this.#workspace.path(name))) renameSync(aside.path(name), this.#workspace.path(name))
      return ids
    } finally {
      await aside.close()
    }
  }
}

/** Asking git about a missing object would fetch it, and for a commit all of history with it. */
export async function presentObjects({ git }: Workspace): Promise<Set<string>> {
  return new Set(await git.lines(['cat-file', '--batch-all-objects', '--unordered', '--batch-check=%(objectname)']))
}
