import type { FilePatch, Hunk } from '../hunk.js'
import type { LineReader } from './line-reader.js'
import { readHunks } from './parse-hunks.js'
import { type FileName, NO_FILE, readFileNames, withoutFolders } from './parse-names.js'

/** A file of a diff that git did not write. Its path depends on the other files' names. */
export interface PlainFile {
  readonly names: readonly FileName[]
  readonly hunks: readonly Hunk[]
}

/** `diff -N` dates a missing file to the epoch, in local time. Subversion has words for it. */
const MISSING_LABEL = /\b(1970-01-01|1969-12-31)\b|(Jan [ 0]1|Dec 31) [\d:]{8} 19(69|70)\b|\((nonexistent|\S{1,20} 0)\)/

/** Git's two letters, or an unpacked release such as `tool-1.2`. */
const CUSTOMARY_PREFIX = /^[ab]$|.[-_]v?\d+\.\d/

export function readPlainFile(reader: LineReader): PlainFile {
  return { names: readFileNames(reader), hunks: readHunks(reader) }
}

/** What is left of each two names without the path that they end in: `old` and `new`, of `old/f` and `new/f`. */
export function comparedFolders(files: readonly PlainFile[]): Set<string> {
  const folders = new Set<string>()
  for (const { names } of files) {
    if (names.some(({ name }) => name === NO_FILE)) continue
    const [before, after] = names.map(({ name }) => name.split('/'))
    if (before.at(-1) !== after.at(-1)) continue
    while (before.length && before.at(-1) === after.at(-1)) {
      before.pop()
      after.pop()
    }
    if (before.length && after.length) folders.add(before.join('/')).add(after.join('/'))
  }
  return folders
}

export function placePlainFile({ names, hunks }: PlainFile, folders: ReadonlySet<string>, strip?: number): FilePatch {
  const [before, after] = names
  const [startsEmpty, endsEmpty] = [hunks.every((hunk) => !hunk.beforeCount), hunks.every((hunk) => !hunk.afterCount)]
  const created = isMissing(before, after, startsEmpty)
  const deleted = !created && isMissing(after, before, endsEmpty)
  // Of `f` and `f.new`, as of `f.orig` and `f`, the shorter is the file.
  const named = after.name === NO_FILE || after.name.startsWith(`${before.name}.`) ? before : after
  const level = strip ?? (hasPrefix(named, folders) ? 1 : 0)
  const version = { path: withoutFolders(named.name.replace(/\/+/g, '/'), level).replace(/^(\.\/)+/, '') }
  return { before: created ? null : version, after: deleted ? null : version, copied: false, binary: false, hunks }
}

/** Where both files have such a date, it is only their date. */
function isMissing(file: FileName, other: FileName, empty: boolean): boolean {
  const [dated, otherDated] = [file, other].map(({ label }) => MISSING_LABEL.test(label))
  const revisionZero = file.label.endsWith(' 0)')
  return file.name === NO_FILE || (empty && dated && (revisionZero || !otherDated))
}

/** Any other top folder is kept, or a change to `src/f` would pass for one to `lib/f`. Subversion adds no prefix. */
function hasPrefix({ name, label }: FileName, folders: ReadonlySet<string>): boolean {
  const [top] = name.split('/', 1)
  return folders.has(top) || (CUSTOMARY_PREFIX.test(top) && !label.endsWith(')'))
}
