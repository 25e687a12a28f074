// A line of a diff starts with a sign, which says whether the later text gains it (`+`), loses it (`-`) or keeps it. The
// sign `\` marks a remark, such as "No newline at end of file", in place of a line of the file.
//
// A dual diff compares two patches. Its lines have the same signs, and beside them the two signs that git would print:
//
//     line      patchSigns
//     -text     -+          only the earlier patch (the outer `-`) adds it (the inner `+`), so the later file loses it
//     +text     --          only the earlier patch removes it, so it is back in the later file
//     #text      -          both patches remove it, so neither version has it

/** The sign of a dual diff's line that neither version has, as far as is known. */
export const IN_NEITHER = '#'

/** The lines of any diff. Only a dual diff has `patchSigns`, one pair for each line. */
export interface SignedLines {
  readonly lines: readonly string[]
  readonly patchSigns?: readonly string[]
}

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

export function isChange(line: string): boolean {
  return isAdded(line) || isRemoved(line)
}

export function isInLaterFile(line: string): boolean {
  return isContext(line) || isAdded(line)
}

/** Whether the line at this index tells the two versions apart. In a dual diff, a remark that both have does not. */
export function differsAt({ lines, patchSigns }: SignedLines, at: number): boolean {
  return patchSigns ? !patchSigns[at].includes(' ') : !isContext(lines[at])
}

export function sliceLines({ lines, patchSigns }: SignedLines, start: number, end?: number): SignedLines {
  return { lines: lines.slice(start, end), patchSigns: patchSigns?.slice(start, end) }
}

export function filterLines(
  { lines, patchSigns }: SignedLines,
  keep: (line: string, at: number) => boolean,
): SignedLines {
  return { lines: lines.filter(keep), patchSigns: patchSigns?.filter((_, at) => keep(lines[at], at)) }
}

const SIGN_FOR: Readonly<Record<string, string>> = { '++': '+', '--': '+', '-+': '-', '+-': '-', ' -': IN_NEITHER }

/** The sign of a line that has these two signs in a dual diff. */
export function signFor(patchSigns: string): string {
  return patchSigns[1] === '\\' ? '\\' : (SIGN_FOR[patchSigns] ?? ' ')
}
