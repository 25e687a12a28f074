import type { FilePatch } from '../hunk.js'
import { splitLines } from '../text.js'
import { LineReader, UntoldChange } from './line-reader.js'
import { readHunks } from './parse-hunks.js'
import { atFileNames, isSvnlookHeader, NO_FILE, readFileNames, withoutFolders } from './parse-names.js'
import { comparedFolders, type PlainFile, placePlainFile, readPlainFile } from './parse-plain.js'
import { unquotePath } from './quoting.js'

const EXTENDED_HEADER =
  /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|remerge) ([^\n]*)/

/** @internal How diff tools mention a binary file, a file on one side only, and a submodule. */
export const UNTOLD_CHANGE = /^(Binary files .* differ\n|Only in [^\s:]+: .*\n|Submodule \S+ [0-9a-f]{7,}\.\.)/

/** @internal */
export const UNTOLD_REASON = 'this diff names a change without showing it'

/** @internal */
export interface ParsedDiff {
  readonly files: FilePatch[]
  /** The lines that were passed over before each file, and after the last. Zero-based, `end` excluded. */
  readonly gaps: readonly { readonly start: number; readonly end: number }[]
  /** The folders that `diff` was run on, as far as its file names show them. */
  readonly folders: ReadonlySet<string>
}

/** Reads a unified diff or a git patch. Text around the files, such as a message, is passed over. */
export function parsePatch(text: string): FilePatch[] {
  return parseDiff(splitLines(text)).files
}

/** @internal `strip` is the number of `patch -p`. Without it, the names show which folders are prefixes. */
export function parseDiff(lines: readonly string[], strip?: number): ParsedDiff {
  const reader = new LineReader(lines)
  const found: (FilePatch | PlainFile)[] = []
  const gaps = [{ start: 0, end: 0 }]
  while (reader.peek()) {
    const file = readFile(reader, strip)
    if (file) {
      found.push(file)
      gaps.push({ start: reader.position, end: reader.position })
    } else {
      passOver(reader)
      gaps[gaps.length - 1].end = reader.position
    }
  }
  const folders = comparedFolders(found.filter((file) => 'names' in file))
  const files = found.map((file) => ('names' in file ? placePlainFile(file, folders, strip) : file))
  return { files, gaps, folders }
}

function readFile(reader: LineReader, strip?: number): FilePatch | PlainFile | undefined {
  const line = reader.peek()
  if (line.startsWith('diff --git ')) return atLevel(readGitFile(reader), line, strip)
  if (isSvnlookHeader(line, reader.peek(1))) return readSvnlookFile(reader)
  return atFileNames(reader) && reader.peek(2).startsWith('@@') ? readPlainFile(reader) : undefined
}

/** `svnlook` says in its header what became of a file, and may leave out the diff of a deleted one. */
function readSvnlookFile(reader: LineReader): FilePatch | PlainFile {
  const [, verb, path] = /^(\w+): (.*?)\r?\n/.exec(reader.take()) ?? []
  reader.take()
  const hasNames = atFileNames(reader)
  const hasHunks = hasNames && reader.peek(2).startsWith('@@')
  if (!hasHunks && verb !== 'Deleted') throw reader.error(`${UNTOLD_REASON}: no hunk follows this header`, UntoldChange)
  const plain = hasNames ? readPlainFile(reader) : undefined
  if (plain && verb !== 'Deleted' && verb !== 'Added') return plain
  // The notice for a deleted binary file adds nothing to its deletion.
  if (!plain) reader.takeAfter('(Binary files differ)')
  const [before, after] = verb === 'Deleted' ? [{ path }, null] : [null, { path }]
  return { before, after, copied: false, binary: false, hunks: plain?.hunks ?? [] }
}

function passOver(reader: LineReader): void {
  const line = reader.peek()
  if (/^diff --(cc|combined) /.test(line)) throw reader.error('a combined diff of a merge is not a patch')
  if (UNTOLD_CHANGE.test(line)) throw reader.error(UNTOLD_REASON, UntoldChange)
  if (atFileNames(reader)) throw reader.error(`${UNTOLD_REASON}: no hunk follows these file names`, UntoldChange)
  if (/^(@@ -\d|\+\+\+ \S)/.test(line)) throw reader.error('this part of a diff has no file header above it')
  reader.take()
}

