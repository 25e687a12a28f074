import { sum, unique } from '../../basics/collections.js'
import { findEdits, walkSpan } from '../../text/diff/diff.js'
import { diffPatches } from '../../text/merge/four-way.js'
import { patchBetween } from '../../text/merge/line-map.js'
import { checkResolution, type Resolution, type Stretch } from '../../text/merge/resolution.js'
import { EDITORS, type ThreeWay } from '../../text/merge/three-way.js'
import { dualDirection, innerSign, isInLaterFile, isMarked, NEW_IN_BASE, outerSign } from '../../text/signs.js'
import { hasWord, onlyWords, withoutLayout } from '../../text/text.js'
import type { ConflictedFile, DualHunk } from '../comparison.js'
import { cutIntoHunks } from '../dual-hunks.js'
import { hasMeaningfulIndents } from '../file-kinds.js'
import { runsOf } from './neighbours.js'

// The dual diff of a conflicted file. Its hunks are those of the later file, with the earlier version's lost lines where
// they stood. Lost lines that have no such place get hunks of the earlier file, each above the hunk that it belongs to.

export interface ConflictTexts extends ThreeWay {
  readonly path: string
  readonly after: readonly string[]
  /** The later file is the base's. */
  readonly asInBase?: boolean
}

/** What the author made of a stretch. */
type Decision = Pick<DualHunk, 'conflict' | 'took' | 'routine' | 'displaced'>

interface DiffedStretch extends Pick<Stretch, 'start' | 'end'> {
  readonly decision: Decision
  /** Its dual diff. `ownLine` is for a line that the earlier version added. One that `isShown` needs no mark for that. */
  readonly rows: readonly { readonly line: string; readonly ownLine?: number; readonly isShown?: boolean }[]
}

/** Fewer lines than this are read sooner than a fold is opened. */
const MIN_ROUTINE_LINES = 10
/** A conflict shows up to three versions of its lines, so it gets a line less of context than other hunks do. */
export const CONFLICT_CONTEXT = 2

/** The hunks for what is new, and those for the conflicts in which both sides were kept. */
export function conflictHunks(
  texts: ConflictTexts,
  { deviations, resolved }: Resolution,
  context = CONFLICT_CONTEXT,
): Pick<ConflictedFile, 'hunks' | 'resolvedHunks'> {
  const isResolved = new Set(resolved)
  const stretches = [...deviations, ...resolved]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map((stretch) =>
      diffStretch(
        stretch,
        isResolved.has(stretch) ? { conflict: true, routine: 'resolved' } : decisionOn(stretch, texts),
        texts,
      ),
    )
  const hunksFor = (wantsResolved: boolean): DualHunk[] =>
    hunksOf(
      texts,
      stretches.map((each) => ((each.decision.routine === 'resolved') === wantsResolved ? each : asContext(each))),
      context,
    )
  const [inAncestor, inBase] = [texts.ancestor, texts.base].map((lines) => new Set(lines.map(onlyWords)))
  const isRevived = (line: string): boolean =>
    line.startsWith('++') && hasWord(line) && inAncestor.has(onlyWords(line)) && !inBase.has(onlyWords(line))
  const hunks = hunksFor(false).map(
    (hunk): DualHunk => (hunk.lines.some(isRevived) ? { ...hunk, revives: true } : hunk),
  )
  return { hunks, resolvedHunks: texts.asInBase ? [] : hunksFor(true) }
}

function decisionOn(stretch: Stretch, texts: ConflictTexts): Decision {
  const after = texts.after.slice(stretch.start, stretch.end)
  if (!stretch.conflict && !texts.asInBase) return {}
  const took = texts.asInBase ? 'base' : EDITORS.find((editor) => stretch[editor].join('') === after.join(''))
  const { ancestor, own } = texts.asInBase ? texts : stretch
  if (took === 'base' && sizeOfPatch(ancestor, own) >= MIN_ROUTINE_LINES)
    return { conflict: true, took, routine: 'given up' }
  const isIndented = !took && !hasMeaningfulIndents(texts.path) && isOnlyIndented(stretch, after)
  return { conflict: true, took, routine: isIndented ? 'indented' : undefined }
}

