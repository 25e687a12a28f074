import { countChangedLines, type Hunk } from '../../text/hunk.js'
import { printedLines } from '../../text/patch/print.js'
import { dualDirection, isContext, withoutSign } from '../../text/signs.js'
import { type DualHunk, hasNewCode, type NetFile } from '../comparison.js'
import { workingLines } from '../dual-hunks.js'

// Two comparisons can both find changes in one file. This file makes one entry of the net diff from the two.

/** `shown` itself, unless the version from a tip has changes that it lacks. No change of either is lost. */
export function chooseVersion(shown: NetFile, atTip: NetFile): NetFile {
  if (!hasNewCode(atTip)) return shown
  if (!hasNewCode(shown)) return atTip
  if (showsAllOf(shown, atTip)) return shown

  const takeFromTip = consumerOf(changesOf(atTip))
  const isMissing = (hunk: Hunk | DualHunk): boolean => changedLines(hunk).map(takeFromTip).includes(false)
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
  const hunks = files.flatMap(dualHunksOf)
  return {
    path: first.path,
    conflicted: true,
    excluded: false,
    resolved: !files.some(hasNewCode),
    resolvedAt,
    resolvedHunks: files.flatMap((file) => (file.conflicted && file.resolvedHunks) || []),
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
  const hunks: readonly (Hunk | DualHunk)[] = file.hunks
  return [...file.fileFacts.map((fact) => JSON.stringify(fact)), ...hunks.flatMap(changedLines)]
}

/** Each line that the later version gains, after a `+`, and each that it loses, after a `-`. */
export function changedLines(hunk: Hunk | DualHunk): string[] {
  if (!('path' in hunk)) return hunk.lines.filter((line) => !isContext(line))
  return workingLines(hunk).flatMap((line) => {
    const direction = dualDirection(line)
    return direction ? (direction === 'added' ? '+' : '-') + withoutSign(withoutSign(line)) : []
  })
}

/** A plain hunk is a dual hunk in which only the later patch changes anything. */
function dualHunksOf(file: NetFile): readonly DualHunk[] {
  if (file.conflicted) return file.hunks
  return file.hunks.map(({ afterStart, heading, lines }) => ({
    path: file.path,
    line: afterStart,
    heading,
    lines: printedLines(lines).map((line) => (isContext(line) ? ' ' : '+') + line),
  }))
}
