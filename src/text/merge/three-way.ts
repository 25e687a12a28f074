import { findEdits } from '../diff/diff.js'
import type { Edit } from '../diff/differ.js'

/** Three versions of a text, or of a part of it, as lines or as words. */
export interface ThreeWay {
  readonly ancestor: readonly string[]
  /** What the author made of the ancestor. */
  readonly own: readonly string[]
  /** What the base made of it. */
  readonly base: readonly string[]
}

export type Editor = 'own' | 'base'

export type EditsBy = Readonly<Record<Editor, readonly Edit[]>>

/** A stretch of the text, with the edits that each side made to it, counted from its start. */
export interface Region extends ThreeWay {
  readonly edits: EditsBy
}

/** An edit, and the lines of the ancestor that it could be said to touch. `end` is excluded. */
export interface Claim {
  readonly editor: Editor
  readonly edit: Edit
  readonly start: number
  readonly end: number
}

export const EDITORS: readonly Editor[] = ['own', 'base']

/** Cuts the text into regions. Edits share one if they touch, or would if they were placed differently. */
export function regionsOf(versions: ThreeWay): Region[] {
  const claims = EDITORS.flatMap((editor) =>
    findEdits(versions.ancestor, versions[editor]).map((edit) => ({
      editor,
      edit,
      ...reachOf(edit, versions.ancestor, versions[editor]),
    })),
  )
  return cutAt(versions, claims, (claim, end) => claim.start <= end)
}

/** Cuts a region further, so that edits share a part only if they overlap or insert at one place. */
export function partsOf(region: Region): Region[] {
  const claims = EDITORS.flatMap((editor) =>
    region.edits[editor].map((edit) => ({ editor, edit, start: edit.beforeStart, end: edit.beforeEnd })),
  )
  return cutAt(region, claims, (claim, end, start) => claim.start < end || claim.end === start)
}

function cutAt(
  versions: ThreeWay,
  claims: readonly Claim[],
  joins: (claim: Claim, end: number, start: number) => boolean,
): Region[] {
  const groups: { start: number; end: number; claims: Claim[] }[] = []
  for (const claim of claims.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = groups.at(-1)
    if (last && joins(claim, last.end, last.start)) {
      last.end = Math.max(last.end, claim.end)
      last.claims.push(claim)
    } else groups.push({ start: claim.start, end: claim.end, claims: [claim] })
  }

  const regions: Region[] = []
  const at = { ancestor: 0, own: 0, base: 0 }
  const take = (end: number, inside: readonly Claim[]): void => {
    if (end === at.ancestor && !inside.length) return
    const [own, base] = EDITORS.map((editor) => {
      const edits = inside
        .filter((claim) => claim.editor === editor)
        .map(({ edit }) => shifted(edit, -at.ancestor, -at[editor]))
        .sort((a, b) => a.beforeStart - b.beforeStart)
      const last = edits.at(-1)
      const length = end - at.ancestor + (last ? last.afterEnd - last.beforeEnd : 0)
      at[editor] += length
      return { edits, text: versions[editor].slice(at[editor] - length, at[editor]) }
    })
    const ancestor = versions.ancestor.slice(at.ancestor, end)
    regions.push({ ancestor, own: own.text, base: base.text, edits: { own: own.edits, base: base.edits } })
    at.ancestor = end
  }
  for (const group of groups) {
    take(group.start, [])
    take(group.end, group.claims)
  }
  take(versions.ancestor.length, [])
  return regions
}

export function shifted(edit: Edit, beforeBy: number, afterBy: number): Edit {
  return {
    beforeStart: edit.beforeStart + beforeBy,
    beforeEnd: edit.beforeEnd + beforeBy,
    afterStart: edit.afterStart + afterBy,
    afterEnd: edit.afterEnd + afterBy,
  }
}

/** An edit is slid by at most this many lines. In a long run of equal lines, more would only make regions large. */
const MAX_SLIDE = 20

/** An edit that only inserts or only removes says the same further up or down, where lines repeat. */
function reachOf(edit: Edit, before: readonly string[], after: readonly string[]): { start: number; end: number } {
  const { beforeStart, beforeEnd, afterStart, afterEnd } = edit
  let [up, down] = [0, 0]
  if (beforeStart === beforeEnd || afterStart === afterEnd) {
    const agree = (at: number, other: number): boolean => at >= 0 && at < before.length && before[at] === after[other]
    const above = (by: number): boolean =>
      agree(beforeStart - by, afterStart - by) && agree(beforeEnd - by, afterEnd - by)
    const below = (by: number): boolean =>
      agree(beforeEnd + by, afterEnd + by) && agree(beforeStart + by, afterStart + by)
    while (up < MAX_SLIDE && above(up + 1)) up++
    while (down < MAX_SLIDE && below(down)) down++
  }
  return { start: beforeStart - up, end: beforeEnd + down }
}
