import { unique } from '../collections.js'
import { SUBMODULE_MODE } from '../hunks/hunk.js'
import type { Retrier, RetryRule } from '../retry.js'
import { attributeFiles } from './attributes.js'
import { boundaryOf, countCommits, type ListedCommit, listCommits, type Range } from './commits.js'
import type { Config } from './config.js'
import { GitError } from './process.js'
import { filesAt } from './tree-files.js'
import { changedFiles, filesChangedBy } from './trees.js'
import type { Workspace } from './workspace.js'

/** The `length` commits that `head` has and `tip` lacks, as a server has counted them. `base` is their fork point. */
export interface RemoteRange {
  readonly head: string
  readonly tip: string
  readonly base: string
  readonly length: number
}

/** How a head stands to a base. */
export interface Relation {
  readonly forkPoint: string
  /** How many commits only the head has. */
  readonly ahead: number
  readonly behind: number
}

const REMOTE = 'origin'
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--stdin']
const IDS_PER_FETCH = 20_000
const [FIRST_BASE_DEPTH, DEPTH_GROWTH, WHOLE_HISTORY] = [16, 4, 2 ** 31 - 1]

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
  return error instanceof GitError && /not our ref|unadvertised object/.test(error.message)
}

/** A fetch is tried again unless the server has said no. That goes for the ones that git starts by itself too. */
export const whileFetching: RetryRule = (error, usualMs) => {
  if (
    !(error instanceof GitError) ||
    isLostObject(error) ||
    /Authentication failed|could not read Username|not found/.test(error.message)
  )
    return undefined
  return /^git fetch|promisor|^git cat-file/.test(error.message) ? usualMs : undefined
}

/** Brings what comparing ranges needs: their commits, those commits' trees, and the blobs that they touch. */
export class Fetcher {
  readonly #workspace: Workspace
  readonly #retrier: Retrier

  constructor(workspace: Workspace, retrier: Retrier) {
    this.#workspace = workspace
    this.#retrier = retrier
  }

  /** Takes three fetches for any number of ranges. */
  async fetch(remotes: readonly RemoteRange[]): Promise<Range[]> {
    const { git } = this.#workspace
    const tips = remotes.map(({ tip }) => tip)
    // With one commit too few, the first patch would look like the whole tree.
    const depth = Math.max(...remotes.map(({ length }) => length)) + 1
    await this.#deepen(unique([...remotes.map(({ head }) => head), ...tips]), depth)
    const ranges = await this.#meetBases(remotes)
    const sides = await Promise.all(ranges.map((range) => listCommits(git, range)))
    const commits = sides.flat()
    const ends = unique([...remotes.map(({ base }) => base), ...sides.flatMap(boundaryOf), ...tips])
    const endTrees = await git.lines(['rev-list', '--no-walk', '--no-commit-header', '--format=%T', ...ends, '--'])
    await this.#fetchObjects([...endTrees, ...commits.map(({ tree }) => tree)])
    await this.#fetchObjects(await this.#touchedBlobs(remotes, commits, ends))
    return ranges
  }

  /** The last `depth` commits up to `head`, with their trees. */
  async fetchHistory(head: string, depth: number): Promise<void> {
    await this.#deepen([head], depth + 1)
    const format = ['--no-commit-header', '--format=%T', `--max-count=${2 * depth + 1}`]
    await this.#fetchObjects(await this.#workspace.git.lines(['rev-list', ...format, head, '--']))
  }