/** Git's paths have lost their prefix already, which is what `-p1` asks for. */
function atLevel(file: FilePatch, header: string, strip = 1): FilePatch {
  if (strip === 1) return file
  const prefix = /^diff --git "?a\//.test(header) ? 'b/' : ''
  const moved = (version: FilePatch['before']): FilePatch['before'] =>
    version && { ...version, path: withoutFolders(prefix + version.path, strip) }
  return { ...file, before: moved(file.before), after: moved(file.after) }
}

function readGitFile(reader: LineReader): FilePatch {
  const repeated = repeatedPath(reader.takeAfter('diff --git ') ?? '')
  const header = new Map<string, string>()
  for (let match = EXTENDED_HEADER.exec(reader.peek()); match; match = EXTENDED_HEADER.exec(reader.peek())) {
    header.set(match[1], match[2])
    reader.take()
  }
  const [, beforeId, afterId, mode] = /^(\w+)\.\.(\w+)(?: (\d+))?/.exec(header.get('index') ?? '') ?? []
  const { name, ...content } = readContent(reader)
  // The name above the hunks decides, since `git diff --no-index` gives two names without calling it a rename.
  const path = name && name !== repeated ? withoutFolders(name, 1) : repeated
  const moved = (end: string): string | undefined => {
    const name = header.get(`rename ${end}`) ?? header.get(`copy ${end}`)
    return name === undefined ? path : unquotePath(name)
  }
  const [beforePath, afterPath] = [moved('from'), moved('to')]
  if (!beforePath || !afterPath) throw reader.error('the header above does not name one file')
  const [created, deleted] = [header.get('new file mode'), header.get('deleted file mode')]
  if (created && deleted) throw reader.error('the header above both creates and deletes its file')

  const changesContent = beforeId !== undefined && !created && !deleted
  const changesEntry = created || deleted || header.has('new mode') || beforePath !== afterPath || header.has('remerge')
  if (!content.binary && !content.hunks.length && (changesContent || !changesEntry))
    throw reader.error('the patch is cut off or damaged after a file header')
  return {
    before: created ? null : { path: beforePath, mode: deleted ?? header.get('old mode') ?? mode, id: beforeId },
    after: deleted ? null : { path: afterPath, mode: created ?? header.get('new mode') ?? mode, id: afterId },
    copied: header.has('copy from'),
    ...content,
  }
}

/** The path in `a/PATH b/PATH`, with any prefixes or none. Paths may hold spaces, so it tries the splits near the middle. */
function repeatedPath(names: string): string | undefined {
  const middle = names.length >> 1
  for (let at = names.indexOf(' ', middle - 20); at >= 0 && at <= middle + 20; at = names.indexOf(' ', at + 1)) {
    const [first, second] = [unquotePath(names.slice(0, at)), unquotePath(names.slice(at + 1))]
    if (first === second) return first
    if (withoutFolders(first, 1) === withoutFolders(second, 1)) return withoutFolders(first, 1)
  }
  return undefined
}

interface Content extends Pick<FilePatch, 'binary' | 'binaryData' | 'hunks'> {
  /** As the lines above the hunks give it. */
  readonly name?: string
}

function readContent(reader: LineReader): Content {
  // Git writes "Binary files … differ", and Mercurial "Binary file … has changed".
  if (reader.takeAfter('Binary file') !== undefined) return { binary: true, hunks: [] }
  if (reader.takeAfter('GIT binary patch') !== undefined)
    return { binary: true, binaryData: readBinaryBlocks(reader), hunks: [] }
  if (!reader.peek().startsWith('--- ')) return { binary: false, hunks: [] }
  if (!atFileNames(reader)) throw reader.error('expected a "+++" line after this one')
  const [before, after] = readFileNames(reader)
  const hunks = readHunks(reader)
  if (!hunks.length) throw reader.error('expected a hunk after the file names')
  return { name: after.name === NO_FILE ? before.name : after.name, binary: false, hunks }
}

function readBinaryBlocks(reader: LineReader): string {
  let data = ''
  while (/^(literal|delta) \d+\n/.test(reader.peek())) {
    data += reader.take()
    while (/^[A-Za-z]([!-~]{5}){1,13}\n/.test(reader.peek())) data += reader.take()
    if (reader.peek() !== '\n') throw reader.error('the binary patch is cut off or damaged')
    data += reader.take()
  }
  if (!data) throw reader.error('expected the data of a binary patch')
  return data
}
