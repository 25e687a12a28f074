import { decodeText, splitLines } from '../text/text.js'
import type { TreeFile } from './tree-files.js'
import type { Workspace } from './workspace.js'

/** Git looks this far into a file for a zero byte, to tell whether it is binary. */
const BINARY_PROBE_BYTES = 8000
/** A larger file is not read line by line. */
const MAX_TEXT_BYTES = 32 * 2 ** 20

/** False for a symbolic link or a submodule. An absent file counts as regular. */
export function isRegular(file?: TreeFile): boolean {
  return !file || file.mode.startsWith('100')
}

/** A file's lines. An absent file has none. Undefined for one that is binary, too large or not a regular file. */
export async function readLines({ objects }: Workspace, file?: TreeFile): Promise<string[] | undefined> {
  if (!file) return []
  if (!isRegular(file)) return undefined
  const { data } = await objects.read(file.id)
  const isText = data.length <= MAX_TEXT_BYTES && !data.subarray(0, BINARY_PROBE_BYTES).includes(0)
  return isText ? splitLines(decodeText(data)) : undefined
}
