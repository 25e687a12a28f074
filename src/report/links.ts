import { encodeText } from '../text/text.js'
import type { ShownFile } from './view/diffs/files.js'
import type { RenderOptions } from './view/words/wording.js'

/** The address of a file's first changed line. Nothing in it means anything to Markdown or HTML. */
export function fileUrl(
  { path, exists, line }: ShownFile,
  { fileUrl: root, sourceQuery = '?plain=1' }: RenderOptions,
): string | undefined {
  if (!root || !exists || path.split('/').some((name) => name === '..' || name === '.')) return undefined
  const escaped = Buffer.from(encodeText(path))
    .toString('latin1')
    .replace(/[^\w./-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
  return root + escaped + (line ? `${sourceQuery}#L${line}` : '')
}
