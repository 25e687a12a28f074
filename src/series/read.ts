import { allInOrder } from '../basics/collections.js'
import { UserError } from '../basics/errors.js'
import { absolutePath } from '../basics/folders.js'
import { isBaseCutOff } from '../git/commit-graph.js'
import type { Range } from '../git/commits.js'
import { GitError, requireGitVersion } from '../git/process.js'
import { findCommit, findRepository, type Repository, requireRepository } from '../git/repository.js'
import { Workspace } from '../git/workspace.js'
import { type BaseHistory, localBaseHistory } from './base-history.js'
import { type Bundle, parseBundle, rangeOfBundle, unbundle } from './bundle.js'
import { baseOfCommits } from './default-branch.js'
import { rangesSinceLastPush } from './last-push.js'
import { alongsideMail } from './mail/alongside.js'
import { type ReadOptions, readRange } from './range.js'
import { resolveRanges } from './revisions.js'
import type { Series } from './series.js'
import { type FileContent, identifySource, type Source } from './sources.js'
import { readStash, withWorkTree } from './uncommitted.js'

// This folder reads the two sides. Whatever the user named goes in: ranges, mail, patch files, bundles or stash
// entries. Out come two `Series` of patches, and a workspace in which git can replay them.

export interface SidesToRead {
  readonly reading: ReadOptions
  readonly before?: string | FileContent
  readonly after?: string | FileContent
  readonly cwd?: string
  readonly base?: string
  readonly worktree?: boolean
  readonly onWarning?: (message: string) => void
  /** Set to read as `git range-diff` does, limited to these paths. */
  readonly gitPaths?: readonly string[]
}

export interface Sides {
  readonly before: Series
  readonly after: Series
  /** Absent when both sides are mail and there is no repository. */
  readonly workspace?: Workspace
  /** Present wherever `workspace` is. */
  readonly baseHistory?: BaseHistory
  /** The later side is aimed at another branch than the earlier one was. Only a pull request's history can tell. */
  readonly isRetargeted?: boolean
  /** Where paths were typed. */
  readonly workTree?: Repository['workTree']
}

/** Reads both sides, whatever their kind, and lends them to `use` for as long as their workspace exists. */
export async function withSides<Result>(wanted: SidesToRead, use: (sides: Sides) => Promise<Result>): Promise<Result> {
  const cwd = absolutePath(wanted.cwd ?? '.')
  const repository = await findRepository(cwd)
  const { sources, base } = await identifySides(wanted, cwd, repository)
  const bundles = parseBundles(sources, repository)
  const objectFormat = repository?.objectFormat ?? [...bundles.values()].at(0)?.objectFormat
  const workspace = objectFormat ? new Workspace({ objectFormat, repository }) : undefined
  try {
    const [ranges, likeGit] = await allInOrder([
      rangesOf(sources, bundles, base, { repository, workspace }),
      gitsView(wanted, repository),
    ])
    const options = { ...wanted.reading, likeGit }
    const baseHistory = workspace && localBaseHistory(workspace)
    const read = (source: Source): Promise<Series> =>
      readSource(source, { repository, workspace, range: ranges.get(source), options })
    let [before, after] = await allInOrder(sources.map(read))
    for (const [index, { patches }] of [before, after].entries()) {
      const lacking = patches.flatMap(({ mayLack = [] }) => mayLack)
      if (lacking.length)
        wanted.onWarning?.(
          `${sources[index].name} has less of ${lacking.join(', ')} than its diffstat lists. The diffstat is stale, or the patch was cut off.`,
        )
    }
    if (before.mail || after.mail) {
      const place = wanted.gitPaths ? {} : { repository, workspace, base: wanted.base }
      ;[before, after] = await alongsideMail([before, after], place)
    }
    if (wanted.worktree) {
      after = await withWorkTree(...inRepository('--worktree', { repository, workspace }), after, options)
    }
    return await use({ before, after, workspace, baseHistory, workTree: repository?.workTree })
  } catch (error) {
    // Asking for the version takes a process, so it waits until git has failed.
    if (repository && error instanceof GitError) await requireGitVersion(repository.git)
    throw error
  } finally {
    await workspace?.close()
  }
}

