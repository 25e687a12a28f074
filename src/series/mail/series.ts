import { basename } from 'node:path'
import { unique } from '../../basics/collections.js'
import { UserError } from '../../basics/errors.js'
import { checkCommitCount, type Limits } from '../../basics/limits.js'
import type { Patch, Series } from '../series.js'
import type { Source } from '../sources.js'
import { mailError, PATCH_FILE_NAME, Unpacker } from './files.js'
import { type FolderFile, readFolder } from './folder.js'
import { hintsAtDiff, type Letter, readLetters } from './letter.js'
import { inSeriesOrder, type Member } from './order.js'
import { hashOf, newPatch, patchOf } from './patch.js'
import { type Posting, pickPosting } from './thread.js'

type MailSource = Extract<Source, { kind: 'mail' | 'folder' }>
type ReadFile = FolderFile & { readonly letters: readonly Letter[] }

const NO_PATCH = 'found no patch. Expected a mailbox, a patch from git format-patch, a unified diff or a bundle.'
/** How `git format-patch` names a file: `v2-0003-Fix-the-build.patch`. */
const NUMBERED_NAME = /^(?:v([\d.]+)-)?(\d{4})-/

/** Reads a mailbox, one patch or a folder of patches. An empty file or folder is a series without commits. */
export async function readMail(source: MailSource, limits: Limits): Promise<Series> {
  const unpacker = new Unpacker(source.name, limits)
  if (source.kind === 'mail') unpacker.count(source.data.length)
  const { kind, files } =
    source.kind === 'folder'
      ? readFolder(source.name, source.path, unpacker)
      : { kind: 'mailbox', files: [{ name: source.name, text: unpacker.text(source) }] }
  const read: ReadFile[] = []
  for (const file of files) read.push({ ...file, letters: await readLetters(file.name, file.text, unpacker) })

  if (kind === 'quilt' && source.version !== undefined)
    throw new UserError(`${source.name} is a quilt series, which has no versions. Leave out #v${source.version}.`)
  const looseFiles = kind === 'files'
  if (looseFiles) refuseSourceTree(source.name, read)
  const byFile = kind === 'quilt' || (looseFiles && source.version === undefined && isCollection(read))
  const series = byFile ? inFileOrder(read) : fromPosting(source, read, looseFiles)
  checkCommitCount(source.name, series.patches.length, limits)
  return series
}

/** Two trees of code that both hold some patch would otherwise be compared by that patch alone. */
function refuseSourceTree(name: string, files: readonly ReadFile[]): void {
  const isMailOrPatch = (letter: Letter): boolean => letter.hasDiff || letter.sender !== undefined
  const others = files.filter((file) => file.nested && file.letters.length && !file.letters.some(isMailOrPatch))
  const stray = others.find((file) => !/^readme/i.test(basename(file.name)))
  if (stray)
    throw new UserError(`${stray.name} is not a patch. Name the folder that holds the patches, not all of ${name}.`)
}

/** The files alone say what is applied and when, whatever the subjects of their patches say. */
function inFileOrder(files: readonly ReadFile[]): Series {
  const patches = files.filter(mustHoldPatch).flatMap((file) => {
    if (!file.letters.length) return emptyPatch(file)
    const letters = file.letters.filter((letter) => letter.hasDiff || (letter.number !== 0 && !letter.reply))
    return letters.map((letter) => named(patchOf(letter, file.application), file.name))
  })
  return { patches, forkPoint: baseCommitIn(files.flatMap((file) => file.letters)), head: null, mail: {} }
}

function mustHoldPatch({ name, application }: FolderFile): boolean {
  return application !== undefined || PATCH_FILE_NAME.test(name)
}

/**
 * Whether a folder's patch files were gathered from several series, as a distribution's are. Where a title or the
 * number of a file repeats, they are more likely versions of one.
 */
