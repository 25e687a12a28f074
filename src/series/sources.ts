import { createReadStream, readFileSync, statSync } from 'node:fs'
import { UserError } from '../basics/errors.js'
import { absolutePath } from '../basics/folders.js'
import { checkPatchBytes, type Limits } from '../basics/limits.js'
import { findCommit, type Repository, suggestRef } from '../git/repository.js'
import { isRange, resolveRanges } from './revisions.js'

export interface FileContent {
  readonly name: string
  readonly data: Uint8Array
}

/** What one side of the comparison names. */
export type Source =
  | { readonly kind: 'range'; readonly name: string }
  | { readonly kind: 'commit'; readonly name: string }
  | { readonly kind: 'stash'; readonly name: string }
  | { readonly kind: 'folder'; readonly name: string; readonly path: string; readonly version?: number }
  | ({ readonly kind: 'mail'; readonly version?: number } & FileContent)
  | ({ readonly kind: 'bundle'; readonly ref?: string } & FileContent)

const STASH = /^(refs\/)?stash(@\{[^}]*\}|\^\{\/.*\})?$/s
const VERSION = /^v\d{1,9}(\.\d{1,3})?$/i

interface LookupOptions {
  readonly cwd: string
  readonly repository: Repository | undefined
  readonly limits: Limits
}

export async function identifySource(side: string | FileContent, options: LookupOptions): Promise<Source> {
  if (typeof side !== 'string') return fromContent(side)
  const { cwd, repository, limits } = options
  const file = findFile(cwd, side)
  if (!file) {
    if (STASH.test(side)) return { kind: 'stash', name: side }
    if (isRange(side) && !/^\.\.[/\\]|[/\\]\.\.[/\\]/.test(side)) return { kind: 'range', name: side }
    if (repository && (await findCommit(repository.git, side))) return { kind: 'commit', name: side }
    const suggestion = repository && (await suggestRef(repository.git, side))
    throw new UserError(
      `'${side}' is not a file, a branch or a range such as main..topic.${suggestion || ' Check the name.'}`,
    )
  }
  if (repository && (await isRevision(repository, side))) {
    const asRevision = isRange(side) ? 'spell the range with commit ids' : `BASE..${side} for the revision`
    throw new UserError(
      `'${side}' is ambiguous: it is both a file and a revision. Write ./${side} for the file, or ${asRevision}.`,
    )
  }
  const path = absolutePath(file.name, cwd)
  if (file.folder) return { kind: 'folder', name: file.name, path, version: versionIn(file.name, file.ref) }
  checkPatchBytes(file.name, file.size, limits)
  // A pipe has no size, and is read in pieces. Those would double the memory that a large file takes.
  const data = file.size ? readFileSync(path) : await readAll(file.name, createReadStream(path), limits)
  return fromContent({ name: file.name, data }, file.ref)
}

/** Reads a stream to its end, or to the limit: a pipe does not tell its size. */
export async function readAll(name: string, stream: AsyncIterable<Uint8Array>, limits: Limits): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let bytes = 0
  for await (const chunk of stream) {
    bytes += chunk.length
    checkPatchBytes(name, bytes, limits)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function fromContent(content: FileContent, ref?: string): Source {
  const start = Buffer.from(content.data.subarray(0, 20)).toString('latin1')
  if (/^# v\d+ git bundle\n/.test(start)) return { kind: 'bundle', ...content, ref }
  return { kind: 'mail', ...content, version: versionIn(content.name, ref) }
}

/** The version that `FILE#v2` picks out of mail. */
function versionIn(name: string, ref: string | undefined): number | undefined {
  if (ref === undefined) return undefined
  if (VERSION.test(ref)) return Number(ref.slice(1))
  throw new UserError(
    `${name} is not a git bundle, so '#${ref}' names nothing in it. For one version of a series, write ${name}#v2.`,
  )
}

/** The file that `FILE` or `FILE#ref` names. */
function findFile(
  cwd: string,
  side: string,
): { name: string; ref?: string; size: number; folder: boolean } | undefined {
  const cuts = [...side.matchAll(/#/g)].map((match) => match.index)
  for (const cut of [side.length, ...cuts.reverse()].filter(Boolean)) {
    const name = side.slice(0, cut)
    try {
      const stats = statSync(absolutePath(name, cwd))
      const ref = cut < side.length ? side.slice(cut + 1) : undefined
      const folder = stats.isDirectory()
      // A branch may have a `#` in its name, after the name of a folder.
      if (ref === undefined || !folder || VERSION.test(ref)) return { name, ref, size: stats.size, folder }
    } catch {
      // A revision need not be a valid file name, so any failure means that there is no such file.
    }
  }
  return undefined
}

async function isRevision({ git }: Repository, side: string): Promise<boolean> {
  if (/^\.{1,2}([/\\]|$)/.test(side)) return false
  if (!isRange(side)) return (await findCommit(git, side)) !== undefined
  return resolveRanges(git, [side]).then(
    () => true,
    () => false,
  )
}
