import { resolve } from 'node:path'
import { allInOrder } from '../collections.js'
import { UserError } from '../errors.js'
import type { Range } from '../git/commits.js'
import { findCommit, findRepository, type Repository, requireRepository } from '../git/repository.js'
import { Workspace } from '../git/workspace.js'
import type { Bundle } from './bundle.js'
import { rangesSinceLastPush } from './last-push.js'
import { type ReadOptions, readRange } from './range.js'
import { resolveRanges } from './revisions.js'
import type { Series } from './series.js'
import { type FileContent, identifySource, type Source } from './sources.js'

export interface SidesRequest extends Omit<ReadOptions, 'likeGit'> {
  readonly before?: string | FileContent
  readonly after?: string | FileContent
  readonly cwd?: string
  readonly base?: string
  readonly worktree?: boolean
  /** Set to read as `git range-diff` does, limited to these paths. */
  readonly gitPaths?: readonly string[]
}

export interface Sides {
  readonly before: Series
  readonly after: Series
  /** Absent when both sides are mail and there is no repository. */
  readonly workspace?: Workspace
  /** Leads from the top of the work tree to the current directory. */
  readonly prefix: string
}

/** Reads both sides, whatever their kind, and lends them to `use` for as long as their workspace exists. */
export async function withSides<Result>(
  request: SidesRequest,
  use: (sides: Sides) => Promise<Result>,
): Promise<Result> {
  const cwd = resolve(request.cwd ?? '.')
  const repository = await findRepository(cwd)
  const names = await sideNames(request, repository)
  const sources = await allInOrder(
    names.map((name) => identifySource(name, { cwd, repository, limits: request.limits })),
  )
  const bundles = await parseBundles(sources, repository)
  const objectFormat = repository?.objectFormat ?? [...bundles.values()].at(0)?.objectFormat
  const workspace = objectFormat ? new Workspace({ objectFormat, repository }) : undefined
  try {
    const [ranges, likeGit] = await Promise.all([
      rangesOf(sources, bundles, { repository, workspace }),
      gitsView(request, repository),
    ])
    const options = { ...request, likeGit }
    const read = (source: Source): Promise<Series> =>
      readSource(source, { repository, workspace, range: ranges.get(source), options })
    let [before, after] = await allInOrder(sources.map(read))
    if (before.mail || after.mail) {
      const { alongsideMail } = await import('./mail/alongside.js')
      const place = request.gitPaths ? {} : { repository, workspace, base: request.base }
      ;[before, after] = await alongsideMail([before, after], place)
    } else if (request.base !== undefined && request.before !== undefined) {
      throw new UserError('--base is for mail, or for when no sides are given. Write the base into each range instead.')
    }
    if (request.worktree) {
      const { withWorkTree } = await import('./uncommitted.js')
      after = await withWorkTree(...inRepository('--worktree', { repository, workspace }), after, options)
    }
    return await use({ before, after, workspace, prefix: repository?.workTree?.prefix ?? '' })
  } finally {
    await workspace?.close()
  }
}

async function sideNames(
  { before, after, base }: SidesRequest,
  repository?: Repository,
): Promise<(string | FileContent)[]> {
  if (before !== undefined && after !== undefined) return [before, after]
  if (before !== undefined || after !== undefined) throw new UserError('give both sides, before and after, or neither.')
  return rangesSinceLastPush(requireRepository(repository, 'comparing with the last push'), base)
}

async function parseBundles(sources: readonly Source[], repository?: Repository): Promise<Map<Source, Bundle>> {
  const bundles = new Map<Source, Bundle>()
  for (const source of sources) {
    if (source.kind !== 'bundle') continue
    const bundle = (await import('./bundle.js')).parseBundle(source, source.ref)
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
async function gitsView({ gitPaths: paths }: SidesRequest, repository?: Repository): Promise<ReadOptions['likeGit']> {
  if (!paths) return undefined
  if (repository?.workTree) return { paths, env: { GIT_WORK_TREE: repository.workTree.top } }
  const head = repository && (await findCommit(repository.git, 'HEAD'))
  return { paths, config: head ? { 'mailmap.blob': `${head}:.mailmap` } : {} }
}

interface Place {
  readonly repository?: Repository
  readonly workspace?: Workspace
}

function inRepository(subject: string, place: Place): [Repository, Workspace] {
  // A workspace is opened wherever there is a repository.
  return [requireRepository(place.repository, subject), place.workspace as Workspace]
}

/** The commits of the sides that are ranges or bundles. */
async function rangesOf(
  sources: readonly Source[],
  bundles: ReadonlyMap<Source, Bundle>,
  { repository, workspace }: Place,
): Promise<Map<Source, Range>> {
  const named = sources.filter(({ kind }) => kind === 'range')
  const names = named.map(({ name }) => name)
  const resolved = names.length ? await resolveRanges(requireRepository(repository, `'${names[0]}'`).git, names) : []
  const ranges = new Map(named.map((source, index) => [source, resolved[index]]))
  if (!workspace || !bundles.size) return ranges
  const { unbundle, rangeOfBundle } = await import('./bundle.js')
  await unbundle(workspace, [...bundles.values()])
  for (const [source, bundle] of bundles) ranges.set(source, await rangeOfBundle(workspace, bundle))
  return ranges
}

async function readSource(source: Source, context: Place & { range?: Range; options: ReadOptions }): Promise<Series> {
  const { workspace, range, options } = context
  if (source.kind === 'mail' || source.kind === 'folder')
    return (await import('./mail/series.js')).readMail(source, options.limits)
  if (workspace && range) return readRange(workspace, source.name, range, options)
  return (await import('./uncommitted.js')).readStash(
    ...inRepository(`'${source.name}'`, context),
    source.name,
    options,
  )
}
