import type { FilePatch } from './hunk.js'
import { LineReader } from './line-reader.js'
import { readHunks } from './parse-hunks.js'
import { unquotePath } from './quoting.js'

const NO_FILE = '/dev/null'
const EXTENDED_HEADER =
  /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|remerge) ([^\n]*)/

/** How diff tools mention a binary file, a file on one side only, and a submodule. */
export const UNTOLD_CHANGE = /^(Binary files .* differ\n|Only in [^\s:]+: .*\n|Submodule \S+ [0-9a-f]{7,}\.\.)/

/** Reads a unified diff or a git patch. Text around the files, such as a message, is passed over. */
export function parsePatch(text: string): FilePatch[] {
  const reader = new LineReader(text)
  const files: FilePatch[] = []
  while (reader.peek()) {
    const line = reader.peek()
    if (line.startsWith('diff --git ')) files.push(readGitFile(reader))
    else if (atFileNames(reader) && reader.peek(2).startsWith('@@')) files.push(readPlainFile(reader))
    else if (/^diff --(cc|combined) /.test(line)) throw reader.error('a combined diff of a merge is not a patch')
    else if (UNTOLD_CHANGE.test(line))
      throw reader.error('this diff names a change without showing it (git diff --binary --submodule=short shows all)')
    else if (/^(@@ -\d|\+\+\+ \S)/.test(line)) throw reader.error('this part of a diff has no file header above it')
    else reader.take()
  }
  return files
}

function atFileNames(reader: LineReader): boolean {
  return reader.peek().startsWith('--- ') && reader.peek(1).startsWith('+++ ')
}

/** The names on the `---` and `+++` lines, without the dates that may follow a tab. */
function readFileNames(reader: LineReader): string[] {
  return ['--- ', '+++ '].map((prefix) => unquotePath((reader.takeAfter(prefix) ?? '').split('\t')[0]))
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf('/') + 1)

function readPlainFile(reader: LineReader): FilePatch {
  const [before, after] = readFileNames(reader)
  const name = after === NO_FILE ? before : after
  // Two directories were compared if the names differ in their first part alone. Otherwise one is a backup's name.
  const prefixed = /^[ab]\//.test(name) || (before !== after && withoutPrefix(before) === withoutPrefix(after))
  const version = { path: prefixed ? withoutPrefix(name) : name }
  return {
    before: before === NO_FILE ? null : version,
    after: after === NO_FILE ? null : version,
    copied: false,
    binary: false,
    hunks: readHunks(reader),
  }
}

function readGitFile(reader: LineReader): FilePatch {
  const path = repeatedPath(reader.takeAfter('diff --git ') ?? '')
  const header = new Map<string, string>()
  for (let match = EXTENDED_HEADER.exec(reader.peek()); match; match = EXTENDED_HEADER.exec(reader.peek())) {
    header.set(match[1], match[2])
    reader.take()
  }
  const [, beforeId, afterId, mode] = /^(\w+)\.\.(\w+)(?: (\d+))?/.exec(header.get('index') ?? '') ?? []
  const moved = (end: string): string | undefined => {
    const name = header.get(`rename ${end}`) ?? header.get(`copy ${end}`)
    return name === undefined ? path : unquotePath(name)
  }
  const [beforePath, afterPath] = [moved('from'), moved('to')]
  if (!beforePath || !afterPath) throw reader.error('the header above does not name one file')
  const [created, deleted] = [header.get('new file mode'), header.get('deleted file mode')]
  if (created && deleted) throw reader.error('the header above both creates and deletes its file')

  const content = readContent(reader)
  const needsContent = beforeId !== undefined && !created && !deleted
  const complete = header.has('new mode') || beforePath !== afterPath || beforeId !== undefined || header.has('remerge')
  if (!content.binary && !content.hunks.length && (needsContent || !complete))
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
    if (withoutPrefix(first) === withoutPrefix(second)) return withoutPrefix(first)
  }
  return undefined
}

function readContent(reader: LineReader): Pick<FilePatch, 'binary' | 'binaryData' | 'hunks'> {
  if (reader.takeAfter('Binary files ') !== undefined) return { binary: true, hunks: [] }
  if (reader.takeAfter('GIT binary patch') !== undefined)
    return { binary: true, binaryData: readBinaryBlocks(reader), hunks: [] }
  if (!reader.peek().startsWith('--- ')) return { binary: false, hunks: [] }
  if (!atFileNames(reader)) throw reader.error('expected a "+++" line after this one')
  readFileNames(reader)
  const hunks = readHunks(reader)
  if (!hunks.length) throw reader.error('expected a hunk after the file names')
  return { binary: false, hunks }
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
