import { type FilePatch, type Hunk, modeChange, NO_NEWLINE, pathOf } from '../hunk.js'
import { hasNewline } from '../text.js'
import { quotePath } from './quoting.js'

const REGULAR_MODE = '100644'

/** Prints files as a git patch. */
export function printPatch(files: readonly FilePatch[]): string {
  return files.map((file) => printHeader(file) + printContent(file)).join('')
}

export function hunkHeader(hunk: Hunk): string {
  const range = (start: number, count: number): string =>
    count === 1 ? `${start}` : `${count ? start : start - 1},${count}`
  const heading = hunk.heading && ` ${hunk.heading}`
  return `@@ -${range(hunk.beforeStart, hunk.beforeCount)} +${range(hunk.afterStart, hunk.afterCount)} @@${heading}`
}

/** A hunk's lines as a patch spells them: all end in a newline, and a marker follows one that had none. */
export function printedLines(lines: readonly string[], marker = NO_NEWLINE): readonly string[] {
  if (lines.every(hasNewline)) return lines
  return lines.flatMap((line) => (hasNewline(line) ? line : [`${line}\n`, marker]))
}

function printHeader(file: FilePatch): string {
  const { before, after } = file
  const [from, to] = [before?.path ?? pathOf(file), pathOf(file)]
  const lines = [`diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${to}`)}`]
  const modes = modeChange(file)
  if (!before) lines.push(`new file mode ${after?.mode ?? REGULAR_MODE}`)
  if (!after) lines.push(`deleted file mode ${before?.mode ?? REGULAR_MODE}`)
  if (modes) lines.push(`old mode ${modes[0]}`, `new mode ${modes[1]}`)
  const verb = file.copied ? 'copy' : 'rename'
  if (from !== to) lines.push(`${verb} from ${quotePath(from)}`, `${verb} to ${quotePath(to)}`)
  const none = (before?.id ?? after?.id)?.replace(/./g, '0')
  const mode = before && after?.mode && !modes ? ` ${after.mode}` : ''
  if (none) lines.push(`index ${before?.id ?? none}..${after?.id ?? none}${mode}`)
  return `${lines.join('\n')}\n`
}

function printContent({ before, after, binary, binaryData, hunks }: FilePatch): string {
  const from = before ? quotePath(`a/${before.path}`) : '/dev/null'
  const to = after ? quotePath(`b/${after.path}`) : '/dev/null'
  if (binaryData) return `GIT binary patch\n${binaryData}`
  if (binary) return `Binary files ${from} and ${to} differ\n`
  if (!hunks.length) return ''
  const ended = (name: string): string => (name.includes(' ') ? `${name}\t` : name)
  const body = hunks.map((hunk) => `${hunkHeader(hunk)}\n${printedLines(hunk.lines).join('')}`)
  return `--- ${ended(from)}\n+++ ${ended(to)}\n${body.join('')}`
}
