import { type FilePatch, modeChange, pathsOf, SUBMODULE_MODE } from '../hunks/hunk.js'

const KINDS: Readonly<Record<string, string>> = {
  '100755': 'executable file',
  '120000': 'symbolic link',
  [SUBMODULE_MODE]: 'submodule',
}
const SHOWN_ID_LENGTH = 12

export function kindOf(mode = ''): string {
  return KINDS[mode] ?? 'file'
}

/** What a patch does to a file apart from its lines, in words. */
export function factsOf(file: FilePatch): string[] {
  const { before, after } = file
  const facts: string[] = []
  const modes = modeChange(file)
  if (!before) facts.push(`new ${kindOf(after?.mode)}`)
  if (!after) facts.push('deleted')
  if (before && pathsOf(file).length > 1) facts.push(`${file.copied ? 'copied' : 'renamed'} from ${before.path}`)
  if (modes) facts.push(`mode changed from ${modes[0]} to ${modes[1]}`)
  if (file.binary) facts.push(`binary content ${blobsOf(file)}`)
  return facts
}

export function blobsOf({ before, after }: FilePatch): string {
  return [before, after]
    .flatMap((version) => (version ? (version.id?.slice(0, SHOWN_ID_LENGTH) ?? 'unknown') : []))
    .join(' → ')
}
