import { sum, unique } from '../../basics/collections.js'
import { findEdits } from '../../text/diff/diff.js'
import { type FourTexts, fourTextsOf } from '../../text/merge/four-way.js'
import { patchBetween } from '../../text/merge/line-map.js'
import { findDisplacedLines } from '../../text/merge/placement.js'
import { checkResolution, type Resolution, type Stretch } from '../../text/merge/resolution.js'
import { EDITORS, type ThreeWay } from '../../text/merge/three-way.js'
import { isAdded, isChange } from '../../text/signs.js'
import { hasWord, onlyWords, withoutLayout } from '../../text/text.js'
import type { ConflictedFile, FileHunk } from '../comparison.js'
import { cutIntoHunks, headingAbove } from '../file-hunks.js'
import { hasMeaningfulIndents } from '../file-kinds.js'
import { authorsDiff, type ConflictPlace, type DecidedLine, plainDiff } from './authors-diff.js'
import { basesDiff } from './bases-diff.js'

// Each conflict of a file is shown as two plain diffs: what the base did there, and what the author did since.

export interface ConflictTexts extends ThreeWay {
  readonly path: string
  readonly after: readonly string[]
  /** The later file is the base's. */
  readonly asInBase?: boolean
}

/** What the author made of a stretch. */
type Decision = Pick<FileHunk, 'conflict' | 'took' | 'routine'>

type DecidedStretch = Stretch & { readonly decision: Decision }

/** Fewer lines than this are read sooner than a fold is opened. */
const MIN_ROUTINE_LINES = 10
/** A conflict takes two diffs, so it gets a line less of context than other hunks do. */
export const CONFLICT_CONTEXT = 2

/** The hunks for what is new, and those for the conflicts in which both sides were kept. */
export function conflictHunks(
  texts: ConflictTexts,
  { deviations, resolved }: Resolution,
  context = CONFLICT_CONTEXT,
): Pick<ConflictedFile, 'hunks' | 'resolvedAt' | 'resolvedHunks'> {
  const four = fourTextsOf(patchBetween(texts.ancestor, texts.own), patchBetween(texts.base, texts.after))
  const isRevived = revivedLineFinder(texts)
  const hunksOf = (stretches: readonly DecidedStretch[]): FileHunk[] =>
    joinNeighbours(stretches, context)
      .flatMap((group) => hunksOfGroup(texts, four, group, context))
      .map((hunk) => (hunk.lines.some(isRevived) ? { ...hunk, revives: true } : hunk))
  const indented = new Set(onlyIndented(deviations, texts))
  const decided = deviations.map((stretch): DecidedStretch => {
    const decision = indented.has(stretch)
      ? ({ conflict: true, routine: 'indented' } as const)
      : decisionOn(stretch, texts)
    return { ...stretch, decision }
  })
  // A line right beside a resolved conflict can be one that the base removed there. Both sides were not kept then.
  const isUndoneBeside = (kept: Stretch): boolean =>
    deviations.some((other) => {
      const pair = other.end === kept.start ? [other, kept] : other.start === kept.end ? [kept, other] : undefined
      return (
        pair && basesDiff(four, { ...placeOf(pair), base: placeOf([kept]).base }, {}).some(({ notKept }) => notKept)
      )
    })
  const bothKept: DecidedStretch[] = []
  for (const stretch of resolved) {
    if (isUndoneBeside(stretch)) decided.push({ ...stretch, decision: { conflict: true } })
    else bothKept.push({ ...stretch, decision: { conflict: true, routine: 'resolved' } })
  }
  return {
    hunks: hunksOf(decided.sort((a, b) => a.start - b.start || a.end - b.end)),
    resolvedAt: bothKept.map(({ start }) => start + 1),
    resolvedHunks: texts.asInBase ? [] : hunksOf(bothKept),
  }
}

function placeOf(stretches: readonly Stretch[]): ConflictPlace {
  const [first, last] = [stretches[0], stretches[stretches.length - 1]]
  const ownIndexes = stretches.flatMap((stretch) => stretch.ownIndexes).filter((index) => index !== undefined)
  return {
    own: { start: ownIndexes.at(0) ?? 0, end: (ownIndexes.at(-1) ?? -1) + 1 },
    base: { start: first.baseStart, end: last.baseStart + last.base.length },
    after: { start: first.start, end: last.end },
  }
}

function decisionOn(stretch: Stretch, texts: ConflictTexts): Decision {
  const after = texts.after.slice(stretch.start, stretch.end)
  if (!stretch.conflict && !texts.asInBase) return {}
  const took = texts.asInBase ? 'base' : EDITORS.find((editor) => stretch[editor].join('') === after.join(''))
  const { ancestor, own } = texts.asInBase ? texts : stretch
  const isGivenUp = took === 'base' && sizeOfPatch(ancestor, own) >= MIN_ROUTINE_LINES
  return { conflict: true, took, routine: isGivenUp ? 'given up' : undefined }
}

