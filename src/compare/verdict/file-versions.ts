import { countChangedLines, type Hunk, reverseHunks } from '../../text/hunk.js'
import { isChange } from '../../text/signs.js'
import { type FileHunk, hasNewCode, type NetFile } from '../comparison.js'

// Two comparisons can both find changes in one file. This file makes one entry of the net diff from the two.

/** `shown` itself, unless the version from a tip has changes that it lacks. No change of either is lost. */
export function chooseVersion(shown: NetFile, atTip: NetFile): NetFile {
  if (!hasNewCode(atTip)) return shown
  if (!hasNewCode(shown)) return atTip
  if (showsAllOf(shown, atTip)) return shown

  const takeFromTip = consumerOf(changesOf(atTip))
  const isMissing = (hunk: Hunk | FileHunk): boolean => changedLines(hunk).map(takeFromTip).includes(false)
  const fileFacts = shown.fileFacts.filter((fact) => !takeFromTip(JSON.stringify(fact)))
  const rest: NetFile = shown.conflicted
    ? { ...shown, fileFacts, resolvedAt: undefined, resolvedHunks: undefined, hunks: shown.hunks.filter(isMissing) }
    : { ...shown, fileFacts, hunks: shown.hunks.filter(isMissing) }
  return joinFiles([atTip, rest])
}

/** One entry of the net diff with all the hunks and facts of several entries for the same path. */
export function joinFiles(files: readonly NetFile[]): NetFile {
  const [first] = files
  if (files.length === 1) return first
  const fileFacts = files.flatMap((file) => file.fileFacts)
  const clean = files.filter((file) => !file.conflicted)
  if (clean.length === files.length) {
    const hunks = clean.flatMap((file) => file.hunks).sort((a, b) => a.afterStart - b.afterStart)
    return { ...clean[0], fileFacts, hunks, ...countChangedLines(hunks) }
  }
  const resolvedAt = files.flatMap((file) => (file.conflicted && file.resolvedAt) || [])
  const hunks = files.flatMap(fileHunksOf)
  return {
    path: first.path,
    conflicted: true,
    excluded: false,
    resolved: !files.some(hasNewCode),
    resolvedAt,
    resolvedHunks: files.flatMap((file) => (file.conflicted && file.resolvedHunks) || []),
    baseHunks: files.flatMap((file) => (file.conflicted && file.baseHunks) || []),
    fileFacts,
    hunks,
  }
}

/** Whether `shown` has every changed line and every fact of `other`, at least as often. */
export function showsAllOf(shown: NetFile, other: NetFile): boolean {
  return changesOf(other).every(consumerOf(changesOf(shown)))
}

/** Returns a function that takes one of these changes away, and says whether there was one left. */
export function consumerOf(changes: readonly string[]): (change: string) => boolean {
  const counts = new Map<string, number>()
  for (const change of changes) counts.set(change, (counts.get(change) ?? 0) + 1)
  return (change) => {
    const left = counts.get(change) ?? 0
    counts.set(change, left - 1)
    return left > 0
  }
}

function changesOf(file: NetFile): string[] {
  const hunks: readonly (Hunk | FileHunk)[] = file.hunks
  return [...file.fileFacts.map((fact) => JSON.stringify(fact)), ...hunks.flatMap(changedLines)]
}

/**
 * The lines that the later version gains and loses, with the base's edits that it takes back. A conflict can have
 * neither, as when the same lines stand in another order. It is a change all the same, so its whole text stands for that.
 */
function changedLines(hunk: Hunk | FileHunk): string[] {
  const notKept = ('baseHunks' in hunk && hunk.baseHunks?.filter((each) => each.notKept)) || []
  const changed = [hunk, ...reverseHunks(notKept)].flatMap(({ lines }) => lines.filter(isChange))
  return changed.length ? changed : [hunk.lines.join('')]
}

function fileHunksOf(file: NetFile): readonly FileHunk[] {
  if (file.conflicted) return file.hunks
  return file.hunks.map(({ afterStart, heading, lines }) => ({ path: file.path, line: afterStart, heading, lines }))
}
