import type { ListedCommit } from '../git/commits.js'
import type { Trees } from '../git/replay.js'
import type { FilePatch } from '../text/hunk.js'

export interface Note {
  /** `Notes`, or `Notes (REF)`. */
  readonly title: string
  readonly lines: readonly string[]
}

/** One commit, wherever it was read from. */
export interface Patch {
  readonly id: string
  readonly shortId: string
  /** `Name <address>` */
  readonly author: string
  /** Lines without newlines or trailing space. */
  readonly message: readonly string[]
  readonly notes: readonly Note[]
  readonly files: readonly FilePatch[]
  readonly merge: boolean
  /** For mail: files of which it has less than its diffstat lists, so that it may have been cut off. */
  readonly mayLack?: readonly string[]
  /** Equal for versions of one piece of work, whatever their content. */
  readonly changeId?: string
  /** The same, from a `change-id` header. Tools keep that up by themselves, so it outranks content. */
  readonly headerId?: string
}

/** One side of a comparison, oldest commit first. */
export interface Series {
  readonly patches: readonly Patch[]
  /** Null for a series that starts at a root commit, and where it is not known. */
  readonly forkPoint: string | null
  readonly head: string | null
  /** Its ends in the workspace. Absent for mail that could not be applied. */
  readonly trees?: Trees
  /** Present for a series read from git. It includes the merges that are no patch. */
  readonly commits?: readonly ListedCommit[]
  /** The tip of its base, where a base is named. */
  readonly tip?: string
  /** Present for a series read from patch text, whose blobs may be missing. */
  readonly mail?: { readonly version?: number }
}

/** How many lines the first paragraph has, which git treats as the subject. */
export function subjectLength(message: readonly string[]): number {
  return message.includes('') ? message.indexOf('') : message.length
}

export function subjectOf({ message }: Pick<Patch, 'message'>): string {
  return message.slice(0, subjectLength(message)).join(' ')
}

export function changeIdIn(message: readonly string[]): string | undefined {
  return message.findLast((line) => /^Change-Id:\s*\S/i.test(line))?.replace(/^Change-Id:\s*/i, '')
}

/** Drops trailing space from each line, and blank lines from both ends. */
export function tidyMessage(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => {
    let end = line.length
    while (end && ' \t\r\n'.includes(line[end - 1])) end--
    return line.slice(0, end)
  })
  return trimmed.slice(trimmed.findIndex(Boolean), trimmed.findLastIndex(Boolean) + 1)
}