/** A side that is one commit becomes the range from its base. `base` is the tip for the later side, if it has one. */
async function identifySides(
  wanted: SidesToRead,
  cwd: string,
  repository?: Repository,
): Promise<{ sources: Source[]; base?: string }> {
  const { before, after } = wanted
  const { limits } = wanted.reading
  if (before === undefined && after === undefined) {
    const { sides, base } = await rangesSinceLastPush(
      requireRepository(repository, 'comparing with the last push'),
      wanted,
    )
    return { sources: sides.map((name) => ({ kind: 'range', name })), base }
  }
  if (before === undefined || after === undefined) throw new UserError('give both sides, before and after, or neither.')
  const sources = await allInOrder([before, after].map((name) => identifySource(name, { cwd, repository, limits })))
  // A command that failed leaves an empty file, and two of those would be called the same.
  if (sources.every((source) => source.kind === 'mail' && !source.data.length))
    throw new UserError(`${sources[0].name} and ${sources[1].name} are both empty. Check the commands that wrote them.`)
  const commits = sources.flatMap(({ kind, name }) => (kind === 'commit' ? name : []))
  const base = repository && commits.length ? await baseOfCommits(repository, commits, wanted.base) : wanted.base
  // Beside mail, --base is where the mail applies, which may be long before the other side's fork point.
  const isForMail = wanted.base !== undefined && sources.some(({ kind }) => kind === 'mail' || kind === 'folder')
  return {
    sources: sources.map((source) =>
      source.kind === 'commit' ? { kind: 'range', name: `${base}..${source.name}` } : source,
    ),
    base: isForMail ? undefined : base,
  }
}

function parseBundles(sources: readonly Source[], repository?: Repository): Map<Source, Bundle> {
  const bundles = new Map<Source, Bundle>()
  for (const source of sources) {
    if (source.kind !== 'bundle') continue
    const bundle = parseBundle(source, source.ref)
    const { objectFormat } = repository ?? [...bundles.values(), bundle][0]
    if (bundle.objectFormat !== objectFormat)
      throw new UserError(
        `${bundle.name} has ${bundle.objectFormat} objects, which cannot be mixed with ${objectFormat}.`,
      )
    bundles.set(source, bundle)
  }
  return bundles
}

/** Git takes attributes and the mailmap from the work tree, and in a bare repository the mailmap from HEAD. */
async function gitsView({ gitPaths: paths }: SidesToRead, repository?: Repository): Promise<ReadOptions['likeGit']> {
  if (!paths) return undefined
  if (repository?.workTree) return { paths, cwd: repository.git.cwd, env: { GIT_WORK_TREE: repository.workTree.top } }
  const head = repository && (await findCommit(repository.git, 'HEAD'))
  return { paths, config: head ? { 'mailmap.blob': `${head}:.mailmap` } : {} }
}

interface GitContext {
  readonly repository?: Repository
  readonly workspace?: Workspace
}

function inRepository(purpose: string, place: GitContext): [Repository, Workspace] {
  // A workspace is opened wherever there is a repository.
  return [requireRepository(place.repository, purpose), place.workspace as Workspace]
}

/** The commits of the sides that are ranges or bundles. */
async function rangesOf(
  sources: readonly Source[],
  bundles: ReadonlyMap<Source, Bundle>,
  base: string | undefined,
  { repository, workspace }: GitContext,
): Promise<Map<Source, Range>> {
  const named = sources.filter(({ kind }) => kind === 'range')
  const names = named.map(({ name }) => name)
  const resolved = names.length
    ? await resolveRanges(requireRepository(repository, `'${names[0]}'`).git, names, base)
    : []
  const ranges = new Map(named.map((source, index) => [source, resolved[index]]))
  if (!workspace || !bundles.size) return ranges
  await unbundle(workspace, [...bundles.values()])
  for (const [source, bundle] of bundles) ranges.set(source, await rangeOfBundle(workspace, bundle))
  return ranges
}

async function readSource(
  source: Source,
  context: GitContext & { range?: Range; options: ReadOptions },
): Promise<Series> {
  const { workspace, range, options } = context
  if (source.kind === 'mail' || source.kind === 'folder') {
    // The mail reader needs a large package, which other sides should not have to load.
    const { readMail } = await import('./mail/series.js')
    return readMail(source, options.limits)
  }
  if (workspace && range) {
    if (await isBaseCutOff(workspace, range))
      throw new UserError(
        `this shallow clone cannot tell where ${source.name} starts. Run git fetch --unshallow first.`,
      )
    return readRange(workspace, source.name, range, options)
  }
  return readStash(...inRepository(`'${source.name}'`, context), source.name, options)
}
