import { type FilePatch, modeChange, pathsOf } from '../text/hunk.js'

// A fact is something that happened to a file apart from its lines. Here facts are data. `view/words/facts.ts` words them.

export type FileFact =
  | { readonly kind: 'created'; readonly mode?: string }
  | { readonly kind: 'deleted' }
  | { readonly kind: 'renamed' | 'copied'; readonly from: string }
  | { readonly kind: 'mode changed'; readonly from: string; readonly to: string }
  /** The ids of the old and the new content, as far as the file exists. Null where a patch does not give one. */
  | { readonly kind: 'binary content' | 'content'; readonly blobs: readonly (string | null)[] }
  /** Two patches that are compared give the file different names. This is the name in one of them. */
  | { readonly kind: 'named'; readonly path: string }
  | { readonly kind: 'untouched' }
  /** The earlier version made this change to another file, and only a base that cannot be trusted links the two. */
  | { readonly kind: 'carried over'; readonly from?: string }
  /** The original of a backport removes this file, and the backport keeps it. */
  | { readonly kind: 'not removed'; readonly isEdited: boolean }
  | { readonly kind: 'whitespace only' }
  /** Only in stored reports, whose release had a rule for `merge=union`. */
  | { readonly kind: 'merged as a union' }
  /** The base renamed the folder into which the pull request adds this file. */
  | { readonly kind: 'folder renamed'; readonly follows: boolean }
  /** The pull request renamed the file into a folder that the base renamed. `path` is its name now. */
  | { readonly kind: 'folder conflict'; readonly path: string }
  | { readonly kind: 'folder split' }
  /** A conflict that is not about lines: what the earlier version did, what the base did, and what the author chose. */
  | {
      readonly kind: 'conflict' | 'backport conflict'
      readonly own: Deed
      readonly base: Deed
      readonly choice: Choice
    }
  /** A sentence from a report that was stored before facts were data. */
  | { readonly kind: 'stored'; readonly sentence: string; readonly hasPath: boolean; readonly isDeleted: boolean }

/** What one side of a conflict did to a file. */
export type Deed =
  | { readonly kind: 'has folder' | 'deleted' | 'lacks' | 'edited' | 'changed binary' }
  | { readonly kind: 'added'; readonly mode: string; readonly binary: boolean }
  /** Git does not always tell the new name. */
  | { readonly kind: 'renamed'; readonly to?: string }
  | { readonly kind: 'mode changed'; readonly mode: string }
  | { readonly kind: 'submodule set'; readonly id: string }

/** What the later version has in place of such a conflict. */
export type Choice =
  | { readonly kind: 'deleted' | 'own kept' | 'base kept' | 'new content' }
  | { readonly kind: 'named'; readonly path: string }
  | { readonly kind: 'submodule set'; readonly id: string }
  | { readonly kind: 'new mode'; readonly mode: string }

/** What a patch does to a file apart from its lines. */
export function factsOf(file: FilePatch): FileFact[] {
  const { before, after } = file
  const facts: FileFact[] = []
  const modes = modeChange(file)
  if (!before) facts.push({ kind: 'created', mode: after?.mode ?? '100644' })
  if (!after) facts.push({ kind: 'deleted' })
  if (before && pathsOf(file).length > 1) facts.push({ kind: file.copied ? 'copied' : 'renamed', from: before.path })
  if (modes) facts.push({ kind: 'mode changed', from: modes[0], to: modes[1] })
  if (file.binary) facts.push({ kind: 'binary content', blobs: blobsOf(file) })
  return facts
}

export function blobsOf({ before, after }: FilePatch): (string | null)[] {
  return [before, after].flatMap((version) => (version ? [version.id ?? null] : []))
}

/** Whether the facts say that the file is gone. A file that changes its type is deleted and then created again. */
export function isDeletion(facts: readonly FileFact[]): boolean {
  const has = (kind: FileFact['kind']): boolean => facts.some((fact) => fact.kind === kind)
  return has('deleted') && !has('created') && !has('not removed')
}
