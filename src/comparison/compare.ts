import { pathsOf } from '../hunks/hunk.js'
import { DEFAULT_CREATION_FACTOR, pairByContent } from '../pairing/by-content.js'
import { pairByName } from '../pairing/by-name.js'
import { inListingOrder, type Link, unlinked } from '../pairing/links.js'
import { regroup } from '../pairing/regroup.js'
import { combinePatches } from '../series/combine.js'
import { type Sides, withSides } from '../series/read.js'
import type { Patch, Series } from '../series/series.js'
import { type BaseChange, readBaseChange } from './base-change.js'
import type { Commit, Comparison, Ends, Entry, Verdict } from './comparison.js'
import { buildEntries } from './entries.js'
import { type Evidence, matchFiles } from './file-match.js'
import { findLanded } from './landed.js'
import { readNetDiff } from './net-diff.js'
import type { CompareOptions } from './options.js'
import { pathFilter } from './path-filter.js'
import { limitsOf, sidesRequest } from './request.js'

/** Compares two versions of a series. Rejects with a `UserError` for anything that the caller can mend. */
export async function compare(options: CompareOptions = {}): Promise<Comparison> {
  return withSides(sidesRequest(options), (sides) => compareSides(sides, options))
}

/** @internal */
export async function compareSides(sides: Sides, options: CompareOptions): Promise<Comparison> {
  const { before, after, workspace } = sides
  const shown = { ...options, filter: await pathFilter(options, sides.prefix), limits: limitsOf(options) }
  const baseChange = readBaseChange(workspace?.git, before, after)
  const evidence = baseChange.then(
    ({ renames }): Evidence => ({
      readBlob: async (id) => workspace?.blobs.read(id),
      renames,
      fromMail: Boolean(before.mail ?? after.mail),
    }),
  )
  const findEntries = async (): Promise<Entry[]> => {
    const { links, landed } = await linkCommits(sides, options, baseChange, evidence)
    return buildEntries({ before: before.patches, after: after.patches }, links, landed, await evidence, shown)
  }
  const [net, entries] = await Promise.all([
    workspace &&
      before.trees &&
      after.trees &&
      readNetDiff(workspace.git, [before.trees, after.trees], evidence, shown),
    findEntries(),
    evidence,
  ])
  const changed = net ? net.changed : !(await sameByText(sides, entries, await evidence))
  const touches = (patches: readonly Patch[], commits: readonly Commit[]): boolean =>
    commits.some(({ position }) => patches[position - 1].files.flatMap(pathsOf).some(shown.filter.wanted))
  return {
    version: 1,
    verdict: changed ? 'changed' : verdictOnSameCode(entries),
    basis: net ? 'replay' : 'patches',
    before: endsOf(before),
    after: endsOf(after),
    entries: entries.filter(
      (entry) => !options.paths?.length || touches(before.patches, entry.before) || touches(after.patches, entry.after),
    ),
    netDiff: net?.files ?? null,
    outsidePaths: net?.outsidePaths ?? 0,
    netPatch: net?.patch,
  }
}

async function linkCommits(
  sides: Sides,
  { creationFactor = DEFAULT_CREATION_FACTOR, classic, onProgress }: CompareOptions,
  baseChange: Promise<BaseChange>,
  evidence: Promise<Evidence>,
): Promise<{ links: Link[]; landed: Set<number> }> {
  const [before, after] = [sides.before.patches, sides.after.patches]
  let links = await pairByContent(before, after, { creationFactor, onProgress })
  let landed = new Set<number>()
  if (!classic) {
    links = pairByName(before, after, links)
    landed = await findLanded(
      before,
      unlinked(links, 'before', before.length),
      await baseChange,
      (await evidence).readBlob,
    )
    links = regroup({ before, after }, links, landed)
  }
  return { links: inListingOrder(links, before.length, after.length), landed }
}

function verdictOnSameCode(entries: readonly Entry[]): Exclude<Verdict, 'changed'> {
  const inPlace = entries.every(
    ({ status, reordered }) => !reordered && (status === 'unchanged' || status === 'reworded'),
  )
  if (!inPlace) return 'reorganized'
  return entries.some(({ status }) => status === 'reworded') ? 'reworded' : 'unchanged'
}

/** With nothing to replay in, the code is the same if each commit's is, or if both series add up to one patch. */
async function sameByText({ before, after }: Sides, entries: readonly Entry[], evidence: Evidence): Promise<boolean> {
  if (verdictOnSameCode(entries) !== 'reorganized') return true
  const [earlier, later] = [before, after].map((series) => combinePatches(series.patches))
  if (!earlier.exact || !later.exact) return false
  return (await matchFiles(earlier.files, later.files, evidence)).every((match) => match.same)
}

function endsOf({ base, head, mail }: Series): Ends {
  return { base, head, mailVersion: mail?.version }
}
