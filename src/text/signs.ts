// A line of a diff starts with a sign. A line of a dual diff, which compares two patches, starts with two:
//
//     +text    a plain line that is added
//     -+text   a dual line: only the earlier patch (the outer `-`) adds it (the inner `+`)
//      -text   a dual line that both patches remove
//
// The sign `\` marks a remark, such as "No newline at end of file", in place of a line of the file.

/**
 * A `--` line is usually back: the earlier patch removed it, and the later file has it. Where it is not in the later
 * file, or that is not known, it gets this outer sign while we work with it. Reports spell both kinds `--`.
 */
export const GONE_FROM_BOTH = '#'

/** In a conflict, the outer sign of a context line that the base wrote. Reports spell it as a space. */
export const NEW_IN_BASE = '='

export function signOf(line: string): string {
  return line[0]
}

export function withoutSign(line: string): string {
  return line.slice(1)
}

export function isAdded(line: string): boolean {
  return line[0] === '+'
}

export function isRemoved(line: string): boolean {
  return line[0] === '-'
}

export function isContext(line: string): boolean {
  return line[0] === ' '
}

export function isRemark(line: string): boolean {
  return line[0] === '\\'
}

/** Which patch has a dual line: `-` only the earlier, `+` only the later, and a space both. */
export function outerSign(line: string): string {
  return line[0]
}

/** What that patch does with a dual line. It is the sign that the line has in the patch. */
export function innerSign(line: string): string {
  return line[1]
}

/** Whether just one of the two patches adds or removes this dual line, or has this remark. */
export function isMarked(line: string): boolean {
  return line[0] !== ' ' && line[1] !== ' '
}

/** Whether the later version gains a dual line or loses it. A line that is no longer removed is gained. */
export function dualDirection(line: string): 'added' | 'removed' | undefined {
  if (line[0] === ' ' || line[0] === GONE_FROM_BOTH || (line[1] !== '+' && line[1] !== '-')) return undefined
  return line[0] === line[1] ? 'added' : 'removed'
}

/** Whether a dual line is a line of the later file: context, a line that the later patch adds, or one that is back. */
export function isInLaterFile(line: string): boolean {
  if (line[0] === '-') return line[1] === '-'
  return line[0] !== GONE_FROM_BOTH && (line[1] === ' ' || line[1] === '+')
}
