import { unique } from '../../basics/collections.js'
import type { Retrier } from '../../basics/retry.js'
import { SUBMODULE_MODE } from '../../text/hunk.js'
import { attributeFiles } from '../attributes.js'
import { boundaryOf, type ListedCommit, type Range } from '../commits.js'
import { filesAt, type TreeFile } from '../tree-files.js'
import { changedFiles, filesChangedBy, filesOfChanges } from '../trees.js'
import type { Workspace } from '../workspace.js'
import { CommitFetcher, type RemoteRange } from './commit-fetcher.js'
import { Origin, presentObjects } from './origin.js'

const IDS_PER_FETCH = 20_000

/** A range that ends at its own boundary names the same commits however much more history is fetched later. */
function rangeOf({ head }: RemoteRange, commits: readonly ListedCommit[]): Range {
  return { head, excluded: commits.length ? boundaryOf(commits) : [head] }
}

/** Brings what comparing ranges needs: their commits, those commits' trees, and the blobs that they touch. */
export class Fetcher {
  readonly commits: CommitFetcher
  readonly origin: Origin
  readonly #workspace: Workspace

  constructor(workspace: Workspace, retrier: Retrier, warn: (message: string) => void) {
    this.#workspace = workspace
    this.origin = new Origin(workspace, retrier, warn)
    this.commits = new CommitFetcher(workspace, this.origin)
  }

  /** Takes three fetches for any number of short ranges, and more for those that are long or have merges. */
  async fetch(remotes: readonly RemoteRange[]): Promise<Range[]> {
    const sides = await this.commits.fetchRanges(remotes)
    for (const side of sides) await this.commits.fetchHistoryBehind(side)
    const commits = sides.flat()
    const ends = unique([...remotes.flatMap(({ forkPoint, tip }) => [forkPoint, tip]), ...sides.flatMap(boundaryOf)])
    await this.fetchTrees([...ends, ...commits.map(({ id }) => id)])
    await this.fetchFiles(await this.#touchedFiles(remotes, commits, ends))
    return remotes.map((remote, index) => rangeOf(remote, sides[index]))
  }

  /** Fetches the commits of one range with their trees, and no file's content. */
  async fetchWithoutBlobs(remote: RemoteRange): Promise<Range> {
    const [commits] = await this.commits.fetchRanges([remote])
    await this.fetchTrees([...boundaryOf(commits), ...commits.map(({ id }) => id)])
    return rangeOf(remote, commits)
  }

  /** Fetches the commits of these ranges, and no tree. */
  async fetchWithoutTrees(remotes: readonly RemoteRange[]): Promise<Range[]> {
    return (await this.commits.fetchRanges(remotes)).map((commits, index) => rangeOf(remotes[index], commits))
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
    const present = await presentObjects(this.#workspace)
    const missing = unique(ids).filter((id) => !present.has(id))
    for (let at = 0; at < missing.length; at += IDS_PER_FETCH)
      await this.origin.fetchObjects(missing.slice(at, at + IDS_PER_FETCH))
  }
}
