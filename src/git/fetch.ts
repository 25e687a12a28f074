import { sum, unique } from '../basics/collections.js'
import type { Retrier, RetryRule } from '../basics/retry.js'
import { SUBMODULE_MODE } from '../text/hunk.js'
import { attributeFiles } from './attributes.js'
import { CommitGraph, lacksHistoryOf } from './commit-graph.js'
import { boundaryOf, type ListedCommit, listOwnCommits, mergeBases, type Range } from './commits.js'
import type { Config } from './config.js'
import { GitError } from './process.js'
import { filesAt, type TreeFile } from './tree-files.js'
import { changedFiles, filesChangedBy, filesOfChanges } from './trees.js'
import type { Workspace } from './workspace.js'

/** The `length` commits that `head` has and `tip` lacks, as a server has counted them. */
export interface RemoteRange {
  readonly head: string
  readonly tip: string
  readonly forkPoint: string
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
/** History is fetched to these depths in turn, until it is enough. Git takes the last one for "all of it". */
const DEPTHS = [16, 128, 1024, 8192, 65_536, 2 ** 31 - 1]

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
  const wasFetching = ['fetch', 'cat-file'].includes(error.command) || error.said.includes('promisor')
  return wasFetching && !isRefused ? usualMs : undefined
}

/** A range that ends at its own boundary names the same commits however much more history is fetched later. */
function rangeOf({ head }: RemoteRange, commits: readonly ListedCommit[]): Range {
  return { head, excluded: commits.length ? boundaryOf(commits) : [head] }
}

/** Brings what comparing ranges needs: their commits, those commits' trees, and the blobs that they touch. */
export class Fetcher {
  readonly #workspace: Workspace
  readonly #retrier: Retrier

  constructor(workspace: Workspace, retrier: Retrier) {
    this.#workspace = workspace
    this.#retrier = retrier
  }

