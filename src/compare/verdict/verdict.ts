import { unique } from '../../basics/collections.js'
import { type Comparison, type Entry, hasNewCode, type NetFile, type Verdict } from '../comparison.js'

// This folder has all the code that can make a report say "the same". `net-diff.ts` finds what differs, with git's own
// merge as the last word. `judge` in this file turns that into the verdict, for every kind of comparison.

/** A reason not to believe that the code is the same, whatever the net diff holds. */
export type Doubt =
  /** The sides may not be the ones that matter, because the server has no record of something. */
  | 'unrecorded push'
  | 'unrecorded review'
  | 'unrecorded former base'
  | 'unknown head'
  /** A record exists, but the server did not hand it over. */
  | 'unread timeline'
  | 'unread pushes'
  | 'unread base'
  | 'unread comments'
  /** An earlier force-push got no comment, and its head is gone. */
  | 'lost catch-up'
  /** A patch has less than its diffstat lists. */
  | 'cut-off mail'
  /** The tip that a reviewer saw is not on record. This one counts only against an approval. */
  | 'unrecorded tip'
  /** A backport has no original, or has a commit with a `Flaw`. */
  | 'flawed backport'
  /** The sentence of a report that was stored. */
  | { readonly stored: string }

export interface Evidence {
  /** Null for mail that could not be applied. */
  readonly netDiff: readonly NetFile[] | null
  /** Without a net diff, whether the patches themselves are proved to do the same. */
  readonly samePatches?: boolean
  /** They only choose among the verdicts for the same code. */
  readonly entries: readonly Entry[]
  readonly doubts: readonly Doubt[]
}

type Judgement = Required<Pick<Comparison, 'verdict' | 'resolvedOnly'>>

/** The one place where a verdict is reached. The code is the same only if nothing differs and nothing is in doubt. */
export function judge({ netDiff, samePatches = false, entries, doubts }: Evidence): Judgement {
  if (doubts.length) return { verdict: 'changed', resolvedOnly: false }
  if (netDiff?.length) return { verdict: 'changed', resolvedOnly: !netDiff.some(hasNewCode) }
  const isSame = netDiff !== null || samePatches
  return { verdict: isSame ? whatBecameOfCommits(entries) : 'changed', resolvedOnly: false }
}

/** The verdict for an update that left the code as it was. */
export function whatBecameOfCommits(entries: readonly Entry[]): Exclude<Verdict, 'changed'> {
  const inPlace = entries.every(
    ({ status, reordered }) => !reordered && (status === 'unchanged' || status === 'reworded'),
  )
  if (!inPlace) return 'reorganized'
  return entries.some(({ status }) => status === 'reworded') ? 'reworded' : 'unchanged'
}

/** The comparison judged again, with the doubts about where its sides came from. */
export function withDoubts(comparison: Comparison, more: readonly Doubt[]): Comparison {
  const doubts = unique([...comparison.doubts, ...more])
  return doubts.length ? { ...comparison, ...judge({ ...comparison, doubts }), doubts } : comparison
}

/** How much a comparison found: nothing, conflicts in which both sides were kept, or new code. */
export type ChangeLevel = 'same' | 'resolved' | 'changed'

export function changeLevelOf({ verdict, resolvedOnly }: Pick<Comparison, 'verdict' | 'resolvedOnly'>): ChangeLevel {
  if (verdict !== 'changed') return 'same'
  return resolvedOnly ? 'resolved' : 'changed'
}

/** Whether an approval holds, given the comparison since then with all of its doubts. */
export function keepsApproval(comparison: Comparison, trustResolutions: boolean): boolean {
  const level = changeLevelOf(comparison)
  return level === 'same' || (level === 'resolved' && trustResolutions)
}