  /** What a server would say of two commits, from the commits alone. Nothing if they share no history. */
  async relate(base: string, head: string): Promise<Relation | undefined> {
    const { git } = this.#workspace
    for (let depth = FIRST_BASE_DEPTH; ; depth *= DEPTH_GROWTH) {
      await this.#deepen(unique([base, head]), Math.min(depth, WHOLE_HISTORY))
      const apart = await git.lines(['rev-list', '--left-right', `${base}...${head}`, '--'])
      const cutOff = new Set(this.#workspace.shallowCommits)
      if (depth < WHOLE_HISTORY && apart.some((line) => cutOff.has(line.slice(1)))) continue
      const forkPoint = await git.text(['merge-base', base, head], { allow: [1] })
      const ahead = apart.filter((line) => line[0] === '>').length
      return forkPoint ? { forkPoint, ahead, behind: apart.length - ahead } : undefined
    }
  }

  /** A range that merged its base meets the base in several places, and git must see how those are connected. */
  async #meetBases(remotes: readonly RemoteRange[]): Promise<Range[]> {
    const ranges: Range[] = remotes.map(({ head, base }) => ({ head, excluded: [base] }))
    for (let depth = FIRST_BASE_DEPTH; depth < WHOLE_HISTORY; depth *= DEPTH_GROWTH) {
      const counts = await Promise.all(ranges.map((range) => countCommits(this.#workspace.git, range)))
      const tangled = [...remotes.entries()].filter(([index, { length }]) => counts[index] > length)
      if (!tangled.length) break
      for (const [index, { head, base, tip }] of tangled) ranges[index] = { head, excluded: unique([base, tip]) }
      await this.#deepen(unique(tangled.flatMap(([index]) => ranges[index].excluded)), depth)
      if (!this.#workspace.shallowCommits.length) break
    }
    return ranges
  }

  async #deepen(ids: readonly string[], depth: number): Promise<void> {
    await this.#run(ids, ['--filter=tree:0', `--depth=${depth}`])
    // A fetch cuts history off at its own depth, even where an earlier fetch has brought the parents.
    const { git, shallowCommits } = this.#workspace
    if (!shallowCommits.length) return
    const [present, raw] = await Promise.all([
      this.#presentObjects(),
      git.text(['cat-file', '--batch'], { input: `${shallowCommits.join('\n')}\n` }),
    ])
    const complete = new Set<string>()
    for (const [, id, parents] of raw.matchAll(/^(\w+) commit \d+\ntree \w+\n((?:parent \w+\n)*)/gm))
      if (parents.split('\n').every((line) => !line || present.has(line.slice('parent '.length)))) complete.add(id)
    this.#workspace.shallowCommits = shallowCommits.filter((id) => !complete.has(id))
  }

  /** Every version that the commits and the `ends` of the ranges have of the files that the ranges touch. */
  async #touchedBlobs(
    remotes: readonly RemoteRange[],
    commits: readonly ListedCommit[],
    ends: readonly string[],
  ): Promise<string[]> {
    const workspace = this.#workspace
    const { git, objects } = workspace
    const ids = (merges: boolean): string[] =>
      unique(commits.filter(({ parents }) => parents.length > 1 === merges).map(({ id }) => id))
    const [own, merged, ...whole] = await Promise.all([
      filesChangedBy(git, ids(false)),
      filesChangedBy(git, ids(true)),
      ...remotes.map(({ base, head }) => changedFiles(git, base, head)),
    ])
    const touched = own.concat(...whole)
    const paths = new Set(touched.map(({ path }) => path))
    const changes = touched.concat(merged.filter(({ path }) => paths.has(path)))
    const atEnds = await Promise.all(
      ends.map(async (end) => [
        ...(await filesAt(objects, end, [...paths])).values(),
        ...(await attributeFiles(workspace, end, [...paths])),
      ]),
    )
    const files = [...changes.flatMap(({ before, after }) => [before, after]), ...atEnds.flat()]
    // A submodule's id names a commit of another repository.
    return files.flatMap((file) => (file && file.mode !== SUBMODULE_MODE ? file.id : []))
  }

  async #fetchObjects(ids: readonly string[]): Promise<void> {
    const present = await this.#presentObjects()
    const missing = unique(ids).filter((id) => !present.has(id))
    for (let at = 0; at < missing.length; at += IDS_PER_FETCH)
      await this.#run(missing.slice(at, at + IDS_PER_FETCH), ['--filter=blob:none'])
  }

  /** Asking git about a missing object would fetch it, and for a commit all of history with it. */
  async #presentObjects(): Promise<Set<string>> {
    return new Set(
      await this.#workspace.git.lines([
        'cat-file',
        '--batch-all-objects',
        '--unordered',
        '--batch-check=%(objectname)',
      ]),
    )
  }

  async #run(ids: readonly string[], flags: readonly string[]): Promise<void> {
    // Having a commit here does not mean having its trees and blobs, so the server must not be told of any.
    const options = { input: `${ids.join('\n')}\n`, config: { 'fetch.negotiationAlgorithm': 'noop' } }
    await this.#retrier.run(() => this.#workspace.git.run([...FETCH, ...flags, REMOTE], options), whileFetching)
  }
}
