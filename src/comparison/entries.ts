import { groupBy, longestIncreasing, sum } from '../collections.js'
import { countSign, type FilePatch, type Hunk } from '../hunks/hunk.js'
import { isMarked } from '../hunks/signs.js'
import type { Link, SideName } from '../pairing/links.js'
import type { ProgressListener } from '../progress.js'
import { combinePatches } from '../series/combine.js'
import { type Patch, subjectOf } from '../series/series.js'
import type { Commit, DualHunk, Entry, Move, Status } from './comparison.js'
import { dualDiff, lastResort, withoutConflictMarkers } from './dual-diff.js'
import { type FileMatch, type MatchContext, matchFiles } from './file-match.js'
import { messageDiff } from './message-diff.js'
import { findMoves, type MovedPiece } from './moves.js'

export interface EntryOptions {
  readonly context?: number
  readonly onProgress?: ProgressListener
}

type Patches = Readonly<Record<SideName, readonly Patch[]>>

/** One entry for each link, in the links' order. */
export async function buildEntries(
  patches: Patches,
  links: readonly Link[],
  landed: ReadonlySet<Patch>,
  matchContext: MatchContext,
  options: EntryOptions,
): Promise<Entry[]> {
  const commitsOf = ({ before, after }: Link): Patch[] => [
    ...before.map((index) => patches.before[index]),
    ...after.map((index) => patches.after[index]),
  ]
  const hasLanded = (link: Link): boolean => landed.has(commitsOf(link)[0])
  const matchesOf: FileMatch[][] = []
  for (const link of links) {
    options.onProgress?.({ step: 'Comparing commits', done: matchesOf.length, total: links.length })
    const files = (side: SideName): readonly FilePatch[] =>
      isGroup(link)
        ? combinePatches(patches[side], link[side]).files
        : link[side].flatMap((index) => patches[side][index].files)
    matchesOf.push(hasLanded(link) ? [] : await matchFiles(files('before'), files('after'), matchContext))
  }
  // A new commit is shown whole, wherever its changes came from.
  const moved = findMoves(matchesOf.map((matches, index) => (links[index].before.length ? matches : [])))
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]))
  const movesOf = describeMoves(moved, links, options.context)
  const paired = links.filter(isPaired)
  const inOrder = new Set(longestIncreasing(paired.map((link) => link.before[0])).map((index) => paired[index]))

  return links.map((link, index) => {
    const message = hasLanded(link) ? [] : messageDiff(patches, link, options.context)
    const status = hasLanded(link) ? 'landed' : statusOf(link, matchesOf[index], message)
    const { hunks, ...shown } = diffFiles(matchesOf[index], status, omitted, options.context)
    const ofMerge = commitsOf(link).some(({ merge }) => merge)
    return {
      status,
      before: link.before.map((at) => commitOf(patches.before, at)),
      after: link.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link) && !inOrder.has(link),
      message,
      ...shown,
      hunks: ofMerge ? hunks.map(withoutConflictMarkers).filter(({ lines }) => lines.some(isMarked)) : hunks,
      excluded: [],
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

function statusOf(link: Link, matches: readonly FileMatch[], message: readonly Hunk[]): Status {
  if (!link.before.length) return 'added'
  if (!link.after.length) return 'dropped'
  if (isGroup(link)) return link.before.length > 1 ? 'squashed' : 'split'
  if (matches.some((match) => !match.same)) return 'modified'
  return message.length ? 'reworded' : 'unchanged'
}

function diffFiles(
  matches: readonly FileMatch[],
  status: Status,
  omitted: ReadonlySet<Hunk>,
  context?: number,
): Pick<Entry, 'rewritten' | 'hunks' | 'contextOnly'> {
  if (status === 'unchanged' || status === 'reworded') return { rewritten: false, hunks: [], contextOnly: 0 }

  let contextOnly = 0
  const hunks = matches.flatMap((match) => {
    const dual = dualDiff(match, context, omitted)
    const movedAway = [match.before, match.after].some((side) => side?.pieces.some((piece) => omitted.has(piece)))
    if (!match.same && !dual.hunks.length && !movedAway) return lastResort(match, dual)
    contextOnly += dual.contextOnly.length + (match.same ? dual.hunks.length : 0)
    return match.same ? [] : dual.hunks
  })
  const differing = sum(hunks, ({ lines }) => lines.length - countSign(lines, ' '))
  const keptPieces = matches.flatMap(({ after }) => after?.pieces.filter((piece) => !omitted.has(piece)) ?? [])
  const afterChanges = sum(keptPieces, ({ lines }) => lines.length - countSign(lines, ' '))
  if (status === 'modified' && differing > afterChanges) {
    const wholePatch = matches.flatMap(
      (match): DualHunk[] => dualDiff({ ...match, before: undefined }, context, omitted).hunks,
    )
    const length = sum(wholePatch, ({ lines }) => lines.length + 1)
    if (length && differing > length) return { rewritten: true, hunks: wholePatch, contextOnly: 0 }
  }
  return { rewritten: false, hunks, contextOnly }
}

/** For each entry, by index, what it gave and what it got. */
function describeMoves(moved: readonly MovedPiece[], links: readonly Link[], context?: number): Map<number, Move[]> {
  const moves: [number, Move][] = []
  for (const group of groupBy(moved, ({ from, to, match }) => `${from} ${to} ${match.path}`).values()) {
    const { from, to, match } = group[0]
    const { path } = match
    const gained = new Set(group.map((piece) => piece.gained))
    const others = new Set(match.after?.pieces.filter((piece) => !gained.has(piece)))
    const { hunks } = dualDiff({ ...match, before: undefined }, context, others)
    moves.push([from, { direction: 'to', position: links[to].after[0] + 1, path, hunks: [] }])
    moves.push([to, { direction: 'from', position: links[from].before[0] + 1, path, hunks }])
  }
  return new Map([...groupBy(moves, ([index]) => index)].map(([index, own]) => [index, own.map(([, move]) => move)]))
}