function sizeOfPatch(before: readonly string[], after: readonly string[]): number {
  return sum(findEdits(before, after), (edit) => edit.beforeEnd - edit.beforeStart + edit.afterEnd - edit.afterStart)
}

/** Whether both sides were kept apart from whitespace, in many lines. One side has then indented the other's lines. */
function isOnlyIndented(stretch: Stretch, after: readonly string[]): boolean {
  const known = new Set([...stretch.own, ...stretch.base])
  if (after.filter((line) => !known.has(line)).length < MIN_ROUTINE_LINES) return false
  const [ancestor, own, base, text] = [stretch.ancestor, stretch.own, stretch.base, after].map((lines) =>
    lines.map(withoutLayout),
  )
  return !checkResolution({ ancestor, own, base }, text).deviations.length
}

function diffStretch(
  { ancestor, own, base, start, end, ownIndexes }: Stretch,
  decision: Decision,
  { after, asInBase }: ConflictTexts,
): DiffedStretch {
  const { took, routine, conflict } = decision
  const isResolved = routine === 'resolved'
  const withBaseEdits = conflict && (took ?? 'mixed')
  const later = after.slice(start, end)
  const patches = [patchBetween(ancestor, own), patchBetween(asInBase ? later : base, later)] as const
  const { lines, inOwn, hasDisplaced } = diffPatches(...patches, {
    checkPlacement: !isResolved && took !== 'own',
    withBaseEdits,
  })
  // The two patches can read alike, as when the same lines stand in another order among the base's. The result still
  // needs a look, so the later patch is then shown at both of its ends.
  const showsNothing = !isResolved && !lines.some(dualDirection)
  const inPatch = (line: string): boolean => innerSign(line) !== ' '
  const ends = showsNothing ? [Math.max(0, lines.findIndex(inPatch)), lines.findLastIndex(inPatch)] : []
  const rows = lines.map((line, at) => ({
    line,
    ownLine: ownIndexes[inOwn[at]],
    isShown: isResolved || ends.includes(at),
  }))
  return {
    start,
    end,
    decision: { ...decision, displaced: hasDisplaced || undefined },
    // Nothing is lost where the author's own version is kept, however the two patches are aligned.
    rows: rows.filter(({ line }) => took !== 'own' || !line.startsWith('-+')),
  }
}

/** A stretch that other hunks are about. It keeps only the later file's lines, with no colour. */
function asContext(stretch: DiffedStretch): DiffedStretch {
  const plain = (line: string): string =>
    isMarked(line) ? ` ${innerSign(line) === '+' ? '+' : ' '}${line.slice(2)}` : line
  return {
    ...stretch,
    rows: stretch.rows.filter(({ line }) => isInLaterFile(line)).map(({ line }) => ({ line: plain(line) })),
  }
}

function hunksOf(texts: ConflictTexts, stretches: readonly DiffedStretch[], context: number): DualHunk[] {
  const decisions = stretches.map(({ decision }) => decision)
  const { lines, inOwn, stretchAt, shown } = dualFile(texts.after, stretches)
  const runs = runsOf(lines, inOwn, texts.own)
  // A line that was kept is shown too if it has other neighbours, because it may now run at another time.
  for (const { first, last, isLost, isInPlace } of runs)
    if (!isLost && !isInPlace && lines.slice(first, last + 1).some(hasWord)) shown.add(first).add(last)
  const misplaced = new Set(runs.filter((run) => run.isLost && !run.isInPlace).map(({ first }) => stretchAt[first]))
  // Where the lost lines are shown apart, the reader still needs to see what stands there now.
  for (const [at, line] of lines.entries()) {
    const stretch = stretchAt[at]
    const isShort = stretch !== undefined && stretches[stretch].rows.length < MIN_ROUTINE_LINES
    if (isShort && misplaced.has(stretch) && outerSign(line) === NEW_IN_BASE) shown.add(at)
  }
  const standsApart = (stretch?: number): boolean =>
    stretch !== undefined && (misplaced.has(stretch) || decisions[stretch].routine === 'given up')
  const isTakenOut = (at: number): boolean => lines[at].startsWith('-+') && standsApart(stretchAt[at])

  const kept = [...lines.keys()].filter((at) => !isTakenOut(at))
  const matters = (line: string, at: number): boolean => isMarked(line) || shown.has(kept[at])
  const later = cutIntoHunks(
    texts.path,
    kept.map((at) => lines[at]),
    1,
    context,
    matters,
  ).map(({ hunk, start, end }) => ({
    hunk,
    about: kept
      .slice(start, end)
      .flatMap((at, offset) => (matters(lines[at], start + offset) ? (stretchAt[at] ?? []) : [])),
  }))
  const lost = new Map([...inOwn].flatMap(([at, ownLine]) => (isTakenOut(at) ? [[ownLine, stretchAt[at] ?? 0]] : [])))
  return [...earlierHunks(texts, lost, context), ...later]
    .sort((a, b) => a.about[0] - b.about[0])
    .map(({ hunk, about }) => ({ ...hunk, ...jointDecision(unique(about).map((stretch) => decisions[stretch])) }))
}

