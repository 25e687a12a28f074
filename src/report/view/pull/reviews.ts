import { type Comparison, hasNewCode } from '../../../compare/comparison.js'
import type { OwnPush } from '../../../pull/own-pushes.js'
import { describeDoubts } from '../words/doubts.js'
import { bothSidesKept, extent } from '../words/headline.js'
import type { Phrase } from '../words/phrases.js'
import { nameOf } from '../words/wording.js'

// The words for what has changed since someone's review.

const MAX_PATHS_NAMED = 3
/** A dismissal's message has no place that is known to keep text inert, so only harmless paths are named. */
const HARMLESS_PATH = /^[\w./-]{1,100}$/

/** Such as "Since ann reviewed v1: code changed in 1 file". `comparison` is absent if none could be made. */
export function sinceReview(
  logins: readonly string[],
  name: string,
  comparison: Comparison | undefined,
  isReport: boolean,
): Phrase {
  const who = logins.flatMap((login) => [', ', { quoted: login }]).slice(1)
  const asBelow = isReport && comparison?.netDiff?.length ? ', as below' : ''
  return ['Since ', ...who, ' reviewed ', ...nameOf(name), ': ', ...describeChange(comparison), asBelow]
}

function describeChange(comparison?: Comparison): Phrase {
  if (!comparison || (comparison.doubts.length && !comparison.netDiff?.length))
    return [{ strong: 'not known' }, ', so assume that the code changed']
  if (comparison.resolvedOnly) return ['conflicts resolved, nothing new']
  if (comparison.verdict !== 'changed') return ['the code is the same']
  return [
    { strong: 'code changed' },
    extent(comparison, ' in '),
    comparison.undoes ? ', and undoes work on the base' : '',
  ]
}

export function withLink(message: string, url?: string): string {
  return url ? `${message} See ${url}` : message
}

/** The message of a dismissal with `trust-own-pushes: false`. */
export const WHY_OWN_PUSH: Readonly<Record<OwnPush, string>> = {
  reviewer: 'This reviewer made the last change to the code, so someone else has to approve it.',
  unknown: 'The server has no record of who pushed the last change to the code, so it may have been this reviewer.',
}

/** The message of any other dismissal. `comparison` is absent if none could be made. `ownPaths` are the reviewer's. */
export function whyStale(
  comparison: Comparison | undefined,
  seen: string,
  current: string,
  ownPaths: readonly string[] = [],
): string {
  if (!comparison) return `What was approved (${seen}) cannot be compared with ${current}.`
  const doubt = describeDoubts(comparison.doubts)
  if (doubt && !comparison.netDiff?.some(hasNewCode)) return `The code is not proved to be the same, because ${doubt}.`
  if (comparison.resolvedOnly) return `Conflicts were resolved since this approval, with ${bothSidesKept(comparison)}.`
  const paths = ownPaths.length ? ownPaths : (comparison.netDiff ?? []).filter(hasNewCode).map(({ path }) => path)
  const named = paths.filter((path) => HARMLESS_PATH.test(path)).slice(0, MAX_PATHS_NAMED)
  const list = [...named.map((path) => `\`${path}\``), ...(named.length < paths.length ? ['others'] : [])]
  const changed = `The code changed since this approval${extent(comparison, ' in ')}${named.length ? `${ownPaths.length ? ', among them these that the reviewer owns' : ''}: ${list.join(', ')}` : ''}.`
  return comparison.undoes ? `${changed} The update undoes work on the base.` : changed
}
