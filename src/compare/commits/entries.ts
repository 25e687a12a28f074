import { groupBy, longestIncreasing, sum } from '../../basics/collections.js'
import type { ProgressListener } from '../../basics/progress.js'
import { combinePatches } from '../../series/combine.js'
import { type Patch, subjectOf } from '../../series/series.js'
import { changesIn, countSign, type FilePatch, type Hunk } from '../../text/hunk.js'
import { differsAt, filterLines } from '../../text/signs.js'
import type { Commit, Entry, FileHunk, Move, Status } from '../comparison.js'
import { type FileMatch, type MatchContext, matchFiles } from '../verdict/patches/file-match.js'
import { countContextOnly, type DualDiffOptions, dualDiff, wholePatch } from './dual-diff.js'
import { messageDiff } from './message-diff.js'
import { findMoves, type MovedPiece } from './moves.js'
import type { Link, Role } from './pairing/links.js'
import { omittedPieces } from './patch-texts.js'

// Turns the links that pairing found into entries: it gives each a status, and the diffs of its message and its code.

export interface EntryOptions {
  readonly context?: number
  readonly onProgress?: ProgressListener
}

type Patches = Readonly<Record<Role, readonly Patch[]>>

/** One entry for each link, in the links' order. The commits in `landed` get no diff. */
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
    const files = (side: Role): readonly FilePatch[] =>
      isGroup(link)
        ? combinePatches(patches[side], link[side]).files
        : link[side].flatMap((index) => patches[side][index].files)
    matchesOf.push(hasLanded(link) ? [] : await matchFiles(files('before'), files('after'), matchContext))
  }
  const differing = matchesOf.filter((matches) => matches.some(({ same }) => !same))
  // A new commit is shown whole, wherever its changes came from.
  const moved = findMoves(
    matchesOf.map((matches, index) => (links[index].before.length && differing.length > 1 ? matches : [])),
  )
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]))
  const movesOf = describeMoves(moved, links)
  const paired = links.filter(isPaired)
  const inOrder = new Set(longestIncreasing(paired.map((link) => link.before[0])).map((index) => paired[index]))

  const nameOf = ({ author }: Patch): string => author.replace(/ *<[^<]*>$/, '')
  const laterAuthors = new Set(patches.after.map(nameOf))
  const entries: Entry[] = []
  for (const [index, link] of links.entries()) {
    const message = hasLanded(link) ? [] : messageDiff(patches, link, options.context)
    const status = hasLanded(link) ? 'landed' : statusOf(link, matchesOf[index], message)
    const lastCommit = link.after.length ? patches.after[link.after[link.after.length - 1]].id : undefined
    const { hunks, ...shown } = await diffFiles(matchesOf[index], status, {
      context: options.context,
      omitted,
      readBlob: matchContext.readBlob,
      readInAfter: lastCommit === undefined ? undefined : (path) => matchContext.readFileAt(lastCommit, path),
    })
    const author = nameOf(commitsOf(link)[0])
    const ofMerge = commitsOf(link).some(({ merge }) => merge)
    entries.push({
      status,
      before: link.before.map((at) => commitOf(patches.before, at)),
      after: link.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link) && !inOrder.has(link),
      author: status === 'dropped' && !laterAuthors.has(author) ? author : undefined,
      message,
      ...shown,
      hunks: ofMerge ? withoutConflictMarkers(hunks) : hunks,
      excluded: [],
      moves: movesOf.get(index) ?? [],
    })
  }
  return entries
}

/** A merge's patch removes the conflict markers that git would have left. No commit ever had those, so they are not shown. */
function withoutConflictMarkers(hunks: readonly FileHunk[]): FileHunk[] {
  const isMarker = ({ lines, patchSigns }: FileHunk, at: number, pattern = /^.([<=>|])\1{6}\r?\n$/): boolean =>
    patchSigns?.[at][1] === '-' && pattern.test(lines[at])
  const hasStart = (hunk: FileHunk): boolean => hunk.lines.some((_, at) => isMarker(hunk, at, /^.<{7}\r?\n$/))
  const conflicted = new Set(hunks.filter(hasStart).map(({ path }) => path))
  return hunks.flatMap((hunk) => {
    if (!conflicted.has(hunk.path)) return hunk
    const rest = filterLines(hunk, (_, at) => !isMarker(hunk, at))
    return rest.lines.some((_, at) => differsAt(rest, at)) || hunk.fileFacts ? { ...hunk, ...rest } : []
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

/** The dual diff of one entry. If that would be longer than the later commit's own patch, it is that patch. */
async function diffFiles(
  matches: readonly FileMatch[],
  status: Status,
  options: DualDiffOptions,
): Promise<Pick<Entry, 'rewritten' | 'hunks' | 'contextOnly'>> {
  if (status === 'unchanged' || status === 'reworded') return { rewritten: false, hunks: [], contextOnly: 0 }
  const perFile: FileHunk[][] = []
  for (const match of matches) if (!match.same) perFile.push(await dualDiff(match, options))
  const hunks = perFile.flat()

  const heightOf = ({ lines, fileFacts = [] }: FileHunk): number => lines.length + fileFacts.length
  const differing = sum(hunks, (hunk) => heightOf(hunk) - countSign(hunk.patchSigns ?? [], ' '))
  const afterChanges = sum(matches, ({ after }) =>
    after ? sum(after.file.hunks, changesIn) - sum(omittedPieces(after, options.omitted), changesIn) : 0,
  )
  if (status === 'modified' && differing > afterChanges) {
    const patch = matches.flatMap(({ path, after }) => (after ? wholePatch(path, after, '+', options.omitted) : []))
    const length = sum(patch, (hunk) => heightOf(hunk) + 1)
    if (length && differing > length) return { rewritten: true, hunks: patch, contextOnly: 0 }
  }
  return { rewritten: false, hunks, contextOnly: sum(matches, countContextOnly) }
}

/** The moves of each entry, by the entry's index: the changes that left it, and those that came to it. */
function describeMoves(moved: readonly MovedPiece[], links: readonly Link[]): Map<number, Move[]> {
  const moves: [number, Move][] = []
  for (const group of groupBy(moved, ({ from, to, match }) => `${from} ${to} ${match.path}`).values()) {
    const { from, to, match } = group[0]
    const { path } = match
    const gained = new Set(group.map((piece) => piece.gained))
    const others = new Set(match.after?.pieces().filter((piece) => !gained.has(piece)))
    const hunks = match.after ? wholePatch(path, match.after, '+', others) : []
    moves.push([from, { direction: 'to', position: links[to].after[0] + 1, path, hunks: [] }])
    moves.push([to, { direction: 'from', position: links[from].before[0] + 1, path, hunks }])
  }
  return new Map([...groupBy(moves, ([index]) => index)].map(([index, own]) => [index, own.map(([, move]) => move)]))
}
