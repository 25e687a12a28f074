import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { basename, isAbsolute, join, normalize } from 'node:path'
import { UserError } from '../../basics/errors.js'
import { mailError, PATCH_FILE_NAME, type Unpacker } from './files.js'
import type { Application } from './patch.js'

export interface FolderFile {
  readonly name: string
  readonly text: string
  /** It is not at the top of the folder. */
  readonly nested?: boolean
  /** Present for a file that a `series` file lists. */
  readonly application?: Application
}

export interface Folder {
  readonly kind: 'quilt' | 'maildir' | 'files'
  readonly files: readonly FolderFile[]
}

const PATCH_FOLDERS = ['debian/patches', 'patches']
const MAILDIR_FOLDERS = ['cur', 'new']
const BACKUP_SUFFIX = /(~|\.orig|\.rej|\.bak)$/

const inNameOrder = new Intl.Collator('en', { numeric: true }).compare

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** The files of a folder that may hold patches, in their order. */
export function readFolder(name: string, path: string, unpacker: Unpacker): Folder {
  const read = (member: string): FolderFile => {
    const stats = statOf(join(path, member))
    const file = join(name, member)
    if (!stats?.isFile()) throw new UserError(`${file} is not a file that can be read. Fix it or remove it.`)
    unpacker.count(stats.size)
    const text = unpacker.text({ name: file, data: readFileSync(join(path, member)) })
    return { name: file, text, nested: member.includes('/') }
  }
  const entries = readdirSync(path)
  const hasOwnPatches = entries.some((entry) => PATCH_FILE_NAME.test(entry))
  const quilt = ['.', ...(hasOwnPatches ? [] : PATCH_FOLDERS)].find((sub) =>
    statOf(join(path, sub, 'series'))?.isFile(),
  )
  if (quilt) {
    const listed = parseSeriesFile(read(join(quilt, 'series')), (patch) => !!statOf(join(path, quilt, patch)))
    return {
      kind: 'quilt',
      files: listed.map(({ patch, application }) => ({ ...read(join(quilt, patch)), application })),
    }
  }
  const members = filesBelow(path)
  const inMaildir = (member: string): boolean => [...MAILDIR_FOLDERS, 'tmp'].some((sub) => member.startsWith(`${sub}/`))
  const isMaildir =
    entries.includes('cur') && !members.some((member) => PATCH_FILE_NAME.test(member) && !inMaildir(member))
  if (!isMaildir) return { kind: 'files', files: members.sort(inNameOrder).map(read) }
  // A Maildir names a message for the time at which it came, and keeps unfinished ones in tmp.
  const delivered = members.filter((member) => MAILDIR_FOLDERS.includes(member.split('/')[0]))
  return { kind: 'maildir', files: delivered.sort((a, b) => inNameOrder(basename(a), basename(b))).map(read) }
}

/** Without hidden files and backups. A link to a folder is not followed. */
function filesBelow(top: string, prefix = ''): string[] {
  const entries = readdirSync(join(top, prefix), { withFileTypes: true })
  const names = new Set(entries.map(({ name }) => name))
  return entries.flatMap((entry) => {
    const { name } = entry
    const hidden = name.startsWith('._') || (name.startsWith('.') && !PATCH_FILE_NAME.test(name))
    const backup = BACKUP_SUFFIX.test(name) && names.has(name.replace(BACKUP_SUFFIX, ''))
    if (hidden || backup) return []
    return entry.isDirectory() ? filesBelow(top, `${prefix}${name}/`) : prefix + name
  })
}

/** Each line of quilt's `series` file is a patch, its options and a comment, any of which may be missing. */
function parseSeriesFile(
  { name, text }: FolderFile,
  exists: (patch: string) => boolean,
): { patch: string; application: Application }[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const refuse = (problem: string): Error => mailError({ file: name, line: index + 1 }, problem)
    const [patch, ...options] = line
      .split(/(?:^|\s)#/)[0]
      .replace(/(\s-p)\s+/, '$1')
      .trim()
      .split(/\s+/)
    if (!patch) return []
    if (isAbsolute(patch) || normalize(patch).split(/[/\\]/)[0] === '..')
      throw refuse(`${patch} lies outside the folder. Copy it into the folder.`)
    if (!exists(patch)) throw refuse(`${patch} is listed here but does not exist. Add it, or remove this line.`)
    const unknown = options.find((option) => !/^(-p\d{1,3}|-pab|-R|--reverse)$/.test(option))
    if (unknown) throw refuse(`the option ${unknown} is not known. Only -pN and -R are read.`)
    const level = options.findLast((option) => /^-p\d/.test(option))?.slice(2)
    const reverse = options.includes('-R') || options.includes('--reverse')
    return { patch, application: { strip: Number(level ?? 1), reverse } }
  })
}