  /** Takes three fetches for any number of ranges, and more only for the history behind a range that has merges. */
  async fetch(remotes: readonly RemoteRange[]): Promise<Range[]> {
    const sides = await this.#fetchCommits(remotes)
    await this.#fetchHistoryBehind(sides)
    const commits = sides.flat()
    const ends = unique([...remotes.flatMap(({ forkPoint, tip }) => [forkPoint, tip]), ...sides.flatMap(boundaryOf)])
    await this.fetchTrees([...ends, ...commits.map(({ id }) => id)])
    await this.fetchFiles(await this.#touchedFiles(remotes, commits, ends))
    return remotes.map((remote, index) => rangeOf(remote, sides[index]))
  }

  /** Fetches the commits of one range with their trees, and no file's content. */
  async fetchWithoutBlobs(remote: RemoteRange): Promise<Range> {
    const [commits] = await this.#fetchCommits([remote])
    await this.fetchTrees([...boundaryOf(commits), ...commits.map(({ id }) => id)])
    return rangeOf(remote, commits)
  }

  /** Fetches the commits of these ranges, and no tree. */
  async fetchWithoutTrees(remotes: readonly RemoteRange[]): Promise<Range[]> {
    return (await this.#fetchCommits(remotes)).map((commits, index) => rangeOf(remotes[index], commits))
  }

  /** Fetches the trees of commits that are here already, and no file's content. */
  async fetchTrees(commits: readonly string[]): Promise<void> {
    const format = ['--no-walk', '--no-commit-header', '--format=%T', '--stdin']
    await this.#fetchObjects(
      await this.#workspace.git.lines(['rev-list', ...format], { input: commits.map((id) => `${id}\n`).join('') }),
    )
  }

  /** A submodule's id names a commit of another repository, so it is passed over. */
  fetchFiles(files: readonly (TreeFile | null)[]): Promise<void> {
    return this.#fetchObjects(files.flatMap((file) => (file && file.mode !== SUBMODULE_MODE ? file.id : [])))
  }

  /** What a server would say of two commits, from the commits alone. Nothing if they share no history. */
  async relate(base: string, head: string): Promise<Relation | undefined> {
    const graph = await this.#fetchUntilRelated(base, head)
    const [forkPoint] = await mergeBases(this.#workspace.git, head, [base])
    const [inBase, inHead] = [graph.ancestorsOf([base]), graph.ancestorsOf([head])]
    const shared = sum(inHead, (id) => Number(inBase.has(id)))
    return forkPoint ? { forkPoint, ahead: inHead.size - shared, behind: inBase.size - shared } : undefined
  }

  /** All fork points of a range whose commits are here already. A server names only one. */
  async forkPointsOf(remote: RemoteRange): Promise<string[]> {
    const { git } = this.#workspace
    const { commits } = await listOwnCommits(git, { head: remote.head, excluded: [remote.forkPoint] })
    // If that one leaves as many commits as the server has counted, there is no other.
    if (commits.length === remote.length) return [remote.forkPoint]
    const sides = await this.#fetchCommits([remote])
    await this.#fetchHistoryBehind(sides)
    return mergeBases(git, remote.head, boundaryOf(sides[0]))
  }

  async #fetchUntilRelated(base: string, head: string): Promise<CommitGraph> {
    const present = await this.#presentObjects()
    for (let round = present.has(base) && present.has(head) ? 0 : 1; ; round++) {
      if (round) await this.#deepen(unique([base, head]), DEPTHS[round - 1])
      const graph = await CommitGraph.read(this.#workspace, [base, head])
      const isEnough = graph.showsMergeBases(base, head) && graph.showsOwnCommits([base], head)
      if (isEnough || round === DEPTHS.length) return graph
    }
  }

  /**
   * The commits of each range, exactly as a full clone would list them. Where the base's history is cut off, git lists
   * some of the base's commits too. It never lists too few, so the list is right once it has the server's length.
   */
  async #fetchCommits(remotes: readonly RemoteRange[]): Promise<ListedCommit[][]> {
    const list = async ({ head, forkPoint, tip }: RemoteRange): Promise<ListedCommit[]> =>
      (await listOwnCommits(this.#workspace.git, { head, excluded: unique([forkPoint, tip]) })).commits
    // With one commit too few, the first patch would look like the whole tree.
    const ownDepth = Math.max(...remotes.map(({ length }) => length)) + 1
    await this.#deepen(unique(remotes.flatMap(({ head, tip }) => [head, tip])), ownDepth)
    let sides = await Promise.all(remotes.map(list))
    for (const depth of DEPTHS) {
      const tooLong = remotes.filter(({ length }, index) => sides[index].length > length)
      if (!tooLong.length || !this.#workspace.shallowCommits.length) break
      await this.#deepen(unique(tooLong.flatMap(({ forkPoint, tip }) => [forkPoint, tip])), depth)
      sides = await Promise.all(remotes.map(list))
    }
    return sides
  }

  /** A range with merges meets its base in several places, and git has to see how those places are related. */
  async #fetchHistoryBehind(sides: readonly (readonly ListedCommit[])[]): Promise<void> {
    let lacking = sides
    for (const depth of DEPTHS) {
      const verdicts = await Promise.all(lacking.map((commits) => lacksHistoryOf(this.#workspace, commits)))
      lacking = lacking.filter((_, index) => verdicts[index])
      if (!lacking.length) return
      await this.#deepen(unique(lacking.flatMap(boundaryOf)), depth)
    }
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
  async #touchedFiles(
    remotes: readonly RemoteRange[],
    commits: readonly ListedCommit[],
    ends: readonly string[],
  ): Promise<(TreeFile | null)[]> {
    const workspace = this.#workspace
    const { git, objects } = workspace
    const ids = (merges: boolean): string[] =>
      unique(commits.filter(({ parents }) => parents.length > 1 === merges).map(({ id }) => id))
    const [own, merged, ...whole] = await Promise.all([
      filesChangedBy(git, ids(false)),
      filesChangedBy(git, ids(true)),
      ...remotes.map(({ forkPoint, head }) => changedFiles(git, forkPoint, head)),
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
    return [...filesOfChanges(changes), ...atEnds.flat()]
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
