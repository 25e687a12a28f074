import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { unique } from '../../basics/collections.js'
import { UserError } from '../../basics/errors.js'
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

/** A server says "not our ref" of a commit that it has lost, but also of a tree or a file that it will not send by its id. */
export function isLostObject(error: unknown): boolean {
  return error instanceof GitError && error.said.includes('not our ref') && !error.said.includes('promisor')
}

const REFUSED_OBJECT = /not our ref|unadvertised object/
const REFUSED_FILTER = /filter '?[\w:]+'? (not supported|not allowed)|tree filter allows max depth/

/** What a fetch can ask the server to leave out, from the most to the least. */
const FILTERS = ['--filter=tree:0', '--filter=blob:none', '--no-filter'] as const
type Filter = (typeof FILTERS)[number]

/** A fetch is tried again unless the server has said no. That goes for the ones that git starts by itself too. */
export const whileFetching: RetryRule = (error, usualMs) => {
  if (!(error instanceof GitError)) return undefined
  const refusals = [
    REFUSED_OBJECT,
    REFUSED_FILTER,
    /Authentication failed|could not read Username|not found|certificate|No space left/,
  ]
  const isRefused = refusals.some((refusal) => refusal.test(error.said))
  const wasFetching = ['fetch', 'ls-remote', 'cat-file'].includes(error.command) || error.said.includes('promisor')
  return wasFetching && !isRefused ? usualMs : undefined
}

export class Origin {
  readonly #workspace: Workspace
  readonly #retrier: Retrier
  readonly #warn: (message: string) => void
  readonly #refusedFilters = new Set<Filter>()

  constructor(workspace: Workspace, retrier: Retrier, warn: (message: string) => void) {
    this.#workspace = workspace
    this.#retrier = retrier
    this.#warn = warn
  }

  /** The commit that a ref names on the server. Undefined if there is no such ref. */
  async readRef(ref: string): Promise<string | undefined> {
    const lines = await this.#retrier.run(() => this.#workspace.git.lines(['ls-remote', REMOTE, ref]), whileFetching)
    return lines.map((line) => line.split('\t')).find(([, name]) => name === ref)?.[0]
  }

  /** Fetches commits and their ancestors to a depth, without their trees. */
  fetchCommits(ids: readonly string[], depth: number): Promise<void> {
    return this.#fetchFresh(ids, '--filter=tree:0', [`--depth=${depth}`])
  }

  /** Fetches trees without their files, or files. Their commits are here already, so the server cannot have lost them. */
  async fetchObjects(ids: readonly string[]): Promise<void> {
    await this.#fetchFresh(ids, '--filter=blob:none', []).catch((error: unknown) => {
      if (!(error instanceof GitError) || !REFUSED_OBJECT.test(error.said)) throw error
      throw new UserError(
        `the git server refuses to send a tree or a file by its id (${error.said}). Its admin can allow that with uploadpack.allowAnySHA1InWant.`,
      )
    })
  }

  /**
   * Fetches the commits that `head` has and `have` lacks, without their trees, and returns their ids. `have` and its
   * `parents` must be here already. The server leaves out all that is behind a commit which we say that we have, but
   * only as far as our history is not cut off. So this fetch gets a repository of its own, which has only those
   * commits. There each is replaced by one without parents, so that git does not go looking for more.
   *
   * A server with bitmaps, such as GitHub, may then send a commit as a delta against any ancestor of `have`. Git would
   * fetch that ancestor with all of its history. But a server uses no bitmaps for a client whose history is cut off
   * anywhere. So we say that ours is cut off at `have`, and name its parents as the commits that we have.
   */
  async fetchBetween({ head, have }: Gap, parents: readonly string[]): Promise<string[]> {
    const { directory, objects } = this.#workspace
    const aside = new Workspace({ ...this.#workspace.options, parentDirectory: directory })
    try {
      const known = unique([have, ...parents])
      for (const id of known) await aside.objects.write('commit', (await objects.read(id)).data)
      // Newer versions of git walk the history of a commit that a fetch links to, unless that came from the server too.
      const pack = await aside.git.text(['pack-objects', '--quiet', aside.path('objects/pack/pack')], {
        input: `${known.join('\n')}\n`,
      })
      writeFileSync(aside.path(`objects/pack/pack-${pack}.promisor`), '')
      const standIn = await commitTree(aside, emptyTreeLike(have), 'stand-in')
      writeFileSync(aside.path('packed-refs'), known.map((id) => `${standIn} refs/replace/${id}\n`).join(''))
      aside.shallowCommits = [have]
      const tips = parents.map((id) => `--negotiation-tip=${id}`)
      await this.#withFilter('--filter=tree:0', (filter) =>
        aside.git.run([...FETCH, filter, ...tips, REMOTE], { input: `${head}\n` }).catch((error: unknown) => {
          // If `have` descends from `head`, there is nothing to send, and git takes that for a failure.
          if (!(error instanceof GitError) || !error.said.includes('did not send all necessary objects')) throw error
        }),
      )
      const ids = [...(await presentObjects(aside, 'commit'))].filter((id) => !known.includes(id) && id !== standIn)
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

  /** Having a commit here does not mean having its history, its trees or its blobs, so the server is told of none. */
  #fetchFresh(ids: readonly string[], wanted: Filter, flags: readonly string[]): Promise<void> {
    const options = { input: `${ids.join('\n')}\n`, config: { 'fetch.negotiationAlgorithm': 'noop' } }
    return this.#withFilter(wanted, (filter) => this.#workspace.git.run([...FETCH, filter, ...flags, REMOTE], options))
  }

  /** If the server refuses a filter, the next weaker one is used from then on. */
  async #withFilter(wanted: Filter, fetch: (filter: Filter) => Promise<unknown>): Promise<void> {
    for (const filter of FILTERS.slice(FILTERS.indexOf(wanted)).filter((each) => !this.#refusedFilters.has(each))) {
      try {
        return void (await this.#retrier.run(() => fetch(filter), whileFetching))
      } catch (error) {
        if (!(error instanceof GitError) || !REFUSED_FILTER.test(error.said) || filter === '--no-filter') throw error
        this.#refusedFilters.add(filter)
        this.#warn(
          `The git server refuses ${filter}, so more is fetched than is needed. Its admin can allow that under uploadpackfilter.`,
        )
      }
    }
  }
}

/** Asking git about a missing object would fetch it, and for a commit all of history with it. */
export async function presentObjects({ git }: Workspace, type?: 'commit'): Promise<Set<string>> {
  const format = `--batch-check=%(objectname)${type ? ' %(objecttype)' : ''}`
  const lines = await git.lines(['cat-file', '--batch-all-objects', '--unordered', format])
  return new Set(type ? lines.filter((line) => line.endsWith(type)).map((line) => line.split(' ')[0]) : lines)
}
