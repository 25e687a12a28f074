import { DEFAULT_CONTEXT, findEdits } from '../text/diff/diff.js'
import { reverseHunks } from '../text/hunk.js'
import { applyHunks } from '../text/patch/apply.js'
import { isInLaterFile } from '../text/signs.js'
import { hasWord, splitLines } from '../text/text.js'
import type { Role } from './commits/pairing/links.js'
import type { Compared } from './compare.js'
import { type ConflictedFile, type FileHunk, type NetFile, namesOf } from './comparison.js'
import { CONFLICT_CONTEXT } from './conflicts/conflict-hunks.js'

// Follows the lines that a reviewer commented on from an earlier head to a later one, in two steps:
//
//     earlier file ──(what the base did)──► replayed file ──(the net diff)──► later file
//
// Only the second step is the author's, so only that can make a thread "changed".

/** One-based, and both ends are included. */
export interface LineRange {
  readonly first: number
  readonly last: number
}

export interface ThreadFate {
  readonly state: 'changed' | 'untouched' | 'cannot tell'
  /** Where it is in the later head. */
  readonly now: { readonly path: string; readonly line?: number }
  /** The file of the net diff, with only the hunks that are at the thread's lines. */
  readonly change?: NetFile
}

/** Reads a file of the earlier or the later head. It has no lines if it is absent, and is undefined if it is no text. */
export type ReadHeadFile = (role: Role, path: string) => Promise<readonly string[] | undefined>

/** The net diff must have been made with the default context of three lines, which is how near a change has to come. */
export async function followThread(
  { path: oldPath, lines }: { readonly path: string; readonly lines?: LineRange },
  { comparison, baseRenames, pathsAtTip }: Compared,
  readFile: ReadHeadFile,
): Promise<ThreadFate> {
  if (comparison.doubts.length || !comparison.netDiff) return { state: 'cannot tell', now: { path: oldPath } }
  const replayedPath = baseRenames?.get(oldPath) ?? oldPath
  const files = comparison.netDiff
  const file =
    files.find((each) => namesOf(each).slice(1).includes(replayedPath)) ??
    files.find((each) => each.path === replayedPath || each.path === oldPath)
  const path = file?.path ?? replayedPath
  const byFile: ThreadFate = { state: file ? 'changed' : 'untouched', now: { path } }
  if (!lines) return byFile
  const [earlier, later] = await Promise.all([readFile('before', oldPath), readFile('after', path)])
  if (!earlier || !later || (file && !later.length)) return byFile
  if (lines.last > earlier.length || !later.length) return { state: 'cannot tell', now: { path } }

  const placeOf = ({ first }: LineRange): ThreadFate['now'] => ({ path, line: Math.min(first, later.length) })
  if (!file || file.conflicted || pathsAtTip?.includes(path)) {
    const range = follow(lines, earlier, later)
    if (!file?.conflicted || pathsAtTip?.includes(path)) return { ...byFile, now: placeOf(range) }
    return { ...inConflictedFile(file, earlier.slice(lines.first - 1, lines.last), range), now: placeOf(range) }
  }
  const replayed = splitLines(applyHunks(later.join(''), reverseHunks(file.hunks)))
  const range = follow(lines, earlier, replayed)
  const hunks = file.hunks.filter(({ beforeStart, beforeCount }) => overlaps(range, beforeStart, beforeCount))
  const now = placeOf(follow(range, replayed, later))
  return hunks.length ? { state: 'changed', now, change: { ...file, hunks } } : { state: 'untouched', now }
}

/** `earlier` has the text of the thread's lines, and `later` says where they are now. */
function inConflictedFile(file: ConflictedFile, earlier: readonly string[], later: LineRange): Omit<ThreadFate, 'now'> {
  const margin = DEFAULT_CONTEXT - CONFLICT_CONTEXT
  const near = { first: later.first - margin, last: later.last + margin }
  const lost = new Set(earlier.filter(hasWord).map((text) => `-${text}`))
  const isAtThread = ({ line, lines }: FileHunk): boolean =>
    overlaps(near, line ?? 0, lines.filter(isInLaterFile).length) || lines.some((each) => lost.has(each))
  const hunks = [...file.hunks, ...(file.resolvedHunks ?? [])].filter(isAtThread)
  if (hunks.length)
    return { state: 'changed', change: { ...file, hunks, resolvedHunks: [], baseHunks: [], fileFacts: [] } }
  const isAboutWholeFile = file.asInBase || (file.fileFacts.length > 0 && !file.resolved)
  return { state: isAboutWholeFile ? 'changed' : 'untouched' }
}

function overlaps({ first, last }: LineRange, start: number, count: number): boolean {
  return first < start + Math.max(count, 1) && start <= last
}

/** Where some lines of one text are in another. A line that was replaced is at the lines that took its place. */
function follow(range: LineRange, from: readonly string[], to: readonly string[]): LineRange {
  const edits = findEdits(from, to)
  const ends = [range.first, range.last].map((line): LineRange => {
    const edit = edits.findLast(({ beforeStart }) => beforeStart < line)
    if (edit && line <= edit.beforeEnd) {
      const nearest = Math.min(edit.afterStart + line - edit.beforeStart, Math.max(edit.afterEnd, edit.afterStart + 1))
      const isOneForOne = edit.afterEnd - edit.afterStart === edit.beforeEnd - edit.beforeStart
      return isOneForOne
        ? { first: nearest, last: nearest }
        : { first: edit.afterStart + 1, last: Math.max(edit.afterEnd, nearest) }
    }
    const moved = line + (edit ? edit.afterEnd - edit.beforeEnd : 0)
    return { first: moved, last: moved }
  })
  return { first: ends[0].first, last: ends[1].last }
}
