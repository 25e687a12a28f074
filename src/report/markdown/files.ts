import { fileUrl } from '../links.js'
import type { FileLine } from '../view/file-lines.js'
import type { RenderOptions } from '../view/wording.js'
import { code, inline } from './inline.js'

export function fileItem(file: FileLine, options: RenderOptions): string {
  const url = fileUrl(file, options)
  const name = url ? `[${code(file.path)}](${url})` : code(file.path)
  return `- ${[name, ...file.remarks.map(inline)].join(' · ')}`
}