function sizeOfPatch(before: readonly string[], after: readonly string[]): number {
  return sum(findEdits(before, after), (edit) => edit.beforeEnd - edit.beforeStart + edit.afterEnd - edit.afterStart)
}

/**
 * The conflicts in which both sides were kept apart from whitespace, if they have many such lines together. One side has
 * then indented the other's lines, or a formatter has run on the base.
 */
function onlyIndented(deviations: readonly Stretch[], { path, after, asInBase }: ConflictTexts): Stretch[] {
  if (asInBase || hasMeaningfulIndents(path)) return []
  const respacedIn = ({ own, base, start, end }: Stretch): number => {
    const known = new Set([...own, ...base])
    return after.slice(start, end).filter((line) => !known.has(line)).length
  }
  const indented = deviations.filter((stretch) => {
    if (!stretch.conflict || !respacedIn(stretch)) return false
    const versions = [stretch.ancestor, stretch.own, stretch.base, after.slice(stretch.start, stretch.end)]
    const [ancestor, own, base, text] = versions.map((lines) => lines.map(withoutLayout))
    return !checkResolution({ ancestor, own, base }, text).deviations.length
  })
  return sum(indented, respacedIn) >= MIN_ROUTINE_LINES ? indented : []
}

/** Stretches whose contexts touch are shown as one, unless only one of them is folded. */
function joinNeighbours(stretches: readonly DecidedStretch[], context: number): DecidedStretch[][] {
  const groups: DecidedStretch[][] = []
  for (const stretch of stretches) {
    const last = groups.at(-1)?.at(-1)
    const joins = last && stretch.start - last.end <= 2 * context && stretch.decision.routine === last.decision.routine
    if (joins) groups[groups.length - 1].push(stretch)
    else groups.push([stretch])
  }
  return groups
}

function hunksOfGroup(
  texts: ConflictTexts,
  four: FourTexts,
  group: readonly DecidedStretch[],
  context: number,
): FileHunk[] {
  const { path, after } = texts
  const [first, last] = [group[0], group[group.length - 1]]
  const [start, end] = [Math.max(0, first.start - context), Math.min(after.length, last.end + context)]
  const cut = (decided: readonly DecidedLine[]): FileHunk[] => {
    const around = (from: number, to: number): DecidedLine[] =>
      after.slice(from, to).map((text) => ({ line: ` ${text}`, patchSigns: '  ' }))
    const all = [...around(start, first.start), ...decided, ...around(last.end, end)]
    const diff = { lines: all.map(({ line }) => line), patchSigns: all.map(({ patchSigns }) => patchSigns) }
    const hunks = cutIntoHunks(path, diff, start + 1, context, (at) => isChange(all[at].line) || !!all[at].isShown)
    // Where the later file has no line of either side, the lines around that place show it.
    return (hunks.length ? hunks : [{ path, line: start + 1, ...diff }]).map((hunk) => ({
      ...hunk,
      heading: headingAbove(after, (hunk.line ?? 1) - 1),
    }))
  }
  if (!group.some(({ decision }) => decision.conflict)) return cut(plainDiff(after, group))

  const place = placeOf(group)
  const [took, ...others] = unique(group.map(({ decision }) => decision.took))
  const decision: Decision = { conflict: true, took: others.length ? undefined : took, routine: first.decision.routine }
  const baseHunks = basesDiff(four, place, decision)
  const displaced = decision.took || decision.routine ? [] : group.flatMap((stretch) => displacedIn(stretch, after))
  return cut(authorsDiff(four, place, new Set(displaced))).map((hunk, at) => ({
    ...hunk,
    ...decision,
    displaced: displaced.length > 0 || undefined,
    baseHunks: !at && baseHunks.length ? baseHunks : undefined,
  }))
}

/** The author's lines that are in another block than before. */
function displacedIn({ ancestor, own, base, start, end }: Stretch, after: readonly string[]): number[] {
  const four = fourTextsOf(patchBetween(ancestor, own), patchBetween(base, after.slice(start, end)))
  return findDisplacedLines(four).flatMap(({ index, editor }) => (editor === 'own' ? start + index : []))
}

/** Returns a test for whether a line of a hunk adds old code, which the base no longer has anywhere in the file. */
function revivedLineFinder({ ancestor, base }: ThreeWay): (line: string) => boolean {
  const [inAncestor, inBase] = [ancestor, base].map((lines) => new Set(lines.map(onlyWords)))
  return (line) => isAdded(line) && hasWord(line) && inAncestor.has(onlyWords(line)) && !inBase.has(onlyWords(line))
}
