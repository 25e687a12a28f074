import type { Hunk } from '../hunk.js'
import { signOf } from '../signs.js'
import { chomp, hasNewline } from '../text.js'
import type { LineReader } from './line-reader.js'

const HEADER = /^@@ -(\d{1,10})(?:,(\d{1,10}))? \+(\d{1,10})(?:,(\d{1,10}))? @@ ?([^\n]*)/

export function readHunks(reader: LineReader): Hunk[] {
  const hunks: Hunk[] = []
  let beforeEnd = 1
  while (reader.peek().startsWith('@@')) {
    const match = HEADER.exec(reader.peek())
    if (!match) throw reader.error('expected a hunk header such as "@@ -1,2 +1,3 @@"')
    const [beforeCount, afterCount] = [Number(match[2] ?? 1), Number(match[4] ?? 1)]
    const beforeStart = Number(match[1]) + (beforeCount ? 0 : 1)
    const afterStart = Number(match[3]) + (afterCount ? 0 : 1)
    if (beforeStart < beforeEnd) throw reader.error('this hunk starts before the file does, or inside the last hunk')
    reader.take()
    const lines = readHunkLines(reader, beforeCount, afterCount)
    hunks.push({ beforeStart, beforeCount, afterStart, afterCount, heading: match[5], lines })
    beforeEnd = beforeStart + beforeCount
  }
  if (hunks.length && continuesHunk(reader)) throw reader.error('the hunk has more lines than its header says')
  return hunks
}

function readHunkLines(reader: LineReader, beforeCount: number, afterCount: number): string[] {
  // The hunk has at least this many lines. Making room for them at once spares a huge hunk much garbage.
  const lines = new Array<string>(Math.min(Math.max(beforeCount, afterCount), reader.remaining))
  let [beforeLeft, afterLeft, count] = [beforeCount, afterCount, 0]
  while (beforeLeft || afterLeft) {
    const raw = reader.peek()
    if (!hasNewline(raw)) throw reader.error('the patch is cut off inside a hunk')
    // Editors and mailers strip the space from an empty context line, and from one that starts with a tab.
    const line = raw === '\n' || raw === '\r\n' || raw.startsWith('\t') ? ` ${raw}` : raw
    const sign = signOf(line)
    if (sign !== ' ' && sign !== '-' && sign !== '+')
      throw reader.error('the hunk has fewer lines than its header says')
    if (sign !== '+') beforeLeft--
    if (sign !== '-') afterLeft--
    if (beforeLeft < 0 || afterLeft < 0) throw reader.error('the hunk does not match the counts in its header')
    reader.take()
    lines[count++] = reader.takeAfter('\\') === undefined ? line : chomp(line)
  }
  return lines
}

/** A mail's signature, a MIME boundary and the next file's header also start with a dash. */
function continuesHunk(reader: LineReader): boolean {
  return /^(\+|-(?!-)| +\S)/.test(reader.peek())
}
