import { groupBy, longestIncreasing, sum } from '../collections.js'
import type { DiffOptions } from '../hunks/diff.js'
import { type FilePatch, type Hunk, pathsOf } from '../hunks/hunk.js'
import type { Link, Side } from '../pairing/links.js'
import type { ProgressListener } from '../progress.js'
import { combinePatches } from '../series/combine.js'
import { type Patch, subjectOf } from '../series/series.js'
import type { Commit, Entry, Move, Status } from './comparison.js'
import { dualDiff, lastResort } from './dual-diff.js'
import { type Evidence, type FileMatch, matchFiles } from './file-match.js'
import { messageDiff } from './message-diff.js'
import { findMoves, type MovedPiece } from './moves.js'
import type { PathFilter } from './path-filter.js'

export interface EntryOptions extends DiffOptions {
  readonly filter: PathFilter
  readonly onProgress?: ProgressListener
}

type Patches = Readonly<Record<Side, readonly Patch[]>>

/** One entry for each link, in the links' order. */
export async function buildEntries(
  patches: Patches,
  links: readonly Link[],
  landed: ReadonlySet<number>,
  evidence: Evidence,
  options: EntryOptions,
): Promise<Entry[]> {
  const matchesOf: FileMatch[][] = []
  for (const link of links) {
    options.onProgress?.({ step: 'Comparing commits', done: matchesOf.length, total: links.length })
    const files = (side: Side): readonly FilePatch[] =>
      isGroup(link)
        ? combinePatches(patches[side], link[side]).files
        : link[side].flatMap((index) => patches[side][index].files)
    matchesOf.push(landed.has(link.before[0]) ? [] : await matchFiles(files('before'), files('after'), evidence))
  }
  // A new commit is shown whole, wherever its changes came from.
  const moved = findMoves(matchesOf.map((matches, index) => (links[index].before.length ? matches : [])))
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]))
  const movesOf = describeMoves(moved, links, options)
  const paired = links.filter(isPaired)
  const inOrder = new Set(longestIncreasing(paired.map((link) => link.before[0])).map((index) => paired[index]))

  return links.map((link, index) => {
    const message = messageDiff(patches, link, options)
    const status = statusOf(link, landed, matchesOf[index], message)
    return {
      status,
      before: link.before.map((at) => commitOf(patches.before, at)),
      after: link.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link) && !inOrder.has(link),
      message,
      ...showFiles(matchesOf[index], status, omitted, options),
      moves: movesOf.get(index) ?? [],
    }
  })
}

const isPaired = ({ before, after }: Link): boolean => before.length > 0 && after.length > 0
const isGroup = ({ before, after }: Link): boolean => before.length > 1 || after.length > 1

export function commitOf(patches: readonly Patch[], index: number): Commit {
  const { id, shortId, merge, files } = patches[index]
  return { id, shortId, position: index + 1, subject: subjectOf(patches[index]), merge, empty: !files.length }
}

function statusOf(
  link: Link,
  landed: ReadonlySet<number>,
  matches: readonly FileMatch[],
  message: readonly Hunk[],
): Status {
  if (!link.before.length) return 'added'
  if (!link.after.length) return landed.has(link.before[0]) ? 'landed' : 'dropped'
  if (isGroup(link)) return link.before.length > 1 ? 'squashed' : 'split'
  if (matches.some((match) => !match.same)) return 'modified'
  return message.length ? 'reworded' : 'unchanged'
}

function pathsIn({ before, after }: FileMatch): string[] {
  return [before, after].flatMap((side) => (side ? pathsOf(side.file) : []))
}

function showFiles(
  matches: readonly FileMatch[],
  status: Status,
  omitted: ReadonlySet<Hunk>,
  options: EntryOptions,
): Pick<Entry, 'rewritten' | 'hunks' | 'contextOnly' | 'excluded'> {
  const wanted = matches.filter((match) => pathsIn(match).some(options.filter.wanted))
  const isExcluded = (match: FileMatch): boolean => pathsIn(match).every(options.filter.excluded)
  const excluded = wanted.filter((match) => !match.same && isExcluded(match)).map((match) => match.path)
  const shown = wanted.filter((match) => !isExcluded(match))
  if (status === 'unchanged' || status === 'reworded') return { rewritten: false, hunks: [], contextOnly: 0, excluded }

  let contextOnly = 0
  const hunks = shown.flatMap((match) => {
    const dual = dualDiff(match, options, omitted)
    const movedAway = [match.before, match.after].some((side) => side?.pieces.some((piece) => omitted.has(piece)))
    if (!match.same && !dual.hunks.length && !movedAway && !options.ignoreWhitespace) return lastResort(match, dual)
    contextOnly += dual.contextOnly.length + (match.same ? dual.hunks.length : 0)
    return match.same ? [] : dual.hunks
  })
  if (status === 'modified') {
    const differing = sum(hunks, ({ lines }) => lines.filter((line) => line[0] !== ' ').length)
    const later = shown.flatMap((match) => dualDiff({ ...match, before: undefined }, options, omitted).hunks)
    const length = sum(later, ({ lines }) => lines.length + 1)
    if (length && differing > length) return { rewritten: true, hunks: later, contextOnly: 0, excluded }
  }
  return { rewritten: false, hunks, contextOnly, excluded }
}

/** For each entry, by index, what it gave and what it got. */
function describeMoves(
  moved: readonly MovedPiece[],
  links: readonly Link[],
  options: EntryOptions,
): Map<number, Move[]> {
  const moves: [number, Move][] = []
  for (const group of groupBy(moved, ({ from, to, match }) => `${from} ${to} ${match.path}`).values()) {
    const { from, to, match } = group[0]
    const { path } = match
    if (!options.filter.wanted(path)) continue
    const gained = new Set(group.map((piece) => piece.gained))
    const others = new Set(match.after?.pieces.filter((piece) => !gained.has(piece)))
    const hunks = options.filter.excluded(path) ? [] : dualDiff({ ...match, before: undefined }, options, others).hunks
    moves.push([from, { direction: 'to', position: links[to].after[0] + 1, path, hunks: [] }])
    moves.push([to, { direction: 'from', position: links[from].before[0] + 1, path, hunks }])
  }
  return new Map([...groupBy(moves, ([index]) => index)].map(([index, own]) => [index, own.map(([, move]) => move)]))
}
