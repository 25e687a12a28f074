import type { Version } from '../../../pull/versions.js'
import { nameList, type Phrase } from '../words/phrases.js'
import { nameOf } from '../words/wording.js'

export const ABOUT_VERSIONS =
  'The pull request was opened as v1.0. An ordinary push makes that v1.1, and a force-push v2.0.'

export const ABOUT_READING =
  'To mark everything as read, submit a review. A reply, or a single comment on a line, does not count.'

/** What `/range-diff help` answers: each form of the command, and what it shows. */
export const COMMAND_FORMS: readonly Phrase[] = Object.entries({
  '/range-diff': 'the last force-push, or what is new since your review if there was none',
  '/range-diff review': 'what is new since your last review',
  '/range-diff review:LOGIN': 'what is new since someone else’s',
  '/range-diff v1.0': 'from that version to the current one',
  '/range-diff v1.0 v2': 'from one version to another. Without a point, a version is the last of its number',
}).map(([form, meaning]) => [{ quoted: form }, `: ${meaning}`])

/** Such as "v1.1 · push · reviewed by ann". */
export function describeVersion({ id, label, madeBy, reviewers }: Version): Phrase {
  return [
    ...nameOf(label),
    ` · ${madeBy}`,
    id ? '' : ' · lost',
    ...(reviewers.length ? [' · reviewed by ', ...nameList(reviewers)] : []),
  ]
}
