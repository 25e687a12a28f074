/** Changed lines of one side: zero-based, `end` excluded. `gap` counts the unchanged lines above them. */
export interface Run {
  readonly start: number
  readonly end: number
  readonly gap: number
}

/** Scores a place for a run of changed lines. The lowest score wins, and among equal scores the place furthest down. */
export type Awkwardness = (start: number, end: number) => number

const MAX_PLACES_WEIGHED = 100

/**
 * A run whose first line equals the line after it says the same one line further down. This joins the runs that
 * can meet, then puts each opposite a change on the other side if it can, and else where it reads best.
 */
export function slideRuns(
  tokens: Int32Array,
  runs: readonly Run[],
  otherSide: readonly Run[],
  awkwardness?: Awkwardness,
): Run[] {
  const placed: Run[] = []
  let opposite: Set<number> | undefined
  for (let next = 0; next < runs.length; ) {
    let { start, end, gap } = runs[next++]
    let room = 0
    for (let length = 0; length !== end - start; ) {
      length = end - start
      for (; start > 0 && tokens[start - 1] === tokens[end - 1]; gap--) {
        end--
        if (placed.at(-1)?.end === --start) start = placed.splice(-1)[0].start
      }
      for (room = 0; end < tokens.length && tokens[start] === tokens[end]; room++, gap++) {
        start++
        if (runs.at(next)?.start === ++end) end = runs[next++].end
      }
    }
    let lift = 0
    if (room) {
      opposite ??= new Set(otherSide.map((run) => run.gap))
      while (lift <= room && !opposite.has(gap - lift)) lift++
      if (lift > room) lift = awkwardness ? bestLift(start, end, room, awkwardness) : 0
    }
    placed.push({ start: start - lift, end: end - lift, gap: gap - lift })
  }
  return placed
}

function bestLift(start: number, end: number, room: number, awkwardness: Awkwardness): number {
  const lifts = Array.from({ length: Math.min(room + 1, MAX_PLACES_WEIGHED) }, (_, lift) => lift)
  const scores = lifts.map((lift) => awkwardness(start - lift, end - lift))
  return scores.indexOf(Math.min(...scores))
}

/** People cut text where a block starts: in front of a line that is little indented, best after a blank one. */
export function blockBoundaries(lines: readonly string[]): Awkwardness {
  const isBlank = (at: number): boolean => at < 0 || at >= lines.length || !/\S/.test(lines[at])
  const cut = (at: number): number => {
    let first = at
    while (first < lines.length && first < at + 3 && isBlank(first)) first++
    const indent = /^[ \t]*/.exec(lines.at(first) ?? '')?.[0].replaceAll('\t', '        ').length ?? 0
    const blankness = isBlank(at - 1) ? 0 : isBlank(at) ? 1 : 2
    return 5 * Math.min(indent, 40) + blankness
  }
  return (start, end) => cut(start) + cut(end)
}