function isCollection(files: readonly ReadFile[]): boolean {
  const own = files.filter((file) => mustHoldPatch(file) || file.letters.some(showsChange))
  if (!own.every((file) => mustHoldPatch(file) && file.letters.length === 1)) return false
  const letters = own.map((file) => file.letters[0])
  const repeats = (values: readonly unknown[]): boolean => unique(values).length < values.length
  const places = own.flatMap(({ name }) => NUMBERED_NAME.exec(basename(name))?.[2] ?? [])
  if (letters.some((letter) => letter.number === 0) || repeats(places)) return false
  if (repeats(letters.flatMap((letter) => letter.title || []))) return false
  const origins = unique(letters.map(({ version, total }) => `${version} ${total}`))
  return origins.length > 1 || repeats(letters.flatMap((letter) => letter.number ?? []))
}

function showsChange(letter: Letter): boolean {
  return letter.hasDiff || letter.tagged || hintsAtDiff(letter)
}

function fromPosting(source: MailSource, files: readonly ReadFile[], looseFiles: boolean): Series {
  const letters = files.flatMap((file) => file.letters)
  const posting = pickPosting(source.name, letters, source.version)
  if (looseFiles) refusePassedOver(files, posting)
  const all = [...posting.covers, ...posting.patches]
  const totals = unique(all.flatMap((letter) => letter.total ?? []))
  if (letters.length && !posting.patches.length && !totals.length)
    throw source.kind === 'mail'
      ? mailError(letters[0].source, NO_PATCH)
      : new UserError(
          `the folder ${source.name} has no patch. Name a folder from git format-patch or quilt, or a Maildir.`,
        )

  const members: Member[] = posting.patches.map((letter) => {
    const patch = patchOf(letter)
    return { letter, number: letter.number, patch: looseFiles ? named(patch, letter.source.file) : patch }
  })
  if (looseFiles) members.push(...emptyCommits(files, posting))
  // One patch can be picked out of a series, so its neighbours are not missed.
  const pickedOut = source.kind === 'mail' && posting.only && !posting.covers.length && isOneMail(posting.patches)
  const patches = inSeriesOrder(source.name, members, pickedOut && totals.length === 1 ? [] : totals)
  return { patches, forkPoint: baseCommitIn(all), head: null, mail: { version: posting.version } }
}

function isOneMail(letters: readonly Letter[]): boolean {
  return unique(letters.map((letter) => letter.number)).length === 1
}

/** A file that is named as a patch has to be one, or a cover letter. */
function refusePassedOver(files: readonly ReadFile[], { patches, covers, only }: Posting): void {
  const used = new Set([...patches, ...covers].map((letter) => letter.source))
  for (const { name, letters } of files.filter(mustHoldPatch)) {
    const accounted = letters.some((letter) => used.has(letter.source) || (!only && (letter.hasDiff || letter.tagged)))
    if (letters.length && !accounted) throw mailError({ file: name, line: 1 }, NO_PATCH)
  }
}

/** For an empty commit, `git format-patch` writes an empty file. */
function emptyCommits(files: readonly ReadFile[], { version = 1, patches }: Posting): Member[] {
  const numbered = patches.some((letter) => letter.number)
  return files.flatMap((file) => {
    const name = NUMBERED_NAME.exec(basename(file.name))
    if (file.letters.length || !name || Number(name[1] ?? version) !== version) return []
    return { patch: emptyPatch(file), number: numbered ? Number(name[2]) : undefined }
  })
}

function emptyPatch({ name }: FolderFile): Patch {
  return named(newPatch(hashOf(basename(name)), '', [], []), name)
}

/** In a folder, a patch without a message goes by the name of its file, less the number that gives its place. */
function named(patch: Patch, file: string): Patch {
  if (patch.message.length) return patch
  return {
    ...patch,
    message: [
      basename(file)
        .replace(PATCH_FILE_NAME, '')
        .replace(/^(v[\d.]+-)?\d+[-_](?=.)/, ''),
    ],
  }
}

function baseCommitIn(letters: readonly Letter[]): string | null {
  for (const { lines } of letters) {
    const line = lines.findLast((line) => /^base-commit: [0-9a-f]{40,64}\n/.test(line))
    if (line) return line.slice('base-commit: '.length, -1)
  }
  return null
}