/** The whole later file as a dual diff, which has marks only in the stretches. */
interface DualFile {
  readonly lines: string[]
  /** For each of `lines`, the stretch that it is in. */
  readonly stretchAt: (number | undefined)[]
  /** For each of `lines` that the earlier version added, its index in the earlier file. */
  readonly inOwn: Map<number, number>
  /** The lines that are shown although they have no mark. */
  readonly shown: Set<number>
}

function dualFile(after: readonly string[], stretches: readonly DiffedStretch[]): DualFile {
  const file: DualFile = { lines: [], stretchAt: [], inOwn: new Map(), shown: new Set() }
  const { lines, stretchAt, inOwn, shown } = file
  let copied = 0
  const copyUpTo = (end: number): void => {
    for (; copied < end; copied++) lines.push(`  ${after[copied]}`)
  }
  for (const [index, { start, end, rows }] of stretches.entries()) {
    copyUpTo(start)
    for (const { line, ownLine, isShown } of rows) {
      if (ownLine !== undefined) inOwn.set(lines.length, ownLine)
      if (isShown) shown.add(lines.length)
      stretchAt[lines.length] = index
      lines.push(line)
    }
    copied = end
  }
  copyUpTo(after.length)
  return file
}

/** The earlier patch around the `lost` lines of the earlier file. Each of those maps to the stretch that it is from. */
function earlierHunks(
  { path, ancestor, own }: ConflictTexts,
  lost: ReadonlyMap<number, number>,
  context?: number,
): { hunk: DualHunk; about: number[] }[] {
  if (!lost.size) return []
  const lines: string[] = []
  const ownLineAt: number[] = []
  const whole = { beforeStart: 0, beforeEnd: ancestor.length, afterStart: 0, afterEnd: own.length }
  let ownLine = 0
  walkSpan({ ...whole, edits: findEdits(ancestor, own) }, (sign, at) => {
    ownLineAt.push(sign === '-' ? ownLine : ownLine++)
    lines.push(sign === '-' ? ` -${ancestor[at]}` : `${lost.has(at) ? '-+' : ` ${sign}`}${own[at]}`)
  })
  return cutIntoHunks(path, lines, 1, context).map(({ hunk, start, end }) => ({
    hunk: { ...hunk, line: null, earlierLine: ownLineAt[start] + 1 },
    about: ownLineAt.slice(start, end).flatMap((line) => lost.get(line) ?? []),
  }))
}

/** What holds for a hunk that has several stretches. */
function jointDecision(decisions: readonly Decision[]): Decision {
  const conflicts = decisions.filter(({ conflict }) => conflict)
  const agreed = <Value>(values: Value[]): Value | undefined => (unique(values).length === 1 ? values[0] : undefined)
  if (!conflicts.length) return {}
  return {
    conflict: true,
    took: agreed(conflicts.map(({ took }) => took)),
    displaced: conflicts.find(({ displaced }) => displaced)?.displaced,
    routine: agreed(decisions.map(({ routine }) => routine)),
  }
}
